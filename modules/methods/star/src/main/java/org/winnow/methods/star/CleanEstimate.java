package org.winnow.methods.star;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.InputException;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.LinearAlgebra;

/** The channels' means in µV over the clean samples, and their covariance in units of a scale. */
record CleanEstimate(double[] mean, DMatrixRMaj covariance) {
  private static final int TASK = 1 << 14;

  private record Sums(DMatrixRMaj products, double[] totals) {}

  /** {@code origin} is near the means, which keeps an offset from swamping the covariance. */
  static CleanEstimate of(
      Signal signal, double[] origin, double[] scale, Partition time, RunContext context) {
    int m = scale.length;
    double count = time.cleanCount();
    if (count < 2) {
      throw new InputException(
          "No clean time is left to learn the channels' correlations from. Raise threshold or"
              + " min-clean.");
    }
    DMatrixRMaj covariance = new DMatrixRMaj(m, m);
    double[] total = new double[m];
    Blocks.inOrder(
        context,
        new Span(0, signal.samples()).blocks(TASK),
        span -> sums(signal, span, origin, time),
        (span, sums) -> {
          CommonOps_DDRM.addEquals(covariance, sums.products());
          Arrays.setAll(total, i -> total[i] + sums.totals()[i]);
        });
    Arrays.setAll(
        covariance.data,
        i ->
            (covariance.data[i] - total[i / m] * total[i % m] / count)
                / (count * scale[i / m] * scale[i % m]));
    return new CleanEstimate(
        IntStream.range(0, m).mapToDouble(i -> origin[i] + total[i] / count).toArray(), covariance);
  }

  private static Sums sums(Signal signal, Span span, double[] origin, Partition time) {
    int m = origin.length;
    Sums sums = new Sums(new DMatrixRMaj(m, m), new double[m]);
    DMatrixRMaj x = new DMatrixRMaj(m, Triangle.BLOCK);
    double[] row = new double[Triangle.BLOCK];
    for (Span block : span.blocks(Triangle.BLOCK)) {
      int[] clean = time.cleanIn(block);
      x.reshape(m, clean.length);
      for (int c = 0; c < m; c++) {
        signal.read(c, block.start(), row, 0, block.size());
        sums.totals()[c] += gather(row, clean, origin[c], x.data, c * clean.length);
      }
      CommonOps_DDRM.addEquals(sums.products(), LinearAlgebra.gram(x));
    }
    return sums;
  }

  /** Copies the chosen values less {@code origin}, and gives their sum. */
  private static double gather(
      double[] row, int[] chosen, double origin, double[] into, int offset) {
    double sum = 0;
    for (int i = 0; i < chosen.length; i++) {
      double value = row[chosen[i]] - origin;
      into[offset + i] = value;
      sum += value;
    }
    return sum;
  }
}
