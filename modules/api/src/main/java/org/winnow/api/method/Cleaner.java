package org.winnow.api.method;

import org.winnow.api.Recording;
import org.winnow.api.Signal;

/** A method that changes the EEG and keeps its shape: an artifact remover or a filter. */
public interface Cleaner extends Method {
  /**
   * Cleans a recording.
   *
   * @param eeg the channels of {@link #rows}, all samples finite; for artifact removal none is
   *     flat. The host stands in for missing samples, and puts them back afterwards
   * @return the cleaned signal in µV, with the shape of {@code eeg}
   */
  Signal clean(Recording eeg, RunContext context);

  /** The rows that {@link #clean} is given and may change, ascending: by default the good EEG. */
  default int[] rows(Recording recording, RunContext context) {
    return recording.goodEeg();
  }
}
