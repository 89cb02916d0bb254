package org.winnow.evaluation.scores;

import java.util.ArrayList;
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
import org.winnow.numerics.Moments;

/** Signal-to-error and artifact-to-residue ratios: Somers et al., equations 18 to 21. */
@ServiceProvider(service = Scorer.class, position = 200)
public final class SerArr implements Scorer {
  public static final String CITATION =
      "Somers B, Francart T, Bertrand A (2018). A generic EEG artifact removal algorithm based on"
          + " the multi-channel Wiener filter. Journal of Neural Engineering 15, 036007."
          + " doi:10.1088/1741-2552/aaac92";

  public static final Metric SER =
      new Metric(
          "ser_db",
          "SER",
          "dB",
          "Signal-to-error ratio: how little was removed from clean time. Higher is better; ∞ means"
              + " that clean time was not touched.");
  public static final Metric ARR =
      new Metric(
          "arr_db",
          "ARR",
          "dB",
          "Artifact-to-residue ratio: how much power left the marked time, be it artifact or EEG."
              + " Read it with SER.");
  private static final Metric ARR_TRUE =
      new Metric(
          "arr_true_db", "True ARR", "dB", "ARR against the known artifact. Higher is better.");

  @Override
  public List<MetricInfo> metrics() {
    return Stream.of(
            MetricInfo.of(SER).withRank(60),
            MetricInfo.of(ARR).withRank(60),
            MetricInfo.of(ARR_TRUE).withRank(220).withHeldOut(false))
        .map(info -> info.withBetter(MetricInfo.Better.HIGHER).withCitation(CITATION))
        .toList();
  }

  @Override
  public List<Score> score(Result result) {
    List<Span> artifact = result.marks().artifact();
    List<Span> clean = result.marks().clean();
    if (Spans.length(artifact) < 2 || Spans.length(clean) < 2) {
      return List.of();
    }
    Signal y = result.input().signal();
    ChannelValues weights =
        ChannelValues.of(
            result,
            c ->
                Math.max(
                    0,
                    Moments.of(y, c, artifact).sampleVariance()
                        - Moments.of(y, c, clean).sampleVariance()));
    if (!(weights.sum() > 0)) {
      return List.of();
    }
    List<Score> scores = new ArrayList<>();
    scores.add(ratio(result, y, result.removed(), clean).weighted(SER, weights));
    scores.add(ratio(result, y, result.output().signal(), artifact).weighted(ARR, weights));
    // The residue d − d̂ is cleaned − truth.
    result
        .input()
        .truth()
        .ifPresent(
            truth ->
                scores.add(
                    ratio(result, y.minus(truth), result.output().signal().minus(truth), artifact)
                        .weighted(ARR_TRUE, weights)));
    return scores;
  }

  private static ChannelValues ratio(Result result, Signal over, Signal under, List<Span> spans) {
    return ChannelValues.of(
        result,
        c ->
            10
                * Math.log10(
                    Moments.of(over, c, spans).variance()
                        / Moments.of(under, c, spans).variance()));
  }
}
