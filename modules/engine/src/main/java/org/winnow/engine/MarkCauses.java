package org.winnow.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.Band;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Cause;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;

/**
 * Why a detector made each of its marks. A mark keeps its causes through cropping and resampling.
 * Once someone has changed it, it is theirs, and has none.
 */
public final class MarkCauses {
  /** For marks that nobody has explained. */
  public static final MarkCauses NONE = new MarkCauses(new Timeline(0, 1, 0), new TreeMap<>());

  private static final int CHANNELS_NAMED = 3;

  /**
   * A mark as the detector made it.
   *
   * @param causes strongest first
   * @param leading the same, each cut to the time in which it is the strongest
   */
  private record Found(Span span, List<Cause> causes, List<Cause> leading) {}

  private final Timeline timeline;
  private final NavigableMap<Long, Found> byStart;

  private MarkCauses(Timeline timeline, NavigableMap<Long, Found> byStart) {
    this.timeline = timeline;
    this.byStart = byStart;
  }

  /** From the last step of {@code result} that made marks, which must be as it made them. */
  public static MarkCauses of(Result result) {
    return marker(result).map(MarkCauses::read).orElse(NONE);
  }

  private static Optional<Result> marker(Result result) {
    return result.stages().stream()
        .filter(
            stage ->
                Methods.find(stage.steps().get(0).method())
                    .map(method -> method.info().role())
                    .filter(
                        role ->
                            role == MethodInfo.Role.DETECTION || role == MethodInfo.Role.SIMULATION)
                    .isPresent())
        .reduce((earlier, later) -> later);
  }

  private static MarkCauses read(Result detection) {
    List<Span> marks = artifactMarks(detection.output().marks()).toList();
    List<Long> ends = marks.stream().map(Span::end).toList();
    Map<Span, List<Cause>> causes = new HashMap<>();
    for (Cause cause : Cause.reportedBy(detection.steps().get(0))) {
      int at = Collections.binarySearch(ends, cause.span().start());
      for (int i = at >= 0 ? at + 1 : -at - 1;
          i < marks.size() && marks.get(i).start() < cause.span().end() && !cause.span().isEmpty();
          i++) {
        causes
            .computeIfAbsent(marks.get(i), mark -> new ArrayList<>())
            .add(over(cause.span().intersect(marks.get(i)), cause));
      }
    }
    NavigableMap<Long, Found> byStart = new TreeMap<>();
    causes.forEach(
        (mark, own) -> {
          own.sort(Comparator.comparingDouble(Cause::strength).reversed());
          byStart.put(mark.start(), new Found(mark, own, leadingIn(mark, own)));
        });
    return new MarkCauses(Timeline.of(detection.output()), byStart);
  }

  private static List<Cause> leadingIn(Span mark, List<Cause> strongestFirst) {
    BitSet open = new BitSet();
    open.set(0, mark.size());
    List<Cause> leading = new ArrayList<>();
    for (Cause cause : strongestFirst) {
      int end = (int) (cause.span().end() - mark.start());
      int from = open.nextSetBit((int) (cause.span().start() - mark.start()));
      while (from >= 0 && from < end) {
        int to = Math.min(end, open.nextClearBit(from));
        leading.add(over(new Span(mark.start() + from, mark.start() + to), cause));
        open.clear(from, to);
        from = open.nextSetBit(to);
      }
    }
    leading.sort(Comparator.comparingLong(cause -> cause.span().start()));
    return leading;
  }

  /** The causes of a mark, strongest first. Both are in the samples of {@code shown}. */
  public List<Cause> behind(Mark mark, Recording shown) {
    return mark.kind() == Mark.Kind.ARTIFACT
        ? moved(mark.span(), Timeline.of(shown), Found::causes).toList()
        : List.of();
  }

  /**
   * The strongest cause at each moment of the marks that a result is shaded by, in its samples.
   * These are the causes of its input's marks, which a detector among its own steps may replace.
   */
  public List<Cause> leading(Result result) {
    boolean own = marker(result).isPresent() && result.marks().equals(result.output().marks());
    return (own ? of(result) : this).leading(result.input().withMarks(result.marks()));
  }

