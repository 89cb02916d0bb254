package org.winnow.evaluation.scores;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.api.score.Score;
import org.winnow.api.score.Scorer;
import org.winnow.numerics.Moments;

/** Scores against the known truth, over all samples of the good EEG channels. */
@ServiceProvider(service = Scorer.class, position = 100)
public final class TruthScores implements Scorer {
  public static final Metric GAIN =
      new Metric(
          "gain_db",
          "Gain",
          "dB",
          "Artifact energy over the energy of cleaned − truth. 0 is doing nothing, and below 0 is"
              + " harm.");
  private static final Metric RMSE =
      new Metric("rmse_uv", "RMSE", "µV", "Root mean square of cleaned − truth. Lower is better.");
  private static final Metric CORRELATION =
      new Metric(
          "correlation",
          "Correlation",
          "",
          "Pearson's r between cleaned and truth, averaged over channels. Higher is better.");

  @Override
  public List<MetricInfo> metrics() {
    return List.of(
        MetricInfo.of(GAIN).withBetter(MetricInfo.Better.HIGHER).withRank(10),
        MetricInfo.of(RMSE).withBetter(MetricInfo.Better.LOWER).withRank(210).withHeldOut(false),
        MetricInfo.of(CORRELATION)
            .withBetter(MetricInfo.Better.HIGHER)
            .withRank(210)
            .withHeldOut(false));
  }

  @Override
  public List<Score> score(Result result) {
    if (result.input().truth().isEmpty()) {
      return List.of();
    }
    Signal truth = result.input().truth().get();
    Signal cleaned = result.output().signal();
    List<Span> all = ChannelValues.acquired(result);
    ChannelValues before =
        ChannelValues.of(
            result, c -> Moments.of(result.input().signal().minus(truth), c, all).meanSquare());
    ChannelValues after =
        ChannelValues.of(result, c -> Moments.of(cleaned.minus(truth), c, all).meanSquare());
    ChannelValues correlation =
        ChannelValues.of(
            result,
            c -> {
              double a = Moments.of(cleaned, c, all).variance();
              double b = Moments.of(truth, c, all).variance();
              return (a + b - Moments.of(cleaned.minus(truth), c, all).variance())
                  / (2 * Math.sqrt(a * b));
            });
    return List.of(
        before.combine(after, TruthScores::gain).score(GAIN, gain(before.sum(), after.sum())),
        after.map(Math::sqrt).score(RMSE, Math.sqrt(after.mean())),
        correlation.score(CORRELATION, correlation.mean()));
  }

  private static double gain(double before, double after) {
    return before == after ? 0 : 10 * Math.log10(before / after);
  }
}
