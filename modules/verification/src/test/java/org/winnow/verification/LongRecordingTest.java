package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.api.score.Score;
import org.winnow.api.score.ScoreContext;
import org.winnow.api.score.Scorer;
import org.winnow.cli.Winnow;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;
import org.winnow.engine.Stitched;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.simulation.SimulatedEeg;
import org.winnow.testkit.TestRecordings;

/** Of a recording over five minutes, the runs behind the scores clean only part of it. */
class LongRecordingTest {
  private static final Recording HYBRID =
      Shared.run(
              SimulatedEeg.recording(8, 64, 320, 1),
              "simulate:artifacts=blink muscle,snr=5+highpass")
          .output();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"mwf:delay=1", "adaptive-mwf"})
  void aLearnersScoresAreThoseOfWholeRuns(String chain) {
    Result result = Shared.run(HYBRID, chain);
    Scores scores = Scoring.DEFAULT.all(result, Monitor.SILENT);
    // A chain of two steps is run whole, and this second one changes nothing.
    Scores whole =
        Scoring.DEFAULT
            .withHeldOut(false)
            .all(Shared.run(HYBRID, chain + "+star:threshold=100"), Monitor.SILENT);

    assertThat(scores.value(NetGain.NET_GAIN))
        .isCloseTo(whole.value(NetGain.NET_GAIN), within(2.0));

    long fifth = HYBRID.signal().samples() / 5;
    List<Signal> folds = new ArrayList<>();
    for (int k = 0; k < 5; k++) {
      Span fold = new Span(k * fifth, (k + 1) * fifth);
      List<Mark> marks = new ArrayList<>(HYBRID.marks().list());
      marks.add(new Mark(fold, Mark.Kind.IGNORE));
      folds.add(Shared.run(HYBRID.withMarks(Marks.of(marks)), chain).output().signal().crop(fold));
    }
    Result joined =
        new Result("", HYBRID, HYBRID.toBuilder().signal(new Stitched(folds)).build(), List.of());
    assertThat(scores.value("gain_held_out_db").orElseThrow())
        .isCloseTo(TestRecordings.gainDb(joined), within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mwf:delay=1", "adaptive-mwf"})
  void aScorerCanApplyWhatWasLearntButNotToOtherChannels(String chain) {
    Result result = Shared.run(HYBRID, chain);
    Recording flat = TestRecordings.edited(HYBRID, values -> Arrays.fill(values[2], 0));
    List<Optional<Signal>> applied = new ArrayList<>();
    Scorer scorer =
        new Scorer() {
          @Override
          public boolean reruns() {
            return true;
          }

          @Override
          public List<Score> score(Result any) {
            return List.of();
          }

          @Override
          public List<Score> score(Result any, ScoreContext context) {
            applied.add(context.reapply(HYBRID));
            applied.add(context.reapply(flat));
            return List.of();
          }
        };
    Runner.shared().score(result, scorer, new Step(scorer.id()), Monitor.SILENT);
    assertThat(TestRecordings.relativeError(applied.get(0).orElseThrow(), result.output().signal()))
        .isZero();
    assertThat(applied.get(1)).isEmpty();
  }

  @Test
  void foldsShareTheirSumsButNotWithAnotherSignal() {
    ConcurrentMap<Object, Object> shared = new ConcurrentHashMap<>();
    long fifth = HYBRID.signal().samples() / 5;
    List<Recording> sources = new ArrayList<>();
    for (int k = 0; k < 5; k++) {
      List<Mark> marks = new ArrayList<>(HYBRID.marks().list());
      marks.add(new Mark(k * fifth, (k + 1) * fifth, Mark.Kind.IGNORE));
      sources.add(HYBRID.withMarks(Marks.of(marks)));
    }
    sources.forEach(source -> learnsTheSameWith(shared, source));
    // Artifact and clean time in each fifth, and in a fifth that is withheld.
    assertThat(shared).hasSizeBetween(10, 13);
    learnsTheSameWith(
        shared,
        TestRecordings.edited(sources.get(0), values -> values[1][(int) fifth * 2 + 9] += 500));
  }

  private static void learnsTheSameWith(ConcurrentMap<Object, Object> shared, Recording source) {
    Step step = new Step("mwf");
    Signal alone =
        Runner.shared()
            .transfer(source, HYBRID, step, new ConcurrentHashMap<>(), Monitor.SILENT)
            .orElseThrow();
    Signal together =
        Runner.shared().transfer(source, HYBRID, step, shared, Monitor.SILENT).orElseThrow();
    assertThat(TestRecordings.relativeError(together, alone)).isZero();
  }

  @Test
  void aVerdictComesBeforeTheSlowMethodsRun() {
    Path in = Winnow.save(HYBRID, folder.resolve("in.vhdr"));
    Winnow compared =
        Winnow.run(
                "compare",
                in,
                "-o",
                folder.resolve("out"),
                "--prepare",
                "none",
                "--method",
                "cca-eemd:select=source",
                "--method",
                "mwf:delay=0")
            .succeeded();
    assertThat(compared.err())
        .containsSubsequence(
            "Running GEVD-MWF (delay=0) (1 of 2)",
            "Provisional, with CCA+EEMD (select=source) still to come: GEVD-MWF (delay=0) did best",
            "Running CCA+EEMD (select=source) (2 of 2)",
            "% of all, about ",
            "Held-out runs of GEVD-MWF");
    assertThat(compared.out())
        .doesNotContain("Provisional")
        .containsSubsequence("Method", "CCA+EEMD", "GEVD-MWF", "No cleaning");
  }
}
