package org.winnow.api.method;

import java.util.List;
import org.winnow.api.Recording;
import org.winnow.api.Span;

/** A method that finds artifacts and leaves the signal alone. */
public interface Detector extends Method {
  /**
   * Finds the artifacts. The host marks the rest of the recording clean, keeps earlier {@code
   * ignore} and {@code resting} marks, and warns if almost all or nothing was flagged. To say why,
   * report a {@link Cause#diagnostic}.
   *
   * @param eeg only the good EEG channels, all samples finite and no channel flat
   * @return the stretches that hold artifacts, in any order
   */
  List<Span> detect(Recording eeg, RunContext context);
}
