package org.winnow.methods.adaptivemwf;

import org.winnow.numerics.Dct;

/**
 * Frequency bands an octave apart, at a {@code rate} in Hz. The first reaches down to 0 Hz, and the
 * last up to Nyquist.
 */
record Octaves(double rate) {
  private static final double FIRST_CENTRE = 0.625;
  private static final double FAST_HERTZ = 14;
  private static final double SMOOTHED_CYCLES = 2.5;
  private static final double LEAST_SMOOTHED_SECONDS = 0.1;

  int count() {
    return Math.max(1, 1 + (int) octave(rate / 2));
  }

  /** In Hz. */
  static double centre(int band) {
    return Math.scalb(FIRST_CENTRE, band);
  }

  /** The share of all frequencies that lies in a band. */
  double share(int band) {
    int length = 1 << 20;
    return (firstCoefficient(band + 1, length) - firstCoefficient(band, length)) / (double) length;
  }

  /** Whether a band lies above 14 Hz. */
  static boolean isFast(int band) {
    return centre(band) >= FAST_HERTZ;
  }

  /**
   * The reach for {@link Vectors#power} in a band, in samples: a triangle of 2.5 cycles or 0.1 s.
   */
  static int reach(int band, double rate) {
    return (int) (rate * Math.max(SMOOTHED_CYCLES / centre(band), LEAST_SMOOTHED_SECONDS) / 4);
  }

  /** Filters {@code x} in place with one of the {@link #responses}. */
  static void pass(double[] x, double[] response, Dct dct) {
    dct.forward(x);
    for (int k = 0; k < x.length; k++) {
      x[k] *= response[k];
    }
    dct.inverse(x);
  }

  private static double octave(double hertz) {
    return Math.log(hertz / FIRST_CENTRE) / Math.log(2);
  }

  /**
   * The first of {@code length} cosine coefficients that is nearer to this band's centre than to
   * the one below.
   */
  int firstCoefficient(int band, int length) {
    return band == 0
        ? 0
        : band == count()
            ? length
            : (int) Math.ceil(centre(band) / Math.sqrt(2) * 2 * length / rate);
  }

  /** Bands × {@code length} cosine coefficients: overlapping cos² responses that sum to 1. */
  double[][] responses(int length) {
    double[][] responses = new double[count()][length];
    int last = responses.length - 1;
    for (int k = 0; k < length; k++) {
      double place = Math.max(0, Math.min(last, octave(k * rate / 2 / length)));
      int below = (int) place;
      double share = (1 + Math.cos(Math.PI * (place - below))) / 2;
      responses[below][k] += share;
      responses[Math.min(last, below + 1)][k] += 1 - share;
    }
    return responses;
  }
}
