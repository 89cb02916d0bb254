package org.winnow.methods.adaptivemwf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Statistics;

/**
 * Explains an episode one scalp pattern at a time: a single electrode, a recurring mode, or a
 * pattern of its own.
 */
final class Pursuit {
  static final int ELECTRODE = -1;
  static final int OWN = -2;

  /** A marked episode, or a recurring mode, needs this share of the usual ratio. */
  static final double LENIENCE = 1 / 3.0;

  /** Real EEG is not stationary, so a ratio under this is no evidence. */
  private static final double ACTIVE = 3;

  /**
   * A fitted pattern explains some EEG too, and must be better than a given one by this much per
   * channel.
   */
  private static final double COST_PER_CHANNEL = 6;

  private static final int ITERATIONS = 3;

  /**
   * @param kind {@link #ELECTRODE}, {@link #OWN}, or the index of a recurring mode
   * @param pattern a weight per channel; the length of an episode's own grows with the evidence for
   *     it
   * @param ratios by band
   */
  record Mode(int kind, double[] pattern, double[] ratios, double evidence) {}

  /** A mode's spatial filter in one band. */
  record Source(Mode mode, double[] filter) {}

  private final List<Residue> bands;
  private final List<double[]> recurring;
  private final int channels;
  private final double recurringRatio;
  private final double leastRatio;

  Pursuit(
      BandCoefficients coefficients,
      List<CleanBand> clean,
      List<double[]> recurring,
      double ratio,
      boolean marked) {
    this.bands =
        IntStream.range(0, clean.size())
            .mapToObj(
                b ->
                    new Residue(
                        clean.get(b), coefficients.values().get(b), coefficients.freedom()[b]))
            .toList();
    this.recurring = recurring;
    this.channels = clean.get(0).covariance().length;
    this.recurringRatio = LENIENCE * ratio;
    this.leastRatio = marked ? recurringRatio : ratio;
  }

  /**
   * For each band, the sources of at most {@code limit} modes. A mode acts where it is active, and
   * in the bands beside.
   */
  List<List<Source>> sources(int limit, RunContext context) {
    List<List<Source>> sources =
        Stream.<List<Source>>generate(ArrayList::new).limit(bands.size()).toList();
    for (int i = 0; i < limit; i++) {
      context.checkCancelled();
      Optional<Mode> best = best();
      if (best.isEmpty()) {
        break;
      }
      Mode mode = best.get();
      for (int b = 0; b < bands.size(); b++) {
        List<Source> inBand = sources.get(b);
        if (Arrays.stream(mode.ratios(), Math.max(0, b - 1), Math.min(bands.size(), b + 2))
            .anyMatch(ratio -> ratio > ACTIVE)) {
          bands
              .get(b)
              .take(mode.pattern())
              .ifPresent(filter -> inBand.add(new Source(mode, filter)));
        }
      }
    }
    return sources;
  }

  /** The mode with the most evidence among those that reach their least ratio in some band. */
  private Optional<Mode> best() {
    List<Mode> candidates = new ArrayList<>();
    double[] ratios = new double[bands.size()];
    for (int c = 0; c < channels; c++) {
      for (int b = 0; b < ratios.length; b++) {
        ratios[b] = bands.get(b).ratio(c);
      }
      if (peak(ratios) > leastRatio) {
        candidates.add(new Mode(ELECTRODE, electrode(c), ratios.clone(), evidence(ratios)));
      }
    }
    IntStream.range(0, recurring.size())
        .mapToObj(i -> mode(i, recurring.get(i), 0))
        .filter(mode -> peak(mode.ratios()) > recurringRatio)
        .forEach(candidates::add);
    Stream.of(false, true)
        .flatMap(fast -> own(fast).stream())
        .filter(mode -> peak(mode.ratios()) > leastRatio)
        .forEach(candidates::add);
    return candidates.stream()
        .filter(mode -> mode.evidence() > 0)
        .max(Comparator.comparingDouble(Mode::evidence));
  }

  /**
   * Starts from the slow or the fast band with the most excess power, and then fits to all bands at
   * once.
   */
  private Optional<Mode> own(boolean fast) {
    double[] excess =
        IntStream.range(0, bands.size())
            .mapToDouble(
                b -> Octaves.isFast(b) == fast ? bands.get(b).excess() : Double.NEGATIVE_INFINITY)
            .toArray();
    if (Double.isInfinite(peak(excess))) {
      return Optional.empty();
    }
    Residue start = bands.get(Statistics.argmax(excess));
    double[] pattern =
        electrode(
            Statistics.argmax(IntStream.range(0, channels).mapToDouble(start::ratio).toArray()));
    for (int i = 0; i < ITERATIONS; i++) {
      pattern = Vectors.unit(start.iterate(pattern));
    }
    if (start.ratio(pattern) <= ACTIVE) {
      return Optional.empty();
    }
    double[] fitted = new double[channels];
    for (Residue band : bands) {
      double ratio = band.ratio(pattern);
      if (ratio > ACTIVE) {
        Vectors.add(fitted, 1 - ACTIVE / ratio, band.regression(pattern));
      }
    }
    return Optional.of(mode(OWN, fitted, COST_PER_CHANNEL * channels));
  }

  private double[] electrode(int channel) {
    double[] pattern = new double[channels];
    pattern[channel] = 1;
    return pattern;
  }

  private Mode mode(int kind, double[] pattern, double cost) {
    double[] ratios = bands.stream().mapToDouble(band -> band.ratio(pattern)).toArray();
    return new Mode(kind, pattern, ratios, evidence(ratios) - cost);
  }

  /**
   * Twice the log-likelihood ratio of a rise in variance beyond {@link #ACTIVE}, times ACTIVE,
   * summed over the bands.
   */
  private double evidence(double[] ratios) {
    double sum = 0;
    for (int b = 0; b < ratios.length; b++) {
      double rise = ratios[b] / ACTIVE;
      sum += rise > 1 ? ACTIVE * bands.get(b).weight() * (rise - 1 - Math.log(rise)) : 0;
    }
    return sum;
  }

  private static double peak(double[] values) {
    return values[Statistics.argmax(values)];
  }
}
