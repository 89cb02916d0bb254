package org.winnow.engine.workspace;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Companion;
import org.winnow.engine.MethodFailure;
import org.winnow.engine.Methods;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;
import org.winnow.engine.Timeline;

/** One try at a step on an input. It has a result, or else a failure. */
record Attempt(
    Step step, Ingredients ingredients, Recording input, @Nullable Result result, String failure) {
  static Attempt of(Step step, Recording input, Monitor monitor) {
    // Before the run, so that an edit during it counts as a change.
    Ingredients ingredients = Ingredients.of(step);
    try {
      return new Attempt(
          step, ingredients, input, Runner.shared().run(input, new Chain(step), monitor), "");
    } catch (InputException | MethodFailure e) {
      return new Attempt(step, ingredients, input, null, String.valueOf(e.getMessage()));
    }
  }

  /** This attempt, never to count as up to date again. */
  Attempt expired() {
    return new Attempt(step, new Ingredients(ingredients.hashes(), -1), input, result, failure);
  }

  /** Whether running {@code wanted} on {@code now} would give the same again. */
  boolean matches(Step wanted, Recording now) {
    return step.equals(wanted)
        && ingredients.areUnchanged(step)
        && now.signal().equals(input.signal())
        && now.channels().equals(input.channels())
        && Arrays.stream(Companion.values())
            .allMatch(companion -> companion.of(now).equals(companion.of(input)))
        && (now.marks().equals(input.marks())
            || Methods.find(step.method())
                .filter(
                    method ->
                        Methods.marksFor(method, now.marks())
                            .equals(Methods.marksFor(method, input.marks())))
                .isPresent());
  }

  /** The result, with the marks of {@code now} passed through a step that is blind to them. */
  Result resultOn(Recording now) {
    Result own = requireNonNull(result);
    if (now.marks().equals(input.marks())) {
      return own;
    }
    Marks marks = Timeline.of(now).map(now.marks(), Timeline.of(own.output()));
    return new Result(
        own.label(), own.input().withMarks(marks), own.output().withMarks(marks), own.steps());
  }
}
