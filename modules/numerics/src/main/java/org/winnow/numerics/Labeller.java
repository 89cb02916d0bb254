package org.winnow.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;

/**
 * Labels components from the reference channels, their patterns, their spectra and their time
 * courses. The rules are stated in docs/methods/ica.md. A ratio of nothing to nothing is NaN, and
 * meets no rule.
 */
final class Labeller {
  /** A component's label, and the spectra that it rests on. */
  record Finding(Label label, double[] frequencies, double[] density) {}

  /** More than this share of the power is most of it. */
  private static final double MOST = 0.5;

  private static final double CORRELATED = 0.6;
  private static final double BEATING = 0.4;
  private static final int DENSE = 12;

  /** White sensor noise is fast too, and makes up most components of a dense cap. */
  private static final double RISING = 1.25;

  private final List<Channel> channels;
  private final Excerpt sources;
  private final List<double[]> eog;
  private final List<double[]> emg;
  private final List<Heartbeats> ecg;

  private Labeller(Function<List<Span>, DMatrixRMaj> courses, Recording eeg) {
    channels = eeg.channels();
    List<Span> spans = Excerpt.spans(eeg);
    sources = Excerpt.of(courses.apply(spans), spans, eeg.rate());
    Recording references = eeg.references();
    double[][] rows =
        Excerpt.of(TrainingData.read(references.signal(), spans), spans, eeg.rate()).rows();
    Function<Predicate<Channel.Type>, List<double[]>> ofType =
        wanted ->
            IntStream.range(0, rows.length)
                .filter(c -> wanted.test(references.channels().get(c).type()))
                .mapToObj(c -> rows[c])
                .toList();
    // Whoever names an EEG channel as a reference means it to stand in for the EOG.
    eog = ofType.apply(type -> type != Channel.Type.ECG && type != Channel.Type.EMG);
    emg = ofType.apply(Channel.Type.EMG::equals);
    ecg =
        ofType.apply(Channel.Type.ECG::equals).stream()
            .map(x -> new Heartbeats(x, sources))
            .toList();
  }

  /** One for each component. {@code courses} gives the sources over some spans, side by side. */
  static List<Finding> label(
      Unmixing unmixing,
      Function<List<Span>, DMatrixRMaj> courses,
      Recording eeg,
      RunContext context) {
    Labeller labeller = new Labeller(courses, eeg);
    return context.map(
        unmixing.count(),
        i -> {
          double[] source = labeller.sources.rows()[i];
          Spectra spectra = new Spectra(source, labeller.sources);
          return new Finding(
              labeller.label(source, Matrices.row(unmixing.patterns(), i), spectra),
              spectra.frequencies,
              spectra.mean());
        });
  }

  private Label label(double[] source, double[] pattern, Spectra spectra) {
    ScalpPattern map = ScalpPattern.of(pattern, channels);
    double slow = spectra.slow();
    double fast = spectra.fast();
    boolean bursts = spectra.bursts() >= MOST;
    if (slow >= MOST && follows(source, eog)) {
      return Label.EYE;
    }
    if (beats(source)) {
      return Label.HEART;
    }
    if (ScalpPattern.seesEyes(channels)
        ? map == ScalpPattern.EYES && slow >= (bursts ? MOST : 0.75)
        : map != ScalpPattern.ELECTRODE && slow >= 0.75 && bursts && isOneSided(source)) {
      return Label.EYE;
    }
    if ((fast >= 0.2 && (bursts || follows(source, emg)))
        || (fast >= 0.6
            && spectra.rise() >= RISING
            && ScalpPattern.peaksAtTheRim(pattern, channels))) {
      return Label.MUSCLE;
    }
    // On a sparse cap a focal seizure is on one electrode too, but it is faster than a pop.
    boolean pops = bursts && (channels.size() >= DENSE || slow >= 0.6);
    if (map == ScalpPattern.ELECTRODE && (pops || slow >= 0.85 || fast >= 0.6)) {
      return Label.CHANNEL;
    }
    return spectra.bursts() >= 0.8 && slow >= 0.6 ? Label.MOVEMENT : Label.OTHER;
  }

  private boolean beats(double[] source) {
    Heartbeats own = new Heartbeats(source, sources);
    return (own.regularity() >= MOST && own.explained(source) >= BEATING)
        || ecg.stream().anyMatch(beats -> beats.explained(source) >= BEATING);
  }

  private static boolean follows(double[] source, List<double[]> references) {
    return references.stream()
        .anyMatch(
            x ->
                Math.abs(Statistics.dot(source, x))
                        / Math.sqrt(Statistics.dot(source, source) * Statistics.dot(x, x))
                    >= CORRELATED);
  }

  /** Blinks all go one way, which makes the skewness large. */
  private static boolean isOneSided(double[] source) {
    double third = Arrays.stream(source).map(x -> x * x * x).average().orElse(0);
    return Math.abs(third) / Math.pow(Statistics.sd(source), 3) >= 1.5;
  }
}
