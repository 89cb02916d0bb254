package org.winnow.api.score;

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
}
