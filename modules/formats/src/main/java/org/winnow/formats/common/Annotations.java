package org.winnow.formats.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.winnow.api.Annotation;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;

/** Marks and boundaries as events, which is how most formats can hold them. */
public final class Annotations {
  /** MNE's filters stop at an annotation of this name. */
  public static final String BOUNDARY = "EDGE boundary";

  /** MNE's name for time in which nothing was recorded, and for samples that only fill a record. */
  public static final String SKIP = "BAD_ACQ_SKIP";

  /** MNE's name for samples that are NaN. */
  public static final String NAN = "BAD_NAN";

  /** Not MNE's BAD_, under which it would drop the very stretches that were cleaned. */
  private static final String MARK = "winnow_";

  /** BrainVision's name for a reset of the amplifier, at which the signal jumps. */
  public static final String DC_CORRECTION = "DC Correction/";

  /**
   * MNE makes no event of a name that starts so, and at the first sample it has no other effect.
   */
  public static final String HIDDEN = "EDGE ";

  private static final String SECONDS = "(\\d{1,12}(?:\\.\\d+)?)";
  private static final Pattern MARK_TEXT =
      Pattern.compile("(" + MARK + "[a-z]+) at " + SECONDS + " s for " + SECONDS + " s");
  private static final Pattern GAP =
      Pattern.compile(BOUNDARY + " \\(" + SECONDS + " s missing\\)/?");

  private static final Pattern COMMENT = Pattern.compile("^Comment/");
  private static final Pattern BOUNDARY_LABEL = Pattern.compile("(?i)((EDGE|BAD) )?boundary");
  private static final Pattern SKIP_LABEL = Pattern.compile("(?i)" + SKIP + "/?");
  private static final Pattern MISSING_LABEL =
      Pattern.compile("(?i)" + SKIP + "|" + NAN + "(@@.*)?");
  private static final Pattern BAD_LABEL = Pattern.compile("(?i)bad([_ ].*)?");

  private Annotations() {}

  /** Each mark in words, for where it must not be an event of its own. */
  public static List<String> marksAsText(Recording recording) {
    return ofMarks(recording).stream()
        .map(Annotation::event)
        .map(
            mark ->
                mark.label()
                    + " at "
                    + Numbers.rounded(mark.onset(), 9)
                    + " s for "
                    + Numbers.rounded(mark.duration(), 9)
                    + " s")
        .toList();
  }

  /** The event for one of {@link #marksAsText}, whose time counts from {@code origin} seconds. */
  public static Optional<Event> markFromText(String text, double origin) {
    Matcher mark = MARK_TEXT.matcher(text);
    return mark.matches()
        ? Optional.of(
            new Event(
                origin + Double.parseDouble(mark.group(2)),
                Double.parseDouble(mark.group(3)),
                mark.group(1)))
        : Optional.empty();
  }

  /** The name of a boundary at which so many seconds are missing; 0 if that is not known. */
  public static String boundary(double missing) {
    return missing > 0 ? BOUNDARY + " (" + Numbers.rounded(missing, 9) + " s missing)" : BOUNDARY;
  }

  /** An event's label, and its code after it if events of that label differ in their codes. */
  public static Function<Annotation, String> namesApart(Recording recording) {
    Map<String, Set<Long>> codes = new HashMap<>();
    for (Annotation each : recording.annotations()) {
      each.code()
          .ifPresent(
              code ->
                  codes.computeIfAbsent(each.event().label(), any -> new HashSet<>()).add(code));
    }
    return each ->
        each.code().isPresent() && codes.getOrDefault(each.event().label(), Set.of()).size() > 1
            ? each.event().label() + "/" + each.code().getAsLong()
            : each.event().label();
  }

  /** What a name stands for that Winnow gave to a mark or to a gap; any other stays. */
  private static Annotation spelledOut(Annotation annotation) {
    Event event = annotation.event();
    String label = COMMENT.matcher(event.label()).replaceFirst("");
    Matcher gap = GAP.matcher(label);
    if (gap.matches()) {
      return Annotation.of(new Event(event.onset(), Double.parseDouble(gap.group(1)), BOUNDARY));
    }
    return label.startsWith(HIDDEN)
        ? markFromText(label.substring(HIDDEN.length()).strip(), event.onset())
            .map(Annotation::of)
            .orElse(annotation)
        : annotation;
  }

  /** An annotation for each of the recording's marks. */
  public static List<Annotation> ofMarks(Recording recording) {
    return recording.marks().list().stream()
        .map(mark -> Annotation.of(event(mark.span(), recording.rate(), MARK + mark.kind().id())))
        .toList();
  }

