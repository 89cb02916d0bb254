package org.winnow.evaluation.scores;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.Score;
import org.winnow.engine.Dropouts;

/** One number for each good EEG channel of a result. */
final class ChannelValues {
  private final List<String> names;
  private final double[] values;

  private ChannelValues(List<String> names, double[] values) {
    this.names = names;
    this.values = values;
  }

  /** Computes the number for each row, in parallel. */
  static ChannelValues of(Result result, IntToDoubleFunction byRow) {
    int[] rows = result.input().goodEeg();
    return new ChannelValues(
        Arrays.stream(rows).mapToObj(row -> result.input().channels().get(row).name()).toList(),
        Arrays.stream(rows).parallel().mapToDouble(byRow).toArray());
  }

  /** All time but that in which samples are missing. */
  static List<Span> acquired(Result result) {
    return Spans.subtract(List.of(result.input().span()), Dropouts.skipped(result.input()));
  }

  double sum() {
    return Arrays.stream(values).sum();
  }

  /** The mean over the channels where the number is finite. */
  double mean() {
    return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  ChannelValues combine(ChannelValues other, DoubleBinaryOperator operator) {
    return new ChannelValues(
        names,
        IntStream.range(0, values.length)
            .mapToDouble(i -> operator.applyAsDouble(values[i], other.values[i]))
            .toArray());
  }

  ChannelValues map(DoubleUnaryOperator operator) {
    return new ChannelValues(names, Arrays.stream(values).map(operator).toArray());
  }

  /** The score with these values per channel, and {@code overall} for all. */
  Score score(Metric metric, double overall) {
    Map<String, Double> byChannel = new LinkedHashMap<>();
    IntStream.range(0, values.length).forEach(i -> byChannel.put(names.get(i), values[i]));
    return new Score(metric, overall, byChannel);
  }

  /**
   * The score of the weighted mean. A channel that is infinite, because a method did not touch it
   * or it has no true artifact, is kept out of the mean; the score is infinite only if all are.
   */
  Score weighted(Metric metric, ChannelValues weights) {
    ChannelValues used =
        weights.combine(this, (weight, value) -> Double.isFinite(value) ? weight : 0);
    if (used.sum() == 0) {
      return score(
          metric,
          combine(weights, (value, weight) -> weight > 0 && !Double.isNaN(value) ? value : 0)
              .sum());
    }
    return score(
        metric,
        combine(used, (value, weight) -> weight > 0 ? weight * value : 0).sum() / used.sum());
  }
}
