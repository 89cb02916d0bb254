package org.winnow.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.numerics.Moments;
import org.winnow.numerics.Statistics;

/** Which part of a recording a view of one page or window should show. */
final class Attended {
  private Attended() {}

  /** The selected time, or else the page of the traces. */
  static Optional<Span> time(Focus focus, Recording eeg) {
    return focus.period().or(focus::page).map(period -> period.in(eeg));
  }

  /**
   * That time, or else the first {@code seconds}; of that, at most the middle {@code maxSamples}.
   */
  static Span page(Focus focus, Recording eeg, double seconds, int maxSamples) {
    Span wanted =
        time(focus, eeg)
            .filter(span -> !span.isEmpty())
            .orElse(new Focus.Period(0, seconds).in(eeg));
    return wanted.centred(Math.min(wanted.length(), maxSamples), wanted);
  }

  /** The index of the window nearest the attended time, or else of the one that lost the most. */
  static int window(List<Span> windows, Optional<Span> attended, Signal removed) {
    ToDoubleFunction<Span> merit =
        attended.isPresent()
            ? span -> -Math.abs(twiceMiddle(attended.get()) - twiceMiddle(span))
            : span ->
                IntStream.range(0, removed.channels())
                    .mapToDouble(c -> Moments.of(removed, c, List.of(span)).variance())
                    .sum();
    return Statistics.argmax(windows.stream().mapToDouble(merit).toArray());
  }

  private static double twiceMiddle(Span span) {
    return (double) span.start() + span.end();
  }
}
