package org.winnow.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Channel;
import org.winnow.api.Position;

/** What a pattern over the channels looks like, whatever its sign, size and reference. */
public enum ScalpPattern {
  /** The field of a blink, or of a vertical or horizontal eye movement. */
  EYES,
  /** One electrode, and hardly any of its neighbours. */
  ELECTRODE,
  /** Neither, or too few channels to tell. */
  OTHER;

  /** Below this many positions, the eyes' fields fit anything. */
  static final int MIN_LOCATED = 4;

  private static final int MIN_CHANNELS = 8;
  private static final double ONE_ELECTRODE = 0.8;
  private static final double EYE_FIT = 0.85;

  /** The share of the pattern's peak that an electrode near the eyes must have. */
  private static final double EYE_PEAK = 0.75;

  private static final double NEAR = Math.toRadians(50);
  private static final double EYE_HEIGHT = -0.2;

  /**
   * Tells a pattern by its shape alone. Frontal brain activity can have the eyes' shape, so look at
   * the time course too. {@link #EYES} needs four positions, one of them near the eyes, and {@link
   * #ELECTRODE} eight channels.
   *
   * @param pattern a weight for each of {@code channels}
   */
  public static ScalpPattern of(double[] pattern, List<Channel> channels) {
    if (pattern.length != channels.size()) {
      throw new IllegalArgumentException("a pattern needs one weight for each channel");
    }
    double[] sizes = sizes(pattern);
    double peak = sizes[Statistics.argmax(sizes)];
    if (peak == 0) {
      return OTHER;
    }
    boolean single =
        sizes.length >= MIN_CHANNELS
            && peak * peak >= ONE_ELECTRODE * Arrays.stream(sizes).map(x -> x * x).sum();
    int[] near = nearTheEyes(channels);
    // Where only one electrode is near the eyes, a blink is on that one alone.
    if (seesEyes(channels)
        && (!single || near.length == 1)
        && Arrays.stream(near).anyMatch(c -> sizes[c] >= EYE_PEAK * peak)
        && eyeFit(pattern, channels) >= EYE_FIT) {
      return EYES;
    }
    return single ? ELECTRODE : OTHER;
  }

  /** Whether any pattern over these channels can be {@link #EYES}. */
  static boolean seesEyes(List<Channel> channels) {
    return located(channels).length >= MIN_LOCATED && nearTheEyes(channels).length > 0;
  }

  /** Whether the peak is within 33° of the equator, as Fp, T and O are; true without a position. */
  static boolean peaksAtTheRim(double[] pattern, List<Channel> channels) {
    return channels
        .get(Statistics.argmax(sizes(pattern)))
        .position()
        .map(position -> position.z() < 0.55)
        .orElse(true);
  }

  static int[] located(List<Channel> channels) {
    return IntStream.range(0, channels.size())
        .filter(c -> channels.get(c).position().isPresent())
        .toArray();
  }

  /** Each weight's distance from the median, which the reference does not change. */
  private static double[] sizes(double[] pattern) {
    double median = Statistics.median(pattern);
    return Arrays.stream(pattern).map(weight -> Math.abs(weight - median)).toArray();
  }

  private static int[] nearTheEyes(List<Channel> channels) {
    return Arrays.stream(located(channels))
        .filter(
            c ->
                Math.min(angle(channels.get(c), 0.4, 0.9), angle(channels.get(c), -0.4, 0.9))
                    < NEAR)
        .toArray();
  }

  /** The share of the pattern's variance that a vertical and a horizontal field explain. */
  private static double eyeFit(double[] pattern, List<Channel> channels) {
    int[] rows = located(channels);
    // How fast the fields fall off depends on the head and on where the cap sits.
    return DoubleStream.of(0.25, 0.5, 1)
        .map(
            width -> {
              DMatrixRMaj fields = new DMatrixRMaj(3, rows.length);
              for (int i = 0; i < rows.length; i++) {
                Channel channel = channels.get(rows[i]);
                DoubleBinaryOperator field = (x, y) -> Math.exp(-angle(channel, x, y) / width);
                fields.set(0, i, pattern[rows[i]]);
                fields.set(1, i, field.applyAsDouble(0.4, 0.9) + field.applyAsDouble(-0.4, 0.9));
                fields.set(2, i, field.applyAsDouble(0.7, 0.7) - field.applyAsDouble(-0.7, 0.7));
              }
              DMatrixRMaj products = LinearAlgebra.gram(Matrices.centred(fields));
              double[] weights = LinearAlgebra.regress(products, 0, new int[] {1, 2});
              return (weights[0] * products.get(0, 1) + weights[1] * products.get(0, 2))
                  / products.get(0, 0);
            })
        .max()
        .orElseThrow();
  }

  private static double angle(Channel channel, double x, double y) {
    return Math.acos(channel.position().orElseThrow().cosine(new Position(x, y, EYE_HEIGHT)));
  }
}
