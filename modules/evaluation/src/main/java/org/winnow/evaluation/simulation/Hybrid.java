package org.winnow.evaluation.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Moments;
import org.winnow.numerics.Statistics;

/**
 * Builds a recording with known artifacts: finds room for each, scales them to an SNR, and marks
 * them.
 */
final class Hybrid {
  static final Parameter<Double> SNR =
      Parameter.decimal(
              "snr",
              0,
              -60,
              60,
              "Artifact power over EEG power in the reference channel, over the whole recording."
                  + " Higher is a larger artifact.")
          .withUnit("dB");
  static final Parameter<String> REFERENCE =
      Parameter.text(
          "reference",
          "",
          "The channel that the SNR holds in. Empty takes the one with the most artifact.");
  static final Parameter<Double> INTERVAL =
      Parameter.decimal("interval", 5, 0.5, 3600, "Mean time from one artifact to the next.")
          .withUnit("s");
  static final Parameter<Double> RESTING =
      Parameter.decimal(
              "resting",
              5,
              0,
              3600,
              "Time at the start that stays clean and is marked resting, unless there is resting"
                  + " EEG already.")
          .withUnit("s");

  private static final double MARGIN_SECONDS = 0.1;

  private final Recording eeg;
  private final RunContext context;
  private final Random timing;
  private final int margin;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Span> room;
  private final List<Source> bursts = new ArrayList<>();
  private final List<Event> events;
  private long next;

  Hybrid(Recording eeg, RunContext context) {
    this.eeg = eeg;
    this.context = context;
    timing = new Random(context.random(0).nextLong());
    margin = (int) Math.ceil(MARGIN_SECONDS * eeg.rate());
    events = new ArrayList<>(eeg.events());
    boolean simulated = eeg.truth().isPresent();
    // A real artifact is part of the truth, so it must be neither learnt from nor counted as clean.
    eeg.marks().list().stream()
        .filter(mark -> mark.kind() != Mark.Kind.CLEAN)
        .forEach(
            mark ->
                marks.add(
                    mark.kind() == Mark.Kind.ARTIFACT && !simulated
                        ? new Mark(mark.span(), Mark.Kind.IGNORE)
                        : mark));
    if (!simulated && !eeg.marks().artifact().isEmpty()) {
      context.warn("The recording's own artifacts stay in the truth, and are now marked ignore.");
    }
    if (eeg.marks().resting().isEmpty() && eeg.restingEeg().isEmpty()) {
      marks.add(
          new Mark(
              0,
              Math.min(Math.round(context.get(RESTING) * eeg.rate()), eeg.signal().samples() / 4),
              Mark.Kind.RESTING));
    }
    List<Span> taken = marks.stream().map(Mark::span).toList();
    room =
        eeg.segments().stream()
            .flatMap(segment -> Spans.subtract(List.of(segment), taken).stream())
            .toList();
  }

  /**
   * Marks the next free stretch of {@code length} samples, after a random pause; empty once the
   * recording is full.
   */
  Optional<Span> place(int length, String label) {
    double pause =
        Math.max(0, context.get(INTERVAL) * eeg.rate() - length - 2 * margin)
            * (0.4 + 1.2 * timing.nextDouble());
    long earliest =
        next == 0 && !room.isEmpty()
            ? room.get(0).start() + Math.round(Math.min(pause / 2, room.get(0).length() / 4.0))
            : next + Math.round(pause);
    for (Span free : room) {
      long start = Math.max(earliest, free.start()) + margin;
      if (start + length + margin <= free.end()) {
        next = start + length + margin;
        marks.add(new Mark(start - margin, next, Mark.Kind.ARTIFACT));
        events.add(new Event(start / eeg.rate(), length / eeg.rate(), label));
        return Optional.of(new Span(start, start + length));
      }
    }
    return Optional.empty();
  }

  void add(List<? extends Source> sources) {
    bursts.addAll(sources);
  }

  /** The recording with the artifacts at the SNR asked for: Somers et al., equation 17. */
  Recording build() {
    if (bursts.isEmpty()) {
      throw new InputException(
          "There is no room for an artifact in "
              + Numbers.rounded(eeg.seconds(), 1)
              + " s, between its marks and boundaries. Use a longer recording.");
    }
    int channels = eeg.signal().channels();
    List<Span> blocks = eeg.span().blocks(Burst.BLOCK);
    double[] power =
        context
            .map(
                channels,
                c ->
                    blocks.stream()
                            .mapToDouble(
                                block ->
                                    Arrays.stream(artifact(block, c))
                                        .map(value -> value * value)
                                        .sum())
                            .sum()
                        / eeg.signal().samples())
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    double most = power[Statistics.argmax(power)];
    // The first of equals, so that rounding does not choose between Fp1 and Fp2.
    int reference =
        context.get(REFERENCE).isEmpty()
            ? IntStream.range(0, channels)
                .filter(c -> power[c] >= 0.999 * most)
                .findFirst()
                .orElse(0)
            : eeg.row(context.get(REFERENCE));
    if (!(power[reference] > 1e-6 * most)) {
      throw new InputException(
          "Hardly any of the artifact reaches "
              + eeg.channels().get(reference)
              + ". Name another reference, or none.");
    }
    double background =
        Moments.of(eeg.truth().orElse(eeg.signal()), reference, List.of(eeg.span())).variance();
    double gamma = Math.sqrt(Math.pow(10, context.get(SNR) / 10) * background / power[reference]);
    context.report(new Diagnostic("reference", "", new double[] {reference + 1}));
    Signal sum = Burst.sum(eeg.signal(), bursts, gamma, context);
    Spans.subtract(List.of(eeg.span()), marks.stream().map(Mark::span).toList())
        .forEach(span -> marks.add(new Mark(span, Mark.Kind.CLEAN)));
    events.sort(Comparator.comparingDouble(Event::onset));
    return eeg.toBuilder().signal(sum).marks(Marks.of(marks)).events(events).build();
  }

  private double[] artifact(Span block, int channel) {
    double[] samples = new double[block.size()];
    bursts.forEach(burst -> burst.addTo(samples, block.start(), channel, 1));
    return samples;
  }
}
