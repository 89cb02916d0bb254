package org.winnow.methods.adaptivemwf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Patterns that lead several episodes. Their mean holds far less EEG than the pattern of any one.
 */
final class RecurringModes {
  private static final int MOST = 8;

  private static final double ALIKE = 0.9;

  private RecurringModes() {}

  /**
   * Unit vectors with a positive peak, the most frequent first, from some episodes' first modes.
   */
  static List<double[]> learn(List<Pursuit.Mode> first) {
    List<double[]> leading =
        new ArrayList<>(
            first.stream()
                .filter(mode -> mode.kind() == Pursuit.OWN)
                .map(Pursuit.Mode::pattern)
                .toList());
    List<double[]> modes = new ArrayList<>();
    while (modes.size() < MOST) {
      List<double[]> group =
          leading.stream()
              .map(seed -> leading.stream().filter(other -> areAlike(seed, other)).toList())
              .max(Comparator.comparingInt(List::size))
              .orElse(List.of());
      if (group.size() < 2) {
        break;
      }
      double[] sum = new double[group.get(0).length];
      group.forEach(
          pattern -> Vectors.add(sum, Math.signum(Vectors.dot(pattern, group.get(0))), pattern));
      modes.add(Vectors.upright(sum));
      leading.removeAll(group);
    }
    return modes;
  }

  private static boolean areAlike(double[] a, double[] b) {
    return Math.abs(Vectors.dot(a, b)) > ALIKE * Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b));
  }
}
