package org.winnow.methods.asr;

import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;

/**
 * Artifact subspace reconstruction: learns from clean time how large each direction may be, and
 * rebuilds, window by window, the directions that exceed that from those that do not.
 */
@ServiceProvider(service = Method.class, position = 900)
public final class Asr implements Learner {
  private enum Source {
    CLEANEST,
    RESTING
  }

  private static final Parameter<Double> CUTOFF =
      Parameter.decimal(
              "cutoff",
              20,
              1,
              1000,
              "A direction goes if its RMS is this far above that of the calibration data. Lower"
                  + " removes more, EEG too.")
          .withUnit("SD");
  private static final Parameter<Double> WINDOW =
      Parameter.decimal(
              "window",
              0.5,
              0.05,
              10,
              "Length over which the RMS is taken. It is raised to 1.5 samples per channel if it"
                  + " has fewer.")
          .withUnit("s");
  private static final Parameter<Double> MAX_DIMS =
      Parameter.decimal(
          "max-dims", 0.66, 0, 1, "Largest share of the directions that goes at one time.");
  private static final Parameter<Source> CALIBRATION =
      Parameter.choice(
          "calibration",
          Source.CLEANEST,
          "cleanest takes the recording's own cleanest windows. resting takes the resting EEG or,"
              + " without any, the resting marks.");

  private static final MethodInfo INFO =
      MethodInfo.of(
              "asr",
              "ASR",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Rebuilds, window by window, the directions that are far larger than in clean EEG.")
          .withCitation(
              "Mullen TR, Kothe CAE, Chi YM, et al. (2015). Real-time neuroimaging and cognitive"
                  + " monitoring using wearable dry EEG. IEEE Transactions on Biomedical"
                  + " Engineering 62, 2553–2567.")
          .withNeeds(MethodInfo.Need.RESTING)
          .withMinChannels(2)
          .withParameters(CUTOFF, WINDOW, MAX_DIMS, CALIBRATION)
          .withAlternatives("cutoff=5", "cutoff=10", "cutoff=40");

  /** The start and end of each stretch that was calibrated on, in samples. */
  static final String CALIBRATION_TIME = "calibration-time";

  @Override
  public MethodInfo info() {
    return INFO;
  }

  /** A comparison must not say that it had resting EEG where it used none. */
  @Override
  public MethodInfo info(Map<String, String> set) {
    return set.getOrDefault(CALIBRATION.key(), "")
            .strip()
            .equalsIgnoreCase(CALIBRATION.format(Source.RESTING))
        ? INFO
        : INFO.withNeeds();
  }

  @Override
  public Filter fit(Recording eeg, RunContext context) {
    Weighting weighting = Weighting.at(eeg.rate());
    Suitability.check(eeg, context);
    DMatrixRMaj clean;
    if (context.get(CALIBRATION) == Source.RESTING && eeg.restingEeg().isPresent()) {
      clean = CalibrationData.ofResting(eeg.restingEeg().get(), eeg.rate(), context);
    } else {
      List<Span> spans =
          context.get(CALIBRATION) == Source.RESTING
              ? CalibrationData.restingMarks(eeg)
              : CalibrationData.cleanest(eeg, context);
      context.report(
          new Diagnostic(
              CALIBRATION_TIME,
              "samples",
              spans.stream()
                  .map(span -> new double[] {(double) span.start(), (double) span.end()})
                  .toArray(double[][]::new)));
      clean = CalibrationData.read(eeg, spans, context);
    }
    Calibration calibration = Calibration.of(clean, eeg.rate(), weighting, context);
    calibration.diagnostics().forEach(context::report);
    return new Reconstruction(
        calibration, context.get(CUTOFF), context.get(WINDOW), context.get(MAX_DIMS));
  }

  @Override
  public Filter restore(Provenance fitted) {
    return new Reconstruction(
        Calibration.restore(fitted),
        fitted.value(CUTOFF),
        fitted.value(WINDOW),
        fitted.value(MAX_DIMS));
  }

  /** Each component's threshold in a finished step, in µV. */
  static double[] thresholds(Provenance step) {
    return Calibration.restore(step).thresholds(step.value(CUTOFF));
  }
}
