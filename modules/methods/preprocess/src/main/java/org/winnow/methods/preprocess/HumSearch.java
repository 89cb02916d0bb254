package org.winnow.methods.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Spectrum;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.Welch;

/** Finds the spectral lines of mains hum. Frequencies are in Hz. */
final class HumSearch {
  private static final double WINDOW_SECONDS = 4;
  private static final double SHORTEST_SECONDS = 0.25;
  private static final int MOST_WINDOWS = 200;

  /** The share by which an amplifier's clock may be off. */
  private static final double CLOCK_ERROR = 0.025;

  /** Under this, a peak is more likely a brain rhythm than hum folded about the Nyquist rate. */
  private static final double LOWEST = 20;

  /** The background of a line lies between these distances from it. */
  private static final double NEAR = 2;

  private static final double FAR = 7;

  /** A line stands this many SD over the background, and has at least this many times its power. */
  private static final double SIGNIFICANT = 6;

  private static final double LEAST_RATIO = 2;
  private static final int MOST_HARMONICS = 40;

  /** Amplifiers filter before they sample, so only the first harmonics are sought folded. */
  private static final int MOST_FOLDED = 7;

  /** A channel's spectrum, and the ratio to the background that chance does not reach in it. */
  private record Average(double[] density, double limit) {}

  /** {@code excess} is above 1 for a line. */
  private record Peak(double hertz, double excess) {}

  private final double rate;
  private final Welch welch;
  private final double resolution;
  private final List<Average> channels;

  private HumSearch(Recording eeg, RunContext context) {
    rate = eeg.rate();
    welch = Welch.ofSeconds(WINDOW_SECONDS, rate);
    resolution = rate / welch.window();
    List<List<Span>> missing = Missing.of(eeg.signal(), context);
    List<Span> heeded = Spans.subtract(eeg.segments(), eeg.marks().ignored());
    channels =
        context.map(
            missing.size(), c -> average(eeg.signal(), c, Spans.subtract(heeded, missing.get(c))));
  }

  /** Where the fundamental and its harmonics show. If they do not, the user is told. */
  static double[] lines(Recording eeg, RunContext context) {
    HumSearch search = new HumSearch(eeg, context);
    Optional<Peak> fundamental =
        DoubleStream.of(50, 60)
            .mapToObj(nominal -> search.peak(nominal, CLOCK_ERROR * nominal))
            .filter(peak -> peak.excess > 1)
            .max(Comparator.comparingDouble(Peak::excess));
    if (fundamental.isEmpty()) {
      context.warn(
          Math.min(search.folded(50), search.folded(60)) < LOWEST
              ? "No mains hum was found, so nothing was changed. At this rate it may be folded to"
                  + " under 20 Hz, where it cannot be told from the EEG."
              : "No mains hum was found at 50 or 60 Hz, so nothing was changed.");
      return new double[0];
    }
    double hertz = fundamental.get().hertz;
    if (hertz > eeg.rate() / 2 + NEAR) {
      context.warn(
          "The rate is too low to hold the mains. A line at "
              + Numbers.rounded(search.folded(hertz), 1)
              + " Hz was taken for its alias, and removed. If that is a response to a stimulus,"
              + " leave this step out.");
    }
    return search.harmonics(hertz);
  }

  private double[] harmonics(double fundamental) {
    List<Double> lines = new ArrayList<>(List.of(folded(fundamental)));
    for (int k = 2; k <= MOST_HARMONICS && (k <= MOST_FOLDED || k * fundamental < rate / 2); k++) {
      Peak peak = peak(k * fundamental, resolution + 0.02 * k);
      double line = folded(peak.hertz);
      if (peak.excess > 1 && lines.stream().allMatch(other -> Math.abs(other - line) > NEAR)) {
        lines.add(line);
      }
    }
    return lines.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private double folded(double hertz) {
    return Math.abs(Math.IEEEremainder(hertz, rate));
  }

  /** Each window counts relative to its own background, so that no artifact outweighs the rest. */
  private Average average(Signal signal, int channel, List<Span> stretches) {
    List<Span> windows =
        Blocks.of(stretches, welch.window()).stream()
            .filter(span -> span.length() >= SHORTEST_SECONDS * rate)
            .toList();
    long count = Math.min(MOST_WINDOWS, windows.size());
    double[] sum = new double[welch.window() / 2 + 1];
    double lengths = 0;
    double squares = 0;
    for (long i = 0; i < count; i++) {
      Span window = windows.get((int) (i * windows.size() / count));
      Spectrum spectrum = welch.of(signal, channel, List.of(window));
      double background =
          median(
              IntStream.range(bin(LOWEST), Math.min(sum.length, bin(4 * LOWEST)))
                  .mapToDouble(spectrum::density));
      if (background > 0) {
        Arrays.setAll(sum, bin -> sum[bin] + window.length() * spectrum.density(bin) / background);
        lengths += window.length();
        squares += Math.pow(window.size(), 2);
      }
    }
    // Wilson and Hilferty's quantile of a mean of periodograms.
    double variance = lengths == 0 ? 1 : squares / (9 * lengths * lengths);
    return new Average(
        sum, Math.max(LEAST_RATIO, Math.pow(1 + SIGNIFICANT * Math.sqrt(variance), 3)));
  }

  /** The clearest peak of any channel within {@code reach} of {@code hertz}. */
  private Peak peak(double hertz, double reach) {
    Peak best = new Peak(hertz, 0);
    if (folded(hertz) < LOWEST) {
      return best;
    }
    for (Average channel : channels) {
      int top =
          IntStream.rangeClosed(bin(hertz - reach), bin(hertz + reach))
              .boxed()
              .max(Comparator.comparingDouble(bin -> density(channel, bin)))
              .orElseThrow();
      // The higher side, so that the slope of an earlier filter is no peak.
      double background = Math.max(side(channel, top, -1), side(channel, top, 1));
      double at = density(channel, top);
      double below = Math.log(density(channel, top - 1) / at);
      double above = Math.log(density(channel, top + 1) / at);
      double excess = at / background / channel.limit;
      if (excess > best.excess && below <= 0 && above <= 0) {
        double shift = (below - above) / (2 * (below + above));
        best = new Peak((top + (Double.isFinite(shift) ? shift : 0)) * resolution, excess);
      }
    }
    return best;
  }

  private double side(Average channel, int bin, int direction) {
    return median(
        IntStream.rangeClosed(bin(NEAR), bin(FAR))
            .mapToDouble(step -> density(channel, bin + direction * step)));
  }

  /** Bins beyond the Nyquist rate fold back. */
  private double density(Average channel, int bin) {
    int wrapped = Math.floorMod(bin, welch.window());
    return channel.density[Math.min(wrapped, welch.window() - wrapped)];
  }

  private int bin(double hertz) {
    return (int) Math.round(hertz / resolution);
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : Statistics.quantileOfSorted(sorted, 0.5);
  }
}
