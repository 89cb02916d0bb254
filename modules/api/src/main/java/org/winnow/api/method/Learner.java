package org.winnow.api.method;

import org.winnow.api.Recording;
import org.winnow.api.Signal;

/** A cleaner that learns a filter, which can then be applied to data it has not seen. */
public interface Learner extends Cleaner {
  /**
   * Learns from {@code eeg} and its marks. Time marked {@code ignore} must not be learnt from. For
   * a learner that does not declare a need of marks, the host fills that time with copies of the
   * rest.
   */
  Filter fit(Recording eeg, RunContext context);

  /**
   * The filter that an earlier {@link #fit} gave, from the parameters and diagnostics it reported.
   * The host saves those, and checks rate and channels before it applies the filter. Throws {@link
   * IllegalArgumentException} if they do not make a filter.
   */
  Filter restore(Provenance fitted);

  @Override
  default Signal clean(Recording eeg, RunContext context) {
    return fit(eeg, context).apply(eeg, context);
  }

  /** What was learnt. */
  interface Filter {
    /** Cleans a recording with the channels and rate of the one that was learnt from. */
    Signal apply(Recording eeg, RunContext context);
  }
}
