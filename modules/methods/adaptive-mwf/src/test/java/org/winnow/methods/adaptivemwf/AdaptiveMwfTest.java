package org.winnow.methods.adaptivemwf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

class AdaptiveMwfTest extends MethodContract {
  private static final int RATE = TestRecordings.RATE;
  private final Recording marked = TestRecordings.withArtifacts(8);
  private final Recording unmarked = marked.withMarks(Marks.NONE);

  @Override
  protected Method method() {
    return new AdaptiveMwf();
  }

  private static Marks marks(Mark... marks) {
    return Marks.of(List.of(marks));
  }

  private static double removed(Result result, int from, int to) {
    return TestRecordings.energy(
        result.removed().crop(new Span((long) from * RATE, (long) to * RATE)));
  }

  @Test
  void removesKnownArtifactsWithMarksOrWithout() {
    assertThat(TestRecordings.gainDb(run(marked))).isGreaterThan(15);
    assertThat(TestRecordings.gainDb(run(unmarked))).isGreaterThan(15);
  }

  @Test
  void leavesCleanEegAsItIs() {
    Recording clean = unmarked.toBuilder().signal(marked.truth().orElseThrow()).build();
    assertThat(TestRecordings.energy(run(clean).removed())).isZero();
  }

  @Test
  void findsTheRecurringPattern() {
    double[] pattern = run(unmarked).steps().get(0).diagnostic("patterns").orElseThrow().row(0);
    assertThat(pattern)
        .containsExactly(
            Vectors.unit(IntStream.range(0, 8).mapToDouble(c -> 1.0 / (1 + c)).toArray()),
            within(0.03));
  }

  @Test
  void anArtifactOnOneElectrodeChangesNoOther() {
    Signal removed = run(marked).removed().crop(new Span(19L * RATE, 20L * RATE));
    assertThat(TestRecordings.energy(removed.pick(7))).isPositive();
    assertThat(TestRecordings.energy(removed.pick(0, 1, 2, 3, 4, 5, 6))).isLessThan(1e-6);
  }

  @Test
  void reviewedTimeIsSearchedOnlyOnRequestAndACleanMarkNever() {
    Recording partly =
        marked.withMarks(
            marks(
                new Mark(5L * RATE, 6L * RATE, Mark.Kind.CLEAN),
                new Mark(13L * RATE, 14L * RATE, Mark.Kind.ARTIFACT)));
    assertThat(removed(run(partly), 0, 12)).isZero();
    assertThat(removed(run(partly), 13, 14)).isPositive();
    assertThat(removed(run(partly, "search", "everywhere"), 0, 8)).isZero();
    assertThat(removed(run(partly, "search", "everywhere"), 9, 10)).isPositive();
  }

  @Test
  void unreviewedTimeIsSearched() {
    Result result =
        run(marked.withMarks(marks(new Mark(5L * RATE, 6L * RATE, Mark.Kind.ARTIFACT))));
    assertThat(TestRecordings.gainDb(result)).isGreaterThan(15);
  }

  @Test
  void marksCanBeSetAside() {
    assertThat(TestRecordings.samples(run(marked, "use-marks", "false").removed()))
        .isDeepEqualTo(TestRecordings.samples(run(unmarked).removed()));
  }

  @Test
  void ignoredTimeIsCleanedButNotLearntFrom() {
    Recording ignoring =
        marked.withMarks(marks(new Mark(12L * RATE, 15L * RATE, Mark.Kind.IGNORE)));
    Result result = run(ignoring);
    Provenance spoilt =
        run(TestRecordings.edited(
                ignoring, values -> Arrays.fill(values[0], 12 * RATE, 15 * RATE, 5000)))
            .steps()
            .get(0);
    for (String id :
        List.of("slow-watch", "fast-watch", "covariances", "patterns", "eye-patterns")) {
      assertThat(spoilt.diagnostic(id).orElseThrow().rows())
          .isDeepEqualTo(result.steps().get(0).diagnostic(id).orElseThrow().rows());
    }
    assertThat(removed(result, 13, 14)).isPositive();
  }

