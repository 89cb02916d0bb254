package org.winnow.evaluation.netgain;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.winnow.api.method.Diagnostic;
import org.winnow.numerics.Statistics;

/**
 * A value with its sampling error, kept as deviations whose squares sum to its variance. Two
 * methods have the same artifacts and noise behind each deviation, so their difference has a paired
 * error.
 *
 * @param units how many of the deviations come from leaving out an artifact, at least 2
 */
public record Estimate(double value, int units, double[] deviations) {
  /**
   * @param leftOut the value without each unit in turn, for the jackknife
   * @param draws the value from each draw of noise alone. A learner's filter follows the noise as a
   *     whole, which no single artifact shows
   */
  static Estimate of(double value, double[] leftOut, double[] draws) {
    int n = leftOut.length;
    int m = draws.length;
    return new Estimate(
        value,
        n,
        DoubleStream.concat(
                deviations(leftOut, Math.sqrt((n - 1.0) / n)),
                deviations(draws, m < 2 ? 0 : 1 / Math.sqrt(m * (m - 1.0))))
            .toArray());
  }

  private static DoubleStream deviations(double[] values, double scale) {
    double mean = Statistics.mean(values);
    return Arrays.stream(values).map(value -> scale * (value - mean));
  }

  /** Half the width of the 95% interval. */
  public double margin() {
    return TDistribution.of(units - 1.0).inverseCumulativeProbability(0.975) * standardError();
  }

  double standardError() {
    return Math.sqrt(Arrays.stream(deviations).map(deviation -> deviation * deviation).sum());
  }

  /**
   * The difference from another method's estimate on the same input and settings. It is paired,
   * unless one was scored on other channels and so has other artifacts.
   */
  public Estimate minus(Estimate other) {
    if (units != other.units) {
      return new Estimate(
          value - other.value,
          Math.min(units, other.units),
          DoubleStream.concat(Arrays.stream(deviations), Arrays.stream(other.deviations))
              .toArray());
    }
    return new Estimate(
        value - other.value,
        units,
        IntStream.range(0, deviations.length)
            .mapToDouble(i -> deviations[i] - other.deviations[i])
            .toArray());
  }

  Diagnostic toDiagnostic(String id) {
    return new Diagnostic(id, "%", new double[] {value, units}, deviations);
  }

  static Estimate of(Diagnostic diagnostic) {
    return new Estimate(diagnostic.row(0)[0], (int) diagnostic.row(0)[1], diagnostic.row(1));
  }
}