  /**
   * The recording's own annotations in order of onset, and a new one named {@code label} for each
   * boundary that has none.
   */
  public static List<Annotation> withBoundaries(Recording recording, String label) {
    double rate = recording.rate();
    // EEGLAB puts a boundary between two samples, and resampling rounds its place.
    Set<Long> named = new HashSet<>();
    for (Annotation annotation : recording.annotations()) {
      if (annotation.isBoundary()) {
        double at = annotation.event().onset() * rate;
        Stream.of(Math.floor(at + 1e-6), Math.ceil(at - 1e-6))
            .forEach(sample -> named.add(Math.round(sample)));
      }
    }
    return Stream.concat(
            recording.boundaries().stream()
                .filter(at -> !named.contains(at))
                .map(at -> Annotation.of(new Event(at / rate, 0, label)).asBoundary()),
            recording.annotations().stream())
        .sorted(Comparator.comparingDouble(annotation -> annotation.event().onset()))
        .toList();
  }

  /** The recording with the marks and boundaries that its events stand for. */
  public static Recording interpret(Recording recording, ReadContext context) {
    List<Annotation> kept = new ArrayList<>();
    List<Long> boundaries = new ArrayList<>(recording.boundaries());
    List<Mark> ours = new ArrayList<>(recording.marks().list());
    List<Mark> others = new ArrayList<>();
    for (Annotation read : recording.annotations()) {
      Annotation annotation = context.byFirstRules() || read.isBoundary() ? read : spelledOut(read);
      Event event = annotation.event();
      String label = COMMENT.matcher(event.label()).replaceFirst("");
      Span span = span(event, recording.rate());
      Optional<Mark.Kind> own =
          Arrays.stream(Mark.Kind.values())
              .filter(kind -> label.equals(MARK + kind.id()))
              .findFirst();
      if (annotation.isBoundary()) {
        kept.add(annotation);
      } else if (own.isPresent()) {
        // BrainVision cannot tell one sample from none.
        ours.add(new Mark(span.start(), Math.max(span.end(), span.start() + 1), own.get()));
      } else if (BOUNDARY_LABEL.matcher(label).matches()
          || (label.startsWith(DC_CORRECTION) && !context.byFirstRules())) {
        boundaries.add(span.start());
        kept.add(annotation.asBoundary());
      } else {
        boolean first = context.byFirstRules();
        // Through BrainVision and MNE, the name gains a type or a slash.
        String name = !first && SKIP_LABEL.matcher(label).matches() ? SKIP : label;
        kept.add(
            !first && name.equals(SKIP)
                ? annotation.withEvent(new Event(event.onset(), event.duration(), SKIP))
                : annotation);
        kindOfBad(name)
            .map(kind -> first && !name.equalsIgnoreCase(SKIP) ? Mark.Kind.ARTIFACT : kind)
            .ifPresent(kind -> others.add(new Mark(span, kind)));
      }
    }
    // Winnow's own marks already hold the user's verdict on the BAD_ annotations beside them.
    return recording.toBuilder()
        .annotations(kept)
        .boundaries(boundaries)
        .marks(Marks.of(ours.isEmpty() ? others : ours))
        .build();
  }

  /** What an annotation in MNE's BAD_ convention says. */
  public static Optional<Mark.Kind> kindOfBad(String label) {
    return MISSING_LABEL.matcher(label).matches()
        ? Optional.of(Mark.Kind.IGNORE)
        : Optional.of(Mark.Kind.ARTIFACT).filter(any -> BAD_LABEL.matcher(label).matches());
  }

  /** The sample at which an annotation starts. That of a boundary may lie beside its onset. */
  public static long sample(Annotation annotation, Recording recording) {
    double at = annotation.event().onset() * recording.rate();
    return DoubleStream.of(Math.ceil(at - 1e-6), Math.floor(at + 1e-6))
        .mapToLong(Math::round)
        .filter(
            near ->
                annotation.isBoundary()
                    && Collections.binarySearch(recording.boundaries(), near) >= 0)
        .findFirst()
        .orElse(Math.round(at));
  }

  /** An event over these samples. */
  public static Event event(Span span, double rate, String label) {
    return new Event(span.start() / rate, span.length() / rate, label);
  }

  /** The samples under an event. */
  public static Span span(Event event, double rate) {
    long start = Math.round(Math.max(-1e15, Math.min(1e15, event.onset() * rate)));
    return new Span(
        start, start + Math.round(Math.max(0, Math.min(1e15, event.duration() * rate))));
  }
}
