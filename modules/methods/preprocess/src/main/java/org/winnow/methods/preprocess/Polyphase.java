package org.winnow.methods.preprocess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.winnow.api.InputException;
import org.winnow.api.Span;

/**
 * Resampling by {@code up / down} with the Kaiser-windowed sinc of SciPy's {@code resample_poly}.
 */
final class Polyphase {
  private static final int MAX_FACTOR = 4096;
  private static final int ZERO_CROSSINGS = 10;
  private static final double KAISER_BETA = 5;

  private final int up;
  private final int down;
  private final int half;
  private final double[] taps;

  private Polyphase(int up, int down) {
    this.up = up;
    this.down = down;
    int period = Math.max(up, down);
    half = ZERO_CROSSINGS * period;
    double[] shape =
        IntStream.rangeClosed(-half, half)
            .mapToDouble(
                k ->
                    sinc(k / (double) period)
                        * besselI0(KAISER_BETA * Math.sqrt(1 - Math.pow(k / (double) half, 2))))
            .toArray();
    double sum = Arrays.stream(shape).sum();
    taps = Arrays.stream(shape).map(tap -> up * tap / sum).toArray();
  }

  /** The filter whose ratio of whole numbers up to 4096 is nearest to {@code ratio}. */
  static Polyphase near(double ratio) {
    int down =
        IntStream.rangeClosed(1, MAX_FACTOR)
            .filter(d -> d * ratio >= 0.5 && d * ratio <= MAX_FACTOR)
            .boxed()
            .min(
                Comparator.comparingLong(
                    d -> Math.round(1e12 * Math.abs(Math.rint(d * ratio) / d / ratio - 1))))
            .orElseThrow(
                () ->
                    new InputException(
                        "The two rates differ by more than a factor of "
                            + MAX_FACTOR
                            + ". Resample in two steps."));
    return new Polyphase((int) Math.round(down * ratio), down);
  }

  double rate(double original) {
    return original * up / down;
  }

  /** The first new sample at or after an old one. */
  long map(long sample) {
    return -Math.floorDiv(-sample * up, down);
  }

  /** The new samples that stand for some old ones. */
  Span map(Span span) {
    return new Span(map(span.start()), map(span.end()));
  }

  /** The new samples of one finite stretch, which is extended by its end values. */
  double[] apply(double[] x, Span segment) {
    // Each phase's gain is 1 only to a part in a thousand, which would turn a large offset into a
    // ripple.
    double mean = Arrays.stream(x).average().orElse(0);
    long first = map(segment.start());
    double[] y = new double[Math.toIntExact(map(segment.end()) - first)];
    for (int i = 0; i < y.length; i++) {
      long reach = (first + i) * down - segment.start() * up + half;
      int t = (int) (reach / up);
      double sum = 0;
      for (int k = (int) (reach % up); k < taps.length; k += up, t--) {
        sum += taps[k] * (x[Math.max(0, Math.min(x.length - 1, t))] - mean);
      }
      y[i] = sum + mean;
    }
    return y;
  }

  /**
   * The new samples of a channel of codes: the largest old one that each covers, so no pulse is
   * lost.
   */
  double[] hold(double[] x, Span segment) {
    return LongStream.range(map(segment.start()), map(segment.end()))
        .mapToDouble(
            k -> {
              int from = (int) (k * down / up - segment.start());
              return Arrays.stream(
                      x,
                      from,
                      (int)
                          Math.max(
                              from + 1, Math.min(x.length, (k + 1) * down / up - segment.start())))
                  .max()
                  .orElseThrow();
            })
        .toArray();
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
