package org.winnow.engine;

import org.winnow.api.Recording;
import org.winnow.api.method.Method;
import org.winnow.api.method.RunContext;

/**
 * A method that adds known artifacts. What it was given becomes the truth, and the host scores
 * later steps against that.
 */
public interface Simulator extends Method {
  /**
   * Adds artifacts.
   *
   * @param eeg only the good EEG channels, with their marks and events
   * @return the same with artifacts, their marks and an event for each; or with more EEG, which it
   *     has added to the truth too
   */
  Recording corrupt(Recording eeg, RunContext context);
}
