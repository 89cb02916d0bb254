package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;

/**
 * What the method learns, and its use on a recording.
 *
 * @param threshold the search's, in SD
 * @param clean one for each octave
 * @param recurring unit patterns over the channels
 */
record AdaptiveFilter(
    Search search,
    double threshold,
    AdaptiveMwf.Scope scope,
    List<CleanBand> clean,
    List<double[]> recurring,
    Eyes eyes,
    double ratio,
    int modes,
    Spare spare)
    implements Learner.Filter {
  /** The share of the work that is done when the removal starts. */
  static final double LEARNT = 0.5;

  static final String EYES = "eye-patterns";

  @Override
  public Signal apply(Recording eeg, RunContext context) {
    return remove(
        eeg,
        new Agenda(
            eeg,
            search.score(
                eeg, eeg.segments(), threshold, context, done -> context.progress(LEARNT * done)),
            threshold,
            scope),
        context);
  }

  Signal remove(Recording eeg, Agenda agenda, RunContext context) {
    Octaves octaves = new Octaves(eeg.rate());
    if (octaves.count() != clean.size()) {
      throw new InputException(
          "The filter has "
              + clean.size()
              + " bands, and this rate needs "
              + octaves.count()
              + ". Save the filter again.");
    }
    return Removal.of(this, eeg, agenda, context);
  }

  /** Reports all that {@link #restore} needs. Saved filters hold these ids and shapes. */
  void report(RunContext context) {
    context.report(new Diagnostic("slow-watch", "", search.slow().rows()));
    context.report(new Diagnostic("fast-watch", "", search.fast().rows()));
    context.report(new Diagnostic("threshold", "SD", new double[] {threshold}));
    context.report(
        new Diagnostic(
            "covariances",
            "µV²",
            clean.stream()
                .flatMap(band -> Arrays.stream(band.covariance()))
                .toArray(double[][]::new)));
    context.report(new Diagnostic("patterns", "", recurring.toArray(double[][]::new)));
    context.report(new Diagnostic(EYES, "", eyes.rows()));
  }

  static AdaptiveFilter restore(Provenance fitted) {
    int m = fitted.channels().size();
    double[][] covariances = rows(fitted, "covariances", m);
    double[][] threshold = rows(fitted, "threshold", 1);
    if (covariances.length == 0 || covariances.length % m != 0 || threshold.length != 1) {
      throw new IllegalArgumentException("its covariances or its threshold are incomplete");
    }
    // A filter of the first release followed no eyes and spared nothing.
    boolean spares = fitted.parameters().containsKey(AdaptiveMwf.SPARE.key());
    return new AdaptiveFilter(
        new Search(
            Watch.ofRows(rows(fitted, "slow-watch", m + 2), m),
            Watch.ofRows(rows(fitted, "fast-watch", m + 2), m)),
        threshold[0][0],
        fitted.value(AdaptiveMwf.SEARCH),
        IntStream.range(0, covariances.length / m)
            .mapToObj(
                b ->
                    CleanBand.of(
                        new DMatrixRMaj(Arrays.copyOfRange(covariances, b * m, (b + 1) * m))))
            .toList(),
        List.of(rows(fitted, "patterns", m)),
        spares ? Eyes.ofRows(rows(fitted, EYES, m), m) : Eyes.none(m),
        fitted.value(AdaptiveMwf.RATIO),
        fitted.value(AdaptiveMwf.MODES),
        spares ? fitted.value(AdaptiveMwf.SPARE) : Spare.NOTHING);
  }

  private static double[][] rows(Provenance fitted, String id, int length) {
    double[][] rows = fitted.diagnostic(id).orElseThrow().rows();
    if (Arrays.stream(rows)
        .anyMatch(row -> row.length != length || !Arrays.stream(row).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException("its " + id + " values do not fit its channels");
    }
    return rows;
  }
}
