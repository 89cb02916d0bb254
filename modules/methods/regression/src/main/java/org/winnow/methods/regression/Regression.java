package org.winnow.methods.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Moments;

/** Subtracts from each channel its least-squares fit to the reference channels. */
@ServiceProvider(service = Method.class, position = 905)
public final class Regression implements Learner {
  private static final Parameter<ChannelNames> REFERENCES =
      Parameter.references(
          "eog", "The channels to regress on: eog, ecg, emg or names, as in eog/ecg or Fp1/Fp2.");

  private static final MethodInfo INFO =
      MethodInfo.of(
              "regression",
              "Regression",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Subtracts from every channel what the EOG, or other reference channels, predict of"
                  + " it.")
          .withCitation(
              "Croft RJ, Barry RJ (2000). Removal of ocular artifact from the EEG: a review."
                  + " Neurophysiologie Clinique 30, 5–19.")
          .withParameters(REFERENCES)
          .withReferences(REFERENCES, 1);

  /** Channels × references. */
  static final String WEIGHTS = "weights";

  private static final int BLOCK = 2048;
  private static final int MIN_SAMPLES_PER_REFERENCE = 10;

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Filter fit(Recording eeg, RunContext context) {
    Signal references = eeg.references().signal();
    List<Span> ignored = eeg.marks().ignored();
    if (eeg.span().length() - Spans.length(ignored)
        < (long) MIN_SAMPLES_PER_REFERENCE * references.channels()) {
      throw new InputException(
          "The recording is too short to fit the references to. Use a longer one, or ignore less of"
              + " it.");
    }
    DMatrixRMaj among = new DMatrixRMaj(references.channels(), references.channels());
    DMatrixRMaj between = new DMatrixRMaj(eeg.signal().channels(), references.channels());
    for (Span trial : trials(eeg)) {
      double[] mean = means(references, trial, ignored);
      // The references sum to zero over this time, so the EEG's own mean drops out.
      Blocks.inOrder(
          context,
          Blocks.of(Spans.subtract(List.of(trial), ignored), BLOCK),
          block -> {
            DMatrixRMaj r = Matrices.readCentred(references, block, block, mean);
            return List.of(
                LinearAlgebra.gram(r),
                LinearAlgebra.multiplyTransB(Matrices.read(eeg.signal(), block), r));
          },
          (block, parts) -> {
            CommonOps_DDRM.addEquals(among, parts.get(0));
            CommonOps_DDRM.addEquals(between, parts.get(1));
          });
    }
    DMatrixRMaj weights = LinearAlgebra.multiply(between, inverse(among));
    context.report(new Diagnostic(WEIGHTS, "", weights.get2DData()));
    return (other, run) -> subtract(weights, other, run);
  }

  @Override
  public Filter restore(Provenance fitted) {
    double[][] rows = fitted.diagnostic(WEIGHTS).orElseThrow().rows();
    if (rows.length != fitted.channels().size()
        || Arrays.stream(rows).anyMatch(row -> row.length != fitted.references().size())) {
      throw new IllegalArgumentException("its weights do not fit its channels");
    }
    return (eeg, context) -> subtract(new DMatrixRMaj(rows), eeg, context);
  }

  private static Signal subtract(DMatrixRMaj weights, Recording eeg, RunContext context) {
    Signal references = eeg.references().signal();
    SignalBuffer removed = context.newBuffer(weights.numRows, references.samples());
    for (Span trial : trials(eeg)) {
      double[] mean = means(references, trial, eeg.marks().ignored());
      List<Span> blocks = trial.blocks(BLOCK);
      context.forEach(
          blocks.size(),
          i -> {
            Span block = blocks.get(i);
            DMatrixRMaj fit =
                LinearAlgebra.multiply(
                    weights, Matrices.readCentred(references, block, block, mean));
            for (int c = 0; c < fit.numRows; c++) {
              removed.write(c, block.start(), Matrices.row(fit, c));
            }
          });
    }
    return eeg.signal().minus(removed);
  }

  /** The stretches that each have a mean of their own. */
  private static List<Span> trials(Recording eeg) {
    return eeg.isEpoched() ? eeg.segments() : List.of(eeg.span());
  }

  private static double[] means(Signal signal, Span trial, List<Span> ignored) {
    List<Span> open = Spans.subtract(List.of(trial), ignored);
    return IntStream.range(0, signal.channels())
        .mapToDouble(c -> Moments.of(signal, c, open.isEmpty() ? List.of(trial) : open).mean())
        .toArray();
  }

  /** By way of the correlations, since references may have any units, and may repeat each other. */
  private static DMatrixRMaj inverse(DMatrixRMaj scatter) {
    DMatrixRMaj scale =
        CommonOps_DDRM.diag(
            IntStream.range(0, scatter.numRows)
                .mapToDouble(c -> scatter.get(c, c) > 0 ? 1 / Math.sqrt(scatter.get(c, c)) : 0)
                .toArray());
    return LinearAlgebra.transform(
        scale, LinearAlgebra.eigen(LinearAlgebra.transform(scale, scatter)).pseudoInverse());
  }
}
