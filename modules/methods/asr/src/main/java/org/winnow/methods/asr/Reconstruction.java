package org.winnow.methods.asr;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Learner;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;

/**
 * Applies a calibration: decides every half window what to remove, and blends from each decision to
 * the next.
 *
 * @param window in seconds
 */
record Reconstruction(Calibration calibration, double cutoff, double window, double maxDims)
    implements Learner.Filter {
  /** The most directions that went in each of up to {@link #COLUMNS} equal parts of the time. */
  static final String DIRECTIONS = "directions-removed";

  private static final int COLUMNS = 1000;

  /** Values that are weighted at once, 4 MB of doubles. */
  private static final int CHUNK = 1 << 19;

  @Override
  public Signal apply(Recording eeg, RunContext context) {
    Pass pass = new Pass(eeg, context);
    eeg.segments().forEach(pass::clean);
    context.report(new Diagnostic(DIRECTIONS, "", pass.directions));
    return pass.cleaned;
  }

  /** One run over one recording. */
  private final class Pass {
    private final Signal signal;
    private final RunContext context;
    private final Weighting weighting;
    private final double[] means;
    private final double[] thresholds = calibration.thresholds(cutoff);
    private final int count = thresholds.length;
    private final SignalBuffer cleaned;
    private final double[] directions;

    /** The window, the look-ahead and the step, in samples. */
    private final int size;

    private final int ahead;
    private final int step;

    Pass(Recording eeg, RunContext context) {
      this.context = context;
      signal = eeg.signal();
      weighting = Weighting.at(eeg.rate());
      means = CalibrationData.means(eeg, context);
      cleaned = context.newBuffer(signal.channels(), signal.samples());
      double samples = Math.max(window * eeg.rate(), 1.5 * count);
      size = (int) Math.round(samples);
      ahead = (int) Math.round(samples / 2);
      step = (int) (samples / 2);
      directions = new double[(int) Math.max(1, Math.min(COLUMNS, signal.samples() / step))];
    }

    /**
     * A decision is taken at the end of each step, and holds for the time that lies so far back.
     */
    void clean(Span segment) {
      double[][] state = calibration.state().get2DData();
      DMatrixRMaj history = new DMatrixRMaj(count, size);
      Removal last = Removal.NONE;
      int most = Math.min(count - 1, (int) Math.round(maxDims * count));
      for (Span chunk :
          new Span(segment.start(), segment.end() + ahead)
              .blocks(step * Math.max(16, CHUNK / count / step))) {
        DMatrixRMaj y = weighted(chunk, segment, history, state);
        List<Span> steps = chunk.blocks(step);
        List<Removal> removals = new ArrayList<>(List.of(last));
        removals.addAll(
            context.map(
                steps.size(),
                i -> {
                  DMatrixRMaj covariance =
                      LinearAlgebra.gram(
                          Matrices.columns(y, (int) (steps.get(i).end() - chunk.start()), size));
                  CommonOps_DDRM.divide(covariance, size);
                  return Removal.of(covariance, calibration, thresholds, most);
                }));
        context.forEach(
            steps.size(), i -> blend(steps.get(i), segment, removals.get(i), removals.get(i + 1)));
        for (int i = 0; i < steps.size(); i++) {
          int column =
              (int)
                  (Math.max(segment.start(), steps.get(i).end() - ahead - 1)
                      * directions.length
                      / signal.samples());
          directions[column] = Math.max(directions[column], removals.get(i + 1).directions());
        }
        history = Matrices.columns(y, chunk.size(), size);
        last = removals.get(steps.size());
        context.progress(Math.min(1, chunk.end() / (double) signal.samples()));
      }
    }

    /** The weighted components in {@code chunk}, after the window of {@code history} before it. */
    private DMatrixRMaj weighted(Span chunk, Span segment, DMatrixRMaj history, double[][] state) {
      DMatrixRMaj y = new DMatrixRMaj(count, size + chunk.size());
      CommonOps_DDRM.insert(history, y, 0, 0);
      List<Span> pieces = chunk.blocks(1024);
      context.forEach(
          pieces.size(),
          i ->
              CommonOps_DDRM.insert(
                  LinearAlgebra.multiply(
                      calibration.components(), continued(pieces.get(i), segment)),
                  y,
                  0,
                  size + (int) (pieces.get(i).start() - chunk.start())));
      context.forEach(
          count, c -> weighting.run(y.data, c * y.numCols + size, chunk.size(), state[c]));
      return y;
    }

    /** The centred samples, which go on past the segment's end by point reflection. */
    private DMatrixRMaj continued(Span span, Span segment) {
      DMatrixRMaj x = Matrices.readCentred(signal, span, segment, means);
      if (span.end() > segment.end()) {
        Span end = new Span(Math.max(segment.start(), segment.end() - 1 - ahead), segment.end());
        DMatrixRMaj tail = Matrices.readCentred(signal, end, end, means);
        int last = tail.numCols - 1;
        for (long t = Math.max(span.start(), segment.end()); t < span.end(); t++) {
          int mirrored = (int) Math.max(0, last - (t - segment.end() + 1));
          for (int c = 0; c < x.numRows; c++) {
            x.set(c, (int) (t - span.start()), 2 * tail.get(c, last) - tail.get(c, mirrored));
          }
        }
      }
      return x;
    }

    private void blend(Span between, Span segment, Removal before, Removal after) {
      Span span = new Span(between.start() - ahead, between.end() - ahead).intersect(segment);
      if (span.isEmpty()) {
        return;
      }
      DMatrixRMaj x = Matrices.read(signal, span);
      if (before.directions() + after.directions() > 0) {
        DMatrixRMaj centred = Matrices.readCentred(signal, span, span, means);
        DMatrixRMaj fading = before.from(centred);
        DMatrixRMaj rising = after.from(centred);
        for (int t = 0; t < x.numCols; t++) {
          double w =
              (1
                      - Math.cos(
                          Math.PI
                              * (span.start() + t + ahead - between.start() + 1)
                              / between.length()))
                  / 2;
          for (int i = t; i < x.data.length; i += x.numCols) {
            x.data[i] -= w * rising.data[i] + (1 - w) * fading.data[i];
          }
        }
      }
      for (int c = 0; c < x.numRows; c++) {
        cleaned.write(c, span.start(), x.data, c * x.numCols, x.numCols);
      }
    }
  }
}
