package org.winnow.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Statistics of one series. */
public final class Statistics {
  private Statistics() {}

  public static double mean(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return sum / x.length;
  }

  /** The standard deviation, dividing by n. */
  public static double sd(double[] x) {
    double mean = mean(x);
    double sum = 0;
    for (double value : x) {
      sum += (value - mean) * (value - mean);
    }
    return Math.sqrt(sum / x.length);
  }

  /** The excess kurtosis, which is 0 for a Gaussian; −∞ for a constant, so that it ranks last. */
  public static double kurtosis(double[] x) {
    double mean = mean(x);
    double second = 0;
    double fourth = 0;
    for (double value : x) {
      double square = (value - mean) * (value - mean);
      second += square;
      fourth += square * square;
    }
    return second == 0 ? Double.NEGATIVE_INFINITY : x.length * fourth / (second * second) - 3;
  }

  /** The value below which a {@code share} of an ascending series lies, interpolated linearly. */
  public static double quantileOfSorted(double[] sorted, double share) {
    double at = share * (sorted.length - 1);
    int below = (int) at;
    return sorted[below]
        + (at - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }

  static double median(double[] x) {
    return quantileOfSorted(Arrays.stream(x).sorted().toArray(), 0.5);
  }

  static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** The indices from the largest value to the smallest; ties keep their order. */
  public static int[] descending(double[] x) {
    return IntStream.range(0, x.length)
        .boxed()
        .sorted((a, b) -> Double.compare(x[b], x[a]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The index of the first largest value. */
  public static int argmax(double[] x) {
    int best = 0;
    for (int i = 1; i < x.length; i++) {
      best = x[i] > x[best] ? i : best;
    }
    return best;
  }
}
