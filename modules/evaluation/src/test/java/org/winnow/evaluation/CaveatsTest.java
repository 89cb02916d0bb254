package org.winnow.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.api.score.Score;
import org.winnow.evaluation.scores.SerArr;
import org.winnow.evaluation.scores.TruthScores;
import org.winnow.testkit.TestRecordings;

class CaveatsTest {
  static Scores scores(boolean truth, Score... list) {
    Recording flat = TestRecordings.of(new double[1][8]);
    Recording input = truth ? flat.toBuilder().truth(flat.signal()).build() : flat;
    return new Scores(
        new Result("A", input, input, List.of()),
        List.of(list),
        List.of(),
        List.of(),
        false,
        false);
  }

  @Test
  void serAndArrAreWarnedOfOnlyWithoutATruth() {
    Score arr = new Score(SerArr.ARR, 5);
    assertThat(Caveats.of(List.of(scores(true, arr), scores(false)))).isEmpty();
    assertThat(Caveats.of(List.of(scores(true, arr), scores(false, arr))))
        .singleElement()
        .asString()
        .contains("cannot tell");
  }

  @Test
  void onlyTheScoresThatFallFarAreNamed() {
    Scores scores =
        scores(
            true,
            new Score(TruthScores.GAIN, 10),
            new Score(Metrics.heldOut(TruthScores.GAIN), 6.5),
            new Score(SerArr.SER, 10),
            new Score(Metrics.heldOut(SerArr.SER), 7));
    assertThat(Caveats.of(List.of(scores)))
        .singleElement()
        .asString()
        .endsWith("A falls in Gain from 10.00 to 6.50 dB.");
  }

  @Test
  void whatIsMissingIsSaidOnce() {
    Scores waiting =
        new Scores(
            scores(true).result(), List.of(), List.of("No positions."), List.of(), false, true);
    assertThat(Caveats.of(List.of(waiting, waiting)))
        .satisfiesExactly(
            line -> assertThat(line).contains("not all in yet"),
            line -> assertThat(line).isEqualTo("No positions."));
  }
}
