package org.winnow.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.RunContext;

/**
 * A recording as a method gets it, without what it must not see or learn from, and the way back for
 * what it returns. Missing samples are stood in for, or NaN if the method asks for that.
 */
final class Screened {
  private static final double RAIL_MICROVOLTS = 1000;

  final Recording input;
  final Dropouts dropouts;
  final Coverage coverage;

  /** The rows that the method gets, and what it gets of them. */
  final int[] rows;

  final Recording eeg;
  private final Method method;
  private final Recording references;

  /** Where each of those rows holds no signal. */
  private final List<List<Span>> missing;

  private Screened(
      Recording input,
      Method method,
      int[] wanted,
      Recording references,
      Dropouts dropouts,
      Coverage coverage) {
    this.input = input;
    this.references = references;
    this.method = method;
    this.dropouts = dropouts;
    this.coverage = coverage;
    boolean copes = method.info().handlesMissingSamples();
    rows = copes ? wanted : coverage.rows();
    missing =
        IntStream.range(0, rows.length)
            .mapToObj(c -> copes ? own(c) : coverage.missing(c))
            .toList();
    Recording picked =
        input.pick(rows).toBuilder()
            .truth(null)
            .references(references.signal(), references.channels())
            .build();
    if (copes) {
      picked =
          picked.toBuilder()
              .signal(
                  Patched.of(
                      picked.signal(), missing::get, c -> Patched.Source.constant(Double.NaN)))
              .build();
    } else if (rows.length > 0 && !coverage.isWhole()) {
      picked =
          Withheld.from(
              coverage.fenced(picked, coverage.gaps()).toBuilder()
                  .signal(StandIn.fill(picked.signal(), coverage))
                  .build(),
              coverage.gaps());
    }
    eeg = picked.withMarks(Methods.marksFor(method, picked.marks()));
  }

  /** {@code like} are the dropouts of a recording that this one must be treated the same as. */
  static Screened of(Recording input, Method method, @Nullable Dropouts like, StepContext context) {
    MethodInfo info = method.info();
    long samples = input.signal().samples();
    StoredSignal.requireSupported(samples);
    if (samples < 2) {
      throw new InputException(
          "The recording is too short: it has " + samples + " samples. Use a longer one.");
    }
    int[] named = References.rows(input, method, context);
    int[] wanted =
        Arrays.stream(
                method instanceof Cleaner cleaner && info.role() != MethodInfo.Role.DETECTION
                    ? cleaner.rows(input.toBuilder().truth(null).marks(Marks.NONE).build(), context)
                    : input.goodEeg())
            .filter(row -> Arrays.stream(named).noneMatch(other -> other == row))
            .toArray();
    Dropouts dropouts = Dropouts.of(input, wanted, context);
    if (info.role() == MethodInfo.Role.PREPARATION) {
      dropouts = withoutFlatChannels(dropouts, samples);
    }
    dropouts = dropouts.plus(like);
    Coverage coverage =
        Coverage.of(input, wanted, dropouts, Methods.marksFor(method, input.marks()).ignored());
    // A filter takes a bad channel along, but it is out of the cleaning and the scores already.
    IntPredicate known =
        row -> info.role() == MethodInfo.Role.PREPARATION && input.channels().get(row).isBad();
    coverage.describe(input, known).forEach(context::warn);
    if (Spans.length(coverage.gaps()) > samples - 2) {
      throw new InputException(
          "The recording holds no signal: it is flat or NaN throughout. Check the file.");
    }
    Screened screened =
        new Screened(
            input,
            method,
            wanted,
            References.of(input, named, info, coverage.gaps(), context),
            dropouts,
            coverage);
    if (screened.rows.length < info.minChannels()) {
      throw new InputException(
          "It needs at least "
              + info.minChannels()
              + " EEG channels that are neither bad nor flat, and the recording has "
              + screened.rows.length
              + ". Check the channel types, or choose another method.");
    }
    context.setChannels(screened.eeg);
    return screened;
  }

  /**
   * A preparation step may rightly change a flat channel: it can be the old reference. One that
   * lies far from zero beside live channels is at a rail.
   */
  static Dropouts withoutFlatChannels(Dropouts dropouts, long samples) {
    List<List<Span>> flat = dropouts.flat();
    boolean anyAlive = flat.stream().anyMatch(spans -> Coverage.isAlive(spans, samples));
    return new Dropouts(
        dropouts.invalid(),
        IntStream.range(0, flat.size())
            .mapToObj(
                c ->
                    anyAlive
                            && (!dropouts.constant().get(c)
                                || Math.abs(dropouts.levels()[c]) > RAIL_MICROVOLTS)
                        ? flat.get(c)
                        : List.<Span>of())
            .toList(),
        dropouts.levels(),
        dropouts.constant());
  }

  private List<Span> own(int channel) {
    return Spans.union(
        Stream.concat(Dropouts.skipped(input).stream(), dropouts.of(channel).stream()).toList());
  }

  /**
   * The recording with the channels that were set aside too, as far as they have a signal together.
   */
  Optional<Screened> withThoseAside() {
    List<Integer> more = new ArrayList<>();
    coverage.aside().keySet().stream()
        .filter(any -> !method.info().handlesMissingSamples())
        .sorted(
            Comparator.comparingLong(
                row -> Spans.length(requireNonNull(coverage.aside().get(row)))))
        .forEach(
            row -> {
              more.add(row);
              if (!Coverage.isAlive(coverage.with(more).gaps(), input.signal().samples())) {
                more.remove(row);
              }
            });
    return more.isEmpty()
        ? Optional.empty()
        : Optional.of(new Screened(input, method, rows, references, dropouts, coverage.with(more)));
  }

  /** What the method returned for {@link #rows}, checked, and with the missing samples put back. */
  Signal accept(@Nullable Signal returned, RunContext context) {
    MethodInfo info = method.info();
    Signal stored =
        Screening.accept(
            returned,
            eeg,
            info.handlesMissingSamples()
                ? Spans.union(missing.stream().flatMap(List::stream).toList())
                : List.of(),
            info,
            context);
    Signal original = input.signal().pick(rows);
    if (info.role() != MethodInfo.Role.PREPARATION || missing.stream().allMatch(List::isEmpty)) {
      return Patched.of(stored, missing::get, c -> Patched.Source.of(original, c));
    }
    // A rail must not tower over a channel that has lost its offset, so it moves to the new level.
    Signal live = Patched.of(stored, missing::get, c -> Patched.Source.constant(Double.NaN));
    double[] levels =
        IntStream.range(0, rows.length)
            .mapToDouble(
                c ->
                    missing.get(c).isEmpty()
                        ? 0
                        : DropoutScan.level(live, c, input.rate(), context))
            .toArray();
    List<Span> skipped = Dropouts.skipped(input);
    Signal moved =
        Patched.of(
            stored,
            c ->
                missing.get(c).stream()
                    .map(span -> new Patched.Patch(span, moved(original, c, span, levels[c])))
                    .toList());
    return Patched.of(moved, c -> skipped, c -> Patched.Source.of(original, c));
  }

  /** The samples as they were, shifted so that the first is at {@code level}. NaN stays NaN. */
  private static Patched.Source moved(Signal original, int channel, Span span, double level) {
    double first = original.read(channel, new Span(span.start(), span.start() + 1))[0];
    double shift = Double.isFinite(first) ? level - first : 0;
    return (from, into, offset, length) -> {
      original.read(channel, from, into, offset, length);
      for (int t = offset; t < offset + length; t++) {
        into[t] += shift;
      }
    };
  }
}
