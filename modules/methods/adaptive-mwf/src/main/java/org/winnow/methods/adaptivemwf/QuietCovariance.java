package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Statistics;

/**
 * A covariance that artifacts do not inflate, by concentration steps: each keeps the time nearest
 * to the last estimate.
 */
final class QuietCovariance {
  private static final int STEPS = 6;
  private static final double KEPT = 0.6;
  private static final double RIDGE = 0.01;
  private static final int REACH = Frames.PER_SECOND / 4;
  private static final double SILENT = 1e-6;

  private QuietCovariance() {}

  /**
   * Filters, one per row, that whiten the quiet part of {@code x}, channels × frames. None if it is
   * all zero.
   */
  static DMatrixRMaj whitener(DMatrixRMaj x, RunContext context) {
    DMatrixRMaj whitener = new DMatrixRMaj(x.numRows, x.numRows);
    for (int c = 0; c < x.numRows; c++) {
      double typical = Vectors.typicalSize(Matrices.row(x, c));
      whitener.set(c, c, typical > 0 ? 1 / typical : 1);
    }
    for (int step = 0; step < STEPS; step++) {
      context.checkCancelled();
      double[] distance = new double[x.numCols];
      for (double[] row : LinearAlgebra.multiply(whitener, x).get2DData()) {
        for (int f = 0; f < row.length; f++) {
          distance[f] += row[f] * row[f];
        }
      }
      int[] quiet = quietest(distance);
      if (quiet.length == 0) {
        return new DMatrixRMaj(0, x.numRows);
      }
      DMatrixRMaj covariance =
          LinearAlgebra.gram(
              CommonOps_DDRM.extract(
                  x,
                  IntStream.range(0, x.numRows).toArray(),
                  x.numRows,
                  quiet,
                  quiet.length,
                  null));
      CommonOps_DDRM.divide(covariance, quiet.length);
      IntStream.range(0, x.numRows)
          .forEach(c -> covariance.add(c, c, RIDGE * covariance.get(c, c)));
      whitener = LinearAlgebra.whitener(covariance);
    }
    return whitener;
  }

  /** Dropouts and padding are quietest of all, but are not EEG. */
  private static int[] quietest(double[] distance) {
    double[] smooth = Vectors.smooth(distance, REACH);
    double silence =
        SILENT * Statistics.quantileOfSorted(Arrays.stream(distance).sorted().toArray(), 0.9);
    int[] live = IntStream.range(0, distance.length).filter(f -> distance[f] > silence).toArray();
    if (live.length == 0) {
      return live;
    }
    double limit =
        Statistics.quantileOfSorted(
            Arrays.stream(live).mapToDouble(f -> smooth[f]).sorted().toArray(), KEPT);
    return Arrays.stream(live).filter(f -> smooth[f] <= limit).toArray();
  }
}
