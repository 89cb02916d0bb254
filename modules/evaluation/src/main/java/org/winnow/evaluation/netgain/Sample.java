package org.winnow.evaluation.netgain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.engine.Stitched;
import org.winnow.numerics.Blocks;

/**
 * The time on which a method runs again.
 *
 * @param artifacts where each artifact of the division lies in it; nowhere, for those left out
 * @param blocks where it lies in the whole recording
 */
record Sample(Recording recording, List<List<Span>> artifacts, List<Span> blocks) {
  /** Of a longer recording than this, in seconds, a sample is enough. */
  static final double LONGEST = 300;

  private static final double SAMPLE_SECONDS = 150;
  private static final double BLOCK_SECONDS = 10;

  static Sample whole(Recording input, Division division) {
    return new Sample(
        input, division.artifacts().stream().map(List::of).toList(), List.of(input.span()));
  }

  /** Evenly spread blocks that hold artifacts, with a boundary between each two. */
  static Sample of(Recording input, Division division) {
    List<Span> blocks =
        Division.evenly(
            Blocks.of(input.segments(), (int) Math.ceil(BLOCK_SECONDS * input.rate())).stream()
                .filter(block -> !Spans.intersect(division.artifacts(), List.of(block)).isEmpty())
                .toList(),
            SAMPLE_SECONDS * input.rate());
    long[] starts = new long[blocks.size()];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + blocks.get(i - 1).length();
    }
    Function<Span, List<Span>> move =
        span ->
            IntStream.range(0, starts.length)
                .mapToObj(
                    i -> shifted(span.intersect(blocks.get(i)), starts[i] - blocks.get(i).start()))
                .filter(moved -> !moved.isEmpty())
                .toList();
    double rate = input.rate();
    return new Sample(
        input.toBuilder()
            .signal(new Stitched(blocks.stream().map(input.signal()::crop).toList()))
            .truth(null)
            .boundaries(Arrays.stream(starts).boxed().toList())
            .marks(
                Marks.of(
                    // Time that only a later mark showed to be clean must stay so without that
                    // mark.
                    Stream.concat(
                            input.marks().list().stream(),
                            input.marks().clean().stream()
                                .map(span -> new Mark(span, Mark.Kind.CLEAN)))
                        .flatMap(
                            mark ->
                                move.apply(mark.span()).stream()
                                    .map(span -> new Mark(span, mark.kind())))
                        .toList()))
            .events(
                input.events().stream()
                    .flatMap(
                        event -> {
                          long at = Math.round(event.onset() * rate);
                          return move.apply(new Span(at, at + 1)).stream()
                              .map(
                                  span ->
                                      new Event(
                                          span.start() / rate, event.duration(), event.label()));
                        })
                    .toList())
            .build(),
        division.artifacts().stream().map(move).toList(),
        blocks);
  }

  /** The same time of another signal of the whole recording's length. */
  Signal of(Signal whole) {
    return blocks.size() == 1 && blocks.get(0).length() == whole.samples()
        ? whole
        : new Stitched(blocks.stream().map(whole::crop).toList());
  }

  private static Span shifted(Span span, long by) {
    return new Span(span.start() + by, span.end() + by);
  }

  /** All the time that holds artifacts. */
  List<Span> marked() {
    return artifacts.stream().flatMap(List::stream).toList();
  }
}
