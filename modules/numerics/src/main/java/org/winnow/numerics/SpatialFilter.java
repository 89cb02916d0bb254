package org.winnow.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;

/**
 * A learnt filter that subtracts {@code weights}, channels × channels, times the centred signal.
 */
public record SpatialFilter(DMatrixRMaj weights) implements Learner.Filter {
  private static final String WEIGHTS = "weights";
  private static final int BLOCK = 2048;

  /** The filter, with its weights reported so that it can be saved. */
  public static SpatialFilter reported(DMatrixRMaj weights, RunContext context) {
    context.report(new Diagnostic(WEIGHTS, "", weights.get2DData()));
    return new SpatialFilter(weights);
  }

  /** The filter that {@link #reported} reported, for {@link Learner#restore}. */
  public static SpatialFilter restore(Provenance fitted) {
    double[][] rows = fitted.diagnostic(WEIGHTS).orElseThrow().rows();
    if (rows.length != fitted.channels().size()
        || Arrays.stream(rows).anyMatch(row -> row.length != rows.length)) {
      throw new IllegalArgumentException("its weights do not fit its channels");
    }
    return new SpatialFilter(new DMatrixRMaj(rows));
  }

  @Override
  public Signal apply(Recording eeg, RunContext context) {
    return eeg.signal().minus(mix(weights, eeg.signal(), Levels.of(eeg, context), context));
  }

  /** {@code rows} times the signal less each channel's mean, as a new signal. */
  public static Signal mix(DMatrixRMaj rows, Signal signal, RunContext context) {
    return mix(
        rows,
        signal,
        Moments.ofChannels(signal, context).stream().mapToDouble(Moments::mean).toArray(),
        context);
  }

  /** {@code rows} times the signal less the given level of each channel, as a new signal. */
  public static Signal mix(DMatrixRMaj rows, Signal signal, double[] mean, RunContext context) {
    SignalBuffer mixed = context.newBuffer(rows.numRows, signal.samples());
    List<Span> blocks = new Span(0, signal.samples()).blocks(BLOCK);
    context.forEach(
        blocks.size(),
        index -> {
          Span span = blocks.get(index);
          DMatrixRMaj product =
              LinearAlgebra.multiply(rows, Matrices.readCentred(signal, span, span, mean));
          IntStream.range(0, rows.numRows)
              .forEach(
                  row ->
                      mixed.write(row, span.start(), product.data, row * span.size(), span.size()));
        });
    return mixed;
  }
}
