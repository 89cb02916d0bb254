package org.winnow.numerics;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;

/**
 * A recording with its delayed copies stacked under it: centred, and zero beyond each segment.
 * Dimension {@code lag · channels + channel} is that channel at that lag. The stack is never built.
 */
public final class StackedSignal {
  /** A block of this many samples stays in the processor's cache. */
  static final int BLOCK = 1024;

  private final Recording eeg;
  private final Lags lags;
  private final double[] mean;

  /**
   * Reads {@code eeg} for its channels' means, which ignored and unreviewed time cannot move far.
   */
  public StackedSignal(Recording eeg, Lags lags, RunContext context) {
    this.eeg = eeg;
    this.lags = lags;
    this.mean = Levels.of(eeg, context);
  }

  /**
   * The sample covariance over {@code runs}, about its own mean and dividing by n − 1. No run may
   * cross a boundary.
   */
  public DMatrixRMaj covariance(List<Span> runs, RunContext context) {
    return StackedCovariance.of(this, runs, context);
  }

  /**
   * The outputs × samples of {@code weights}, outputs × dimensions, over a span inside one segment.
   */
  public DMatrixRMaj filter(DMatrixRMaj weights, Span span) {
    return LinearAlgebra.shiftedSum(weights, reach(span, span), lags.offsets(), span.size());
  }

  /** Equal for stacks with the same values. */
  Object identity() {
    return List.of(eeg.signal(), eeg.segments(), lags, Arrays.stream(mean).boxed().toList());
  }

  /** One of {@code count} equal parts of the time. */
  Span part(int index, int count) {
    long samples = eeg.signal().samples();
    return new Span(samples * index / count, samples * (index + 1) / count);
  }

  Lags lags() {
    return lags;
  }

  int channels() {
    return mean.length;
  }

  /** The unstacked samples that {@code span} reaches. {@code run} says which segment is meant. */
  DMatrixRMaj reach(Span span, Span run) {
    return Matrices.readCentred(eeg.signal(), lags.reach(span), eeg.segmentAt(run.start()), mean);
  }

  /**
   * Puts the stacked vectors of a few samples into the columns of {@code into} from {@code column}.
   */
  void vectors(Span span, Span run, DMatrixRMaj into, int column) {
    DMatrixRMaj block = reach(span, run);
    int[] offsets = lags.offsets();
    for (int j = 0; j < offsets.length; j++) {
      for (int c = 0; c < block.numRows; c++) {
        for (int t = 0; t < span.size(); t++) {
          into.unsafe_set(j * block.numRows + c, column + t, block.unsafe_get(c, offsets[j] + t));
        }
      }
    }
  }
}
