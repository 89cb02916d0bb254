package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.winnow.numerics.Dct;
import org.winnow.numerics.Statistics;

/** One mode of an episode, in the bands under 14 Hz or in those above. */
final class Part {
  /** An oscillation lasts while it has this share of its peak power, and this many times EEG's. */
  private static final double SUSTAINED = 0.1;

  private static final double ABOVE_EEG = 3;

  final Pursuit.Mode mode;
  final boolean fast;
  final List<Estimate.Course> courses;

  /** What it would remove, in µV² summed over channels and samples. */
  final double energy;

  /** The same over time, along the mode's unit pattern, in µV. */
  final double[] course;

  /** The mean and SD of that course's power spectrum, in Hz. */
  final double hertz;

  final double bandwidth;

  private final double rate;

  private Part(List<Estimate.Course> courses, double rate) {
    this.courses = courses;
    this.rate = rate;
    mode = courses.get(0).mode();
    fast = Octaves.isFast(courses.get(0).band());
    energy = courses.stream().mapToDouble(Estimate.Course::energy).sum();
    double[] unit = Vectors.unit(mode.pattern());
    course = new double[courses.get(0).removed().length];
    courses.forEach(each -> Vectors.add(course, Vectors.dot(each.pattern(), unit), each.removed()));

    double[] power = Arrays.copyOf(course, Episode.powerOfTwo(course.length));
    new Dct(power.length).forward(power);
    double[] sums = new double[3];
    for (int k = 0; k < power.length; k++) {
      double frequency = k * rate / 2 / power.length;
      sums[0] += power[k] * power[k];
      sums[1] += power[k] * power[k] * frequency;
      sums[2] += power[k] * power[k] * frequency * frequency;
    }
    hertz = sums[1] / sums[0];
    bandwidth = Math.sqrt(Math.max(0, sums[2] / sums[0] - hertz * hertz));
  }

  /** The parts of an episode that would remove anything. */
  static List<Part> of(List<Estimate.Course> courses, double rate) {
    return courses.stream()
        .filter(each -> each.energy() > 0)
        .collect(
            Collectors.groupingBy(
                each -> List.of(each.mode(), Octaves.isFast(each.band())),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(own -> new Part(own, rate))
        .toList();
  }

  /**
   * For how many cycles its strongest band goes on around its peak, within the episode's context.
   */
  double cycles() {
    Estimate.Course strongest =
        Collections.max(courses, Comparator.comparingDouble(Estimate.Course::energy));
    double[] y = strongest.whole();
    // Smoothed over little more than a cycle, so that it falls between two blinks.
    double[] power = Vectors.power(y, Octaves.reach(strongest.band(), rate) / 2);
    int peak =
        strongest.skipped()
            + Statistics.argmax(
                Arrays.copyOfRange(
                    power, strongest.skipped(), strongest.skipped() + course.length));
    double least = Math.max(SUSTAINED * power[peak], ABOVE_EEG * strongest.cleanPower());
    int crossings = 0;
    for (int step : new int[] {-1, 1}) {
      for (int t = peak + step; t >= 0 && t < y.length && power[t] > least; t += step) {
        crossings += y[t] * y[t - step] < 0 ? 1 : 0;
      }
    }
    return crossings / 2.0;
  }

  /** The cycles that would hold its energy at an even level: about one for a single spike. */
  double filledCycles() {
    double fourth = Arrays.stream(course).map(x -> x * x * x * x).sum();
    return 1.5 * Math.pow(Vectors.dot(course, course), 2) / fourth * hertz / rate;
  }
}
