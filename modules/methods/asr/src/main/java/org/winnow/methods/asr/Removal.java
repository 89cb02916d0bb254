package org.winnow.methods.asr;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.winnow.numerics.Eigen;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;

/**
 * I − R for one window, as {@code patterns} (channels × directions) times {@code filters}
 * (directions × channels).
 */
record Removal(DMatrixRMaj patterns, DMatrixRMaj filters) {
  static final Removal NONE = new Removal(new DMatrixRMaj(0, 0), new DMatrixRMaj(0, 0));

  /**
   * Decides on one window.
   *
   * @param covariance of the weighted components in it, in µV²
   * @param thresholds each component's, in µV
   * @param most how many directions may go
   */
  static Removal of(
      DMatrixRMaj covariance, Calibration calibration, double[] thresholds, int most) {
    if (isUnderInAllDirections(covariance, thresholds)) {
      return NONE;
    }
    int count = thresholds.length;
    Eigen eigen = LinearAlgebra.eigen(covariance);
    double[] powers = eigen.values();
    DMatrixRMaj vectors = eigen.vectors(count);
    double[][] over =
        IntStream.range(0, most)
            .filter(
                j -> powers[j] > 0 && powers[j] >= allowed(Matrices.row(vectors, j), thresholds))
            .mapToObj(j -> Matrices.row(vectors, j))
            .toArray(double[][]::new);
    if (over.length == 0) {
      return NONE;
    }
    // With the directions that go as the rows of F, I − M(EᵀM)⁺Eᵀ is Fᵀ (F M⁻² Fᵀ)⁻¹ F M⁻².
    DMatrixRMaj f = new DMatrixRMaj(over);
    DMatrixRMaj scaled = f.copy();
    CommonOps_DDRM.divideCols(scaled, calibration.sizes());
    DMatrixRMaj filters = new DMatrixRMaj(over.length, count);
    CommonOps_DDRM.solve(LinearAlgebra.gram(scaled), scaled, filters);
    CommonOps_DDRM.divideCols(filters, calibration.sizes());
    return new Removal(
        CommonOps_DDRM.transpose(LinearAlgebra.multiply(f, calibration.components()), null),
        LinearAlgebra.multiply(filters, calibration.components()));
  }

  int directions() {
    return filters.numRows;
  }

  /** What it takes from {@code x}, channels × samples without offsets. */
  DMatrixRMaj from(DMatrixRMaj x) {
    return directions() == 0
        ? x.createLike()
        : LinearAlgebra.multiply(patterns, LinearAlgebra.multiply(filters, x));
  }

  private static double allowed(double[] direction, double[] thresholds) {
    double sum = 0;
    for (int i = 0; i < direction.length; i++) {
      sum += Math.pow(thresholds[i] * direction[i], 2);
    }
    return sum;
  }

  /** Cholesky's factorisation shows this of most windows, at a tenth of an eigenproblem's cost. */
  private static boolean isUnderInAllDirections(DMatrixRMaj covariance, double[] thresholds) {
    DMatrixRMaj room =
        CommonOps_DDRM.diag(Arrays.stream(thresholds).map(each -> each * each).toArray());
    CommonOps_DDRM.subtractEquals(room, covariance);
    return DecompositionFactory_DDRM.chol(true).decompose(room);
  }
}
