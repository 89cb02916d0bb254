package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Background;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;

/**
 * Spatial filters, one per row, with the usual level of each one's output. A level is the cube root
 * of the power over five frames, which is close to Gaussian for EEG.
 */
record Watch(DMatrixRMaj filters, double[] centre, double[] sd) {
  static final int REACH = 2;

  /**
   * Steady activity has so narrow a spread that slow changes of muscle tone would count as events.
   */
  private static final double MIN_RELATIVE_SD = 0.15;

  /**
   * Learns the usual levels from the {@link #power} of some blocks, and each filter's least power.
   */
  static Watch of(
      DMatrixRMaj filters, List<double[][]> powers, double[] floors, RunContext context) {
    List<Background> usual =
        context.map(
            filters.numRows,
            r ->
                Background.of(
                    powers.stream()
                        .map(block -> block[r])
                        .flatMapToDouble(
                            row ->
                                IntStream.iterate(0, f -> f < row.length, f -> f + REACH + 1)
                                    .mapToDouble(f -> Math.cbrt(row[f])))
                        .toArray()));
    // A filter with no output has no centre, and is never exceeded.
    double[] centre =
        IntStream.range(0, floors.length)
            .mapToDouble(
                r ->
                    Math.min(
                        Math.max(usual.get(r).centre(), Math.cbrt(floors[r])), Float.MAX_VALUE))
            .toArray();
    return new Watch(
        filters,
        centre,
        IntStream.range(0, centre.length)
            .mapToDouble(r -> Math.max(usual.get(r).sd(), MIN_RELATIVE_SD * centre[r]))
            .toArray());
  }

  /** Filters × frames, from {@code x}, which has {@code columns} per frame. */
  static double[][] power(DMatrixRMaj filters, DMatrixRMaj x, int columns) {
    double[][] power = new double[filters.numRows][];
    double[] y = power.length == 0 ? new double[0] : LinearAlgebra.multiply(filters, x).data;
    double[] energy = new double[x.numCols / columns];
    for (int r = 0, at = 0; r < power.length; r++) {
      for (int f = 0; f < energy.length; f++) {
        double sum = 0;
        for (int t = 0; t < columns; t++, at++) {
          sum += y[at] * y[at];
        }
        energy[f] = sum / columns;
      }
      power[r] = Vectors.smooth(energy, REACH);
    }
    return power;
  }

  /** Raises each frame's score to its largest level, in SD, where that is above {@code least}. */
  void raise(double[] scores, double[][] power, double least) {
    for (int r = 0; r < power.length; r++) {
      double limit = Math.pow(centre[r] + least * sd[r], 3);
      for (int f = 0; f < scores.length; f++) {
        if (power[r][f] > limit) {
          scores[f] = Math.max(scores[f], (Math.cbrt(power[r][f]) - centre[r]) / sd[r]);
        }
      }
    }
  }

  /** A row per filter: its weights, centre and SD. */
  double[][] rows() {
    return IntStream.range(0, centre.length)
        .mapToObj(
            r ->
                DoubleStream.concat(
                        Arrays.stream(Matrices.row(filters, r)), DoubleStream.of(centre[r], sd[r]))
                    .toArray())
        .toArray(double[][]::new);
  }

  static Watch ofRows(double[][] rows, int channels) {
    DMatrixRMaj filters = new DMatrixRMaj(rows.length, channels);
    IntStream.range(0, rows.length)
        .forEach(r -> System.arraycopy(rows[r], 0, filters.data, r * channels, channels));
    return new Watch(
        filters,
        Arrays.stream(rows).mapToDouble(row -> row[channels]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> row[channels + 1]).toArray());
  }
}
