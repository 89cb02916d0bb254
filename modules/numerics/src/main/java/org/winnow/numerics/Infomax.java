package org.winnow.numerics;

import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.winnow.api.method.RunContext;

/**
 * Extended Infomax (Lee, Girolami and Sejnowski 1999): the natural gradient in small batches, with
 * an annealed step.
 */
final class Infomax {
  private static final int MAX_PASSES = 500;
  private static final double TOLERANCE = 1e-9;
  private static final double ANNEAL = 0.9;

  /** Two passes whose changes are more than 60° apart have overshot. */
  private static final double OVERSHOOT = 0.5;

  private Infomax() {}

  /** The unmixing of whitened {@code z}, and whether it settled. */
  static Map.Entry<DMatrixRMaj, Boolean> unmix(
      DMatrixRMaj z, RandomGenerator random, RunContext context) {
    int m = z.numRows;
    int batch = (int) Math.max(2, Math.sqrt(z.numCols / 3.0));
    double step = 0.01 / Math.log(Math.max(4.0, m * (double) m));
    DMatrixRMaj samples = CommonOps_DDRM.transpose(z, null);
    DMatrixRMaj w = CommonOps_DDRM.identity(m);
    DMatrixRMaj lastChange = w.createLike();
    int[] order = IntStream.range(0, z.numCols).toArray();
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      context.checkCancelled();
      shuffle(order, random);
      double[] signs = signs(LinearAlgebra.multiply(w, z));
      DMatrixRMaj before = w.copy();
      DMatrixRMaj rows = new DMatrixRMaj(batch, m);
      for (int first = 0; first + batch <= order.length; first += batch) {
        for (int i = 0; i < batch; i++) {
          System.arraycopy(samples.data, order[first + i] * m, rows.data, i * m, m);
        }
        CommonOps_DDRM.addEquals(
            w,
            step,
            LinearAlgebra.multiply(gradient(LinearAlgebra.multiplyTransB(w, rows), signs), w));
      }
      DMatrixRMaj change = CommonOps_DDRM.subtract(w, before, null);
      double size = NormOps_DDRM.normF(change);
      // EJML's maximum and norm pass over NaN.
      if (MatrixFeatures_DDRM.hasUncountable(w) || CommonOps_DDRM.elementMaxAbs(w) >= 1e4) {
        // It blew up: go back, with a smaller step.
        w = before;
        step *= 0.5;
      } else if (size * size < TOLERANCE) {
        return Map.entry(w, true);
      } else {
        step *=
            CommonOps_DDRM.elementSum(CommonOps_DDRM.elementMult(change, lastChange, null))
                    < OVERSHOOT * size * NormOps_DDRM.normF(lastChange)
                ? ANNEAL
                : 1;
        lastChange = change;
      }
    }
    return Map.entry(w, false);
  }

  /**
   * n·I − (K tanh u + u) uᵀ, where K is +1 for a super-Gaussian source and −1 for a sub-Gaussian
   * one.
   */
  private static DMatrixRMaj gradient(DMatrixRMaj u, double[] signs) {
    DMatrixRMaj score = u.createLike();
    for (int r = 0; r < u.numRows; r++) {
      for (int i = r * u.numCols; i < (r + 1) * u.numCols; i++) {
        score.data[i] = -u.data[i] - signs[r] * tanh(u.data[i]);
      }
    }
    DMatrixRMaj gradient = LinearAlgebra.multiplyTransB(score, u);
    IntStream.range(0, u.numRows).forEach(r -> gradient.add(r, r, u.numCols));
    return gradient;
  }

  private static double[] signs(DMatrixRMaj sources) {
    return IntStream.range(0, sources.numRows)
        .mapToDouble(r -> Statistics.kurtosis(Matrices.row(sources, r)) > -0.02 ? 1 : -1)
        .toArray();
  }

  private static void shuffle(int[] order, RandomGenerator random) {
    for (int i = order.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int moved = order[other];
      order[other] = order[i];
      order[i] = moved;
    }
  }

  /** Math.exp is an intrinsic, and Math.tanh on Java 17 is not. */
  private static double tanh(double x) {
    return 1 - 2 / (Math.exp(2 * x) + 1);
  }
}
