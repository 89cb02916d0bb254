package org.winnow.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Signal;
import org.winnow.api.Span;

/**
 * The series {@code 20 sin(t²/700) + 0.1 t + 5 cos(1.3 t)}, for which SciPy gave the expected
 * values.
 */
final class Chirp {
  static final double RATE = 100;
  static final double[] VALUES =
      IntStream.range(0, 400)
          .mapToDouble(t -> 20 * Math.sin(t * t / 700.0) + 0.1 * t + 5 * Math.cos(1.3 * t))
          .toArray();
  static final Signal SIGNAL = Signal.of(new double[][] {VALUES});
  static final Span ALL = new Span(0, VALUES.length);

  private Chirp() {}

  /** Three channels: the series, it plus 30 sin 2t, and it reversed less 2 cos 2t. */
  static DMatrixRMaj channels() {
    double[][] rows = {VALUES, new double[400], new double[400]};
    Arrays.setAll(rows[1], t -> VALUES[t] + 30 * Math.sin(2 * t));
    Arrays.setAll(rows[2], t -> VALUES[399 - t] - 2 * Math.cos(2 * t));
    return new DMatrixRMaj(rows);
  }

  /** Checks samples 0, 1, 57, 200 and 399. */
  static void assertSamples(double[] actual, double... expected) {
    assertThat(IntStream.of(0, 1, 57, 200, 399).mapToDouble(t -> actual[t]).toArray())
        .containsExactly(expected, within(1e-5));
  }
}
