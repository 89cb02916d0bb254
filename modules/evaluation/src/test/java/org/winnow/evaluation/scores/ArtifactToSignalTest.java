package org.winnow.evaluation.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Result;
import org.winnow.api.score.Score;
import org.winnow.testkit.TestRecordings;

class ArtifactToSignalTest {
  private static final Mark RESTING = new Mark(0, 512, Mark.Kind.RESTING);
  private static final Mark ARTIFACT = new Mark(1024, 1536, Mark.Kind.ARTIFACT);

  /** 10 Hz, with another amplitude every 4 s. */
  private static Signal alpha(double... amplitudes) {
    return Signal.of(
        new double[][] {
          IntStream.range(0, 512 * amplitudes.length)
              .mapToDouble(
                  t -> amplitudes[t / 512] * Math.sin(2 * Math.PI * 10 * t / TestRecordings.RATE))
              .toArray()
        });
  }

  private static Recording input(Mark... marks) {
    return TestRecordings.of(TestRecordings.samples(alpha(1, 7, 9))).toBuilder()
        .truth(alpha(1, 7, 3))
        .marks(Marks.of(List.of(marks)))
        .build();
  }

  /** The marked time's power falls from 81 to 25. */
  private static Map<String, Double> scores(Recording input) {
    return new ArtifactToSignal()
            .score(
                new Result(
                    "test", input, input.toBuilder().signal(alpha(1, 7, 5)).build(), List.of()))
            .stream()
            .collect(Collectors.toMap(score -> score.metric().id(), Score::value));
  }

  private static void assertRatio(Recording input, double expected) {
    assertThat(scores(input).get("artifact_to_signal_alpha")).isCloseTo(expected, within(1e-3));
  }

  @Test
  void theRestingPowerIsASecondRecordingsOrTheRestingMarksOrTheCleanTimes() {
    assertRatio(input(RESTING, ARTIFACT).toBuilder().restingEeg(alpha(2)).build(), 56 / 4.0);
    assertRatio(input(RESTING, ARTIFACT), 56);
    assertRatio(input(new Mark(0, 512, Mark.Kind.IGNORE), ARTIFACT), 56 / 49.0);
  }

  @Test
  void theErrorIsAgainstTheTrueArtifactOverTheTrueEeg() {
    assertThat(scores(input(RESTING, ARTIFACT)).get("artifact_to_signal_alpha_error"))
        .isCloseTo(56 - 36 / 9.0, within(1e-3));
  }

  @Test
  void itNeedsMarksAndSomethingToCompareThemWith() {
    Recording unrested = input(new Mark(0, 1024, Mark.Kind.IGNORE), ARTIFACT);
    assertThat(scores(input(RESTING))).isEmpty();
    assertThat(scores(unrested)).isEmpty();
    assertRatio(unrested.toBuilder().restingEeg(alpha(2)).build(), 56 / 4.0);
  }

  @Test
  void aBandThatStartsAtHalfTheRateIsLeftOut() {
    assertThat(scores(input(ARTIFACT).toBuilder().rate(60).build()))
        .containsKey("artifact_to_signal_beta")
        .doesNotContainKey("artifact_to_signal_gamma");
  }
}
