package org.winnow.evaluation.checkup;

import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import org.winnow.numerics.Statistics;

/**
 * The spectrum of one second of one channel, without its offset and drift. The rules look only
 * below the mains, so that hum sways none of them.
 *
 * @param wave Fourier coefficients from 2 to 35 Hz, whose squares sum to the power in µV²
 * @param shape those up to 20 Hz, weighted to offset the 1/f slope, with a norm of 1
 * @param power from 2 to 35 Hz, in µV²
 * @param fast the power from 15 to 35 Hz, of which eyes and movement have little
 * @param hum for each of {@link #MAINS}, the power around it and its harmonics
 * @param floor what that power would be without hum, going by the frequencies beside
 */
@SuppressWarnings("ArrayRecordComponent")
record Frame(
    double[] wave, double[] shape, double power, double fast, double[] hum, double[] floor) {
  static final List<Integer> MAINS = List.of(50, 60);
  static final int LEAST_RATE = 50;

  private static final int LOWEST = 2;
  private static final int FAST = 15;
  private static final int SHAPE = 20;
  private static final int HIGHEST = 35;
  private static final int HARMONICS = 3;

  /** The bins on each side of a line that the Hann window spreads it to. */
  private static final int LOBE = 2;

  /** Makes the frames of one rate. Thread-safe. */
  static final class Analyser {
    private final DoubleFFT_1D fft;
    private final double[] window;

    /** {@code length} samples make a second, so that a bin's number is its frequency. */
    Analyser(int length) {
      fft = new DoubleFFT_1D(length);
      window = new double[length];
      double scale = 4 / (Math.sqrt(3) * length);
      Arrays.setAll(window, t -> scale * Math.pow(Math.sin(Math.PI * t / length), 2));
    }

    /** The frame of {@code x}, which is overwritten. */
    Frame of(double[] x) {
      detrend(x);
      for (int t = 0; t < x.length; t++) {
        x[t] *= window[t];
      }
      fft.realForward(x);
      // Bin k is at 2k and 2k + 1, but for the last of an odd length.
      int last = x.length / 2 - 1;
      int top = Math.min(HIGHEST, last);
      double[] shape = Arrays.copyOfRange(x, 2 * LOWEST, 2 * SHAPE + 2);
      for (int i = 0; i < shape.length; i++) {
        int bin = LOWEST + i / 2;
        shape[i] *= Math.sqrt(bin);
      }
      double norm = Math.max(Double.MIN_NORMAL, Math.sqrt(dot(shape, shape)));
      Arrays.setAll(shape, i -> shape[i] / norm);
      double[] hum = new double[MAINS.size()];
      double[] floor = new double[MAINS.size()];
      for (int m = 0; m < hum.length; m++) {
        int mains = MAINS.get(m);
        for (int line = mains; line <= Math.min(last, HARMONICS * mains); line += mains) {
          int end = Math.min(last, line + LOBE);
          hum[m] += power(x, line - LOBE, end);
          int bins = end - line + LOBE + 1;
          floor[m] += power(x, line - LOBE - bins, line - LOBE - 1);
        }
      }
      return new Frame(
          Arrays.copyOfRange(x, 2 * LOWEST, 2 * top + 2),
          shape,
          power(x, LOWEST, top),
          power(x, FAST, top),
          hum,
          floor);
    }

    private static double power(double[] coefficients, int first, int last) {
      double sum = 0;
      for (int i = 2 * first; i < 2 * last + 2; i++) {
        sum += coefficients[i] * coefficients[i];
      }
      return sum;
    }

    private static void detrend(double[] x) {
      double mean = Statistics.mean(x);
      double middle = (x.length - 1) / 2.0;
      double moment = 0;
      for (int t = 0; t < x.length; t++) {
        moment += (t - middle) * (x[t] - mean);
      }
      double slope = 12 * moment / (Math.pow(x.length, 3) - x.length);
      for (int t = 0; t < x.length; t++) {
        x[t] -= mean + slope * (t - middle);
      }
    }
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
