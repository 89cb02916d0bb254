package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.numerics.ZeroPhaseFilter;

/** What the detector sees of a recording: its slow and its fast part, in frames of about 50 ms. */
final class Frames {
  static final int PER_SECOND = 20;
  private static final double FAST_HERTZ = 20;
  private static final int SMOOTHED_FRAMES = 4;
  private static final int BASELINE_REACH = 4 * PER_SECOND;

  private final Signal signal;
  private final int hop;
  private final double[] hann;
  private final Optional<ZeroPhaseFilter> highPass;

  Frames(Recording eeg) {
    signal = eeg.signal();
    hop = (int) Math.max(1, Math.round(eeg.rate() / PER_SECOND));
    int length = SMOOTHED_FRAMES * hop;
    hann =
        IntStream.range(0, length)
            .mapToDouble(t -> (1 - Math.cos(2 * Math.PI * (t + 0.5) / length)) / length)
            .toArray();
    highPass =
        eeg.rate() >= 2.5 * FAST_HERTZ
            ? Optional.of(ZeroPhaseFilter.highPass(4, FAST_HERTZ, eeg.rate()))
            : Optional.empty();
  }

  /** Samples in a frame. */
  int hop() {
    return hop;
  }

  int count(Span span) {
    return (int) ((span.length() + hop - 1) / hop);
  }

  /**
   * Channels × frames of {@code block}, which starts on a frame of {@code segment}: the signal
   * under about 5 Hz, less its running median. A high-pass filter would spread each artifact over
   * the seconds around it.
   */
  DMatrixRMaj slow(Span block, Span segment) {
    long margin = (long) (BASELINE_REACH + PER_SECOND) * hop;
    Span reach = new Span(block.start() - margin, block.end() + margin).intersect(segment);
    int skipped = (int) ((block.start() - reach.start()) / hop);
    DMatrixRMaj slow = new DMatrixRMaj(signal.channels(), count(block));
    double[] smooth = new double[count(reach)];
    double[] x = new double[smooth.length * hop + hann.length];
    int lead = (hann.length - hop) / 2;
    double[] knots = new double[slow.numCols / PER_SECOND + 2];
    for (int c = 0; c < slow.numRows; c++) {
      signal.read(c, reach.start(), x, lead, reach.size());
      Arrays.fill(x, 0, lead, x[lead]);
      Arrays.fill(x, lead + reach.size(), x.length, x[lead + reach.size() - 1]);
      smooth(x, smooth);
      Arrays.setAll(
          knots,
          k -> {
            int centre = skipped + k * PER_SECOND;
            return Vectors.median(
                smooth,
                Math.max(0, centre - BASELINE_REACH),
                Math.min(smooth.length, centre + BASELINE_REACH + 1),
                SMOOTHED_FRAMES);
          });
      for (int f = 0; f < slow.numCols; f++) {
        int k = f / PER_SECOND;
        slow.unsafe_set(
            c,
            f,
            smooth[skipped + f]
                - knots[k]
                - (knots[k + 1] - knots[k]) * (f % PER_SECOND) / PER_SECOND);
      }
    }
    return slow;
  }

  /** Two frames at a time, since each sum waits on its own last step. */
  private void smooth(double[] x, double[] into) {
    for (int f = 0; f < into.length; f += 2) {
      int next = Math.min(f + 1, into.length - 1);
      double first = 0;
      double second = 0;
      for (int t = 0; t < hann.length; t++) {
        first += hann[t] * x[f * hop + t];
        second += hann[t] * x[next * hop + t];
      }
      into[f] = first;
      into[next] = second;
    }
  }

  /**
   * Channels × (frames · hop) samples above 20 Hz, padded with zeros; all zero at a rate under 50
   * Hz.
   */
  DMatrixRMaj fast(Span block, Span segment) {
    DMatrixRMaj fast = new DMatrixRMaj(signal.channels(), count(block) * hop);
    highPass.ifPresent(
        filter -> {
          for (int c = 0; c < fast.numRows; c++) {
            System.arraycopy(
                filter.apply(signal, c, block, segment),
                0,
                fast.data,
                c * fast.numCols,
                block.size());
          }
        });
    return fast;
  }
}
