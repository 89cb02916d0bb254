package org.winnow.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;

/** The level of each channel, which a learnt filter takes away before it mixes them. */
final class Levels {
  /** The share of a channel's SD by which ignored and unreviewed time may move its mean. */
  private static final double TOLERATED = 0.1;

  private Levels() {}

  /**
   * Each channel's mean, in µV. Where ignored or unreviewed time would move it far, that time
   * counts at the level of the clean time, so that it cannot offset the rest of the output.
   */
  static double[] of(Recording eeg, RunContext context) {
    Signal signal = eeg.signal();
    double[] levels =
        Moments.ofChannels(signal, context).stream().mapToDouble(Moments::mean).toArray();
    Marks marks = eeg.marks();
    List<Span> doubted = new ArrayList<>(marks.ignored());
    List<Span> trusted = Spans.subtract(List.of(eeg.span()), doubted);
    if (!marks.artifact().isEmpty() && !marks.clean().isEmpty()) {
      doubted.addAll(marks.unreviewed(signal.samples()));
      trusted = marks.clean();
    }
    if (doubted.isEmpty() || trusted.isEmpty()) {
      return levels;
    }
    List<Moments> there = Moments.ofChannels(signal, Spans.union(doubted), context);
    // Judged against all the other time, since ordinary artifacts have a mean too.
    List<Moments> rest =
        Moments.ofChannels(signal, Spans.subtract(List.of(eeg.span()), doubted), context);
    // All channels or none: an offset in only some lies outside the space of rank-deficient data,
    // where a learnt filter amplifies it.
    if (IntStream.range(0, levels.length)
        .anyMatch(
            c ->
                Math.abs(levels[c] - rest.get(c).mean())
                    > TOLERATED * Math.sqrt(rest.get(c).variance()))) {
      List<Moments> here = Moments.ofChannels(signal, trusted, context);
      Arrays.setAll(
          levels,
          c ->
              levels[c]
                  - (there.get(c).mean() - here.get(c).mean())
                      * there.get(c).count()
                      / signal.samples());
    }
    return levels;
  }
}
