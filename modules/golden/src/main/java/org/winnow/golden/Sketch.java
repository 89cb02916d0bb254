package org.winnow.golden;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;

/**
 * A few sums of all of a result's values, with pseudo-random weights. Two sketches are about as far
 * apart as their results, so a line of text stands in for a whole signal.
 */
record Sketch(double[] sums) {
  private static final int SUMS = 16;
  private static final int MODULUS = Integer.MAX_VALUE;

  /** Of the {@code removed} signal, the {@code output}, the {@code marks}, or a diagnostic. */
  static Sketch of(Result result, String quantity) {
    Recording output = result.output();
    return of(
        switch (quantity) {
          case "removed" -> result.removed().read(output.span());
          case "output" -> output.signal().read(output.span());
          case "marks" -> {
            double[] flags = new double[output.span().size()];
            output
                .marks()
                .artifact()
                .forEach(span -> Arrays.fill(flags, (int) span.start(), (int) span.end(), 1));
            yield new double[][] {flags};
          }
          default -> result.steps().get(0).diagnostic(quantity).orElseThrow().rows();
        });
  }

  static Sketch of(double[][] rows) {
    double[] sums = new double[SUMS];
    long state = 1;
    for (double[] row : rows) {
      for (double value : row) {
        for (int k = 0; k < SUMS; k++) {
          state = state * 48_271 % MODULUS;
          sums[k] += value * (state / (double) MODULUS - 0.5);
        }
      }
    }
    return new Sketch(sums);
  }

  static Sketch parse(String text) {
    return new Sketch(Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  /** ‖this − expected‖ / ‖expected‖, and 0 if they are equal. */
  double errorFrom(Sketch expected) {
    double error =
        IntStream.range(0, SUMS).mapToDouble(k -> Math.pow(sums[k] - expected.sums[k], 2)).sum();
    return error == 0
        ? 0
        : Math.sqrt(error / Arrays.stream(expected.sums).map(sum -> sum * sum).sum());
  }
}
