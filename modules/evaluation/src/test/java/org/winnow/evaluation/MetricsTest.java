package org.winnow.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.api.score.Score;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Scorers;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.scores.SerArr;
import org.winnow.evaluation.scores.TruthScores;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.testkit.TestRecordings;

class MetricsTest {
  @ParameterizedTest
  @CsvSource({
    "NaN, –",
    "Infinity, ∞",
    "-Infinity, −∞",
    "-0.004, 0.00",
    "0.005, 0.01",
    "-1.5, −1.50",
    "999.99, 999.99",
    "1000, 1000",
    "-1234.4, −1234"
  })
  void aValueIsShownShortAndNeverAsMinusZero(double value, String shown) {
    assertThat(Metrics.display(value)).isEqualTo(shown);
  }

  @Test
  void aHeadingHasTheUnitIfThereIsOne() {
    assertThat(Metrics.heading(Metrics.heldOut(TruthScores.GAIN))).isEqualTo("Gain held out (dB)");
    assertThat(Metrics.heading(new Metric("r", "R", "", ""))).isEqualTo("R");
  }

  @Test
  void aHeldOutMetricFollowsItsTwinInWhateverOrderTheyCome() {
    Metric ser = Metrics.heldOut(SerArr.SER);
    assertThat(Metrics.ranked(List.of(ser, SerArr.ARR, SerArr.SER, TruthScores.GAIN, ser)))
        .containsExactly(TruthScores.GAIN, SerArr.SER, ser, SerArr.ARR);
  }

  @Test
  void theFullestRowOrdersMetricsOfOneRank() {
    Score ser = new Score(SerArr.SER, 0);
    Score arr = new Score(SerArr.ARR, 0);
    assertThat(
            Metrics.of(List.of(CaveatsTest.scores(true, arr), CaveatsTest.scores(true, ser, arr))))
        .containsExactly(SerArr.SER, SerArr.ARR);
  }

  @Test
  void aShortfallIsADifferenceInTheWorseDirection() {
    assertThat(Metrics.shortfall(TruthScores.GAIN, 7, 2)).isEqualTo(5);
    assertThat(Metrics.shortfall(new Metric("rmse_uv", "", "µV", ""), 2, 7)).isEqualTo(5);
    assertThat(Metrics.shortfall(new Metric("removed_power_pct", "", "%", ""), 2, 7)).isNaN();
    assertThat(Metrics.isLargeGap(new Metric("rmse_uv", "", "µV", ""), 2, 7)).isFalse();
  }

  @Test
  void everyBuiltInScoreIsDeclared() {
    Result result =
        Runner.shared().run(TestRecordings.withArtifacts(2), Chain.parse("clip"), Monitor.SILENT);
    List<Metric> declared =
        Scorers.all().stream()
            .flatMap(scorer -> scorer.metrics().stream())
            .map(MetricInfo::metric)
            .toList();
    assertThat(
            Scoring.DEFAULT
                .with(Probes.settings(List.of(ProbeSignal.values())))
                .all(result, Monitor.SILENT)
                .list())
        .map(Score::metric)
        .isNotEmpty()
        .isSubsetOf(declared);
  }
}
