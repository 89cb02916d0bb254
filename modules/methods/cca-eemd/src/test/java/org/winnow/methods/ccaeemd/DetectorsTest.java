package org.winnow.methods.ccaeemd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.Marks;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.numerics.Blocks;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

class DetectorsTest {
  private static final Recording RECORDING = TestRecordings.withArtifacts(8);

  private static List<Long> flaggedSeconds(Result result) {
    return Blocks.of(result.output().marks().artifact(), TestRecordings.RATE).stream()
        .map(span -> span.start() / TestRecordings.RATE)
        .toList();
  }

  @Nested
  class Bhattacharyya extends MethodContract {
    @Override
    protected Method method() {
      return new BhattacharyyaDetector();
    }

    @Test
    void theThresholdIsTheMeanPlusThreeSdOfTheTemplatesDistances() {
      Epoch flat = new Epoch(new Span(0, 1), new double[] {1, 1}, Epoch.Label.CLEAN);
      Epoch low = new Epoch(new Span(1, 2), new double[] {9, 0}, Epoch.Label.CLEAN);
      // Between those two D is −ln √½; the three pairs are that twice, and 0.
      double d = Math.log(2) / 2;
      EpochDetector.Rule rule =
          TestContext.call(
              method().info(),
              context -> new BhattacharyyaDetector().train(List.of(flat, flat, low), context));
      assertThat(rule.threshold()).isCloseTo(2 * d / 3 + 3 * d / Math.sqrt(3), within(1e-12));
      assertThat(rule.score().applyAsDouble(low)).isCloseTo(d, within(1e-12));
    }

    @Test
    void aWindowThatIsAlmostFlatIsNoTemplate() {
      Epoch usual = new Epoch(new Span(0, 1), new double[] {500, 500}, Epoch.Label.CLEAN);
      Epoch dropout = new Epoch(new Span(1, 2), new double[] {0.1, 0}, Epoch.Label.CLEAN);
      EpochDetector.Rule rule =
          TestContext.call(
              method().info(),
              context ->
                  new BhattacharyyaDetector().train(List.of(usual, usual, dropout), context));
      assertThat(rule.threshold()).isCloseTo(0, within(1e-12));
    }

    @Test
    void watchesTheMostFrontalChannelOrSaysThatItCannotTell() {
      List<Channel> cap = new ArrayList<>(RECORDING.channels());
      cap.set(2, cap.get(2).withPosition(new Position(0, -1, 1)));
      cap.set(5, cap.get(5).withPosition(new Position(0, 1, 1)));
      Result placed = run(RECORDING.toBuilder().channels(cap).build());
      assertThat(placed.steps().get(0).diagnostic("channel").orElseThrow().row(0))
          .containsExactly(5);
      assertThat(placed.warnings()).noneMatch(text -> text.contains("most frontal"));
      assertThat(run(RECORDING).warnings())
          .anyMatch(text -> text.contains("E1, was taken as the most frontal"));
    }

    @Test
    void withoutMarksItUsesTheQuietestWindowsAndSaysSo() {
      Result result = run(RECORDING.withMarks(Marks.NONE), "templates", "12", "channel", "E1");
      assertThat(flaggedSeconds(result)).contains(5L, 9L, 13L, 17L).hasSizeLessThan(10);
      assertThat(result.warnings()).singleElement().asString().contains("quietest");
    }
  }

  @Nested
  class Mlp extends MethodContract {
    @Override
    protected Method method() {
      return new MlpDetector();
    }

    @Test
    void findsArtifactsThatItWasNotShown() {
      Marks firstTwo = Marks.of(RECORDING.marks().list().subList(0, 3));
      assertThat(flaggedSeconds(run(RECORDING.withMarks(firstTwo))))
          .containsExactly(5L, 9L, 13L, 17L);
    }

    private double[] scores(double gain) {
      Recording scaled =
          TestRecordings.edited(RECORDING, x -> Arrays.setAll(x[0], t -> gain * x[0][t]));
      return run(scaled).steps().get(0).diagnostic("score").orElseThrow().row(1);
    }

    @Test
    void theAmplifiersGainDoesNotMatter() {
      assertThat(scores(1024)).containsExactly(scores(1), within(1e-3));
    }

    @Test
    void everyLabelledWindowIsHeldOutOnce() {
      double[][] folds = run(RECORDING).steps().get(0).diagnostic("folds").orElseThrow().rows();
      assertThat(folds).hasNumberOfRows(10);
      assertThat(Arrays.stream(folds).mapToDouble(fold -> fold[0] + fold[1]).sum()).isEqualTo(5);
      assertThat(Arrays.stream(folds).mapToDouble(fold -> fold[2] + fold[3]).sum()).isEqualTo(19);
    }
  }
}
