package org.winnow.numerics;

import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/** Welch's spectrum: Hann windows, half overlapping, each with its mean removed. Thread-safe. */
public final class Welch {
  private final int window;
  private final double rate;
  private final double[] fullTaper;
  private final DoubleFFT_1D fft;

  /** Windows of {@code window} samples, at least 2, at {@code rate} Hz. */
  public Welch(int window, double rate) {
    this.window = window;
    this.rate = rate;
    this.fullTaper = hann(window);
    this.fft = new DoubleFFT_1D(window);
  }

  /** Windows of about {@code seconds}. */
  public static Welch ofSeconds(double seconds, double rate) {
    return new Welch((int) Math.max(2, Math.round(seconds * rate)), rate);
  }

  /** The window's length in samples. */
  public int window() {
    return window;
  }

  /**
   * One channel's spectrum over {@code spans}, each weighted by its length; zero if there are none.
   * No window crosses the end of a span: a shorter span is tapered whole and padded with zeros.
   */
  public Spectrum of(Signal signal, int channel, List<Span> spans) {
    double[] density = new double[window / 2 + 1];
    double[] buffer = new double[window];
    double total = Spans.length(spans);
    for (Span span : spans) {
      int length = (int) Math.min(window, span.length());
      if (length < 2) {
        continue;
      }
      double[] taper = length == window ? fullTaper : hann(length);
      int hop = length - length / 2;
      long count = (span.length() - length) / hop + 1;
      double energy = 0;
      for (double weight : taper) {
        energy += weight * weight;
      }
      for (long i = 0; i < count; i++) {
        signal.read(channel, span.start() + i * hop, buffer, 0, length);
        addPeriodogram(buffer, taper, span.length() / (total * count * energy * rate), density);
      }
    }
    return new Spectrum(density, rate / window);
  }

  private void addPeriodogram(double[] x, double[] taper, double scale, double[] density) {
    double sum = 0;
    for (int t = 0; t < taper.length; t++) {
      sum += x[t];
    }
    if (sum == 0 && isZero(x, taper.length)) {
      // As in most windows of what a method removed.
      return;
    }
    double mean = sum / taper.length;
    for (int t = 0; t < taper.length; t++) {
      x[t] = (x[t] - mean) * taper[t];
    }
    Arrays.fill(x, taper.length, window, 0);
    fft.realForward(x);
    density[0] += scale * x[0] * x[0];
    int last = window / 2;
    for (int k = 1; k < last; k++) {
      density[k] += 2 * scale * (x[2 * k] * x[2 * k] + x[2 * k + 1] * x[2 * k + 1]);
    }
    // JTransforms packs the last bin's real part (even length) or imaginary part (odd) into x[1].
    density[last] +=
        scale * (window % 2 == 0 ? x[1] * x[1] : 2 * (x[window - 1] * x[window - 1] + x[1] * x[1]));
  }

  private static boolean isZero(double[] x, int length) {
    for (int t = 0; t < length; t++) {
      if (x[t] != 0) {
        return false;
      }
    }
    return true;
  }

  private static double[] hann(int length) {
    double[] taper = new double[length];
    Arrays.setAll(taper, t -> 0.5 - 0.5 * Math.cos(2 * Math.PI * t / length));
    return taper;
  }
}
