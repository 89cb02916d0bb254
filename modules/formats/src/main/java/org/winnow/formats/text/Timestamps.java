package org.winnow.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/**
 * The rate and the gaps in a column of times, which may be rounded, or jitter as wireless headsets'
 * do.
 */
final class Timestamps {
  /** Enough rows for a burst of late samples to catch up. */
  static final int WINDOW = 128;

  /** A long stretch is checked in parts of at least so many rows. */
  private static final int PART = 1024;

  /** Clocks differ by far less than this share. */
  private static final double DRIFT = 0.005;

  /**
   * The time from row to row, and the share of it by which the times' jitter leaves it in doubt.
   */
  record Fit(double period, double doubt) {
    /** In Hz; the whole number, if that fits the times as well. */
    double rate(double unitSeconds) {
      double rate = 1 / (period * unitSeconds);
      return Math.abs(rate - Math.rint(rate)) <= rate * doubt && rate >= 1 ? Math.rint(rate) : rate;
    }
  }

  private final double[] times;
  private final int window;

  /** {@code times} are in any unit. Their jitter evens out within {@code window} rows. */
  Timestamps(double[] times, int window) {
    this.times = times.clone();
    this.window = Math.max(1, Math.min(window, (times.length - 1) / 8));
  }

  double first() {
    return times[0];
  }

  /** The usual time from row to row, which gaps do not affect; 0 if a time is missing. */
  double period() {
    if (times.length < 2 || !Arrays.stream(times).allMatch(Double::isFinite)) {
      return 0;
    }
    double step =
        median(IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]));
    boolean even =
        IntStream.range(1, times.length)
                    .filter(i -> Math.abs(times[i] - times[i - 1] - step) < 1e-3 * step)
                    .count()
                > 0.5 * (times.length - 1)
            && IntStream.range(1, times.length)
                .mapToDouble(i -> (times[i] - times[i - 1]) / step)
                .noneMatch(
                    ratio -> ratio >= 0 && (ratio < 0.999 || (ratio > 1.001 && ratio < 1.999)));
    return even
        ? step
        : median(
            IntStream.range(window, times.length)
                .mapToDouble(i -> (times[i] - times[i - window]) / window));
  }

  /**
   * The rows that follow a gap: those after which the times stay late or early by more than they
   * jitter.
   */
  List<Long> gaps(double period) {
    IntToDoubleFunction lag = i -> times[i] - times[0] - i * period;
    double jitter =
        IntStream.range(0, times.length / window)
            .mapToDouble(
                block -> {
                  DoubleSummaryStatistics lags =
                      IntStream.range(block * window, (block + 1) * window)
                          .mapToDouble(lag)
                          .summaryStatistics();
                  return lags.getMax() - lags.getMin();
                })
            .sorted()
            .skip(times.length / window / 4)
            .findFirst()
            .orElse(0);
    List<Long> gaps = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < times.length; i++) {
      double step = times[i] - times[i - 1] - period;
      if (Math.abs(step) > period / 2 + jitter / 2) {
        // A sample can come late but never early, so the least lag is the true clock.
        double shift =
            IntStream.range(i, Math.min(times.length, i + window))
                    .mapToDouble(lag)
                    .min()
                    .orElseThrow()
                - IntStream.range(Math.max(start, i - window), i)
                    .mapToDouble(lag)
                    .min()
                    .orElseThrow();
        if (shift * Math.signum(step) > period / 2 + jitter) {
          gaps.add((long) i);
          start = i;
        }
      }
    }
    return gaps;
  }

  /** The rows between the gaps. */
  List<Span> stretches(List<Long> gaps) {
    return IntStream.rangeClosed(0, gaps.size())
        .mapToObj(
            k ->
                new Span(
                    k == 0 ? 0 : gaps.get(k - 1), k == gaps.size() ? times.length : gaps.get(k)))
        .toList();
  }

  /** The stretches in parts, under true those that run at the rate of most rows. */
  Map<Boolean, List<Span>> crossCheck(List<Span> stretches) {
    int rows = Math.max(PART, Math.max(8 * window, times.length / 32));
    Map<Span, Fit> fits = new LinkedHashMap<>();
    for (Span stretch : stretches) {
      stretch.blocks((stretch.size() - 1) / Math.max(1, stretch.size() / rows) + 1).stream()
          .filter(
              part -> part.length() > 2 && times[(int) part.end() - 1] > times[(int) part.start()])
          .forEach(part -> fits.put(part, fit(List.of(part))));
    }
    long half = Spans.length(fits.keySet()) / 2;
    Fit median = new Fit(1, 0);
    for (Map.Entry<Span, Fit> part :
        fits.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> entry.getValue().period))
            .toList()) {
      median = half >= 0 ? part.getValue() : median;
      half -= part.getKey().length();
    }
    Fit usual = median;
    return fits.entrySet().stream()
        .collect(
            Collectors.partitioningBy(
                part ->
                    Math.abs(part.getValue().period / usual.period - 1)
                        <= DRIFT + part.getValue().doubt + usual.doubt,
                Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
  }

  /** The least-squares line through the times, with an offset for each stretch. */
  Fit fit(List<Span> stretches) {
    double covariance = 0;
    double variance = 0;
    double longest = 0;
    for (Span stretch : stretches) {
      int start = (int) stretch.start();
      for (int i = start; i < stretch.end(); i++) {
        double offset = i - (start + stretch.end() - 1) / 2.0;
        covariance += offset * (times[i] - times[start]);
        variance += offset * offset;
      }
      longest = Math.max(longest, times[(int) stretch.end() - 1] - times[start]);
    }
    double period = covariance / variance;
    double jitter =
        stretches.stream()
            .flatMapToInt(
                stretch -> IntStream.range((int) stretch.start() + 1, (int) stretch.end()))
            .mapToDouble(i -> Math.abs(times[i] - times[i - 1] - period))
            .max()
            .orElse(0);
    // Times since 1970 are rounded by their sheer size.
    return new Fit(period, 1e-9 + 2 * (jitter + Math.ulp(times[0])) / longest);
  }

  /** The rows at which a counter, which may wrap round, skips. */
  static List<Long> skips(double[] counter) {
    if (counter.length < 3) {
      return List.of();
    }
    double step =
        median(IntStream.range(1, counter.length).mapToDouble(i -> counter[i] - counter[i - 1]));
    DoubleSummaryStatistics range = Arrays.stream(counter).summaryStatistics();
    List<Long> skips =
        IntStream.range(1, counter.length)
            .filter(
                i ->
                    counter[i] - counter[i - 1] != step
                        && !(counter[i - 1] == range.getMax() && counter[i] == range.getMin()))
            .mapToObj(i -> (long) i)
            .toList();
    // Some boards number packets of several samples.
    return step > 0 && skips.size() < counter.length / 10.0 ? skips : List.of();
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
