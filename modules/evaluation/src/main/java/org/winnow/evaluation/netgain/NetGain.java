package org.winnow.evaluation.netgain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Band;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Spans;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.api.score.Score;
import org.winnow.api.score.ScoreContext;
import org.winnow.api.score.Scorer;

/** Net gain and EEG kept: a method's error without a truth, which this scorer never reads. */
@ServiceProvider(service = Scorer.class, position = 150)
public final class NetGain implements Scorer {
  public static final String ID = "net-gain";

  public static final Metric NET_GAIN =
      new Metric(
          "net_gain_pct",
          "Net gain",
          "%",
          "The artifact's energy that is gone, less the damage to the EEG, estimated by running the"
              + " method again with EEG-like noise. 0 is doing nothing, 100 is perfect, and below 0"
              + " is harm.");
  public static final Metric EEG_KEPT =
      new Metric(
          "eeg_kept_pct",
          "EEG kept",
          "%",
          "The share of the EEG's amplitude that survives, estimated in the same way.");

  /** How a note begins that stands in place of the numbers. */
  public static final String MISSING = "There is no net gain: ";

  private static final String STEIN =
      "Stein CM (1981). Estimation of the mean of a multivariate normal distribution. Annals of"
          + " Statistics 9, 1135–1151.";
  private static final Parameter<Integer> DRAWS =
      Parameter.integer(
          "draws",
          2,
          0,
          50,
          "Runs with added noise. More narrow the interval, and 0 leaves net gain out.");

  /** The artifacts must add this many SD of what the EEG under them varies by anyway. */
  private static final double MIN_EXCESS = 3;

  private static final String GAIN_ESTIMATE = "net-gain";
  private static final String EVIDENCE = "net-gain-evidence";

  /**
   * What an estimate rests on.
   *
   * @param unmarked how many of the artifacts were not marked
   * @param excess their energy over that of the EEG under them
   */
  public record Evidence(int artifacts, int unmarked, double cleanSeconds, double excess) {}

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DRAWS, Parameter.SEED);
  }

  @Override
  public boolean reruns() {
    return true;
  }

  @Override
  public List<MetricInfo> metrics() {
    return Stream.of(
            Stream.of(headline(NET_GAIN, 20).withCitation(STEIN), headline(EEG_KEPT, 25)),
            Stream.of(NET_GAIN, EEG_KEPT)
                .flatMap(metric -> Stream.of(bound(metric, "low"), bound(metric, "high")))
                .map(metric -> MetricInfo.of(metric).withRank(290)),
            Band.STANDARD.stream()
                .map(
                    band ->
                        MetricInfo.of(keptIn(band))
                            .withRank(300)
                            .withBetter(MetricInfo.Better.HIGHER)))
        .flatMap(infos -> infos)
        .toList();
  }

  private static MetricInfo headline(Metric metric, int rank) {
    return MetricInfo.of(metric)
        .withRank(rank)
        .withBetter(MetricInfo.Better.HIGHER)
        .withInterval(bound(metric, "low"), bound(metric, "high"));
  }

  private static Metric bound(Metric metric, String end) {
    return new Metric(
        metric.id().replace("_pct", "_" + end + "_pct"),
        metric.name() + ", " + end,
        "%",
        "That end of its 95% interval.");
  }

  /** EEG kept in one of the standard bands. */
  public static Metric keptIn(Band band) {
    return new Metric(
        "eeg_kept_" + band.name() + "_pct",
        "EEG kept, " + band.name(),
        "%",
        "EEG kept in " + Numbers.exact(band.low()) + "–" + Numbers.exact(band.high()) + " Hz.");
  }

  /** The net gain among a result's diagnostics, if it has one. */
  public static Optional<Estimate> estimate(List<Diagnostic> diagnostics) {
    return find(diagnostics, GAIN_ESTIMATE).map(Estimate::of);
  }

  public static Optional<Evidence> evidence(List<Diagnostic> diagnostics) {
    return find(diagnostics, EVIDENCE)
        .map(found -> found.row(0))
        .map(row -> new Evidence((int) row[0], (int) row[1], row[2], row[3]));
  }

  private static Optional<Diagnostic> find(List<Diagnostic> diagnostics, String id) {
    return diagnostics.stream().filter(each -> each.id().equals(id)).findFirst();
  }

  @Override
  public List<Score> score(Result result) {
    return List.of();
  }

  @Override
  public List<Score> score(Result result, ScoreContext context) {
    if (context.get(DRAWS) == 0) {
      context.warn(MISSING + "net gain was turned off with draws=0.");
      return List.of();
    }
    Basis basis = Basis.of(result.input(), context);
    Optional<String> obstacle = basis.division.obstacle();
    if (obstacle.isPresent()) {
      context.warn(MISSING + obstacle.get());
      return List.of();
    }
    Trial trial = new Trial(result, basis, context.get(DRAWS), context);
    List<Score> scores = new ArrayList<>();
    tooLittleArtifact(basis.division, trial)
        .ifPresentOrElse(
            reason -> context.warn(MISSING + reason),
            () -> {
              Estimate gain = trial.estimate(Balance::netGain);
              scores.addAll(withInterval(new Score(NET_GAIN, gain.value()), gain));
              context.report(gain.toDiagnostic(GAIN_ESTIMATE));
              context.report(evidence(basis.division, trial.total()));
            });
    scores.addAll(
        withInterval(
            kept(EEG_KEPT, trial.byChannel(), basis.input), trial.estimate(Balance::eegKept)));
    trial
        .byBand()
        .forEach((band, channels) -> scores.add(kept(keptIn(band), channels, basis.input)));
    return scores;
  }

  private static Optional<String> tooLittleArtifact(Division division, Trial trial) {
    int count = division.artifacts().size();
    if (count < Trial.MIN_ARTIFACTS) {
      return Optional.of(
          "there are too few artifacts, "
              + count
              + " marked or found where "
              + Trial.MIN_ARTIFACTS
              + " are needed. "
              + (count == 0
                  ? "The recording may need no cleaning."
                  : "Judge those in the traces."));
    }
    if (!(trial.total().artifact() > MIN_EXCESS * trial.hiddenEegSd())) {
      return Optional.of(
          "the marked time has hardly more power than the clean time. Either the artifacts are"
              + " small, or hum or a bad channel swamps them.");
    }
    return trial.leftOut().stream().allMatch(rest -> rest.artifact() > 0)
        ? Optional.empty()
        : Optional.of(
            "one artifact holds all the excess power, which is too few to judge by. Look at it in"
                + " the traces.");
  }

  private static Diagnostic evidence(Division division, Balance total) {
    return new Diagnostic(
        EVIDENCE,
        "",
        new double[] {
          division.artifacts().size(),
          division.unmarked(),
          Spans.length(division.clean()) / division.rate(),
          total.artifact() / total.hiddenEeg()
        });
  }

  private static List<Score> withInterval(Score score, Estimate estimate) {
    return List.of(
        score,
        new Score(bound(score.metric(), "low"), score.value() - estimate.margin()),
        new Score(bound(score.metric(), "high"), score.value() + estimate.margin()));
  }

  private static Score kept(Metric metric, List<Balance> channels, Recording input) {
    Map<String, Double> byChannel = new LinkedHashMap<>();
    int[] rows = input.goodEeg();
    IntStream.range(0, rows.length)
        .forEach(
            c -> byChannel.put(input.channels().get(rows[c]).name(), channels.get(c).eegKept()));
    return new Score(metric, Trial.sum(channels).eegKept(), byChannel);
  }
}
