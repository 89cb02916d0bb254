package org.winnow.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.winnow.api.score.Metric;
import org.winnow.engine.Chain;
import org.winnow.evaluation.netgain.Estimate;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.scores.TruthScores;

/**
 * The methods of a comparison, best first: by the truth if it is known, and otherwise by net gain.
 *
 * @param entries those that have the metric; no cleaning is not among them
 */
record Standings(Metric metric, List<Entry> entries) {
  /** Closer than this in dB, methods are tied even against a truth. */
  static final double TIE_DB = 0.5;

  /** Net gain's own errors, which no sampling shows, reach about this many points. */
  static final double TIE_POINTS = 3;

  /** A method's value, with its error if it is an estimate. */
  record Entry(Chain chain, Scores scores, double value, Optional<Estimate> estimate) {
    String label() {
      return scores.result().label();
    }

    boolean beats(Entry other) {
      return value - other.value
          > estimate.flatMap(own -> other.estimate.map(own::minus)).map(Entry::tie).orElse(TIE_DB);
    }

    /** 1 if it is clearly better than no cleaning, −1 if clearly worse, and otherwise 0. */
    int sign() {
      return Math.abs(value) > estimate.map(Entry::tie).orElse(TIE_DB)
          ? (int) Math.signum(value)
          : 0;
    }

    /** Whether it seems to do harm, but its interval leaves that open. */
    boolean isSuspect() {
      return estimate.isPresent() && sign() == 0 && value < -TIE_POINTS;
    }

    private static double tie(Estimate difference) {
      return Math.max(TIE_POINTS, difference.margin());
    }
  }

  static Standings of(Comparison comparison) {
    Metric metric = comparison.prepared().truth().isPresent() ? TruthScores.GAIN : NetGain.NET_GAIN;
    return new Standings(
        metric,
        comparison.methods().entrySet().stream()
            .map(
                each ->
                    new Entry(
                        each.getKey(),
                        each.getValue(),
                        each.getValue().value(metric),
                        NetGain.estimate(each.getValue().diagnostics())
                            .filter(any -> metric.equals(NetGain.NET_GAIN))))
            .filter(entry -> !Double.isNaN(entry.value))
            .sorted(Comparator.comparingDouble(Entry::value).reversed())
            .toList());
  }

  boolean byTruth() {
    return metric.equals(TruthScores.GAIN);
  }

  /** The first, if it is clearly better than no cleaning. */
  Optional<Entry> best() {
    return entries.stream().findFirst().filter(first -> first.sign() > 0);
  }

  /**
   * The others that the best does not beat; without a best, all that are level with no cleaning.
   * One that seems to do harm is reported as that, however wide its interval.
   */
  List<Entry> tied() {
    return best()
        .map(best -> entries.stream().skip(1).filter(other -> !best.beats(other)))
        .orElseGet(entries::stream)
        .filter(entry -> entry.sign() >= 0 && !entry.isSuspect())
        .toList();
  }

  List<Entry> harmful() {
    return entries.stream().filter(entry -> entry.sign() < 0).toList();
  }
}
