package org.winnow.engine;

import java.util.Arrays;
import java.util.Optional;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;

/** Some rows of a signal over one stretch of time, with the samples as they were. */
record Excerpt(int[] rows, Span span) {
  private static final int BLOCK = 1 << 12;

  /** The excerpt of {@code input} that {@code output} is, to float32 precision, if it is one. */
  static Optional<Excerpt> find(Recording input, Recording output) {
    int[] rows =
        output.channels().stream()
            .mapToInt(channel -> input.indexOf(channel.name()).orElse(-1))
            .toArray();
    long start = Math.round((output.startTime() - input.startTime()) * input.rate());
    Span span = new Span(start, start + output.signal().samples());
    if (output.rate() != input.rate()
        || Arrays.stream(rows).anyMatch(row -> row < 0)
        || !span.intersect(input.span()).equals(span)) {
      return Optional.empty();
    }
    Excerpt excerpt = new Excerpt(rows, span);
    Signal expected = excerpt.of(input.signal());
    for (Span block : output.span().blocks(BLOCK)) {
      for (int c = 0; c < rows.length; c++) {
        double[] a = expected.read(c, block);
        double[] b = output.signal().read(c, block);
        for (int t = 0; t < a.length; t++) {
          if (Float.compare((float) a[t], (float) b[t]) != 0) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(excerpt);
  }

  Signal of(Signal signal) {
    return signal.pick(rows).crop(span);
  }
}
