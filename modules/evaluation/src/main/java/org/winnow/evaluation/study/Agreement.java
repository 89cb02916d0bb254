package org.winnow.evaluation.study;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.winnow.api.score.Metric;
import org.winnow.evaluation.Metrics;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.scores.SerArr;
import org.winnow.evaluation.scores.TruthScores;
import org.winnow.numerics.Statistics;

/**
 * How well a score that needs no truth ranks the methods, where the truth is known after all.
 *
 * @param cases the recordings and conditions in which at least three methods have both scores
 * @param correlation the mean of Spearman's correlation with the gain
 * @param regret the mean gain, in dB, by which the score's winner falls short of the best
 */
record Agreement(Metric metric, int cases, double correlation, double regret) {
  /** That of net gain and of ARR, as far as there are cases. Sweeps stay out. */
  static List<Agreement> of(Map<Run, Outcome> outcomes) {
    Collection<List<Outcome>> cases =
        outcomes.keySet().stream()
            .filter(run -> run.parameter().isEmpty())
            .collect(
                Collectors.groupingBy(
                    run -> List.of(run.member().name(), run.condition()),
                    LinkedHashMap::new,
                    Collectors.mapping(outcomes::get, Collectors.toList())))
            .values();
    // Both are judged on the same cases.
    List<List<Outcome>> judged =
        cases.stream().filter(runs -> pairs(runs, NetGain.NET_GAIN).size() > 2).toList();
    return Stream.of(NetGain.NET_GAIN, SerArr.ARR)
        .map(
            metric ->
                of(
                    metric,
                    judged.stream()
                        .map(runs -> pairs(runs, metric))
                        .filter(pairs -> pairs.size() > 2)
                        .toList()))
        .filter(agreement -> agreement.cases > 0)
        .toList();
  }

  /** Each case has, for each method, the score and then the gain. */
  static Agreement of(Metric metric, List<List<double[]>> cases) {
    DoubleSummaryStatistics correlation = new DoubleSummaryStatistics();
    DoubleSummaryStatistics regret = new DoubleSummaryStatistics();
    for (List<double[]> pairs : cases) {
      double[] scores = pairs.stream().mapToDouble(pair -> pair[0]).toArray();
      double[] gains = pairs.stream().mapToDouble(pair -> pair[1]).toArray();
      correlation.accept(new SpearmansCorrelation().correlation(scores, gains));
      regret.accept(gains[Statistics.argmax(gains)] - gains[Statistics.argmax(scores)]);
    }
    return new Agreement(metric, cases.size(), correlation.getAverage(), regret.getAverage());
  }

  private static List<double[]> pairs(List<Outcome> runs, Metric metric) {
    return runs.stream()
        .map(
            run ->
                new double[] {
                  run.value(metric.id()).orElse(Double.NaN),
                  run.value(TruthScores.GAIN.id()).orElse(Double.NaN)
                })
        .filter(pair -> !Double.isNaN(pair[0]) && Double.isFinite(pair[1]))
        .toList();
  }

  String sentence() {
    return metric.name()
        + " ranks the methods with a mean correlation of "
        + Metrics.display(correlation)
        + " to their gain over "
        + cases
        + (cases == 1 ? " case" : " cases")
        + ", and its winner is on average "
        + Metrics.display(regret)
        + " dB from the best.";
  }
}
