package org.winnow.evaluation.checkup;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.engine.Coverage;

/**
 * One thing that the check-up found.
 *
 * @param channels the channels concerned, by name; none if it is about the whole recording
 * @param spans when, in samples; none if it has no time of its own
 * @param message the finding as a sentence, with its time
 * @param figures what was measured, by a key that ends in the unit
 */
public record Finding(
    Kind kind,
    Severity severity,
    List<String> channels,
    List<Span> spans,
    String message,
    Map<String, Double> figures) {
  /** What is wrong. */
  public enum Kind {
    FLAT,
    DEAD,
    RAILING,
    NAN,
    CLIPPING,
    NOISY,
    UNRELATED,
    BRIDGED,
    GAP,
    MAINS,
    RANK,
    UNIT,
    INCOMPLETE;

    /** The name in files and on screen. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether these are samples without a signal, which the host works around and names. */
    public boolean isDropout() {
      return this == FLAT || this == DEAD || this == RAILING || this == NAN || this == GAP;
    }
  }

  /** How much it matters. */
  public enum Severity {
    /** Worth knowing, and usual in good recordings. */
    NOTE,
    /** Worth a look, but a comparison can stand. */
    WARNING,
    /** It would distort the scores, so a default comparison deals with it. */
    FAULT;

    /** The name in files and on screen. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Finding(Kind kind, Severity severity, List<String> channels, List<Span> spans, String message) {
    this(kind, severity, channels, spans, message, Map.of());
  }

  /** A finding about one row, whose message reads: name, {@code what}, when. */
  static Finding of(
      Recording recording, int row, Kind kind, Severity severity, List<Span> spans, String what) {
    String name = recording.channels().get(row).name();
    return new Finding(
        kind,
        severity,
        List.of(name),
        spans,
        name + " " + what + " " + when(spans, recording) + ".");
  }

  static String when(List<Span> spans, Recording recording) {
    return Spans.length(spans) == recording.signal().samples()
        ? "throughout"
        : Coverage.when(spans, recording.rate());
  }

  /** Whether its channel is unfit to be cleaned and scored. */
  public boolean condemnsChannel() {
    return severity == Severity.FAULT && kind != Kind.MAINS;
  }

  Finding withSeverity(Severity other) {
    return new Finding(kind, other, channels, spans, message, figures);
  }
}