  /** The strongest cause at each moment of a recording's artifact time, in order of time. */
  public List<Cause> leading(Recording marked) {
    List<Span> ignored = marked.marks().ignored();
    return artifactMarks(marked.marks())
        .distinct()
        .flatMap(mark -> moved(mark, Timeline.of(marked), Found::leading))
        .flatMap(
            cause ->
                Spans.subtract(List.of(cause.span()), ignored).stream()
                    .map(span -> over(span, cause)))
        .toList();
  }

  /** One line on which bands and channels raised a recording's marks, if that is known. */
  public Optional<String> summary(Recording marked) {
    List<Cause> leading = leading(marked);
    long total = Spans.length(marked.marks().artifact());
    List<String> bands = new ArrayList<>();
    for (List<Cause> band : longestFirst(leading, cause -> cause.band().name())) {
      bands.add(
          share(band, total)
              + " "
              + where(band.get(0).band())
              + longestFirst(band, Cause::channel).stream()
                  .limit(CHANNELS_NAMED)
                  .map(channel -> channel.get(0).channel() + " " + share(channel, total))
                  .collect(Collectors.joining(", ", " (", ")")));
    }
    return bands.isEmpty()
        ? Optional.empty()
        : Optional.of("What raised the marked time: " + String.join(", ", bands) + ".");
  }

  /** Causes in their order, as "T8, T7 above 20 Hz; Fp1 at 1–7 Hz", with so many names a band. */
  public static String describe(List<Cause> causes, int names) {
    return causes.stream()
        .map(Cause::band)
        .distinct()
        .map(
            band -> {
              List<String> channels =
                  causes.stream()
                      .filter(cause -> cause.band().equals(band))
                      .map(Cause::channel)
                      .distinct()
                      .toList();
              return channels.stream().limit(names).collect(Collectors.joining(", "))
                  + (channels.size() > names ? "… " : " ")
                  + where(band);
            })
        .collect(Collectors.joining("; "));
  }

  private Stream<Cause> moved(Span mark, Timeline shown, Function<Found, List<Cause>> which) {
    Span there = shown.map(mark, timeline);
    long middle = (there.start() + there.end()) / 2;
    // A crop and a resampling, one after the other, round twice.
    int slack = shown.rate() == timeline.rate() ? 0 : 1;
    return Stream.concat(
            Stream.ofNullable(byStart.floorEntry(middle)),
            Stream.ofNullable(byStart.higherEntry(middle)))
        .map(Map.Entry::getValue)
        .filter(
            found -> {
              Span made = timeline.map(found.span(), shown);
              return Math.abs(made.start() - mark.start()) <= slack
                  && Math.abs(made.end() - mark.end()) <= slack;
            })
        .flatMap(found -> which.apply(found).stream())
        .map(cause -> over(timeline.map(cause.span(), shown).intersect(mark), cause))
        .filter(cause -> !cause.span().isEmpty());
  }

  private static Stream<Span> artifactMarks(Marks marks) {
    return marks.list().stream().filter(mark -> mark.kind() == Mark.Kind.ARTIFACT).map(Mark::span);
  }

  private static Cause over(Span span, Cause cause) {
    return new Cause(span, cause.channel(), cause.band(), cause.strength());
  }

  private static List<List<Cause>> longestFirst(List<Cause> causes, Function<Cause, String> key) {
    return causes.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingLong(MarkCauses::length).reversed())
        .toList();
  }

  private static long length(List<Cause> causes) {
    return causes.stream().mapToLong(cause -> cause.span().length()).sum();
  }

  private static String share(List<Cause> causes, long total) {
    long percent = Math.round(100.0 * length(causes) / total);
    return percent == 0 ? "under 1%" : percent + "%";
  }

  private static String where(Band band) {
    return band.low() > 0 && Double.isInfinite(band.high()) ? band.name() : "at " + band.name();
  }
}
