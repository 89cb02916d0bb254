package org.winnow.methods.asr;

import java.util.stream.LongStream;

/** RMS in windows that overlap by 66%. */
final class Rms {
  private static final long HOP_PERCENT = 34;

  private Rms() {}

  /**
   * The first samples of windows of {@code size}, which before rounding lie under {@code limit}.
   */
  static int[] starts(int size, int limit) {
    // In hundredths of a sample, so that halves round alike everywhere.
    long hop = HOP_PERCENT * size;
    return LongStream.iterate(0, at -> at < 100L * limit, at -> at + hop)
        .mapToInt(at -> (int) Math.min(limit - 1, (at + 50) / 100))
        .toArray();
  }

  /** The RMS of {@code x} about {@code level} in each window. */
  static double[] of(double[] x, double level, int[] starts, int size) {
    double[] rms = new double[starts.length];
    for (int w = 0; w < rms.length; w++) {
      double sum = 0;
      for (int t = starts[w]; t < Math.min(x.length, starts[w] + size); t++) {
        sum += (x[t] - level) * (x[t] - level);
      }
      rms[w] = Math.sqrt(sum / size);
    }
    return rms;
  }
}
