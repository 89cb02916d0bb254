package org.winnow.evaluation.scores;

import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.api.score.Score;
import org.winnow.api.score.Scorer;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Moments;

/** How much a method changed (de Cheveigné, figure 2), and how long it took. */
@ServiceProvider(service = Scorer.class, position = 300)
public final class RemovalScores implements Scorer {
  private static final Metric POWER =
      new Metric(
          "removed_power_pct",
          "Power removed",
          "%",
          "Variance of the removed signal as a share of the input's. More is not better: it counts"
              + " EEG too.");
  private static final Metric SAMPLES =
      new Metric(
          "changed_samples_pct",
          "Samples changed",
          "%",
          "Share of the samples that differ from the input.");
  public static final Metric SECONDS =
      new Metric("seconds", "Time", "s", "Time spent in the method.");

  @Override
  public List<MetricInfo> metrics() {
    return Stream.of(
            MetricInfo.of(POWER).withRank(110),
            MetricInfo.of(SAMPLES).withRank(230),
            MetricInfo.of(SECONDS).withRank(120).withBetter(MetricInfo.Better.LOWER))
        .map(info -> info.withHeldOut(false))
        .toList();
  }

  @Override
  public List<Score> score(Result result) {
    List<Span> all = ChannelValues.acquired(result);
    Signal removed = result.removed();
    ChannelValues taken = ChannelValues.of(result, c -> Moments.of(removed, c, all).variance());
    ChannelValues given =
        ChannelValues.of(result, c -> Moments.of(result.input().signal(), c, all).variance());
    ChannelValues changed =
        ChannelValues.of(
            result,
            c -> percent((double) countNonZero(removed, c, all), (double) Spans.length(all)));
    return List.of(
        taken
            .combine(given, RemovalScores::percent)
            .score(POWER, percent(taken.sum(), given.sum())),
        changed.score(SAMPLES, changed.mean()),
        new Score(SECONDS, result.seconds()));
  }

  private static long countNonZero(Signal signal, int channel, List<Span> spans) {
    long count = 0;
    for (Span block : Blocks.of(spans, 1 << 12)) {
      for (double value : signal.read(channel, block)) {
        count += value != 0 ? 1 : 0;
      }
    }
    return count;
  }

  private static double percent(double part, double whole) {
    return part == 0 ? 0 : 100 * part / whole;
  }
}
