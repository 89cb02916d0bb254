package org.winnow.methods.asr;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.LinearAlgebra;

/**
 * The geometric median of the covariances of blocks of 10 samples. Those are never stored: a
 * block's distance from the median follows from inner products of its samples.
 */
final class RobustCovariance {
  private static final int BLOCK = 10;
  private static final int BLOCKS_PER_TASK = 100;
  private static final double TOLERANCE = 1e-5;
  private static final int MAX_STEPS = 500;

  /** Some blocks' samples, channels × samples, and the squared norm of each one's covariance. */
  private record Batch(DMatrixRMaj y, double[] norms) {}

  /** The sum of some blocks' covariances, each over its distance, and of those weights. */
  private record Pull(DMatrixRMaj sum, double weight) {}

  private RobustCovariance() {}

  /** Of {@code y}, channels × samples, taken about zero. */
  static DMatrixRMaj of(DMatrixRMaj y, RunContext context) {
    int blocks = (y.numCols + BLOCK - 1) / BLOCK;
    List<Span> spans = new Span(0, (long) blocks * BLOCK).blocks(BLOCK * BLOCKS_PER_TASK);
    DMatrixRMaj median = elementwiseMedian(y, blocks, context);
    List<Batch> batches = context.map(spans.size(), i -> batch(y, spans.get(i)));
    for (int step = 0; step < MAX_STEPS; step++) {
      DMatrixRMaj before = median;
      DMatrixRMaj next = new DMatrixRMaj(y.numRows, y.numRows);
      double[] weight = {0};
      Blocks.inOrder(
          context,
          batches,
          batch -> pull(batch, before),
          (batch, pull) -> {
            CommonOps_DDRM.addEquals(next, pull.sum);
            weight[0] += pull.weight;
          });
      CommonOps_DDRM.divide(next, weight[0]);
      median = next;
      if (!(SpecializedOps_DDRM.diffNormF_fast(next, before)
          >= TOLERANCE * NormOps_DDRM.fastNormF(before))) {
        break;
      }
    }
    return median;
  }

  /** The last block is filled up with the last sample. */
  private static Batch batch(DMatrixRMaj all, Span span) {
    int n = span.size();
    int known = (int) Math.min(n, all.numCols - span.start());
    DMatrixRMaj y = new DMatrixRMaj(all.numRows, n);
    for (int c = 0; c < y.numRows; c++) {
      System.arraycopy(all.data, c * all.numCols + (int) span.start(), y.data, c * n, known);
      Arrays.fill(y.data, c * n + known, (c + 1) * n, y.data[c * n + known - 1]);
    }
    double[] norms = new double[n / BLOCK];
    for (int lag = 0; lag < BLOCK; lag++) {
      double[] products = columnProducts(y, y, lag);
      for (int t = 0; t < n; t++) {
        if (t % BLOCK + lag < BLOCK) {
          norms[t / BLOCK] += (lag == 0 ? 1 : 2) * products[t] * products[t] / (BLOCK * BLOCK);
        }
      }
    }
    return new Batch(y, norms);
  }

  /** The inner product of each column of {@code a} with that of {@code b} so many further on. */
  private static double[] columnProducts(DMatrixRMaj a, DMatrixRMaj b, int lag) {
    double[] sums = new double[a.numCols];
    for (int row = 0; row < a.data.length; row += a.numCols) {
      for (int t = 0; t < a.numCols - lag; t++) {
        sums[t] += a.data[row + t] * b.data[row + t + lag];
      }
    }
    return sums;
  }

  /** One step of Weiszfeld's iteration, for one batch. */
  private static Pull pull(Batch batch, DMatrixRMaj median) {
    DMatrixRMaj y = batch.y;
    DMatrixRMaj work = LinearAlgebra.multiply(median, y);
    double[] along = columnProducts(y, work, 0);
    double own = Math.pow(NormOps_DDRM.fastNormF(median), 2);
    double[] scales = new double[y.numCols];
    double total = 0;
    for (int b = 0; b < batch.norms.length; b++) {
      double inner = 0;
      for (int t = b * BLOCK; t < (b + 1) * BLOCK; t++) {
        inner += along[t] / BLOCK;
      }
      double weight =
          1 / Math.sqrt(Math.max(batch.norms[b] - 2 * inner + own, 1e-20 * own + 1e-100));
      Arrays.fill(scales, b * BLOCK, (b + 1) * BLOCK, Math.sqrt(weight / BLOCK));
      total += weight;
    }
    for (int row = 0; row < y.data.length; row += y.numCols) {
      for (int t = 0; t < y.numCols; t++) {
        work.data[row + t] = y.data[row + t] * scales[t];
      }
    }
    return new Pull(LinearAlgebra.gram(work), total);
  }

  private static DMatrixRMaj elementwiseMedian(DMatrixRMaj y, int blocks, RunContext context) {
    List<double[][]> phases = context.map(y.numRows, c -> byPhase(y, c, blocks));
    DMatrixRMaj median = new DMatrixRMaj(y.numRows, y.numRows);
    context.forEach(
        y.numRows,
        i -> {
          double[] sums = new double[blocks];
          for (int j = 0; j <= i; j++) {
            Arrays.fill(sums, 0);
            for (int t = 0; t < BLOCK; t += 2) {
              addProducts(phases.get(i), phases.get(j), t, sums);
            }
            double middle = Median.of(sums) / BLOCK;
            median.set(i, j, middle);
            median.set(j, i, middle);
          }
        });
    return median;
  }

  /** One channel as place in the block × blocks, so that sums over a block vectorise. */
  private static double[][] byPhase(DMatrixRMaj y, int channel, int blocks) {
    double[][] phases = new double[BLOCK][blocks];
    for (int b = 0; b < blocks; b++) {
      for (int t = 0; t < BLOCK; t++) {
        phases[t][b] = y.data[channel * y.numCols + Math.min(b * BLOCK + t, y.numCols - 1)];
      }
    }
    return phases;
  }

  /** Those of two places in the block, from {@code t}. */
  private static void addProducts(double[][] left, double[][] right, int t, double[] sums) {
    double[] a = left[t];
    double[] b = right[t];
    double[] c = left[t + 1];
    double[] d = right[t + 1];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sums[i] + a[i] * b[i] + c[i] * d[i];
    }
  }
}
