package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.Position;

/**
 * Tells whether a scalp pattern is the eyes'. Theirs falls off steeply from the forehead, unlike
 * that of a K-complex, a frontal slow wave or a nod.
 */
final class EyeField {
  private static final List<Position> EYES =
      List.of(new Position(-0.4, 0.9, -0.2), new Position(0.4, 0.9, -0.2));

  /** In the 10-20 system, Fp and F7/F8 are near, and the central row and all behind it are far. */
  private static final double NEAR = Math.cos(Math.toRadians(48));

  private static final double FAR = Math.cos(Math.toRadians(75));

  /** The other electrodes' RMS may be this share of the peak; half of it if they are few. */
  private static final double ELSEWHERE = 0.3;

  private static final int FEW = 4;

  /** Both eyes move, so the other side has this share of the peak; a temporal focus has less. */
  private static final double OTHER_SIDE = 0.35;

  /** An electrode this far from the midline is on one side. */
  private static final double ASIDE = 0.1;

  private final int[] near;
  private final List<int[]> sides;
  private final int[] far;
  private final int[] elsewhere;

  EyeField(List<Channel> channels) {
    double[] closeness =
        channels.stream()
            .mapToDouble(
                channel ->
                    channel
                        .position()
                        .map(at -> Math.max(at.cosine(EYES.get(0)), at.cosine(EYES.get(1))))
                        .orElse(Double.NaN))
            .toArray();
    near = IntStream.range(0, closeness.length).filter(c -> closeness[c] > NEAR).toArray();
    sides =
        DoubleStream.of(-1, 1)
            .mapToObj(
                side ->
                    Arrays.stream(near)
                        .filter(c -> side * channels.get(c).position().orElseThrow().x() > ASIDE)
                        .toArray())
            .filter(side -> side.length > 0)
            .toList();
    far = IntStream.range(0, closeness.length).filter(c -> closeness[c] < FAR).toArray();
    elsewhere = IntStream.range(0, closeness.length).filter(c -> closeness[c] <= NEAR).toArray();
  }

  boolean peaksNear(double[] pattern) {
    int peak = Vectors.peak(pattern);
    return Arrays.stream(near).anyMatch(c -> c == peak);
  }

  boolean fits(double[] pattern) {
    if (near.length == 0 || far.length < 2) {
      return false;
    }
    // Measured from the far electrodes, so that the reference does not matter.
    double level =
        Vectors.median(Arrays.stream(far).mapToDouble(c -> pattern[c]).toArray(), 0, far.length, 1);
    ToDoubleFunction<int[]> largest =
        rows -> Arrays.stream(rows).mapToDouble(c -> Math.abs(pattern[c] - level)).max().orElse(0);
    double peak = largest.applyAsDouble(near);
    double rest =
        Math.sqrt(
            Arrays.stream(elsewhere)
                .mapToDouble(c -> Math.pow(pattern[c] - level, 2))
                .average()
                .orElseThrow());
    return sides.stream().allMatch(side -> largest.applyAsDouble(side) > OTHER_SIDE * peak)
        && largest.applyAsDouble(elsewhere) < peak
        && rest < ELSEWHERE * peak / (elsewhere.length < FEW ? 2 : 1);
  }
}
