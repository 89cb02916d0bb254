package org.winnow.api.method;

import org.winnow.api.Recording;

/**
 * A transform that decides something from the data, such as which channel to rebuild. The host asks
 * once, and applies the answer to the recording, its truth and its resting EEG.
 */
public interface Decider extends Transform {
  /** Decides, from what {@link #transform} would be given. */
  Decision decide(Recording recording, RunContext context);

  @Override
  default Recording transform(Recording recording, RunContext context) {
    return decide(recording, context).apply(recording, context);
  }

  /** What was decided. */
  interface Decision {
    /**
     * Transforms a recording with the channels and rate of the one that was decided on. Resting EEG
     * has another length.
     */
    Recording apply(Recording recording, RunContext context);
  }
}
