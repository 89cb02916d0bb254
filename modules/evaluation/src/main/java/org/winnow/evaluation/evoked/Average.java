package org.winnow.evaluation.evoked;

import java.util.Arrays;
import java.util.List;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Result;
import org.winnow.numerics.Statistics;

/** The mean over trials of the measured channels and its standard error, in µV for each sample. */
final class Average {
  final double[] mean;
  final double[] error;

  private Average(double[] mean, double[] error) {
    this.mean = mean;
    this.error = error;
  }

  /**
   * One condition's average over {@code shown}, in samples after time zero. Beyond the baseline and
   * the window, a trial counts only as far as its segment and the time that is not ignored go. A
   * sample with fewer than half of the trials is NaN.
   */
  static Average of(
      Result result, Trials trials, int condition, Span shown, Hum hum, Runnable check) {
    Recording input = result.input();
    Signal signal = result.output().signal();
    List<Span> ignored = input.marks().ignored();
    List<Long> onsets = trials.onsets().get(condition);
    int[] count = new int[shown.size()];
    double[] mean = new double[count.length];
    double[] squares = new double[count.length];
    for (long onset : onsets) {
      check.run();
      Span whole = Trials.at(onset, shown);
      Span segment = input.segmentAt(onset + trials.extent().start());
      for (Span part : Spans.subtract(List.of(whole.intersect(segment)), ignored)) {
        double[] trace = hum.removeFrom(trace(signal, trials, onset, part));
        for (int i = 0, t = (int) (part.start() - whole.start()); i < trace.length; i++, t++) {
          if (Double.isFinite(trace[i])) {
            double step = trace[i] - mean[t];
            count[t]++;
            mean[t] += step / count[t];
            squares[t] += step * (trace[i] - mean[t]);
          }
        }
      }
    }
    double[] error = new double[count.length];
    for (int t = 0; t < count.length; t++) {
      boolean enough = count[t] > 1 && 2 * count[t] >= onsets.size();
      mean[t] = enough ? mean[t] : Double.NaN;
      error[t] = enough ? Math.sqrt(squares[t] / (count[t] - 1) / count[t]) : Double.NaN;
    }
    return new Average(mean, error);
  }

  private static double[] trace(Signal signal, Trials trials, long onset, Span part) {
    double[] trace = new double[part.size()];
    for (int row : trials.rows()) {
      double level = trials.level(signal, row, onset);
      double[] samples = signal.read(row, part);
      for (int t = 0; t < trace.length; t++) {
        trace[t] += (samples[t] - level) / trials.rows().size();
      }
    }
    return trace;
  }

  /**
   * One channel's mean over trials, less that of a second condition, over a part of the trials'
   * extent. A trial in which the channel has missing samples is left out.
   */
  static double[] channel(Signal signal, Trials trials, int row, Span part) {
    double[] difference = new double[part.size()];
    for (int condition = 0; condition < trials.onsets().size(); condition++) {
      double[] sum = new double[difference.length];
      int count = 0;
      for (long onset : trials.onsets().get(condition)) {
        double level = trials.level(signal, row, onset);
        double[] samples = signal.read(row, Trials.at(onset, part));
        if (Double.isFinite(level + Statistics.mean(samples))) {
          count++;
          for (int t = 0; t < sum.length; t++) {
            sum[t] += samples[t] - level;
          }
        }
      }
      for (int t = 0; t < sum.length; t++) {
        difference[t] += (condition == 0 ? sum[t] : -sum[t]) / count;
      }
    }
    return difference;
  }

  /** The difference from the average of other trials. */
  Average minus(Average other) {
    double[] difference = new double[mean.length];
    double[] joint = new double[mean.length];
    Arrays.setAll(difference, t -> mean[t] - other.mean[t]);
    Arrays.setAll(joint, t -> Math.hypot(error[t], other.error[t]));
    return new Average(difference, joint);
  }
}
