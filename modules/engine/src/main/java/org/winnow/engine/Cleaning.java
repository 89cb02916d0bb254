package org.winnow.engine;

import org.jspecify.annotations.Nullable;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;

/** Runs the methods that change the good EEG channels, and passes the other channels through. */
final class Cleaning {
  private Cleaning() {}

  static Performed of(Recording input, Cleaner cleaner, StepContext context) {
    MethodInfo info = cleaner.info();
    int[] rows = Screening.usableRows(input, info, context);
    Recording eeg = given(input, rows, cleaner, context);
    // A learner that asks for no marks may never look for the ignored time.
    boolean withhold =
        !info.needs().contains(MethodInfo.Need.MARKS) && !eeg.marks().ignored().isEmpty();
    if (!(cleaner instanceof Learner learner)
        || !(withhold || info.role() == MethodInfo.Role.PREPARATION)) {
      return new Performed(with(input, rows, cleaner.clean(eeg, context), info, context), null);
    }
    Learner.Filter filter = learner.fit(withhold ? Withheld.from(eeg) : eeg, context);
    return new Performed(
        with(input, rows, filter.apply(eeg, context), info, context),
        (alone, aside) -> {
          Screening.usableRows(alone, info, aside);
          return with(
              alone, rows, filter.apply(given(alone, rows, cleaner, aside), aside), info, aside);
        });
  }

  /** What the simulator was given becomes the truth, unless there is one. */
  static Recording corrupt(Recording input, Simulator simulator, StepContext context) {
    int[] rows = Screening.usableRows(input, simulator.info(), context);
    context.setChannels(input.pick(rows));
    Recording corrupted = simulator.corrupt(input.pick(rows), context);
    return with(input, rows, corrupted.signal(), simulator.info(), context).toBuilder()
        .truth(input.truth().orElse(input.signal()))
        .marks(corrupted.marks())
        .events(corrupted.events())
        .build();
  }

  /** The rows of {@code input}, without what the method must not know. */
  static Recording given(Recording input, int[] rows, Method method, StepContext context) {
    Recording eeg =
        input.pick(rows).toBuilder()
            .truth(null)
            .marks(Methods.marksFor(method, input.marks()))
            .build();
    context.setChannels(eeg);
    return eeg;
  }

  private static Recording with(
      Recording input, int[] rows, @Nullable Signal changed, MethodInfo info, StepContext context) {
    return input.toBuilder()
        .signal(
            new Overlay(
                input.signal(), rows, Screening.accept(changed, input.pick(rows), info, context)))
        .build();
  }
}
