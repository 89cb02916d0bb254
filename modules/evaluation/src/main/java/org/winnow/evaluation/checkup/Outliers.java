package org.winnow.evaluation.checkup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.evaluation.checkup.Finding.Kind;
import org.winnow.evaluation.checkup.Finding.Severity;

/** Finds channels that are far noisier than the others, or have nothing in common with them. */
final class Outliers {
  /** A noisy channel has this many times the median channel's amplitude. */
  private static final double LOUD = 4;

  /** Eyes are loud too, but some other channel follows them at least this closely. */
  private static final double FOLLOWED = 0.5;

  /** Chance stays below this correlation, and a mastoid above it. */
  private static final double RELATED = 0.25;

  /** Correlations tell only among this many channels, whose median has a neighbour this close. */
  private static final int LEAST_CHANNELS = 6;

  private static final double CLOSE = 0.6;

  /** A channel that stands out for this share of its time is faulty. */
  private static final double FAULTY_SHARE = 1.0 / 3;

  private Outliers() {}

  static List<Finding> find(Recording eeg, List<Period> periods) {
    List<Map<Integer, Kind>> verdicts =
        periods.stream().map(period -> judge(period, eeg.channels().size())).toList();
    List<Finding> findings = new ArrayList<>();
    for (int c = 0; c < eeg.channels().size(); c++) {
      List<Span> spans = new ArrayList<>();
      int live = 0;
      int noisy = 0;
      for (int p = 0; p < periods.size(); p++) {
        Kind kind = verdicts.get(p).get(c);
        live += periods.get(p).has(c) ? 1 : 0;
        noisy += kind == Kind.NOISY ? 1 : 0;
        if (kind != null) {
          spans.add(periods.get(p).span);
        }
      }
      Severity severity = spans.size() >= FAULTY_SHARE * live ? Severity.FAULT : Severity.NOTE;
      if (noisy > 0 && 2 * noisy >= spans.size()) {
        findings.add(
            Finding.of(
                eeg,
                c,
                Kind.NOISY,
                severity,
                Spans.union(spans),
                "is far noisier than the other channels"));
      } else if (!spans.isEmpty()) {
        findings.add(
            Finding.of(
                eeg,
                c,
                Kind.UNRELATED,
                severity,
                Spans.union(spans),
                "is unrelated to the other channels"));
      }
    }
    return findings;
  }

  /** The channels that stand out in one period, and how. */
  private static Map<Integer, Kind> judge(Period period, int channels) {
    int[] live = IntStream.range(0, channels).filter(period::has).toArray();
    double[] fast = period.loudness(Frame::fast);
    double[] whole = period.loudness(Frame::power);
    boolean close =
        live.length >= LEAST_CHANNELS
            && Period.median(
                    Arrays.stream(live).mapToDouble(c -> closest(period, c, live, Math::abs)))
                >= CLOSE;
    Map<Integer, Kind> verdicts = new HashMap<>();
    for (int c : live) {
      // An average reference mirrors a channel's noise in all others, so here the sign counts.
      if (fast[c] > LOUD
          || (close && whole[c] > LOUD && closest(period, c, live, r -> r) < FOLLOWED)) {
        verdicts.put(c, Kind.NOISY);
      } else if (close && closest(period, c, live, Math::abs) < RELATED) {
        verdicts.put(c, Kind.UNRELATED);
      }
    }
    return verdicts;
  }

  private static double closest(
      Period period, int channel, int[] live, DoubleUnaryOperator measure) {
    return Arrays.stream(live)
        .filter(other -> other != channel)
        .mapToDouble(other -> measure.applyAsDouble(period.correlation(channel, other)))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