  @Test
  void aRestoredFilterGivesTheSameSamples() {
    Result result = run(unmarked);
    Signal again =
        TestContext.call(
            context ->
                Signal.of(
                    TestRecordings.samples(
                        new AdaptiveMwf()
                            .restore(result.steps().get(0))
                            .apply(unmarked, context))));
    assertThat(TestRecordings.relativeError(again, result.output().signal())).isZero();
  }

  @Test
  void aLongArtifactIsRemovedWithoutSeams() {
    Recording clean = unmarked.toBuilder().signal(marked.truth().orElseThrow()).build();
    Recording buzzing =
        TestRecordings.edited(
            clean,
            values ->
                IntStream.range(0, 8 * RATE)
                    .forEach(t -> values[2][6 * RATE + t] += 1000 * Math.sin(t * Math.PI / 2)));
    double[] error =
        run(buzzing)
            .output()
            .signal()
            .minus(clean.signal())
            .read(2, new Span(7L * RATE, 13L * RATE));
    assertThat(Arrays.stream(error).map(Math::abs).max().orElseThrow()).isLessThan(30);
  }

  @Test
  void worksOnOneChannelOnEpochsAndAtALowRate() {
    assertThat(TestRecordings.gainDb(run(unmarked.pick(0)))).isGreaterThan(8);
    assertThat(
            TestRecordings.gainDb(
                run(
                    unmarked.toBuilder()
                        .boundaries(
                            List.of(200L, 500L, 900L, 1000L, 1400L, 1600L, 1900L, 2100L, 2700L))
                        .build())))
        .isGreaterThan(12);
    assertThat(TestRecordings.gainDb(run(unmarked.toBuilder().rate(40).build()))).isGreaterThan(10);
  }

  @Test
  void theUnitDoesNotMatter() {
    Recording volts =
        TestRecordings.edited(
            unmarked,
            values ->
                Arrays.stream(values).forEach(row -> Arrays.setAll(row, t -> row[t] / (1 << 20))));
    assertThat(
            TestRecordings.energy(run(volts).removed())
                * Math.pow(2, 40)
                / TestRecordings.energy(run(unmarked).removed()))
        .isCloseTo(1, within(1e-4));
  }

  @Test
  void refusesMarksThatLeaveNoCleanTimeAndTooManyChannels() {
    assertThatThrownBy(
            () -> run(marked.withMarks(marks(new Mark(marked.span(), Mark.Kind.ARTIFACT)))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Mark less time");
    assertThatThrownBy(() -> run(TestRecordings.withArtifacts(513)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("513 channels", "Pick fewer");
  }

  @Test
  void aHigherThresholdFindsLessButLeavesTheMarks() {
    assertThat(removed(run(unmarked, "threshold", "1000"), 0, 24)).isZero();
    assertThat(removed(run(marked, "threshold", "1000"), 5, 6)).isPositive();
  }

  @Test
  void onlyAModeAboveTheRatioIsRemoved() {
    Recording two = withGlitches();
    assertThat(changedChannels(run(two, "spare", "nothing"))).containsExactly(2, 5);
    assertThat(changedChannels(run(two, "spare", "nothing", "ratio", "1500"))).containsExactly(5);
  }

  @Test
  void theStrongestModesAreRemovedFirst() {
    assertThat(changedChannels(run(withGlitches(), "spare", "nothing", "modes", "2")))
        .containsExactly(2, 5);
    assertThat(changedChannels(run(withGlitches(), "spare", "nothing", "modes", "1")))
        .containsExactly(5);
  }

  /**
   * Clean EEG with a burst on channel 2 and, at the same time, one ten times its size on channel 5.
   */
  private Recording withGlitches() {
    return TestRecordings.edited(
        unmarked.toBuilder().signal(marked.truth().orElseThrow()).build(),
        values -> {
          for (int t = 0; t < RATE / 2; t++) {
            double taper = Math.sin(2 * Math.PI * t / RATE);
            values[2][10 * RATE + t] += 60 * taper * Math.sin(2 * t);
            values[5][10 * RATE + t] += 600 * taper * Math.sin(t);
          }
        });
  }

  private static int[] changedChannels(Result result) {
    return IntStream.range(0, 8)
        .filter(c -> TestRecordings.energy(result.removed().pick(c)) > 1e-3)
        .toArray();
  }
}
