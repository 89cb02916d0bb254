package org.winnow.api.score;

import java.util.Optional;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.RunContext;

/**
 * What the host gives a scorer for one result: its parameters, threads and cancellation. A warning
 * is shown under the scores. Only the host implements it, so it may gain methods.
 */
public interface ScoreContext extends RunContext {
  /**
   * What the result's steps make of another input, with the same parameters and seed. Only a scorer
   * that says it {@link Scorer#reruns reruns} may ask.
   */
  Signal rerun(Recording input);

  /**
   * What a learner makes of {@code input} with a filter that it learns from {@code source}, which
   * is quicker than a whole run if the input is short. Empty unless the result is of one {@link
   * org.winnow.api.method.Learner} that can use the same channels of both.
   */
  default Optional<Signal> rerun(Recording input, Recording source) {
    return Optional.empty();
  }

  /**
   * What the filter that the result's learner learnt makes of another input. Empty where {@link
   * #rerun(Recording, Recording)} is, and if the filter cannot be restored.
   */
  default Optional<Signal> reapply(Recording input) {
    return Optional.empty();
  }
}
