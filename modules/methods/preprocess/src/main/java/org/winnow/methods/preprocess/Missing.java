package org.winnow.methods.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;

/** Finds the samples that are not finite. */
final class Missing {
  private static final int BLOCK = 1 << 12;

  private Missing() {}

  /** By channel. Time is outermost: a multiplexed file is then read once, and not once for each. */
  static List<List<Span>> of(Signal signal, RunContext context) {
    List<Span> blocks = new Span(0, signal.samples()).blocks(BLOCK);
    List<List<List<Span>>> parts =
        context.map(
            blocks.size(),
            index ->
                IntStream.range(0, signal.channels())
                    .mapToObj(c -> in(signal.read(c, blocks.get(index)), blocks.get(index).start()))
                    .toList());
    return IntStream.range(0, signal.channels())
        .mapToObj(c -> Spans.union(parts.stream().flatMap(part -> part.get(c).stream()).toList()))
        .toList();
  }

  /** Those of {@code x}, which begins at sample {@code start}. */
  static List<Span> in(double[] x, long start) {
    List<Span> runs = new ArrayList<>();
    int t = 0;
    while (t < x.length) {
      int first = t;
      while (t < x.length && !Double.isFinite(x[t])) {
        t++;
      }
      if (t > first) {
        runs.add(new Span(start + first, start + t));
      }
      t++;
    }
    return List.copyOf(runs);
  }
}
