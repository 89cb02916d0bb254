package org.winnow.evaluation.evoked;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.winnow.numerics.Statistics;

/**
 * Mains hum that would hide an average, and the moving mean over one period that takes it out of
 * the drawing. No score passes through it.
 */
final class Hum {
  static final Hum NONE = new Hum(0, new double[] {1});

  /** The share of an average's variance from which hum hides it. */
  private static final double HIDES = 0.15;

  /** A shorter average cannot tell hum from a fast response. */
  private static final double MIN_SECONDS = 0.25;

  private final int hertz;
  private final double[] weights;

  private Hum(int hertz, double[] weights) {
    this.hertz = hertz;
    this.weights = weights;
  }

  /** The hum in an average sampled at {@code rate} Hz, whose missing samples are NaN. */
  static Hum in(double[] average, double rate) {
    double[] known = Arrays.stream(average).filter(Double::isFinite).toArray();
    return IntStream.of(50, 60)
        .filter(mains -> 2 * mains < rate && known.length >= MIN_SECONDS * rate)
        .filter(mains -> share(known, mains / rate) > HIDES)
        .mapToObj(mains -> new Hum(mains, period(rate / mains)))
        .findFirst()
        .orElse(NONE);
  }

  private static double share(double[] x, double cyclesPerSample) {
    double mean = Statistics.mean(x);
    double cosine = 0;
    double sine = 0;
    double energy = 0;
    for (int t = 0; t < x.length; t++) {
      double value = x[t] - mean;
      cosine += value * Math.cos(2 * Math.PI * cyclesPerSample * t);
      sine += value * Math.sin(2 * Math.PI * cyclesPerSample * t);
      energy += value * value;
    }
    return 2 * (cosine * cosine + sine * sine) / x.length / energy;
  }

  /** Equal weights over a period, with the two at the ends set so that its sine sums to 0. */
  private static double[] period(double samples) {
    int reach = (int) Math.ceil((samples - 1) / 2);
    double step = 2 * Math.PI / samples;
    double inner = IntStream.range(1 - reach, reach).mapToDouble(k -> Math.cos(step * k)).sum();
    double end = -inner / (2 * Math.cos(step * reach));
    return IntStream.rangeClosed(-reach, reach)
        .mapToDouble(k -> (Math.abs(k) == reach ? end : 1) / (2 * reach - 1 + 2 * end))
        .toArray();
  }

  /** The trace without the hum; NaN within half a period of its ends. */
  double[] removeFrom(double[] trace) {
    int reach = weights.length / 2;
    double[] smooth = new double[trace.length];
    Arrays.fill(smooth, Double.NaN);
    for (int t = reach; t < trace.length - reach; t++) {
      smooth[t] = 0;
      for (int k = 0; k < weights.length; k++) {
        smooth[t] += weights[k] * trace[t - reach + k];
      }
    }
    return smooth;
  }

  /** What a title must add. */
  String remark() {
    return hertz == 0 ? "" : "; drawn smoothed over one period of the " + hertz + " Hz hum";
  }
}
