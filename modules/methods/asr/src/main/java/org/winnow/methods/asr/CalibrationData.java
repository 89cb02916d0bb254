package org.winnow.methods.asr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Moments;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.TrainingData;

/** Chooses and reads the time that ASR takes for clean EEG. */
final class CalibrationData {
  /** A window is rejected if over this share of the channels lie beyond one of these z-scores. */
  private static final double MAX_BAD_CHANNELS = 0.075;

  private static final double HIGHEST_Z = 5.5;
  private static final double LOWEST_Z = -3.5;

  private static final double REFUSED_SECONDS = 3;
  private static final double ADVISED_SECONDS = 15;

  /** More than a minute is thinned to this many values, 64 MB of doubles. */
  private static final long MAX_VALUES = 1 << 23;

  private static final double ALWAYS_SECONDS = 60;
  private static final double PIECE_SECONDS = 4;

  private CalibrationData() {}

  static List<Span> usable(Recording eeg) {
    return Spans.subtract(List.of(eeg.span()), eeg.marks().ignored());
  }

  /** Each channel's mean in µV, without the ignored time unless there is no other. */
  static double[] means(Recording eeg, RunContext context) {
    List<Span> usable = usable(eeg);
    return means(eeg.signal(), usable.isEmpty() ? List.of(eeg.span()) : usable, context);
  }

  private static double[] means(Signal signal, List<Span> spans, RunContext context) {
    return context.map(signal.channels(), c -> Moments.of(signal, c, spans).mean()).stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** The time that lies in no window of 1 s in which too many channels stand out. */
  static List<Span> cleanest(Recording eeg, RunContext context) {
    List<Span> usable = usable(eeg);
    int length = Math.toIntExact(Spans.length(usable));
    requireEnough(length, eeg.signal().channels(), eeg.rate(), "that are not ignored");
    int size = (int) Math.round(eeg.rate());
    int[] starts = Rms.starts(size, length - size + 1);
    List<double[]> scores =
        context.map(
            eeg.signal().channels(),
            c -> {
              double[] x = TrainingData.read(eeg.signal().pick(c), usable).data;
              double[] rms = Rms.of(x, Statistics.mean(x), starts, size);
              return Arrays.stream(rms).map(CleanLevel.fit(rms)::z).toArray();
            });
    long most = Math.round(MAX_BAD_CHANNELS * scores.size());
    List<Span> rejected =
        IntStream.range(0, starts.length)
            .filter(
                w ->
                    scores.stream().filter(z -> z[w] > HIGHEST_Z).count() > most
                        || scores.stream().filter(z -> z[w] < LOWEST_Z).count() > most)
            .mapToObj(w -> new Span(starts[w], (long) starts[w] + size))
            .toList();
    List<Span> kept = Spans.subtract(List.of(new Span(0, length)), Spans.union(rejected));
    if (Spans.length(kept) < neededSeconds(scores.size(), eeg.rate()) * eeg.rate()) {
      context.warn(
          "It found next to no clean time, and calibrated on all of it. Artifacts may stay: try"
              + " calibration=resting.");
      return usable;
    }
    return placed(kept, usable);
  }

  /**
   * Where in the recording those spans lie, which count the samples of {@code pieces} end to end.
   */
  private static List<Span> placed(List<Span> spans, List<Span> pieces) {
    List<Span> placed = new ArrayList<>();
    long done = 0;
    for (Span piece : pieces) {
      long shift = piece.start() - done;
      Spans.intersect(spans, List.of(new Span(done, done + piece.length())))
          .forEach(span -> placed.add(new Span(span.start() + shift, span.end() + shift)));
      done += piece.length();
    }
    return placed;
  }

  static List<Span> restingMarks(Recording eeg) {
    List<Span> spans = Spans.intersect(eeg.marks().resting(), usable(eeg));
    if (spans.isEmpty()) {
      throw new InputException(
          "There is no resting EEG to calibrate on. Attach some, mark some time resting, or set"
              + " calibration=cleanest.");
    }
    return spans;
  }

  /** Those spans end to end, less each channel's mean: channels × samples in µV. */
  static DMatrixRMaj read(Recording eeg, List<Span> spans, RunContext context) {
    return read(eeg.signal(), spans, means(eeg, context), eeg.rate(), context);
  }

  static DMatrixRMaj ofResting(Signal resting, double rate, RunContext context) {
    List<Span> all = List.of(new Span(0, resting.samples()));
    double[] means = means(resting, all, context);
    if (!Arrays.stream(means).allMatch(Double::isFinite)) {
      throw new InputException(
          "The resting EEG has NaN or infinite samples. Attach a stretch without any.");
    }
    return read(resting, all, means, rate, context);
  }

  private static DMatrixRMaj read(
      Signal signal, List<Span> spans, double[] means, double rate, RunContext context) {
    long samples = Spans.length(spans);
    requireEnough(samples, means.length, rate, "to calibrate on");
    if (samples < ADVISED_SECONDS * rate) {
      context.warn(
          "It had only "
              + Numbers.rounded(samples / rate, 1)
              + " s to calibrate on, where a minute is advised, so it may remove EEG.");
    }
    double share = Math.max(ALWAYS_SECONDS * rate, MAX_VALUES / (double) means.length) / samples;
    List<Span> pieces = Blocks.of(spans, (int) Math.ceil(PIECE_SECONDS * rate));
    DMatrixRMaj x =
        TrainingData.read(
            signal, evenly(pieces, (int) Math.ceil(Math.min(1, share) * pieces.size())));
    for (int c = 0; c < x.numRows; c++) {
      for (int i = c * x.numCols; i < (c + 1) * x.numCols; i++) {
        x.data[i] -= means[c];
      }
    }
    return x;
  }

  static List<Span> evenly(List<Span> pieces, int most) {
    int count = Math.min(most, pieces.size());
    return LongStream.range(0, count)
        .mapToObj(i -> pieces.get((int) (i * pieces.size() / count)))
        .toList();
  }

  private static double neededSeconds(int channels, double rate) {
    return Math.max(REFUSED_SECONDS, 2 * channels / rate);
  }

  private static void requireEnough(long samples, int channels, double rate, String which) {
    double needed = neededSeconds(channels, rate);
    if (samples < needed * rate) {
      throw new InputException(
          "There are too few samples "
              + which
              + ": "
              + Numbers.rounded(samples / rate, 1)
              + " s, where "
              + Numbers.rounded(needed, 1)
              + " s are needed and a minute is advised. Use a longer recording, or"
              + " calibration=resting.");
    }
  }
}
