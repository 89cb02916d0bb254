package org.winnow.methods.wptemd;

import java.util.List;
import java.util.Optional;
import org.winnow.numerics.Statistics;

/**
 * A channel's IMFs in one window, and each one's index J. Both are empty if it or its resting EEG
 * does not oscillate.
 */
record Modes(List<double[]> imfs, double[] indexJ) {
  Optional<double[]> withHighestJ() {
    return imfs.isEmpty() ? Optional.empty() : Optional.of(imfs.get(Statistics.argmax(indexJ)));
  }
}
