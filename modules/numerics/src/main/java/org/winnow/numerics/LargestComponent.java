package org.winnow.numerics;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/** Follows, through the steps of an ICA, the component with the most power in some stretches. */
final class LargestComponent {
  /** Of 1 − |cos|: a turn of 0.8°. */
  private static final double TOLERANCE = 1e-4;

  /** One calm step can be the turning point of a swing. */
  private static final int STEPS = 3;

  /** Components × channels, up to a common factor. */
  private final DMatrixRMaj patterns;

  /** Of the whitened samples in the stretches, up to a factor. */
  private final DMatrixRMaj covariance;

  private int largest = -1;
  private int calmSteps;

  /** For centred {@code x}, its whitened form {@code z}, and the columns {@code inside}. */
  LargestComponent(DMatrixRMaj x, DMatrixRMaj z, List<Span> inside) {
    patterns = LinearAlgebra.multiplyTransB(z, x);
    DMatrixRMaj part = new DMatrixRMaj(z.numRows, Math.toIntExact(Spans.length(inside)));
    int column = 0;
    for (Span span : inside) {
      CommonOps_DDRM.insert(Matrices.columns(z, (int) span.start(), span.size()), part, 0, column);
      column += span.size();
    }
    covariance = LinearAlgebra.gram(Matrices.centred(part));
  }

  /** Takes each step's rotation {@code w}, and 1 − |cos| of the angle that each row turned by. */
  boolean hasSettled(DMatrixRMaj w, double[] turns) {
    DMatrixRMaj weights = LinearAlgebra.multiply(w, patterns);
    DMatrixRMaj spread = LinearAlgebra.multiply(w, covariance);
    double[] powers = new double[w.numRows];
    for (int r = 0; r < powers.length; r++) {
      double[] pattern = Matrices.row(weights, r);
      powers[r] =
          Statistics.dot(pattern, pattern)
              * Statistics.dot(Matrices.row(spread, r), Matrices.row(w, r));
    }
    int now = Statistics.argmax(powers);
    calmSteps = now == largest && turns[now] < TOLERANCE ? calmSteps + 1 : 0;
    largest = now;
    return calmSteps >= STEPS;
  }
}
