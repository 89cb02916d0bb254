package org.winnow.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Result;
import org.winnow.api.score.Score;
import org.winnow.api.score.ScoreContext;
import org.winnow.api.score.Scorer;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.fakes.Installed;
import org.winnow.testkit.TestRecordings;

/** The scores for which steps run again: when they come, and what comes with them. */
class RerunScoresTest {
  @RegisterExtension final Installed installed = new Installed();
  private final Result result =
      Runner.shared().run(TestRecordings.withArtifacts(2), Chain.parse("project"), Monitor.SILENT);

  @Test
  void quickScoresAreProvisionalUntilTheRestIsKnown() {
    Scoring scoring = Scoring.DEFAULT.with(Probes.settings(List.of(ProbeSignal.ALPHA)));
    Scores first = scoring.quick(result, Monitor.SILENT);
    assertThat(first.provisional()).isTrue();
    assertThat(first.list())
        .map(score -> score.metric().id())
        .contains("gain_db")
        .noneMatch(id -> id.contains("probe") || id.contains("held_out"));
    Scores all = scoring.all(result, Monitor.SILENT);
    assertThat(all.provisional()).isFalse();
    assertThat(all.list())
        .map(score -> score.metric().id())
        .contains("probe_alpha_inside_pct", "gain_held_out_db")
        .noneMatch(id -> id.contains("probe") && id.contains("held_out"));
    assertThat(scoring.quick(result, Monitor.SILENT)).isEqualTo(all);
  }

  /** Says how often it has been asked. */
  public static final class Counts implements Scorer {
    private int calls;

    @Override
    public List<Score> score(Result result) {
      return List.of();
    }

    @Override
    public List<Score> score(Result result, ScoreContext context) {
      calls++;
      context.warn("Call " + calls);
      context.report(new Diagnostic("calls", "", new double[] {calls}));
      return List.of();
    }
  }

  @Test
  void aScorersWordsOnHeldOutTimeAndItsWorkingsAreKept() {
    installed.add(new Counts());
    Scores scores = Scoring.DEFAULT.all(result, Monitor.SILENT);
    assertThat(scores.notes()).contains("Call 1", "Call 2");
    assertThat(scores.diagnostics()).map(Diagnostic::id).containsOnlyOnce("calls");
  }

  @Test
  void theFoldsShowAsProgress() {
    List<String> told = new CopyOnWriteArrayList<>();
    Scoring.DEFAULT.all(result, Monitor.SILENT.relabelled((activity, done) -> told.add(activity)));
    assertThat(told).contains("Project, held out");
  }
}
