package org.winnow.methods.asr;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;

/**
 * The recursive filter B/A that makes ASR heed slow and fast activity more than alpha. It is a
 * modified Yule–Walker fit (Friedlander and Porat 1984).
 */
record Weighting(double[] b, double[] a) {
  static final int ORDER = 8;

  private static final int POINTS = 1024;
  private static final int LAGS = 4 * ORDER;
  private static final double LOWEST_RATE = 36;

  static Weighting at(double rate) {
    if (rate < LOWEST_RATE) {
      throw new InputException(
          "It needs a rate of "
              + Numbers.exact(LOWEST_RATE)
              + " Hz or more. Choose another method.");
    }
    double[] r = autocorrelation(rate);
    double[] a = denominator(r);
    r[0] /= 2;
    Dft q = Dft.of(numerator(r, a));
    Dft below = Dft.of(a);
    Dft log = Dft.of(new double[0]);
    for (int k = 0; k < POINTS; k++) {
      double power =
          2
              * (q.re[k] * below.re[k] + q.im[k] * below.im[k])
              / (below.re[k] * below.re[k] + below.im[k] * below.im[k]);
      log.re[k] = Math.log(Math.abs(power));
      log.im[k] = power < 0 ? Math.PI : 0;
    }
    // The causal half of the cepstrum gives the minimum-phase filter with that power.
    Dft cepstrum = log.transformed(true);
    for (double[] part : List.of(cepstrum.re, cepstrum.im)) {
      part[0] /= 2;
      Arrays.fill(part, POINTS / 2, POINTS, 0);
    }
    Dft response = cepstrum.transformed(false);
    for (int k = 0; k < POINTS; k++) {
      double size = Math.exp(response.re[k]);
      response.re[k] = size * Math.cos(response.im[k]);
      response.im[k] = size * Math.sin(response.im[k]);
    }
    return new Weighting(numerator(Arrays.copyOf(response.transformed(true).re, LAGS), a), a);
  }

  /**
   * Filters {@code length} values from {@code offset} in place. Its {@link #ORDER} of state run on.
   */
  void run(double[] x, int offset, int length, double[] state) {
    // In locals, the state stays in registers.
    double s0 = state[0];
    double s1 = state[1];
    double s2 = state[2];
    double s3 = state[3];
    double s4 = state[4];
    double s5 = state[5];
    double s6 = state[6];
    double s7 = state[7];
    for (int t = offset; t < offset + length; t++) {
      double in = x[t];
      double out = b[0] * in + s0;
      s0 = s1 + b[1] * in - a[1] * out;
      s1 = s2 + b[2] * in - a[2] * out;
      s2 = s3 + b[3] * in - a[3] * out;
      s3 = s4 + b[4] * in - a[4] * out;
      s4 = s5 + b[5] * in - a[5] * out;
      s5 = s6 + b[6] * in - a[6] * out;
      s6 = s7 + b[7] * in - a[7] * out;
      s7 = b[8] * in - a[8] * out;
      x[t] = out;
    }
    System.arraycopy(new double[] {s0, s1, s2, s3, s4, s5, s6, s7}, 0, state, 0, ORDER);
  }

  private static double[] autocorrelation(double rate) {
    double[] hertz =
        rate > 82
            ? new double[] {0, 2, 3, 13, 16, 40, Math.min(80, rate / 2 - 1), rate / 2}
            : new double[] {0, 2, 3, 13, 16, rate / 2 - 1, rate / 2};
    double[] sizes =
        rate > 82
            ? new double[] {3, 0.75, 0.33, 0.33, 1, 1, 3, 3}
            : new double[] {3, 0.75, 0.33, 0.33, 1, 1, 3};
    double[] power = new double[POINTS];
    for (int i = 0; i + 1 < hertz.length; i++) {
      int first = (int) ((POINTS + 2) * (hertz[i] / rate));
      int last = (int) ((POINTS + 2) * (hertz[i + 1] / rate)) - 1;
      for (int k = first; k <= last; k++) {
        double size =
            sizes[i] + (sizes[i + 1] - sizes[i]) * (k - first) / Math.max(1, last - first);
        power[k] = size * size;
        power[(POINTS - k) % POINTS] = size * size;
      }
    }
    double[] r = new Dft(power, new double[POINTS]).transformed(true).re;
    return IntStream.range(0, LAGS)
        .mapToDouble(k -> r[k] * (0.54 + 0.46 * Math.cos(Math.PI * k / (LAGS - 1))))
        .toArray();
  }

