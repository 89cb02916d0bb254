package org.winnow.evaluation.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Simulator;
import org.winnow.numerics.Moments;

/** Adds brain events to a recording and to its truth, so that removing them counts as harm. */
@ServiceProvider(service = Method.class, position = 3020)
public final class SimulateBrain implements Simulator {
  private static final String KINDS = "seizure, spike-wave, k-complex, spindle or spike";
  private static final Parameter<String> EVENTS =
      Parameter.text("events", "seizure", "One or more, with spaces between, of " + KINDS + ".");
  private static final Parameter<Double> SIZE =
      Parameter.decimal(
          "size",
          1,
          0.01,
          100,
          "Multiple of each kind's usual size, which follows that of the EEG.");
  private static final Parameter<Double> PAUSE =
      Parameter.decimal(
          "pause",
          3,
          0.1,
          1000,
          "Mean time between two events, as a multiple of the next one's length.");

  private static final MethodInfo INFO =
      MethodInfo.of(
              "simulate-brain",
              "Simulate brain events",
              MethodInfo.Role.SIMULATION,
              "Adds seizures, K-complexes, spindles or spikes, which become part of the truth.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withParameters(EVENTS, SIZE, PAUSE, Parameter.SEED);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Recording corrupt(Recording eeg, RunContext context) {
    List<BrainEvent> kinds =
        Arrays.stream(context.get(EVENTS).split("[\\s,/]+")).map(SimulateBrain::kind).toList();
    List<Position> electrodes = SimulatedEeg.positions(eeg, context);
    Random random = new Random(context.random(2).nextLong());
    List<Event> events = new ArrayList<>(eeg.events());
    List<Burst> bursts = new ArrayList<>();
    int count = 0;
    for (Span free : Spans.subtract(eeg.segments(), eeg.marks().resting())) {
      for (long next = free.start(); ; count++) {
        BrainEvent kind = kinds.get(count % kinds.size());
        long length = Math.round(kind.seconds * eeg.rate() * (0.85 + 0.3 * random.nextDouble()));
        double pause = context.get(PAUSE) * length * (0.4 + 1.2 * random.nextDouble());
        long start =
            next
                + Math.round(
                    next == free.start()
                        ? Math.min(pause, Math.max(0, free.length() - length) / 2.0)
                        : pause);
        if (start + length > free.end()) {
          break;
        }
        next = start + length;
        bursts.addAll(kind.bursts(electrodes, new Span(start, next), eeg.rate(), random));
        events.add(new Event(start / eeg.rate(), length / eeg.rate(), "simulated " + kind.id()));
      }
    }
    if (count < kinds.size()) {
      throw new InputException(
          "There is no room for a "
              + kinds.get(count).id()
              + " of about "
              + Numbers.exact(kinds.get(count).seconds)
              + " s. Use a longer recording, or a shorter pause.");
    }
    events.sort(Comparator.comparingDouble(Event::onset));
    Signal truth = eeg.truth().orElse(eeg.signal());
    double gain =
        context.get(SIZE)
            * Math.sqrt(
                Moments.ofChannels(truth, context).stream()
                    .mapToDouble(Moments::variance)
                    .average()
                    .orElseThrow());
    return eeg.toBuilder()
        .signal(Burst.sum(eeg.signal(), bursts, gain, context))
        .truth(Burst.sum(truth, bursts, gain, context))
        .events(events)
        .build();
  }

  private static BrainEvent kind(String word) {
    return Arrays.stream(BrainEvent.values())
        .filter(kind -> kind.id().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no brain event '" + word + "'. Choose from " + KINDS + "."));
  }
}
