package org.winnow.evaluation.evoked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.winnow.api.InputException;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Statistics;

/**
 * Finds the peaks of the main kind of marked artifact, most often the blink. Peaks of unlike
 * pattern or sign would cancel in an average, so only those like the main one are kept.
 */
final class ArtifactPeaks {
  /** Seconds to each side of a peak: of a trial, of the artifact itself, and of its crest. */
  private static final double TRIAL = 0.5;

  private static final double BODY = 0.3;
  private static final double CREST = 0.025;

  /** Marked time is searched in pieces of so many seconds, and in at most so many of them. */
  private static final double PIECE = 4;

  private static final int MAX_PIECES = 300;
  private static final int MAX_SEEDS = 200;
  private static final int MIN_PEAKS = 3;

  /** The least cosine between like patterns, and the least share of their typical size. */
  private static final double LIKE = 0.85;

  private static final double SMALLEST = 0.4;

  /** A deflection from the baseline, in µV for each good EEG channel. */
  private static final class Peak {
    final long sample;
    final double[] pattern;
    final double size;

    Peak(long sample, double[] pattern) {
      this.sample = sample;
      this.pattern = pattern;
      this.size = Math.sqrt(dot(pattern, pattern));
    }

    boolean isLike(Peak other) {
      return dot(pattern, other.pattern) >= LIKE * size * other.size;
    }
  }

  private final Recording input;
  private final int[] rows;
  private final int trial;
  private final int body;
  private final int crest;

  private ArtifactPeaks(Recording input) {
    this.input = input;
    this.rows = input.goodEeg();
    this.crest = (int) Math.round(CREST * input.rate());
    this.body = (int) Math.ceil(BODY * input.rate());
    this.trial = Math.max(body + 1, (int) Math.round(TRIAL * input.rate()));
  }

  /**
   * Trials about the peaks, measured at the channel where they are largest. Throws {@link
   * InputException} if too few are alike.
   */
  static Trials in(Recording input, Marks marks, Runnable check) {
    if (marks.artifact().isEmpty()) {
      throw new InputException("No artifacts are marked, so there is no mean artifact to show.");
    }
    return new ArtifactPeaks(input).find(marks, check);
  }

  private Trials find(Marks marks, Runnable check) {
    List<Span> usable = new ArrayList<>();
    input.segments().forEach(each -> usable.addAll(Spans.subtract(List.of(each), marks.ignored())));
    List<Span> inner =
        usable.stream()
            .filter(span -> span.length() > 2L * trial)
            .map(span -> new Span(span.start() + trial, span.end() - trial))
            .toList();
    List<Span> pieces =
        Blocks.of(Spans.intersect(marks.artifact(), inner), (int) Math.ceil(PIECE * input.rate()));
    int searched = Math.min(pieces.size(), MAX_PIECES);
    List<Peak> peaks = new ArrayList<>();
    for (int i = 0; i < searched; i++) {
      check.run();
      peaks.addAll(peaks(pieces.get((int) ((long) i * pieces.size() / searched))));
    }
    List<Peak> kept = mainKind(apart(peaks));
    if (kept.size() < MIN_PEAKS) {
      throw new InputException(
          "Fewer than three marked artifacts are alike and have half a second of unbroken time on"
              + " each side, so there is no mean artifact to show.");
    }
    double[] sizes = new double[rows.length];
    Arrays.setAll(sizes, c -> Math.abs(kept.stream().mapToDouble(peak -> peak.pattern[c]).sum()));
    return new Trials(
        List.of(kept.stream().map(peak -> peak.sample).sorted().toList()),
        new Span(-trial, -body),
        new Span(-crest, crest + 1),
        List.of(rows[Statistics.argmax(sizes)]),
        kept.size()
            + " peaks of like pattern and sign"
            + (searched < pieces.size() ? ", from an even sample of the marks" : ""));
  }

  /**
   * The local maxima in a piece of how far the crest stands out from both flanks. A step, or the
   * dip that a high-pass leaves beside a blink, stands out from one at most.
   */
  private List<Peak> peaks(Span piece) {
    int length = piece.size();
    double[][] patterns = new double[length][rows.length];
    double[] heights = new double[length];
    for (int c = 0; c < rows.length; c++) {
      double[] sums =
          input.signal().read(rows[c], new Span(piece.start() - trial, piece.end() + trial));
      Arrays.parallelPrefix(sums, Double::sum);
      for (int t = 0; t < length; t++) {
        int at = t + trial;
        double top = mean(sums, at - crest, at + crest + 1);
        double rise = top - mean(sums, at - trial, at - body);
        double fall = top - mean(sums, at + body + 1, at + trial + 1);
        // The lesser of the two, or 0 if they differ in sign.
        patterns[t][c] = Math.max(Math.min(rise, fall), Math.min(0, Math.max(rise, fall)));
        heights[t] += patterns[t][c] * patterns[t][c];
      }
    }
    List<Peak> peaks = new ArrayList<>();
    for (int t = 0; t < length; t++) {
      double height = heights[t];
      if (height > 0
          && Arrays.stream(heights, Math.max(0, t - body), Math.min(length, t + body + 1))
              .allMatch(other -> other <= height)) {
        peaks.add(new Peak(piece.start() + t, patterns[t]));
      }
    }
    return peaks;
  }

  /** The mean of the samples {@code from} up to {@code to}, given their running sums. */
  private static double mean(double[] sums, int from, int to) {
    return (sums[to - 1] - (from == 0 ? 0 : sums[from - 1])) / (to - from);
  }

  /** The peaks, largest first, less those on the slope of a larger one in the next piece. */
  private List<Peak> apart(List<Peak> peaks) {
    NavigableSet<Long> taken = new TreeSet<>();
    List<Peak> kept = new ArrayList<>();
    for (Peak peak :
        peaks.stream().sorted(Comparator.comparingDouble(each -> -each.size)).toList()) {
      if (taken.subSet(peak.sample - body, true, peak.sample + body, true).isEmpty()) {
        taken.add(peak.sample);
        kept.add(peak);
      }
    }
    return kept;
  }

  /**
   * The like peaks with the most energy. A few giants, such as electrode pops, are not among them.
   */
  private static List<Peak> mainKind(List<Peak> largestFirst) {
    List<Peak> best = List.of();
    double most = 0;
    for (Peak seed : largestFirst.stream().limit(MAX_SEEDS).toList()) {
      List<Peak> like = largestFirst.stream().filter(seed::isLike).toList();
      if (like.size() >= MIN_PEAKS) {
        double typical = like.get(Math.max(MIN_PEAKS - 1, like.size() / 10)).size;
        List<Peak> kind =
            like.stream()
                .filter(peak -> peak.size >= SMALLEST * typical && SMALLEST * peak.size <= typical)
                .toList();
        double energy =
            kind.stream().mapToDouble(peak -> Math.pow(Math.min(peak.size, typical), 2)).sum();
        if (energy > most && kind.size() >= MIN_PEAKS) {
          most = energy;
          best = kind;
        }
      }
    }
    return best;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
