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
    Periodograms sum = new Periodograms();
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
      double gain = Math.sqrt(span.length() / (total * count * energy * rate));
      for (long i = 0; i < count; i++) {
        signal.read(channel, span.start() + i * hop, buffer, 0, length);
        sum.add(buffer, taper, gain);
      }
    }
    return new Spectrum(sum.density(), rate / window);
  }

  /**
   * Two real windows go through one complex transform, as its real and imaginary part. Its power at
   * k and −k together is that of both, so they need not be told apart.
   */
  private final class Periodograms {
    private final double[] pair = new double[2 * window];
    private final double[] squares = new double[2 * window];
    private int held;

    void add(double[] x, double[] taper, double gain) {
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
        pair[2 * t + held] = (x[t] - mean) * taper[t] * gain;
      }
      if (++held == 2) {
        transform();
      }
    }

    private void transform() {
      fft.complexForward(pair);
      for (int i = 0; i < pair.length; i++) {
        squares[i] += pair[i] * pair[i];
        pair[i] = 0;
      }
      held = 0;
    }

    /** One-sided. */
    double[] density() {
      if (held > 0) {
        transform();
      }
      double[] density = new double[window / 2 + 1];
      for (int k = 0; k < window; k++) {
        density[Math.min(k, window - k)] += squares[2 * k] + squares[2 * k + 1];
      }
      return density;
    }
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
