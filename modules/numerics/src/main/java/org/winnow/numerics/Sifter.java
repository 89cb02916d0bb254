package org.winnow.numerics;

/** The steps of sifting, for series of one length. For one thread only. */
final class Sifter {
  /** Samples are taken in blocks, with a bit of a word for each. */
  static final int BLOCK = Long.SIZE;

  private final Envelope upper;
  private final Envelope lower;
  private final Spline mean;
  private final Spline amplitude;

  /** Whether each sample lies above, or below, the one before it. */
  private final long[] rises;

  private final long[] falls;

  /** The block in which Rilling's rule fared worst last time, and will likely fail soonest. */
  private int worst;

  Sifter(int length) {
    upper = new Envelope(length);
    lower = new Envelope(length);
    mean = new Spline(length);
    amplitude = new Spline(length);
    rises = new long[blocks(length)];
    falls = new long[blocks(length)];
  }

  static int blocks(int length) {
    return (length + BLOCK - 1) / BLOCK;
  }

  /** Finds the extrema of {@code x}, and says whether there are two of each kind. */
  boolean start(double[] x) {
    // Signs are read from bits, so −0 must become 0.
    for (int t = 0; t < x.length; t++) {
      x[t] += 0.0;
    }
    mean.clear();
    return x.length > 0 && subtractMean(x);
  }

  /** Fits the envelopes to the extrema that were last found. */
  void fit() {
    mean.clear();
    amplitude.clear();
    upper.addTo(mean, amplitude, 1);
    lower.addTo(mean, amplitude, -1);
  }

  /** Takes the envelopes' mean from {@code x}, and goes on as {@link #start} does. */
  boolean subtractMean(double[] x) {
    for (int block = 0; block < rises.length; block++) {
      subtractMean(x, block);
    }
    rises[0] &= ~1L;
    falls[0] &= ~1L;
    return upper.findKnots(x, rises) && lower.findKnots(x, falls);
  }

  /** No branch on a sign: in a noisy series the processor cannot guess where the extrema are. */
  private void subtractMean(double[] x, int block) {
    int first = block * BLOCK;
    int end = Math.min(x.length, first + BLOCK);
    double[] jumps = mean.jumps;
    double g = mean.starts[4 * block];
    double step = mean.starts[4 * block + 1];
    double c = mean.starts[4 * block + 2];
    double cubic = mean.starts[4 * block + 3];
    double previous = x[Math.max(0, first - 1)];
    long up = 0;
    long down = 0;
    for (int t = first; t < end; t++) {
      double value = x[t] - (g + c);
      x[t] = value;
      long drop = Double.doubleToRawLongBits(previous - value);
      up = up + up + (drop >>> 63);
      down = down + down + (-drop >>> 63);
      previous = value;
      step += 6 * c;
      g += step;
      cubic += jumps[t];
      c += cubic;
    }
    rises[block] = Long.reverse(up) >>> (first + BLOCK - end);
    falls[block] = Long.reverse(down) >>> (first + BLOCK - end);
  }

  /** Whether the fitted envelopes meet the rule of {@link Emd#withRilling}. */
  boolean meetsRilling(double theta1, double theta2, double alpha) {
    int above = 0;
    int most = 0;
    int block = worst;
    for (int i = 0; i < rises.length; i++) {
      int count = countAbove(block, theta1, theta2);
      if (count > most) {
        most = count;
        worst = block;
      }
      above += count;
      if (count > BLOCK || above / (double) mean.jumps.length > alpha) {
        return false;
      }
      block = block + 1 == rises.length ? 0 : block + 1;
    }
    return true;
  }

  /** A block's samples above {@code theta1}, or more than it has if one is above {@code theta2}. */
  private int countAbove(int block, double theta1, double theta2) {
    double[] jumps = mean.jumps;
    double g = mean.starts[4 * block];
    double step = mean.starts[4 * block + 1];
    double c = mean.starts[4 * block + 2];
    double cubic = mean.starts[4 * block + 3];
    double[] wideJumps = amplitude.jumps;
    double wideG = amplitude.starts[4 * block];
    double wideStep = amplitude.starts[4 * block + 1];
    double wideC = amplitude.starts[4 * block + 2];
    double wideCubic = amplitude.starts[4 * block + 3];
    int end = Math.min(jumps.length, (block + 1) * BLOCK);
    long count = 0;
    for (int t = block * BLOCK; t < end; t++) {
      double offset = Math.abs(g + c);
      double width = Math.abs(wideG + wideC);
      if (offset > theta2 * width) {
        return BLOCK + 1;
      }
      count += Double.doubleToRawLongBits(theta1 * width - offset) >>> 63;
      step += 6 * c;
      g += step;
      cubic += jumps[t];
      c += cubic;
      wideStep += 6 * wideC;
      wideG += wideStep;
      wideCubic += wideJumps[t];
      wideC += wideCubic;
    }
    return (int) count;
  }
}
