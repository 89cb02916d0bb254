package org.winnow.evaluation.evoked;

import java.util.Arrays;
import java.util.List;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.numerics.Statistics;

/**
 * The stretches of a recording that are averaged, the same for every method.
 *
 * @param onsets for each of one or two conditions, the samples of time zero
 * @param baseline in samples after time zero; empty if nothing is subtracted
 * @param window in samples after time zero
 * @param rows the channels whose mean is measured
 * @param note how many there are, and what was left out
 */
public record Trials(
    List<List<Long>> onsets, Span baseline, Span window, List<Integer> rows, String note) {
  /**
   * What the trials show, in µV.
   *
   * @param amplitude the mean over trials, less that of the second condition
   * @param error its standard error
   * @param pooledSd the SD of single trials about the mean of their condition
   */
  public record Estimate(double amplitude, double error, double pooledSd) {}

  /** The samples after time zero that every trial has. */
  Span extent() {
    return new Span(
        Math.min(baseline.start(), window.start()), Math.max(baseline.end(), window.end()));
  }

  /** The response in {@code signal}, which has the shape of the recording. */
  public Estimate estimate(Signal signal, Runnable checkCancelled) {
    double amplitude = 0;
    double variance = 0;
    double squares = 0;
    int freedom = 0;
    for (int condition = 0; condition < onsets.size(); condition++) {
      double[] values =
          onsets.get(condition).stream()
              .mapToDouble(
                  onset -> {
                    checkCancelled.run();
                    return value(signal, onset);
                  })
              .toArray();
      double mean = Statistics.mean(values);
      double sum = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
      amplitude += condition == 0 ? mean : -mean;
      variance += sum / (values.length - 1) / values.length;
      squares += sum;
      freedom += values.length - 1;
    }
    return new Estimate(amplitude, Math.sqrt(variance), Math.sqrt(squares / freedom));
  }

  /** One trial's mean over the channels and the window, less that over the baseline. */
  double value(Signal signal, long onset) {
    double sum = 0;
    for (int row : rows) {
      sum += Statistics.mean(signal.read(row, at(onset, window))) - level(signal, row, onset);
    }
    return sum / rows.size();
  }

  /** One channel's mean over a trial's baseline. */
  double level(Signal signal, int row, long onset) {
    return baseline.isEmpty() ? 0 : Statistics.mean(signal.read(row, at(onset, baseline)));
  }

  /** A span that counts from {@code onset}, in the samples of the recording. */
  static Span at(long onset, Span relative) {
    return new Span(onset + relative.start(), onset + relative.end());
  }
}