  private static double[] denominator(double[] r) {
    double[] rest =
        leastSquares(LAGS - ORDER - 1, ORDER, (k, j) -> r[k + ORDER - j], k -> -r[k + ORDER + 1]);
    double[] rising =
        IntStream.rangeClosed(0, ORDER)
            .mapToDouble(j -> j == ORDER ? 1 : rest[ORDER - 1 - j])
            .toArray();
    DMatrixRMaj companion = new DMatrixRMaj(ORDER, ORDER);
    for (int j = 0; j < ORDER; j++) {
      companion.set(j, ORDER - 1, -rising[j]);
      if (j > 0) {
        companion.set(j, j - 1, 1);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> roots = DecompositionFactory_DDRM.eig(ORDER, false);
    roots.decompose(companion);
    // Multiplied out again from the roots, with those outside the unit circle reflected inward.
    double[] re = new double[ORDER + 1];
    double[] im = new double[ORDER + 1];
    re[0] = 1;
    for (int i = 0; i < ORDER; i++) {
      Complex_F64 root = roots.getEigenvalue(i);
      double shrink = Math.max(1, root.getMagnitude2());
      for (int j = ORDER; j > 0; j--) {
        re[j] -= (root.real * re[j - 1] - root.imaginary * im[j - 1]) / shrink;
        im[j] -= (root.real * im[j - 1] + root.imaginary * re[j - 1]) / shrink;
      }
    }
    return re;
  }

  /** The numerator over {@code a} whose impulse response is nearest to {@code h}. */
  private static double[] numerator(double[] h, double[] a) {
    double[] impulse = new double[LAGS];
    impulse[0] = 1;
    new Weighting(Arrays.copyOf(impulse, ORDER + 1), a).run(impulse, 0, LAGS, new double[ORDER]);
    return leastSquares(LAGS, ORDER + 1, (k, j) -> k < j ? 0 : impulse[k - j], k -> h[k]);
  }

  private static double[] leastSquares(
      int rows, int columns, ToDoubleBiFunction<Integer, Integer> left, IntToDoubleFunction right) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    Arrays.setAll(matrix.data, i -> left.applyAsDouble(i / columns, i % columns));
    DMatrixRMaj solution = new DMatrixRMaj(columns, 1);
    CommonOps_DDRM.solve(
        matrix, new DMatrixRMaj(IntStream.range(0, rows).mapToDouble(right).toArray()), solution);
    return solution.data;
  }

  /** A complex series of {@link #POINTS} values. So few transforms need no FFT. */
  private record Dft(double[] re, double[] im) {
    private static final double[] COSINES =
        IntStream.range(0, POINTS).mapToDouble(k -> Math.cos(2 * Math.PI * k / POINTS)).toArray();

    /** The transform of real values, padded with zeros. */
    static Dft of(double[] values) {
      return new Dft(Arrays.copyOf(values, POINTS), new double[POINTS]).transformed(false);
    }

    Dft transformed(boolean inverse) {
      Dft sums = new Dft(new double[POINTS], new double[POINTS]);
      for (int t = 0; t < POINTS; t++) {
        if (re[t] != 0 || im[t] != 0) {
          sums.add(
              re[t] / (inverse ? POINTS : 1),
              im[t] / (inverse ? POINTS : 1),
              inverse ? t : POINTS - t);
        }
      }
      return sums;
    }

    private void add(double real, double imaginary, int turns) {
      for (int k = 0; k < POINTS; k++) {
        double cos = COSINES[k * turns % POINTS];
        double sin = COSINES[(k * turns + 3 * POINTS / 4) % POINTS];
        re[k] += real * cos - imaginary * sin;
        im[k] += real * sin + imaginary * cos;
      }
    }
  }
}
