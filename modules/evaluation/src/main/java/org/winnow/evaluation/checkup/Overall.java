package org.winnow.evaluation.checkup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.evaluation.checkup.Finding.Kind;
import org.winnow.evaluation.checkup.Finding.Severity;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Statistics;

/** What concerns all channels without a fault together: mains, rank and unit. */
final class Overall {
  /**
   * A channel hums if the power at the mains is this many times that beside it. With few frames
   * chance is larger, and so is this.
   */
  private static final double PEAK = 3;

  /** Hum distorts scores from this share of hum and EEG together: on average, or in one channel. */
  private static final double MUCH_ON_AVERAGE = 0.1;

  private static final double MUCH_IN_ONE = 0.5;

  /** An eigenvalue of the correlation matrix under this is rounding. Their mean is 1. */
  private static final double EMPTY = 1e-5;

  /** Scalp EEG lies well between these, in µV RMS, and a thousand times more or less does not. */
  private static final double LEAST_RMS = 0.3;

  private static final double MOST_RMS = 500;

  private final Recording eeg;
  private final List<Period> periods;
  private final int[] sound;
  private final double[] power;
  private final OptionalInt rank;

  Overall(Recording eeg, List<Period> periods, int[] sound) {
    this.eeg = eeg;
    this.periods = periods;
    this.sound = sound;
    power = usual(Frame::power);
    rank = measureRank();
  }

  OptionalInt rank() {
    return rank;
  }

  List<Finding> findings() {
    return Stream.of(mains(), lowRank(), unit()).flatMap(Optional::stream).toList();
  }

  /** Each sound channel's median over time. */
  private double[] usual(ToDoubleFunction<Frame> measure) {
    return Arrays.stream(sound)
        .mapToDouble(
            c ->
                Period.median(
                    periods.stream()
                        .flatMap(period -> period.frames(c).stream())
                        .mapToDouble(measure)))
        .toArray();
  }

  private Optional<Finding> mains() {
    return IntStream.range(0, Frame.MAINS.size())
        .mapToObj(this::mains)
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(each -> each.figures().getOrDefault("share", 0.0)));
  }

  private Optional<Finding> mains(int candidate) {
    double[] peak = usual(frame -> frame.hum()[candidate]);
    double[] floor = usual(frame -> frame.floor()[candidate]);
    int frames = periods.stream().mapToInt(period -> period.count).sum();
    double least = PEAK * Math.max(1, (double) Period.FRAMES / frames);
    int[] humming =
        IntStream.range(0, sound.length).filter(i -> peak[i] > least * floor[i]).toArray();
    if (humming.length == 0) {
      return Optional.empty();
    }
    IntToDoubleFunction hum = i -> peak[i] - floor[i];
    double[] shares =
        Arrays.stream(humming)
            .mapToDouble(i -> hum.applyAsDouble(i) / (hum.applyAsDouble(i) + power[i]))
            .toArray();
    double share = Arrays.stream(shares).sum() / sound.length;
    int worst = Statistics.argmax(shares);
    double size = Math.sqrt(Arrays.stream(humming).mapToDouble(hum).sum() / sound.length);
    int hertz = Frame.MAINS.get(candidate);
    return Optional.of(
        new Finding(
            Kind.MAINS,
            share >= MUCH_ON_AVERAGE || shares[worst] >= MUCH_IN_ONE
                ? Severity.FAULT
                : Severity.NOTE,
            Arrays.stream(humming).mapToObj(this::name).toList(),
            List.of(),
            "Mains hum at "
                + hertz
                + " Hz is "
                + significant(size)
                + " µV RMS: "
                + significant(100 * share)
                + "% of the power on average, and "
                + significant(100 * shares[worst])
                + "% in "
                + name(humming[worst])
                + ".",
            Map.of("frequency_hz", (double) hertz, "rms_uv", size, "share", share)));
  }

  private String name(int among) {
    return eeg.channels().get(sound[among]).name();
  }

  /** Each frame counts alike, so that a large artifact does not hide the small components. */
  private OptionalInt measureRank() {
    List<double[][]> waves = periods.stream().flatMap(period -> period.waves(sound)).toList();
    // The window halves the number of independent coefficients.
    if (waves.stream().mapToInt(wave -> wave[0].length).sum() < 4 * sound.length
        || Arrays.stream(power).anyMatch(each -> each == 0)) {
      return OptionalInt.empty();
    }
    double[][] sum = new double[sound.length][sound.length];
    for (double[][] wave : waves) {
      double size =
          IntStream.range(0, sound.length)
              .mapToDouble(i -> Frame.dot(wave[i], wave[i]) / power[i])
              .sum();
      for (int i = 0; i < sound.length && size > 0; i++) {
        for (int j = 0; j <= i; j++) {
          sum[i][j] += Frame.dot(wave[i], wave[j]) / (size * Math.sqrt(power[i] * power[j]));
          sum[j][i] = sum[i][j];
        }
      }
    }
    double mean = (double) waves.size() / sound.length;
    return OptionalInt.of(
        (int)
            Arrays.stream(LinearAlgebra.eigen(new DMatrixRMaj(sum)).values())
                .filter(value -> value > EMPTY * mean)
                .count());
  }

  private Optional<Finding> lowRank() {
    return rank.stream()
        .filter(found -> found < sound.length)
        .mapToObj(
            found ->
                new Finding(
                    Kind.RANK,
                    Severity.NOTE,
                    List.of(),
                    List.of(),
                    "The "
                        + sound.length
                        + " channels have rank "
                        + found
                        + ", as after an average reference, interpolation or ICA, or with a"
                        + " bridge.",
                    Map.of("rank", (double) found)))
        .findFirst();
  }

  private Optional<Finding> unit() {
    double rms = Math.sqrt(Period.median(Arrays.stream(power)));
    return rms == 0 || (rms >= LEAST_RMS && rms <= MOST_RMS)
        ? Optional.empty()
        : Optional.of(
            new Finding(
                Kind.UNIT,
                Severity.WARNING,
                List.of(),
                List.of(),
                "The median channel has "
                    + significant(rms)
                    + " µV RMS from 2 to 35 Hz, where scalp EEG has about 3 to 50. Check the unit:"
                    + " the samples may be in "
                    + (rms > MOST_RMS ? "nV or counts." : rms < LEAST_RMS / 1000 ? "V." : "mV."),
                Map.of("rms_uv", rms)));
  }

  private static String significant(double value) {
    return Numbers.rounded(value, Math.max(0, 1 - (int) Math.floor(Math.log10(value))));
  }
}
