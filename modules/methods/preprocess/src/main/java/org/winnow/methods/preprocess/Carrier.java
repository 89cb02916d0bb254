package org.winnow.methods.preprocess;

import java.util.Arrays;

/** A sinusoid over one stretch, whose size and phase are measured in half-overlapping frames. */
final class Carrier {
  /** Frames per second. */
  static final double FRAME_RATE = 8;

  /**
   * Near the Nyquist rate a frame shows only one of cosine and sine; this keeps the other small.
   */
  private static final double RIDGE = 1e-5;

  private final double[] cos;
  private final double[] sin;
  private final double[] taper;
  private final int frames;
  private final double hop;

  Carrier(double hertz, double rate, int samples) {
    cos = new double[samples];
    sin = new double[samples];
    Arrays.setAll(cos, t -> Math.cos(2 * Math.PI * hertz / rate * t));
    Arrays.setAll(sin, t -> Math.sin(2 * Math.PI * hertz / rate * t));
    int width = (int) Math.min(samples, Math.round(2 * rate / FRAME_RATE));
    taper = new double[width];
    Arrays.setAll(taper, t -> Math.pow(Math.sin(Math.PI * (t + 0.5) / width), 2));
    frames = 1 + (int) Math.round(2.0 * (samples - width) / width);
    hop = frames == 1 ? width : (samples - width) / (frames - 1.0);
  }

  /** In a shorter stretch, hum cannot be told from the EEG. */
  static int fewestSamples(double rate) {
    return (int) Math.max(8, rate / 16);
  }

  /** Each frame's least-squares fit. A frame with a missing sample has no weight. */
  Phasors measure(double[] x) {
    Phasors z = new Phasors(frames);
    for (int j = 0; j < frames; j++) {
      int start = (int) Math.round(j * hop);
      double mean = 0;
      for (int t = 0; t < taper.length; t++) {
        mean += taper[t] * x[start + t];
      }
      mean /= taper.length / 2.0;
      double xc = 0;
      double xs = 0;
      double cc = RIDGE * taper.length;
      double ss = cc;
      double cs = 0;
      for (int t = 0; t < taper.length; t++) {
        double c = taper[t] * cos[start + t];
        double s = taper[t] * sin[start + t];
        xc += c * (x[start + t] - mean);
        xs += s * (x[start + t] - mean);
        cc += c * cos[start + t];
        ss += s * sin[start + t];
        cs += c * sin[start + t];
      }
      if (Double.isFinite(mean)) {
        double determinant = cc * ss - cs * cs;
        z.re[j] = (xc * ss - xs * cs) / determinant;
        z.im[j] = (xs * cc - xc * cs) / determinant;
        z.weight[j] = 1;
      }
    }
    return z;
  }

  /** Takes the sinusoid from {@code x}. Its phasor runs straight between frames and to the ends. */
  void subtract(Phasors z, double[] x) {
    for (int t = 0; t < x.length; t++) {
      double at = (t - (taper.length - 1) / 2.0) / hop;
      int j = Math.max(0, Math.min(frames - 2, (int) at));
      int next = Math.min(frames - 1, j + 1);
      x[t] -=
          (z.re[j] + (at - j) * (z.re[next] - z.re[j])) * cos[t]
              + (z.im[j] + (at - j) * (z.im[next] - z.im[j])) * sin[t];
    }
  }
}
