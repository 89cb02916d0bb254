package org.winnow.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Learner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Provenance;

/** Runs the methods that change some channels, and passes the others through. */
final class Cleaning {
  private Cleaning() {}

  static Performed of(
      Recording input, Cleaner cleaner, @Nullable Dropouts like, StepContext context) {
    Screened screened = Screened.of(input, cleaner, like, context);
    Learner.Filter filter = filter(screened.eeg, cleaner, context);
    Signal cleaned = screened.accept(filter.apply(screened.eeg, context), context);
    Signal output =
        cleanThoseAside(
            screened, new Overlay(input.signal(), screened.rows, cleaned), cleaner, context);
    return new Performed(
        input.toBuilder().signal(output).build(),
        screened.dropouts,
        cleaner instanceof Learner
            ? (alone, dropouts, aside) -> {
              Screened other = Screened.of(alone, cleaner, dropouts, aside);
              if (!Arrays.equals(other.rows, screened.rows)) {
                throw new InputException(
                    "It learnt from other channels than the truth or the resting EEG has whole."
                        + " Mark those with dropouts bad.");
              }
              return with(other, filter.apply(other.eeg, aside), aside);
            }
            : null);
  }

  static Optional<Signal> transfer(
      Recording source, Recording input, Learner learner, StepContext context) {
    Screened from = Screened.of(source, learner, null, context);
    Screened to = Screened.of(input, learner, null, context);
    if (!Arrays.equals(from.rows, to.rows)
        || !from.eeg.references().channels().equals(to.eeg.references().channels())) {
      return Optional.empty();
    }
    return Optional.of(
        with(to, fit(from.eeg, learner, context).apply(to.eeg, context), context).signal());
  }

  /** Empty if another version of the learner, or other channels, went into {@code fitted}. */
  static Optional<Signal> reapply(
      Provenance fitted, Recording input, Learner learner, StepContext context) {
    Screened to = Screened.of(input, learner, null, context);
    Provenance now = context.provenance(learner, 0);
    if (!now.version().equals(fitted.version())
        || !now.channels().equals(fitted.channels())
        || !now.references().equals(fitted.references())) {
      return Optional.empty();
    }
    Learner.Filter filter;
    try {
      filter = learner.restore(fitted);
    } catch (RuntimeException e) {
      // A plugin that cannot restore its filter can still learn it again.
      return Optional.empty();
    }
    return Optional.of(with(to, filter.apply(to.eeg, context), context).signal());
  }

  /**
   * A learner's own {@code clean} serves unless the host has something to do between fit and apply.
   */
  private static Learner.Filter filter(Recording eeg, Cleaner cleaner, StepContext context) {
    return cleaner instanceof Learner learner
            && (withholds(eeg, learner) || learner.info().role() == MethodInfo.Role.PREPARATION)
        ? fit(eeg, learner, context)
        : cleaner::clean;
  }

  private static Learner.Filter fit(Recording eeg, Learner learner, StepContext context) {
    return learner.fit(
        withholds(eeg, learner) ? Withheld.from(eeg, eeg.marks().ignored()) : eeg, context);
  }

  /** A learner that asks for no marks may never look for the ignored time. */
  private static boolean withholds(Recording eeg, Learner learner) {
    return !learner.info().needs().contains(MethodInfo.Need.MARKS)
        && !eeg.marks().ignored().isEmpty();
  }

  /**
   * A channel with long dropouts must not affect the others, so it is cleaned in a run of its own,
   * over the time in which it has a signal.
   */
  private static Signal cleanThoseAside(
      Screened first, Signal output, Cleaner cleaner, StepContext context) {
    Set<Integer> left = new TreeSet<>(first.coverage.aside().keySet());
    Arrays.stream(first.rows).forEach(left::remove);
    Signal merged = output;
    String why = "";
    try {
      Optional<Screened> wider = first.withThoseAside();
      if (wider.isPresent()) {
        Screened second = wider.get();
        StepContext aside = context.aside();
        Signal cleaned =
            second.accept(filter(second.eeg, cleaner, aside).apply(second.eeg, aside), aside);
        int[] places =
            IntStream.range(0, second.rows.length)
                .filter(c -> left.contains(second.rows[c]))
                .toArray();
        merged =
            new Overlay(
                output,
                Arrays.stream(places).map(c -> second.rows[c]).toArray(),
                cleaned.pick(places));
        if (places.length > 1) {
          context.warn(
              "The channels with long dropouts were cleaned only where all of them have a signal.");
        }
        Arrays.stream(second.rows).forEach(left::remove);
      }
    } catch (InputException e) {
      why = " A run over the time in which they have one failed: " + e.getMessage();
    }
    if (!left.isEmpty()) {
      context.warn(
          "Channels with too little signal were left as they are: "
              + left.stream()
                  .map(row -> first.input.channels().get(row).name())
                  .collect(Collectors.joining(", "))
              + "."
              + why);
    }
    return merged;
  }

  /** What the simulator was given becomes the truth, unless there is one or it gives one. */
  static Recording corrupt(Recording input, Simulator simulator, StepContext context) {
    Screened screened = Screened.of(input, simulator, null, context);
    Optional<Signal> known = input.truth().map(truth -> truth.pick(screened.rows));
    Recording corrupted =
        simulator.corrupt(screened.eeg.toBuilder().truth(known.orElse(null)).build(), context);
    Signal truth = input.truth().orElse(input.signal());
    return with(screened, corrupted.signal(), context).toBuilder()
        .truth(
            corrupted.truth().equals(known)
                ? truth
                : new Overlay(
                    truth,
                    screened.rows,
                    screened.accept(corrupted.truth().orElseThrow(), context)))
        .marks(corrupted.marks())
        .events(corrupted.events())
        .build();
  }

  private static Recording with(Screened screened, Signal returned, StepContext context) {
    return screened.input.toBuilder()
        .signal(
            new Overlay(screened.input.signal(), screened.rows, screened.accept(returned, context)))
        .build();
  }
}
