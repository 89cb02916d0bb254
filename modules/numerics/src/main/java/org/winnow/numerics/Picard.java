package org.winnow.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;

/**
 * Picard-O (Ablin, Cardoso and Gramfort 2018): L-BFGS over rotations, preconditioned by the Hessian
 * that independent sources would have. It has FastICA's fixed points, but every step lowers the
 * contrast, so it cannot circle around them.
 */
final class Picard {
  private static final int MAX_ITERATIONS = 2000;
  private static final double TOLERANCE = 1e-6;
  private static final int MEMORY = 7;
  private static final int HALVINGS = 10;
  private static final double LEAST_CURVATURE = 0.01;
  private static final int BLOCK = 1000;

  /** A nearly Gaussian source could change its sign for ever, so it may do that this often. */
  private static final int MAX_SWITCHES = 20;

  /** A step, and the change in the gradient over it. */
  private record Secant(DMatrixRMaj step, DMatrixRMaj change) {}

  private final List<DMatrixRMaj> blocks;
  private final int samples;
  private final RunContext context;
  private final List<Secant> memory = new ArrayList<>();

  /** +1 for a super-Gaussian source, −1 for a sub-Gaussian one. */
  private final double[] signs;

  private final int[] switches;

  private Picard(DMatrixRMaj z, RunContext context) {
    this.blocks =
        new Span(0, z.numCols)
            .blocks(BLOCK).stream()
                .map(span -> Matrices.columns(z, (int) span.start(), span.size()))
                .toList();
    this.samples = z.numCols;
    this.context = context;
    this.signs = new double[z.numRows];
    this.switches = new int[z.numRows];
  }

  /** The rotation that unmixes whitened {@code z}, and whether the gradient fell below 10⁻⁶. */
  static Map.Entry<DMatrixRMaj, Boolean> unmix(
      DMatrixRMaj z, RandomGenerator random, RunContext context) {
    return new Picard(z, context).descend(FastIca.randomRotation(z.numRows, random));
  }

