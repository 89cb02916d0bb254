package org.winnow.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Signal;
import org.winnow.api.Span;

/** A source's spectra in half-overlapping windows of 1 s, below 100 Hz. */
final class Spectra {
  // Bins lie near whole frequencies, so the edges lie between those.
  private static final double LOWEST = 0.5;
  private static final double SLOW = 4.5;
  private static final double FAST = 19.5;
  private static final double EEG = 39.5;
  private static final double HIGHEST = 99.5;
  private static final double MAINS_REACH = 2.5;

  /** In Hz. */
  final double[] frequencies;

  /** Windows × frequencies. */
  private final List<double[]> densities = new ArrayList<>();

  Spectra(double[] x, Excerpt excerpt) {
    Welch welch = Welch.ofSeconds(1, excerpt.rate());
    double resolution = excerpt.rate() / welch.window();
    frequencies =
        IntStream.rangeClosed(1, welch.window() / 2)
            .mapToDouble(bin -> bin * resolution)
            .filter(hertz -> hertz < HIGHEST)
            .toArray();
    Signal signal = Signal.of(new double[][] {x});
    for (Span piece : excerpt.pieces()) {
      int length = Math.min(welch.window(), piece.size());
      for (long at = piece.start(); at + length <= piece.end(); at += length - length / 2) {
        Spectrum spectrum = welch.of(signal, 0, List.of(new Span(at, at + length)));
        densities.add(
            IntStream.rangeClosed(1, frequencies.length).mapToDouble(spectrum::density).toArray());
      }
    }
  }

  /** The mean density at each frequency. */
  double[] mean() {
    return IntStream.range(0, frequencies.length)
        .mapToDouble(bin -> densities.stream().mapToDouble(each -> each[bin]).average().orElse(0))
        .toArray();
  }

  /** The power at 1–4 Hz over that at 1–39 Hz. */
  double slow() {
    return Statistics.mean(power(LOWEST, SLOW)) / Statistics.mean(power(LOWEST, EEG));
  }

  /** The share of the power that lies from 20 Hz up. */
  double fast() {
    return Statistics.mean(power(FAST, HIGHEST)) / Statistics.mean(power(LOWEST, HIGHEST));
  }

  /** The mean density from 20 Hz up over that at 5–19 Hz: 1 for white noise. */
  double rise() {
    return Statistics.mean(power(FAST, HIGHEST))
        / bins(FAST, HIGHEST).length
        / (Statistics.mean(power(SLOW, FAST)) / bins(SLOW, FAST).length);
  }

  /** The share of the power that is in excess of the median window's. */
  double bursts() {
    double[] power = power(LOWEST, HIGHEST);
    return 1 - Statistics.median(power) / Statistics.mean(power);
  }

  /** In each window. */
  private double[] power(double low, double high) {
    int[] bins = bins(low, high);
    return densities.stream()
        .mapToDouble(each -> Arrays.stream(bins).mapToDouble(bin -> each[bin]).sum())
        .toArray();
  }

  /** Without the mains. */
  private int[] bins(double low, double high) {
    return IntStream.range(0, frequencies.length)
        .filter(bin -> frequencies[bin] > low && frequencies[bin] < high)
        .filter(bin -> Math.abs(frequencies[bin] - 50) > MAINS_REACH)
        .filter(bin -> Math.abs(frequencies[bin] - 60) > MAINS_REACH)
        .toArray();
  }
}
