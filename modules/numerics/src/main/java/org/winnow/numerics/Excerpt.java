package org.winnow.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/**
 * Signals over the time that components are labelled from: pieces of up to 10 s side by side, each
 * without its linear trend.
 *
 * @param rows signals × samples
 * @param pieces where each piece lies in them
 */
record Excerpt(double[][] rows, List<Span> pieces, double rate) {
  private static final double PIECE_SECONDS = 10;
  private static final long MAX_VALUES = 1 << 23;

  /** The time that is not ignored; of a long recording, pieces spread evenly over it. */
  static List<Span> spans(Recording eeg) {
    List<Span> all =
        Blocks.of(
            Spans.subtract(eeg.segments(), eeg.marks().ignored()),
            (int) Math.max(2, Math.round(PIECE_SECONDS * eeg.rate())));
    // Scraps of time have no spectrum to speak of.
    double least = Math.min(eeg.rate(), all.stream().mapToInt(Span::size).max().orElse(0)) / 2;
    List<Span> pieces = all.stream().filter(span -> span.length() >= least).toList();
    double share = MAX_VALUES / (double) (Spans.length(pieces) * eeg.signal().channels());
    long count = (long) Math.ceil(pieces.size() * Math.min(1, share));
    return LongStream.range(0, count)
        .mapToObj(i -> pieces.get((int) (i * pieces.size() / count)))
        .toList();
  }

  /** From {@code x}, signals × samples, which holds {@code spans} side by side. */
  static Excerpt of(DMatrixRMaj x, List<Span> spans, double rate) {
    List<Span> pieces = new ArrayList<>();
    long start = 0;
    for (Span span : spans) {
      pieces.add(new Span(start, start + span.length()));
      start += span.length();
    }
    double[][] rows = new double[x.numRows][];
    for (int r = 0; r < rows.length; r++) {
      rows[r] = Matrices.row(x, r);
      for (Span piece : pieces) {
        detrend(rows[r], (int) piece.start(), piece.size());
      }
    }
    return new Excerpt(rows, pieces, rate);
  }

  private static void detrend(double[] x, int from, int count) {
    double middle = (count - 1) / 2.0;
    double sum = 0;
    double moment = 0;
    for (int t = 0; t < count; t++) {
      sum += x[from + t];
      moment += x[from + t] * (t - middle);
    }
    double slope = count < 2 ? 0 : 12 * moment / (count * (count * (double) count - 1));
    for (int t = 0; t < count; t++) {
      x[from + t] -= sum / count + slope * (t - middle);
    }
  }

  int samples(double seconds) {
    return (int) Math.max(1, Math.round(seconds * rate));
  }
}
