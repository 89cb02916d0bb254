package org.winnow.engine;

import java.util.ArrayList;
import java.util.List;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/** Keeps ignored time from a learner that may not heed marks. */
final class Withheld {
  private Withheld() {}

  /**
   * {@code eeg} with its ignored samples replaced by copies of the others. All else keeps its
   * place, so a learner that heeds the marks learns the same as it would have.
   */
  static Recording from(Recording eeg) {
    Signal signal = eeg.signal();
    List<Span> ignored = eeg.marks().ignored();
    List<Span> open = Spans.subtract(List.of(eeg.span()), ignored);
    if (open.isEmpty()) {
      throw new InputException(
          "All the time is marked ignore, which leaves too few samples to learn from. Remove some"
              + " of those marks.");
    }
    Signal filler =
        Stitched.repeated(
            new Stitched(open.stream().map(signal::crop).toList()), Spans.length(ignored));
    List<Signal> pieces = new ArrayList<>();
    long at = 0;
    long used = 0;
    for (Span span : ignored) {
      pieces.add(signal.crop(new Span(at, span.start())));
      pieces.add(filler.crop(new Span(used, used + span.length())));
      at = span.end();
      used += span.length();
    }
    pieces.add(signal.crop(new Span(at, signal.samples())));
    pieces.removeIf(piece -> piece.samples() == 0);
    return eeg.toBuilder().signal(new Stitched(pieces)).build();
  }
}
