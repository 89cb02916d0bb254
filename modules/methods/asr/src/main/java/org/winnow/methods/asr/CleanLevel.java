package org.winnow.methods.asr;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.winnow.numerics.Statistics;

/**
 * The mean and SD that some values would have without artifacts, from a generalised Gaussian that
 * is fitted to a run of the lower ones.
 */
record CleanLevel(double mean, double sd) {
  private static final List<Shape> SHAPES =
      IntStream.range(0, 13).mapToObj(i -> Shape.of(1.7 + 0.15 * i)).toList();

  /** The density ∝ exp(−|z|^β), with its 0.022 and 0.6 quantiles and its SD. */
  private record Shape(double beta, double low, double high, double sd) {
    static Shape of(double beta) {
      return new Shape(
          beta,
          quantile(beta, 0.022),
          quantile(beta, 0.6),
          Math.sqrt(gamma(3 / beta) / gamma(1 / beta)));
    }

    private static double quantile(double beta, double share) {
      double wanted = Math.abs(2 * share - 1) * gamma(1 / beta);
      double below = 0;
      double above = 4;
      while (above - below > 1e-14) {
        double z = (below + above) / 2;
        if (lowerGamma(1 / beta, Math.pow(z, beta)) < wanted) {
          below = z;
        } else {
          above = z;
        }
      }
      return Math.copySign(below, share - 0.5);
    }

    /** For {@code a} under 2, what lies past 45 is below a double's precision. */
    private static double gamma(double a) {
      return lowerGamma(a, 45);
    }

    private static double lowerGamma(double a, double x) {
      double term = 1 / a;
      double sum = term;
      for (int n = 1; term > 1e-17 * sum; n++) {
        term *= x / (a + n);
        sum += term;
      }
      return sum * Math.exp(a * Math.log(x) - x);
    }

    /** The density at the centres of so many bins between the quantiles, with unit sum. */
    double[] binned(int bins) {
      double[] p = new double[bins];
      Arrays.setAll(
          p, k -> Math.exp(-Math.pow(Math.abs(low + (k + 0.5) / bins * (high - low)), beta)));
      double sum = bins * Statistics.mean(p);
      Arrays.setAll(p, k -> p[k] / sum);
      return p;
    }
  }

  /** The shapes' binned densities, by the number of bins. */
  private static final Map<Integer, List<double[]>> BINNED = new ConcurrentHashMap<>();

  static CleanLevel fit(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    CleanLevel best = new CleanLevel(sorted[0], 0);
    double least = Double.POSITIVE_INFINITY;
    for (int width = 578; width >= 148; width -= 10) {
      int m = perMille(sorted.length, width);
      int bins = (int) Math.round(3 * Math.log1p(m / 2.0) / Math.log(2));
      List<double[]> densities =
          BINNED.computeIfAbsent(
              bins, any -> SHAPES.stream().map(shape -> shape.binned(bins)).toList());
      double[] entropies = densities.stream().mapToDouble(CleanLevel::negativeEntropy).toArray();
      for (int first = 22; first <= 122 && m > 1; first += 10) {
        int s = perMille(sorted.length, first);
        double range = sorted[s + m - 1] - sorted[s];
        double[] logCounts = logCounts(sorted, s, m, bins);
        for (int i = 0; i < SHAPES.size() && range > 0; i++) {
          double divergence = Math.log(m) + entropies[i] - dot(densities.get(i), logCounts);
          if (divergence < least) {
            least = divergence;
            Shape shape = SHAPES.get(i);
            double scale = range / (shape.high - shape.low);
            best = new CleanLevel(sorted[s] - scale * shape.low, scale * shape.sd);
          }
        }
      }
    }
    return best;
  }

  /** The z-score of a value; 0 if the clean values do not vary. */
  double z(double value) {
    return sd > 0 ? (value - mean) / sd : 0;
  }

  private static int perMille(int count, int share) {
    return (int) (((long) count * share + 500) / 1000);
  }

  /**
   * ln(c + 0.01) for the counts of {@code m} values from {@code s}, in equal bins over their range.
   */
  private static double[] logCounts(double[] sorted, int s, int m, int bins) {
    double range = sorted[s + m - 1] - sorted[s];
    double[] logs = new double[bins];
    int from = s;
    for (int k = 0; k < bins; k++) {
      int low = k == bins - 1 ? s + m : from;
      int high = s + m;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if ((sorted[middle] - sorted[s]) / range * bins < k + 1) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      logs[k] = Math.log(low - from + 0.01);
      from = low;
    }
    return logs;
  }

  private static double negativeEntropy(double[] p) {
    return dot(p, Arrays.stream(p).map(Math::log).toArray());
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
