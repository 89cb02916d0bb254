package org.winnow.engine;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Event;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;

/**
 * A result as scorers and views get it, so that none of them has to mind missing samples. Those are
 * level, the same in input, output and truth, and marked as ignored and as not acquired. A channel
 * with long dropouts is bad.
 */
public final class Masked {
  /** Neither holds its key, so both last as long as that does. */
  private static final Map<Result, Optional<Result>> RESULTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final Map<Signal, Map<Object, WeakReference<Signal>>> LEVELLED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Recording input;
  private final Coverage coverage;
  private final double[] levels;

  private Masked(Recording input, RunContext context) {
    this.input = input;
    int[] rows = input.goodEeg();
    Dropouts dropouts = Dropouts.of(input, rows, context);
    coverage = Coverage.of(input, rows, dropouts, input.marks().ignored());
    levels = new double[input.channels().size()];
    IntStream.range(0, rows.length).forEach(c -> levels[rows[c]] = dropouts.levels()[c]);
  }

  /** The result itself if nothing is missing. The first call for an input reads all of it. */
  public static Result of(Result result) {
    return of(result, Runner.shared().plainContext());
  }

  static Result of(Result result, RunContext context) {
    Optional<Result> known = RESULTS.get(result);
    if (known == null) {
      known = new Masked(result.input(), context).mask(result, context);
      RESULTS.put(result, known);
    }
    return known.orElse(result);
  }

  private Optional<Result> mask(Result result, RunContext context) {
    if (coverage.isWhole()) {
      return Optional.empty();
    }
    Recording in = mask(result.input());
    Recording out = mask(result.output());
    out = result.changesSignal() ? out : out.toBuilder().signal(in.signal()).build();
    return Optional.of(
        result.steps().size() < 2
            ? new Result(result.label(), in, out, result.steps())
            : Result.ofStages(
                result.label(),
                in,
                out,
                result.stages().stream().map(stage -> of(stage, context)).toList()));
  }

  private Recording mask(Recording recording) {
    List<Span> incomplete = coverage.incomplete();
    double rate = recording.rate();
    return coverage.fenced(recording, incomplete).toBuilder()
        .signal(levelled(recording.signal()))
        .truth(recording.truth().map(this::levelled).orElse(null))
        .channels(
            IntStream.range(0, levels.length)
                .mapToObj(
                    row ->
                        recording
                            .channels()
                            .get(row)
                            .withBad(
                                recording.channels().get(row).isBad()
                                    || coverage.aside().containsKey(row)))
                .toList())
        .events(
            Stream.concat(
                    recording.events().stream(),
                    incomplete.stream()
                        .map(
                            span ->
                                new Event(
                                    span.start() / rate, span.length() / rate, Dropouts.SKIPPED)))
                .toList())
        .build();
  }

  /** The same object for the same signal, by which others know that inputs are the same. */
  private Signal levelled(Signal signal) {
    Map<Object, WeakReference<Signal>> known =
        LEVELLED.computeIfAbsent(signal, any -> new ConcurrentHashMap<>());
    Object key =
        List.of(coverage.gaps(), coverage.holes(), coverage.aside(), Arrays.toString(levels));
    Signal levelled = Optional.ofNullable(known.get(key)).map(WeakReference::get).orElse(null);
    if (levelled == null) {
      levelled = Patched.of(signal, this::missing, row -> Patched.Source.constant(levels[row]));
      known.put(key, new WeakReference<>(levelled));
    }
    return levelled;
  }

  private List<Span> missing(int row) {
    int place = Arrays.binarySearch(coverage.rows(), row);
    return place >= 0 ? coverage.missing(place) : coverage.aside().getOrDefault(row, List.of());
  }

  /**
   * A scorer's variation of the masked input, with what is missing put back, so that the steps see
   * what they saw before. A recording of another shape is left as it is.
   */
  static Recording unmask(Recording varied, Result result, RunContext context) {
    Recording masked = of(result, context).input();
    if (masked.equals(result.input()) || !Reshaping.haveOneShape(varied, masked)) {
      return varied;
    }
    Masked mask = new Masked(result.input(), context);
    return mask.input.toBuilder()
        .signal(
            Patched.of(
                varied.signal(), mask::missing, row -> Patched.Source.of(mask.input.signal(), row)))
        .marks(varied.marks().equals(masked.marks()) ? mask.input.marks() : varied.marks())
        .build();
  }
}
