package org.winnow.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/** The sharp peaks of a signal, which may be heartbeats. */
final class Heartbeats {
  /** The median magnitude of a Gaussian, in SD. */
  private static final double MEDIAN_SD = 0.6745;

  private static final int MIN_BEATS = 10;

  private final Excerpt excerpt;

  /** The samples of the peaks in each piece. */
  private final List<int[]> beats;

  /** Finds the peaks of the usual sign that stand 3 SD above the signal 30 ms to either side. */
  Heartbeats(double[] x, Excerpt excerpt) {
    this.excerpt = excerpt;
    int side = excerpt.samples(0.03);
    double[] sharp = new double[x.length];
    for (Span piece : excerpt.pieces()) {
      for (int t = (int) piece.start() + side; t < piece.end() - side; t++) {
        sharp[t] = x[t] - (x[t - side] + x[t + side]) / 2;
      }
    }
    double sign = Math.signum(Arrays.stream(sharp).map(value -> value * value * value).sum());
    Arrays.setAll(sharp, t -> sign * sharp[t]);
    double limit = 3 * Statistics.median(Arrays.stream(sharp).map(Math::abs).toArray()) / MEDIAN_SD;
    beats =
        excerpt.pieces().stream()
            .map(
                piece ->
                    IntStream.range((int) piece.start(), (int) piece.end())
                        .filter(t -> sharp[t] > limit && isHighest(sharp, t, excerpt.samples(0.3)))
                        .toArray())
            .toList();
  }

  private static boolean isHighest(double[] x, int at, int reach) {
    for (int step = 1; step <= reach; step++) {
      if ((at >= step && x[at - step] >= x[at]) || (at + step < x.length && x[at + step] > x[at])) {
        return false;
      }
    }
    return true;
  }

  /** The share of the time in intervals of 0.4–1.5 s that are within 20% of the one before. */
  double regularity() {
    double steady = 0;
    for (int[] times : beats) {
      for (int i = 2; i < times.length; i++) {
        double interval = times[i] - times[i - 1];
        double seconds = interval / excerpt.rate();
        if (seconds > 0.4
            && seconds < 1.5
            && Math.abs(interval / (times[i - 1] - times[i - 2]) - 1) < 0.2) {
          steady += interval;
        }
      }
    }
    return steady / Spans.length(excerpt.pieces());
  }

  /** The share of the power of {@code x} in its mean from 0.1 s before a peak to 0.2 s after. */
  double explained(double[] x) {
    int before = excerpt.samples(0.1);
    double[] sum = new double[before + excerpt.samples(0.2)];
    int count = 0;
    for (int p = 0; p < beats.size(); p++) {
      Span piece = excerpt.pieces().get(p);
      for (int beat : beats.get(p)) {
        int from = beat - before;
        if (from >= piece.start() && from + sum.length <= piece.end()) {
          Arrays.setAll(sum, t -> sum[t] + x[from + t]);
          count++;
        }
      }
    }
    return count < MIN_BEATS ? 0 : Statistics.dot(sum, sum) / (count * Statistics.dot(x, x));
  }
}
