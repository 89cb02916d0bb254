package org.winnow.methods.ccaeemd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;
import org.winnow.testkit.TestRecordings;

/** The report and the cross-validation, under a rule that flags every third second. */
class EpochDetectorTest {
  private static final int RATE = TestRecordings.RATE;

  /** The labelled seconds that each training saw. */
  private final List<List<Long>> trainings = new CopyOnWriteArrayList<>();

  private final EpochDetector detector =
      new EpochDetector() {
        @Override
        public MethodInfo info() {
          return new MlpDetector().info();
        }

        @Override
        Rule train(List<Epoch> epochs, RunContext context) {
          trainings.add(
              epochs.stream()
                  .filter(epoch -> epoch.label() != Epoch.Label.UNKNOWN)
                  .map(epoch -> epoch.span().start() / RATE)
                  .toList());
          return new Rule(epoch -> epoch.span().start() / RATE % 3, 1);
        }
      };

  /** The first 20 of 24 s are clean, and the next {@code artifacts} seconds are not. */
  private Provenance report(int artifacts) {
    Marks marks =
        Marks.of(
            List.of(
                new Mark(0, 20 * RATE, Mark.Kind.CLEAN),
                new Mark(20 * RATE, (20L + artifacts) * RATE, Mark.Kind.ARTIFACT)));
    Recording eeg = TestRecordings.withArtifacts(2).withMarks(marks);
    return Runner.shared()
        .run(eeg, detector, new Step(detector.info().id()), Monitor.SILENT)
        .steps()
        .get(0);
  }

  @Test
  void hitsMissesAndFalseAlarmsAreCountedApart() {
    double[][] folds = report(3).diagnostic("folds").orElseThrow().rows();
    assertThat(
            IntStream.range(0, 4)
                .mapToDouble(
                    column -> Arrays.stream(folds).mapToDouble(fold -> fold[column]).sum()))
        .containsExactly(1.0, 2.0, 14.0, 6.0);
  }

  @Test
  void eachFoldIsAStretchOfEachClassThatItsRuleNeverSaw() {
    report(3);
    assertThat(
            trainings.stream()
                .map(
                    seen ->
                        LongStream.range(0, 23).boxed().filter(s -> !seen.contains(s)).toList()))
        .hasSize(11)
        .contains(List.of(0L, 1L, 20L), List.of(2L, 3L), List.of(12L, 13L, 22L), List.of(18L, 19L));
  }

  @Test
  void twoArtifactsAreTooFewToHoldOut() {
    assertThat(report(2).diagnostic("folds")).isEmpty();
  }

  @Test
  void aScoreStandsAtTheMiddleOfItsSecond() {
    Diagnostic score = report(3).diagnostic("score").orElseThrow();
    assertThat(score.row(0)).startsWith(0.5, 1.5, 2.5);
    assertThat(score.row(1)).startsWith(0, 1, 2);
  }
}
