package org.winnow.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Found;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.api.method.Transform;

/** What the cleaners of a chain reported as {@link Found}, and the marks to review that by. */
public final class Findings {
  /** For a chain that reported nothing. */
  public static final Findings NONE = new Findings(List.of(), 1, List.of());

  /** What is left of a finding beside a mark is only that mark's edge, if it is under this. */
  private static final double EDGE_SECONDS = 0.25;

  private final List<Found> all;
  private final double rate;
  private final List<String> cautions;

  private Findings(List<Found> all, double rate, List<String> cautions) {
    this.all = all;
    this.rate = rate;
    this.cautions = cautions;
  }

  /** Those of all steps, in the samples of {@code shown}, which may be cropped or resampled. */
  public static Findings of(Result result, Recording shown) {
    List<Found> all = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    @Nullable Provenance detector = null;
    for (Result stage : result.stages()) {
      Provenance step = stage.steps().get(0);
      Optional<Method> method = Methods.find(step.method());
      // A transform's result does not keep the recording that it was given.
      List<Found> own =
          method.orElse(null) instanceof Transform ? List.of() : Found.reportedBy(step);
      Timeline given = Timeline.of(stage.input());
      own.stream()
          .map(
              each ->
                  new Found(
                      given.map(each.span(), Timeline.of(shown)), each.kind(), each.removed()))
          .filter(each -> !each.span().isEmpty())
          .forEach(all::add);
      if (!own.isEmpty() && method.isPresent()) {
        caution(method.get(), step, detector).ifPresent(cautions::add);
      }
      if (method.filter(each -> each.info().role() == MethodInfo.Role.DETECTION).isPresent()) {
        detector = step;
      }
    }
    all.sort(Comparator.comparingLong(each -> each.span().start()));
    return new Findings(List.copyOf(all), shown.rate(), List.copyOf(cautions));
  }

  private static Optional<String> caution(
      Method method, Provenance step, @Nullable Provenance detector) {
    if (!method.info().needs().contains(MethodInfo.Need.MARKS)) {
      return Optional.of(
          step.name()
              + " does not use artifact marks, so editing them will not change what it removes.");
    }
    if (!step.value(Parameter.USE_MARKS)) {
      return Optional.of(step.name() + " has use-marks off. Turn it on for edited marks to count.");
    }
    return Optional.ofNullable(detector)
        .map(
            before ->
                before.method()
                    + " replaces the marks before "
                    + step.name()
                    + " gets them. Leave it out of the chain for edited marks to count.");
  }

  /** In the order of their onsets. They may overlap. */
  public List<Found> list() {
    return all;
  }

  /** Why editing the marks would not change the next run; empty if it would. */
  public List<String> cautions() {
    return cautions;
  }

  /** Those that reach into a span. */
  public List<Found> in(Span span) {
    return all.stream()
        .takeWhile(each -> each.span().start() < span.end())
        .filter(each -> each.span().end() > span.start())
        .toList();
  }

  /** The kinds in a span, removed ones first, as "eye, rhythmic (spared)"; empty without any. */
  public String describe(Span span) {
    return in(span).stream()
        .sorted(Comparator.comparing(each -> !each.removed()))
        .map(Findings::label)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** A finding's kind, and whether it was spared. */
  public static String label(Found found) {
    return found.removed() ? found.kind() : found.kind() + " (spared)";
  }

  /**
   * {@code marks}, all as they are, and new ones in the time that they leave open: {@code artifact}
   * where something was removed, and else {@code clean} where something was spared.
   */
  public Marks addTo(Marks marks) {
    List<Mark> more = new ArrayList<>(marks.list());
    for (Mark.Kind kind : List.of(Mark.Kind.ARTIFACT, Mark.Kind.CLEAN)) {
      List<Span> found = time(kind == Mark.Kind.ARTIFACT);
      Set<Span> whole = Set.copyOf(found);
      Spans.subtract(found, Spans.union(more.stream().map(Mark::span).toList())).stream()
          .filter(span -> whole.contains(span) || span.length() >= EDGE_SECONDS * rate)
          .forEach(span -> more.add(new Mark(span, kind)));
    }
    return Marks.of(more);
  }

  /** One line on what {@link #addTo} adds to {@code marks}, and where those overrule it. */
  public String summary(Marks marks) {
    Set<Mark> before = Set.copyOf(marks.list());
    List<Mark> added = addTo(marks).list().stream().filter(mark -> !before.contains(mark)).toList();
    long artifacts = added.stream().filter(mark -> mark.kind() == Mark.Kind.ARTIFACT).count();
    List<Span> contrary =
        Spans.union(
            marks.list().stream()
                .filter(mark -> mark.kind() != Mark.Kind.ARTIFACT)
                .map(Mark::span)
                .toList());
    long overruled =
        Spans.length(Spans.intersect(time(true), Spans.subtract(contrary, marks.artifact())));
    return "New marks: "
        + artifacts
        + " artifact for what was removed, "
        + (added.size() - artifacts)
        + " clean for what was spared."
        + (before.isEmpty() ? "" : " Earlier marks kept: " + marks.list().size() + ".")
        + (overruled == 0
            ? ""
            : " They leave "
                + Numbers.rounded(overruled / rate, 2)
                + " s of what was removed without an artifact mark.");
  }

  private List<Span> time(boolean removed) {
    return Spans.union(
        all.stream().filter(each -> each.removed() == removed).map(Found::span).toList());
  }
}
