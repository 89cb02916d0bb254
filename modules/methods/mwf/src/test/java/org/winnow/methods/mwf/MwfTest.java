package org.winnow.methods.mwf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Method;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

class MwfTest extends MethodContract {
  private final Recording recording = TestRecordings.withArtifacts(6);

  @Override
  protected Method method() {
    return new Mwf();
  }

  @Test
  void removesAKnownArtifact() {
    assertThat(TestRecordings.gainDb(run(recording))).isGreaterThan(10);
  }

  @Test
  void theUnitDoesNotMatter() {
    Recording volts =
        TestRecordings.edited(
            recording,
            values ->
                Arrays.stream(values).forEach(row -> Arrays.setAll(row, t -> row[t] / (1 << 20))));
    assertThat(TestRecordings.energy(run(volts).removed()) * Math.pow(2, 40))
        .isCloseTo(TestRecordings.energy(run(recording).removed()), withinPercentage(1e-4));
  }

  @Test
  void unreviewedTimeCountsAsItIsTold() {
    Mark first = new Mark(0, 800, Mark.Kind.ARTIFACT);
    Recording open = recording.withMarks(Marks.of(List.of(first)));
    Recording reviewed =
        recording.withMarks(
            Marks.of(List.of(first, new Mark(800, recording.signal().samples(), Mark.Kind.CLEAN))));
    assertThatThrownBy(() -> run(open))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unreviewed=clean");
    assertThat(
            TestRecordings.relativeError(
                run(open, "unreviewed", "clean").removed(), run(reviewed).removed()))
        .isZero();
  }

  @Test
  void warnsOfTooFewSamplesAndOfLostRank() {
    assertThat(run(recording, "delay", "20").warnings())
        .anyMatch(warning -> warning.contains("overfit"));
    assertThat(
            run(TestRecordings.edited(recording, values -> values[1] = values[0]), "delay", "0")
                .warnings())
        .anyMatch(warning -> warning.contains("rank 5 in 6"));
  }

  @Test
  void refusesAFilterTooLargeToHold() {
    assertThatThrownBy(() -> run(TestRecordings.withArtifacts(64), "delay", "100"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("12864 dimensions", "Lower delay");
  }

  @Test
  void reportsTheEigenvalueAndPatternOfAPlantedArtifact() {
    // Clean time has covariance 9 I, and the marks add a source of SD 4 along (−3, 4).
    double[][] values = new double[2][4000];
    for (int t = 0; t < 4000; t++) {
      double source = t < 2000 ? 0 : t / 4 % 2 * 8 - 4;
      values[0][t] = t % 2 * 6 - 3 - 3 * source;
      values[1][t] = t / 2 % 2 * 6 - 3 + 4 * source;
    }
    Recording planted =
        TestRecordings.of(values)
            .withMarks(Marks.of(List.of(new Mark(2000, 4000, Mark.Kind.ARTIFACT))));
    Provenance step = run(planted, "delay", "0", "rank", "first").steps().get(0);
    assertThat(step.diagnostic("eigenvalues").orElseThrow().row(0))
        .containsExactly(new double[] {(9 + 400) / 9.0, 1}, within(1e-9));
    assertThat(step.diagnostic("rank").orElseThrow().row(0)).containsExactly(1);
    assertThat(step.diagnostic("patterns").orElseThrow().row(0))
        .containsExactly(new double[] {-0.6 * Math.sqrt(409), 0.8 * Math.sqrt(409)}, within(0.01));
    assertThat(step.warnings()).isEmpty();
  }

  @Test
  void thePatternIsWhatItsModeRemoves() {
    Result result = run(recording, "delay", "2", "rank", "first");
    double[] pattern = result.steps().get(0).diagnostic("patterns").orElseThrow().row(0);
    double[][] removed = result.removed().read(new Span(704, 705));
    IntStream.range(0, 6)
        .forEach(
            c ->
                assertThat(removed[c][0] / removed[0][0])
                    .isCloseTo(pattern[c] / pattern[0], within(1e-6)));
  }

  @Test
  void aRestoredFilterGivesTheSameSamples() {
    Result result = run(recording, "delay", "2", "spacing", "3", "single-sided", "true");
    double[][] again =
        TestContext.call(
            context ->
                TestRecordings.samples(
                    new Mwf().restore(result.steps().get(0)).apply(recording, context)));
    assertThat(again).isDeepEqualTo(TestRecordings.samples(result.output().signal()));
  }

  @Test
  void refusesToRestoreWeightsThatDoNotFit() {
    for (double[][] weights :
        new double[][][] {{{1, 2}}, {{1, 2}, {3}}, {{1, 2}, {3, Double.NaN}}}) {
      Provenance saved =
          new Provenance(
              "mwf",
              "",
              "",
              Map.of("delay", "0"),
              List.of("E1", "E2"),
              0,
              List.of(),
              List.of(new Diagnostic("weights", "", weights)));
      assertThatThrownBy(() -> new Mwf().restore(saved)).hasMessageContaining("do not fit");
    }
  }

  @Test
  void theRankReachesFromNoModeToAll() {
    Signal full = run(recording, "delay", "0", "rank", "full").removed();
    for (String[] all : new String[][] {{"first", "6"}, {"pct", "100"}}) {
      Result result = run(recording, "delay", "0", "rank", all[0], "rank-option", all[1]);
      assertThat(TestRecordings.relativeError(result.removed(), full)).isZero();
    }
    for (String[] bad : new String[][] {{"first", "7"}, {"first", "1.5"}, {"pct", "101"}}) {
      assertThatThrownBy(() -> run(recording, "delay", "0", "rank", bad[0], "rank-option", bad[1]))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("rank-option cannot be " + bad[1]);
    }
    Result none = run(recording, "rank", "first", "rank-option", "0");
    assertThat(TestRecordings.energy(none.removed())).isZero();
    assertThat(none.warnings()).singleElement().asString().contains("No mode");
  }

  @Test
  void fiveSamplesPerDimensionAreEnoughAndTwoInAllAreTheLeast() {
    assertThat(run(markedFor(30), "delay", "0").warnings()).isEmpty();
    assertThat(run(markedFor(29), "delay", "0").warnings())
        .singleElement()
        .asString()
        .contains("Only 29 artifact samples for 6 dimensions");
    assertThat(run(markedFor(2), "delay", "0").warnings())
        .anyMatch(text -> text.contains("Only 2 "));
    assertThatThrownBy(() -> run(markedFor(1), "delay", "0"))
        .hasMessageContaining("1 artifact samples, too few");
  }

  @Test
  void refusesAModeWithoutPowerInTheMarks() {
    assertThatThrownBy(() -> run(markedFor(3), "delay", "0", "rank", "full"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Mode 3 has no power");
  }

  private Recording markedFor(int samples) {
    return recording.withMarks(Marks.of(List.of(new Mark(690, 690 + samples, Mark.Kind.ARTIFACT))));
  }
}
