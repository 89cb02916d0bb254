package org.winnow.methods.adaptivemwf;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Recording;
import org.winnow.api.method.RunContext;

/** Finds the modes of one recording's episodes, and tells what they are. Thread-safe. */
final class Examiner {
  private final Recording eeg;
  private final List<CleanBand> clean;
  private final double ratio;
  private final Octaves octaves;
  private final Classifier classifier;
  private final Map<Integer, double[][]> responses = new ConcurrentHashMap<>();

  Examiner(Recording eeg, List<CleanBand> clean, Eyes eyes, double ratio) {
    this.eeg = eeg;
    this.clean = clean;
    this.ratio = ratio;
    octaves = new Octaves(eeg.rate());
    classifier = new Classifier(eeg, eyes);
  }

  /** The parts of at most {@code modes} modes, with their kinds. */
  Map<Part, Kind> examine(
      Episode episode, List<double[]> recurring, int modes, RunContext context) {
    DMatrixRMaj x = episode.read(eeg);
    Pursuit pursuit =
        new Pursuit(
            BandCoefficients.of(episode, x, eeg.rate()), clean, recurring, ratio, episode.marked());
    List<Estimate.Course> courses =
        Estimate.of(
            episode,
            x,
            pursuit.sources(modes, context),
            clean,
            Integer.bitCount(x.numCols) == 1
                ? responses.computeIfAbsent(x.numCols, octaves::responses)
                : octaves.responses(x.numCols),
            eeg.rate());
    return classifier.classify(Part.of(courses, eeg.rate()), episode.faded(eeg.rate()));
  }
}