  private Map.Entry<DMatrixRMaj, Boolean> descend(DMatrixRMaj start) {
    Point at = point(start);
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      switchSigns(at);
      DMatrixRMaj gradient = gradient(at);
      if (CommonOps_DDRM.elementMaxAbs(gradient) < TOLERANCE) {
        return Map.entry(at.w, true);
      }
      Optional<Point> next = search(at, gradient);
      if (next.isEmpty() && memory.isEmpty()) {
        break;
      }
      if (next.isEmpty()) {
        memory.clear();
      }
      at = next.orElse(at);
    }
    return Map.entry(at.w, false);
  }

  private void switchSigns(Point at) {
    for (int i = 0; i < signs.length; i++) {
      double sign = Math.copySign(1, at.peakedness(i));
      if (sign != signs[i] && switches[i] < MAX_SWITCHES) {
        signs[i] = sign;
        switches[i]++;
        memory.clear();
      }
    }
  }

  /** The first point along the L-BFGS direction, halving the step, that has a lower contrast. */
  private Optional<Point> search(Point at, DMatrixRMaj gradient) {
    DMatrixRMaj step = direction(at, gradient);
    for (int i = 0; i < HALVINGS; i++) {
      Point next = point(rotate(at.w, step));
      if (IntStream.range(0, signs.length)
              .mapToDouble(r -> signs[r] * (next.logCosh[r] - at.logCosh[r]))
              .sum()
          < 0) {
        DMatrixRMaj change = CommonOps_DDRM.subtract(gradient(next), gradient, null);
        if (dot(step, change) > 0) {
          memory.add(0, new Secant(step, change));
          memory.subList(Math.min(MEMORY, memory.size()), memory.size()).clear();
        }
        return Optional.of(next);
      }
      CommonOps_DDRM.scale(0.5, step);
    }
    return Optional.empty();
  }

  /** The two-loop recursion, with the approximate Hessian in the middle. */
  private DMatrixRMaj direction(Point at, DMatrixRMaj gradient) {
    DMatrixRMaj q = gradient.copy();
    double[] along = new double[memory.size()];
    for (int k = 0; k < along.length; k++) {
      Secant past = memory.get(k);
      along[k] = dot(past.step, q) / dot(past.step, past.change);
      CommonOps_DDRM.addEquals(q, -along[k], past.change);
    }
    for (int i = 0; i < q.numRows; i++) {
      for (int j = 0; j < q.numCols; j++) {
        double curvature = (Math.abs(at.peakedness(i)) + Math.abs(at.peakedness(j))) / 2;
        q.set(i, j, q.get(i, j) / Math.max(LEAST_CURVATURE, curvature));
      }
    }
    for (int k = along.length - 1; k >= 0; k--) {
      Secant past = memory.get(k);
      CommonOps_DDRM.addEquals(
          q, along[k] - dot(past.change, q) / dot(past.step, past.change), past.step);
    }
    CommonOps_DDRM.changeSign(q);
    return q;
  }

  /** The skew-symmetric part of signs · E[tanh(y) yᵀ]. */
  private DMatrixRMaj gradient(Point at) {
    int n = signs.length;
    DMatrixRMaj gradient = new DMatrixRMaj(n, n);
    Arrays.setAll(
        gradient.data,
        k ->
            (signs[k / n] * at.scores.get(k / n, k % n)
                    - signs[k % n] * at.scores.get(k % n, k / n))
                / 2);
    return gradient;
  }

  /** Cayley's (I − D/2)⁻¹ (I + D/2) w: a rotation that agrees with exp(D) w to second order. */
  private static DMatrixRMaj rotate(DMatrixRMaj w, DMatrixRMaj step) {
    DMatrixRMaj identity = CommonOps_DDRM.identity(w.numRows);
    DMatrixRMaj turned = w.createLike();
    CommonOps_DDRM.solve(
        CommonOps_DDRM.add(identity, -0.5, step, null),
        LinearAlgebra.multiply(CommonOps_DDRM.add(identity, 0.5, step, null), w),
        turned);
    return turned;
  }

  private static double dot(DMatrixRMaj a, DMatrixRMaj b) {
    return Statistics.dot(a.data, b.data);
  }

  private Point point(DMatrixRMaj w) {
    Point mean = new Point(w);
    Blocks.inOrder(
        context, blocks, z -> Point.sums(w, z), (z, part) -> mean.add(part, 1.0 / samples));
    return mean;
  }

  /** What the sources y = w z give: tanh(y) yᵀ, and each one's log 2 cosh y and tanh′ y. */
  private static final class Point {
    final DMatrixRMaj w;
    final DMatrixRMaj scores;
    final double[] logCosh;
    final double[] slopes;

    Point(DMatrixRMaj w) {
      this.w = w;
      scores = w.createLike();
      logCosh = new double[w.numRows];
      slopes = new double[w.numRows];
    }

    static Point sums(DMatrixRMaj w, DMatrixRMaj z) {
      Point sums = new Point(w);
      DMatrixRMaj y = LinearAlgebra.multiply(w, z);
      DMatrixRMaj tanh = y.createLike();
      for (int r = 0; r < y.numRows; r++) {
        // A block's product stays under 2^1000, so one logarithm serves it.
        double product = 1;
        double sizes = 0;
        double squares = 0;
        for (int i = r * y.numCols; i < (r + 1) * y.numCols; i++) {
          double size = Math.abs(y.data[i]);
          double tail = Math.exp(-2 * size);
          tanh.data[i] = Math.copySign((1 - tail) / (1 + tail), y.data[i]);
          product *= 1 + tail;
          sizes += size;
          squares += tanh.data[i] * tanh.data[i];
        }
        sums.logCosh[r] = sizes + Math.log(product);
        sums.slopes[r] = y.numCols - squares;
      }
      sums.scores.setTo(LinearAlgebra.multiplyTransB(tanh, y));
      return sums;
    }

    void add(Point part, double weight) {
      CommonOps_DDRM.addEquals(scores, weight, part.scores);
      Arrays.setAll(logCosh, r -> logCosh[r] + weight * part.logCosh[r]);
      Arrays.setAll(slopes, r -> slopes[r] + weight * part.slopes[r]);
    }

    /** E[tanh′ y − y tanh y]: 0 for a Gaussian source, and positive for a super-Gaussian one. */
    double peakedness(int source) {
      return slopes[source] - scores.get(source, source);
    }
  }
}
