package org.winnow.engine;

import java.util.List;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/** Keeps some time from a method that may not heed marks. */
final class Withheld {
  private Withheld() {}

  /** The same for a recording's signal and its reference channels, which so stay in step. */
  static Recording from(Recording eeg, List<Span> spans) {
    Recording references = eeg.references();
    return eeg.toBuilder()
        .signal(from(eeg.signal(), spans))
        .references(from(references.signal(), spans), references.channels())
        .build();
  }

  /**
   * {@code signal} with the samples in {@code spans} replaced by copies of the others. All else
   * keeps its place, so a method that heeds the marks learns the same as it would have.
   */
  static Signal from(Signal signal, List<Span> spans) {
    List<Span> open = Spans.subtract(List.of(new Span(0, signal.samples())), spans);
    if (open.isEmpty()) {
      throw new InputException(
          "All the time is marked ignore, which leaves too few samples to learn from. Remove some"
              + " of those marks.");
    }
    Signal filler =
        Stitched.repeated(new Stitched(open.stream().map(signal::crop).toList()), signal.samples());
    return Patched.of(signal, c -> spans, c -> Patched.Source.of(filler, c));
  }
}
