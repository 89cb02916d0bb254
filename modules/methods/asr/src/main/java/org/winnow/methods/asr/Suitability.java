package org.winnow.methods.asr;

import java.util.Collections;
import java.util.List;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Moments;
import org.winnow.numerics.Statistics;

/** Warns of input on which ASR does not do what its paper says. */
final class Suitability {
  private static final double HIGHEST_RATE = 1000;
  private static final double BLOCK_SECONDS = 2;
  private static final int BLOCKS = 30;

  /** The means of blocks of high-passed EEG hold under a twentieth of its variance. */
  private static final double DRIFT_SHARE = 0.5;

  private Suitability() {}

  static void check(Recording eeg, RunContext context) {
    if (eeg.rate() >= HIGHEST_RATE) {
      context.warn(
          "At this rate ASR's spectral weighting loses its shape under 16 Hz, so it finds slow"
              + " artifacts less well. Put resample:hz=500 before it.");
    }
    List<Span> all =
        Blocks.of(CalibrationData.usable(eeg), (int) Math.ceil(BLOCK_SECONDS * eeg.rate()));
    List<Span> blocks = CalibrationData.evenly(all, BLOCKS);
    List<Boolean> drifts =
        context.map(eeg.signal().channels(), c -> drifts(eeg.signal(), c, blocks));
    if (2 * Collections.frequency(drifts, true) > drifts.size()) {
      context.warn(
          "Drift dominates the EEG, and ASR needs it high-passed. Put highpass before it.");
    }
  }

  private static boolean drifts(Signal signal, int channel, List<Span> blocks) {
    double[] means =
        blocks.stream()
            .mapToDouble(block -> Moments.of(signal, channel, List.of(block)).mean())
            .toArray();
    return Math.pow(Statistics.sd(means), 2)
        > DRIFT_SHARE * Moments.of(signal, channel, blocks).variance();
  }
}
