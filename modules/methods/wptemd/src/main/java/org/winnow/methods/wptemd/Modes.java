package org.winnow.methods.wptemd;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.winnow.numerics.Statistics;

/**
 * A channel's IMFs in one window. There are none if it or its resting EEG does not oscillate.
 *
 * @param resting what each is compared with
 * @param w the weight of entropy in the index J
 */
record Modes(List<double[]> imfs, IntFunction<ImfStatistics> resting, double w) {

  /** The share of J by which rounding may upset its bound. */
  private static final double ROUNDING = 1e-9;

  /** Of each IMF. */
  double[] indexJ() {
    return IntStream.range(0, imfs.size()).mapToDouble(this::indexJ).toArray();
  }

  private double indexJ(int imf) {
    return Wptemd.indexJ(ImfStatistics.of(imfs.get(imf)), resting.apply(imf), w);
  }

  /**
   * Entropy costs a logarithm per sample, and so is taken only of IMFs that may have the highest.
   */
  Optional<double[]> withHighestJ() {
    if (imfs.isEmpty()) {
      return Optional.empty();
    }
    double[] j = new double[imfs.size()];
    Arrays.setAll(
        j,
        i ->
            (1 + ROUNDING) * Wptemd.indexJ(ImfStatistics.atMost(imfs.get(i)), resting.apply(i), w));
    boolean[] exact = new boolean[j.length];
    int best = Statistics.argmax(j);
    while (!exact[best]) {
      j[best] = indexJ(best);
      exact[best] = true;
      best = Statistics.argmax(j);
    }
    return Optional.of(imfs.get(best));
  }
}
