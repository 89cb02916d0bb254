package org.winnow.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;

/**
 * Symmetric FastICA with the log-cosh contrast, on the data's rank.
 *
 * @param components sources of unit variance, and their patterns
 * @param converged whether the rotation settled to 10⁻⁴ within {@link #MAX_ITERATIONS}; from {@link
 *     #separateLargest}, also true if the largest component alone did
 */
public record FastIca(Components components, boolean converged) {
  /** The iterations allowed. */
  public static final int MAX_ITERATIONS = 200;

  private static final double TOLERANCE = 1e-4;

  /** About the size of E[y g(y)] − E[g′(y)] that chance gives Gaussian EEG in a short window. */
  private static final double DAMPING = 0.02;

  private static final float SATURATED = 7.6f;

  /** Separates {@code signal}, channels × samples, from a random start. */
  public static FastIca separate(DMatrixRMaj signal, RandomGenerator random, RunContext context) {
    DMatrixRMaj x = Matrices.centred(signal);
    return rotate(x, Components.whiten(x, x.numRows), 0, (w, turns) -> false, random, context);
  }

  /**
   * As {@link #separate}, but stops once the component with the most power at the channels in the
   * columns {@code inside} has settled. The others may still be turning. The steps are damped,
   * without which nearly Gaussian components keep every one from settling.
   */
  public static FastIca separateLargest(
      DMatrixRMaj signal, List<Span> inside, RandomGenerator random, RunContext context) {
    DMatrixRMaj x = Matrices.centred(signal);
    DMatrixRMaj z = Components.whiten(x, x.numRows);
    return rotate(x, z, DAMPING, new LargestComponent(x, z, inside)::hasSettled, random, context);
  }

  /** Turns {@code z}, the whitened {@code x}, until it converges or that is {@code enough}. */
  private static FastIca rotate(
      DMatrixRMaj x,
      DMatrixRMaj z,
      double damping,
      BiPredicate<DMatrixRMaj, double[]> enough,
      RandomGenerator random,
      RunContext context) {
    if (z.numRows == 0) {
      return new FastIca(Components.none(x), true);
    }
    DMatrixRMaj w = randomRotation(z.numRows, random);
    boolean converged = false;
    HeldSamples held = LinearAlgebra.hold(z);
    float[] g = new float[z.getNumElements()];
    for (int i = 0; i < MAX_ITERATIONS && !converged; i++) {
      context.checkCancelled();
      DMatrixRMaj step = fixedPointStep(w, held, g);
      if (damping > 0) {
        damp(step, w, damping * z.numCols);
      }
      DMatrixRMaj next = decorrelate(step);
      double[] turns = turns(w, next);
      converged = turns[Statistics.argmax(turns)] < TOLERANCE || enough.test(next, turns);
      w = next;
    }
    return new FastIca(Components.of(x, LinearAlgebra.multiply(w, z)), converged);
  }

  static DMatrixRMaj randomRotation(int size, RandomGenerator random) {
    DMatrixRMaj w = new DMatrixRMaj(size, size);
    Arrays.setAll(w.data, i -> random.nextGaussian());
    return decorrelate(w);
  }

  /** E[g(wz) zᵀ] − E[g′(wz)] w, with g = tanh. Single precision is ample for the tolerance. */
  private static DMatrixRMaj fixedPointStep(DMatrixRMaj w, HeldSamples z, float[] g) {
    int n = g.length / w.numRows;
    z.unmix(w, g);
    tanh(g);
    DMatrixRMaj pull = w.copy();
    for (int r = 0; r < w.numRows; r++) {
      Matrices.scaleRow(pull, r, n - sumOfSquares(g, r * n, (r + 1) * n));
    }
    return CommonOps_DDRM.subtract(z.correlate(g), pull, null);
  }

  /**
   * Lengthens each row of {@code step} along its row of {@code w}, which moves no fixed point. A
   * nearly Gaussian row has next to no length there, so undamped it leaps about and jolts the rest.
   */
  private static void damp(DMatrixRMaj step, DMatrixRMaj w, double length) {
    for (int r = 0; r < w.numRows; r++) {
      double along =
          Math.copySign(length, Statistics.dot(Matrices.row(step, r), Matrices.row(w, r)));
      for (int i = r * w.numCols; i < (r + 1) * w.numCols; i++) {
        step.data[i] += along * w.data[i];
      }
    }
  }

  private static double sumOfSquares(float[] x, int from, int to) {
    double sum = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      sum += (x[i] * x[i] + x[i + 1] * x[i + 1]) + (x[i + 2] * x[i + 2] + x[i + 3] * x[i + 3]);
    }
    for (; i < to; i++) {
      sum += x[i] * x[i];
    }
    return sum;
  }

  /** (w wᵀ)^−½ w: the nearest rotation. */
  private static DMatrixRMaj decorrelate(DMatrixRMaj w) {
    Eigen eigen = LinearAlgebra.eigen(LinearAlgebra.gram(w));
    double[] values = eigen.values();
    DMatrixRMaj vectors = eigen.vectors(values.length);
    DMatrixRMaj scaled = LinearAlgebra.multiply(vectors, w);
    for (int i = 0; i < values.length; i++) {
      Matrices.scaleRow(scaled, i, 1 / Math.sqrt(Math.max(values[i], Math.ulp(values[0]))));
    }
    return LinearAlgebra.multiplyTransA(vectors, scaled);
  }

  /** 1 − |cos| of the angle by which each row has turned. */
  private static double[] turns(DMatrixRMaj before, DMatrixRMaj after) {
    double[] turns = new double[before.numRows];
    for (int r = 0; r < before.numRows; r++) {
      double dot = 0;
      for (int i = r * before.numCols; i < (r + 1) * before.numCols; i++) {
        dot += before.data[i] * after.data[i];
      }
      turns[r] = Math.abs(Math.abs(dot) - 1);
    }
    return turns;
  }

  /** Lambert's continued fraction to 11 terms, good to 10⁻⁶. Unlike Math.tanh, it vectorises. */
  static void tanh(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(-SATURATED, Math.min(SATURATED, values[i]));
    }
    for (int i = 0; i < values.length; i++) {
      float x = values[i];
      float s = x * x;
      values[i] =
          x
              * (((((s + 2145) * s + 675_675) * s + 6.432426e7f) * s + 1.96418726e9f) * s
                  + 1.37493105e10f)
              / (((((66 * s + 45_045) * s + 7_567_560) * s + 413_513_088f) * s + 6.5472906e9f) * s
                  + 1.37493105e10f);
    }
  }
}
