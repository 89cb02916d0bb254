package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.winnow.api.Recording;
import org.winnow.api.method.RunContext;

/**
 * A first look at some episodes, before any pattern is known.
 *
 * @param leading the strongest mode of each that has one
 * @param ocular those that hold the eyes and little else
 */
record Survey(List<Pursuit.Mode> leading, List<Episode> ocular) {
  private static final int EPISODES = 100;
  private static final int MODES = 3;

  /** The eyes' least share of an episode's energy, muscle aside. */
  private static final double PURE = 0.9;

  static Survey of(
      Recording eeg,
      List<Episode> episodes,
      List<CleanBand> clean,
      double ratio,
      RunContext context) {
    List<Episode> some = Vectors.spread(episodes, EPISODES);
    Examiner examiner = new Examiner(eeg, clean, Eyes.none(eeg.signal().channels()), ratio);
    List<Survey> each =
        context.map(
            some.size(),
            i -> {
              Map<Part, Kind> kinds = examiner.examine(some.get(i), List.of(), MODES, context);
              double[] energy = Classifier.energies(kinds);
              energy[Kind.MUSCLE.row] = 0;
              return new Survey(
                  kinds.keySet().stream()
                      .map(part -> part.mode)
                      .max(Comparator.comparingDouble(Pursuit.Mode::evidence))
                      .stream()
                      .toList(),
                  energy[Kind.EYE.row] > PURE * Arrays.stream(energy).sum()
                      ? List.of(some.get(i))
                      : List.of());
            });
    return new Survey(
        each.stream().flatMap(one -> one.leading.stream()).toList(),
        each.stream().flatMap(one -> one.ocular.stream()).toList());
  }
}
