package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.ScalpPattern;
import org.winnow.numerics.Statistics;

/**
 * Tells what the parts of an episode are, from their scalp patterns, spectra and time courses and
 * from the reference channels. The rules are stated in docs/methods/adaptive-mwf.md.
 */
final class Classifier {
  /** As in the ACNS's terminology for rhythmic patterns (Hirsch et al. 2021). */
  private static final double RHYTHM_CYCLES = 6;

  private static final double EYE_HERTZ = 6;
  private static final double MUSCLE_HERTZ = 20;
  private static final double ONLY_MUSCLE_HERTZ = 30;

  /** Muscle is noise: its spectrum is wider than this share of its mean, and no single spike. */
  private static final double MUSCLE_BANDWIDTH = 0.12;

  private static final double MUSCLE_CYCLES = 2.5;

  private static final double CORRELATED = 0.7;

  /** An EOG also records K-complexes, but no larger than the EEG does. */
  private static final double NEARER = 1.5;

  /** A kind with under this share of another's energy is taken for its by-product. */
  private static final double MINOR = 0.25;

  private final List<Channel> channels;
  private final EyeField field;
  private final Eyes eyes;
  private final Recording references;

  Classifier(Recording eeg, Eyes eyes) {
    this.eyes = eyes;
    channels = eeg.channels();
    field = new EyeField(channels);
    references = eeg.references();
  }

  /** The kind of each part of the episode over {@code span}, in their order. */
  Map<Part, Kind> classify(List<Part> parts, Span span) {
    Map<Part, Kind> kinds = new LinkedHashMap<>();
    double[][] given = Matrices.centred(Matrices.read(references.signal(), span)).get2DData();
    for (Part part : parts) {
      Optional<Part> larger =
          parts.stream()
              .filter(other -> other.mode.equals(part.mode) && other.energy > part.energy)
              .findFirst();
      // The edge of a blink or of a spike is no muscle, and the slow end of muscle is nothing else.
      kinds.put(
          part,
          part.fast && part.hertz >= ONLY_MUSCLE_HERTZ && isMuscle(part)
              ? Kind.MUSCLE
              : larger
                  .filter(any -> part.fast || !isRhythm(part))
                  .map(other -> alone(other, given))
                  .orElseGet(() -> alone(part, given)));
    }
    return together(kinds);
  }

  private Kind alone(Part part, double[][] given) {
    double[] pattern = part.mode.pattern();
    if (follows(part, given, true)) {
      return Kind.HEART;
    }
    // A run of blinks can pass for a short rhythm, and a frontal seizure for the eyes.
    if (part.hertz < EYE_HERTZ
        && part.cycles() < 2 * RHYTHM_CYCLES
        && (field.fits(pattern)
            || (field.peaksNear(pattern) && eyes.cover(pattern))
            || follows(part, given, false))) {
      return Kind.EYE;
    }
    if (isMuscle(part)) {
      return Kind.MUSCLE;
    }
    if (isRhythm(part)) {
      return Kind.RHYTHMIC;
    }
    return ScalpPattern.of(pattern, channels) == ScalpPattern.ELECTRODE
        ? Kind.ELECTRODE
        : Kind.UNRECOGNISED;
  }

  private static boolean isMuscle(Part part) {
    return part.hertz >= MUSCLE_HERTZ
        && (part.hertz >= ONLY_MUSCLE_HERTZ || part.bandwidth > MUSCLE_BANDWIDTH * part.hertz)
        && part.filledCycles() >= MUSCLE_CYCLES;
  }

  private static boolean isRhythm(Part part) {
    return part.cycles() >= RHYTHM_CYCLES;
  }

  /** Whether an ECG, or else any other reference, has the part's course, and has it larger. */
  private boolean follows(Part part, double[][] given, boolean ecg) {
    double[] unit = Vectors.unit(part.mode.pattern());
    double peak = Arrays.stream(unit).map(Math::abs).max().orElse(0);
    double mean = Statistics.mean(part.course);
    double[] own = Arrays.stream(part.course).map(x -> x - mean).toArray();
    double energy = Vectors.dot(own, own);
    return IntStream.range(0, given.length)
        .filter(r -> (references.channels().get(r).type() == Channel.Type.ECG) == ecg)
        .anyMatch(
            r -> {
              double product = Math.abs(Vectors.dot(own, given[r]));
              return product > CORRELATED * Math.sqrt(energy * Vectors.dot(given[r], given[r]))
                  && product > NEARER * peak * energy;
            });
  }

  /**
   * No pattern is exact, so one event comes as several modes, and the weak ones look like anything.
   */
  private static Map<Part, Kind> together(Map<Part, Kind> kinds) {
    double[] energy = energies(kinds);
    double rhythmic = energy[Kind.RHYTHMIC.row];
    double unknown = energy[Kind.UNRECOGNISED.row];
    double electrode = energy[Kind.ELECTRODE.row];
    double largest =
        kinds.entrySet().stream()
            .filter(each -> each.getValue() == Kind.ELECTRODE)
            .collect(
                Collectors.groupingBy(
                    each -> each.getKey().mode,
                    Collectors.summingDouble(each -> each.getKey().energy)))
            .values()
            .stream()
            .mapToDouble(Double::doubleValue)
            .max()
            .orElse(0);
    boolean rhythm = rhythmic > MINOR * (unknown + electrode);
    // Enough single electrodes can stand for any field.
    boolean spread = unknown + electrode - largest > MINOR * largest;
    kinds.replaceAll(
        (part, kind) ->
            kind != Kind.UNRECOGNISED && kind != Kind.ELECTRODE
                ? kind
                : rhythm ? Kind.RHYTHMIC : spread ? Kind.UNRECOGNISED : kind);
    double[] now = energies(kinds);
    Kind leading = Kind.largest(now);
    kinds.replaceAll(
        (part, kind) ->
            kind != Kind.MUSCLE && kind != Kind.RHYTHMIC && now[kind.row] < MINOR * now[leading.row]
                ? leading
                : kind);
    return kinds;
  }

  /** By {@link Kind}, in µV². */
  static double[] energies(Map<Part, Kind> kinds) {
    double[] sums = new double[Kind.values().length];
    kinds.forEach((part, kind) -> sums[kind.row] += part.energy);
    return sums;
  }
}
