package org.winnow.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.winnow.api.Recording;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.Score;
import org.winnow.engine.References;
import org.winnow.engine.Stages;

/**
 * A result with its scores.
 *
 * @param notes what the scorers had to say, and why any score is missing
 * @param diagnostics the scorers' workings
 * @param onTrainingData whether a step learnt from the time that it is scored on, which flatters it
 * @param provisional whether scores are still to come, for which the steps must run again
 */
public record Scores(
    Result result,
    List<Score> list,
    List<String> notes,
    List<Diagnostic> diagnostics,
    boolean onTrainingData,
    boolean provisional) {
  /** The value of the metric with this id, if it is defined for the result. */
  public OptionalDouble value(String metric) {
    return list.stream()
        .filter(score -> score.metric().id().equals(metric))
        .mapToDouble(Score::value)
        .findFirst();
  }

  /** The value of a metric; NaN if it is not defined for the result. */
  public double value(Metric metric) {
    return value(metric.id()).orElse(Double.NaN);
  }

  /** Half the width of a metric's interval; NaN if it has none. */
  public double margin(Metric metric) {
    List<Metric> ends = Metrics.isHeldOut(metric) ? List.of() : Metrics.info(metric).interval();
    return ends.isEmpty() ? Double.NaN : (value(ends.get(1)) - value(ends.get(0))) / 2;
  }

  /** A metric's value for people to read, with its interval if it has one. */
  public String display(Metric metric) {
    return Metrics.withMargin(value(metric), margin(metric));
  }

  /** The scores in the order of tables. */
  public List<Score> ranked() {
    List<Metric> order = Metrics.of(List.of(this));
    return list.stream()
        .sorted(Comparator.comparingInt(score -> order.indexOf(score.metric())))
        .toList();
  }

  /** The result's label, starred if it is scored on its training data. */
  public String label() {
    return result.label() + (onTrainingData ? " *" : "");
  }

  /** What the steps had besides the signal: marks, resting EEG, reference channels, or nothing. */
  public String given() {
    Set<String> given = new TreeSet<>();
    for (Result stage : Stages.of(result)) {
      Set<MethodInfo.Need> needs =
          Stages.step(stage).info().map(MethodInfo::needs).orElse(Set.of());
      if (!stage.steps().get(0).value(Parameter.USE_MARKS)) {
        continue;
      }
      Recording input = stage.input();
      if (needs.contains(MethodInfo.Need.MARKS) && !input.marks().artifact().isEmpty()) {
        given.add(input.marks().equals(result.input().marks()) ? "marks" : "detected marks");
      }
      if (needs.contains(MethodInfo.Need.RESTING)
          && (input.restingEeg().isPresent() || !input.marks().resting().isEmpty())) {
        given.add("resting EEG");
      }
    }
    List<String> references = References.names(result);
    if (!references.isEmpty()) {
      given.add(
          (references.size() == 1 ? "reference " : "references ") + String.join("/", references));
    }
    return given.isEmpty() ? "nothing" : String.join(", ", given);
  }
}
