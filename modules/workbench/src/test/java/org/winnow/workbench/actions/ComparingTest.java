package org.winnow.workbench.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.evaluation.Scoring;
import org.winnow.testkit.TestRecordings;

class ComparingTest {
  private static final List<Chain> CHOSEN = List.of(Chain.parse("project"), Chain.parse("clip"));

  private final Workspace workspace = new Workspace();
  private final Dataset root =
      workspace.open(new Source(TestRecordings.withArtifacts(4), Map.of(), List.of()));
  private final List<Dataset> shown = new ArrayList<>();
  private final List<String> said = new CopyOnWriteArrayList<>();
  private final List<Double> shares = new CopyOnWriteArrayList<>();
  private final Monitor bar =
      (activity, done) -> {
        said.add(activity.replaceAll(",.*", ""));
        shares.add(done);
      };

  @Test
  void theChosenMethodsAreShownThenRunAndScoredUnderOneBar() {
    new Comparing(
            workspace, Scoring.DEFAULT, bar, () -> said.add("scored " + said.get(said.size() - 1)))
        .run(
            List.of(root),
            CHOSEN,
            nodes -> {
              assertThat(nodes).allMatch(node -> node.state() == Dataset.State.QUEUED);
              shown.addAll(nodes);
            });
    assertThat(said.stream().distinct())
        .containsExactly(
            "Preparing the comparison",
            "Running Clip (1 of 2)",
            "Scoring Clip (1 of 2)",
            "scored Scoring Clip (1 of 2)",
            "Running Project (2 of 2)",
            "Scoring Project (2 of 2)",
            "scored Scoring Project (2 of 2)",
            "Held-out runs of Project (2 of 2)",
            "scored Held-out runs of Project (2 of 2)");
    assertThat(shares).isSorted();
    assertThat(shown)
        .hasSize(2)
        .noneMatch(
            node ->
                Scoring.DEFAULT.quick(node.result().orElseThrow(), Monitor.SILENT).provisional());
  }

  @Test
  void cancellingKeepsWhatHasFinishedAndLeavesNothingQueued() {
    Comparing comparing =
        new Comparing(
            workspace,
            Scoring.DEFAULT,
            bar.cancelledBy(() -> said.contains("Running Project (2 of 2)")),
            () -> {});
    assertThatThrownBy(() -> comparing.run(List.of(root), CHOSEN, shown::addAll))
        .isInstanceOf(CancellationException.class);
    assertThat(shown)
        .map(Dataset::state)
        .containsExactly(Dataset.State.NOT_RUN, Dataset.State.READY);
    assertThat(said).noneMatch(activity -> activity.startsWith("Scoring Project"));
  }

  @Test
  void aPreparationThatAnotherTaskQueuedIsNotWaitedFor() {
    Dataset prepared = root.add(new Step("highpass"));
    workspace.enqueue(List.of(prepared));
    new Comparing(workspace, Scoring.DEFAULT, bar, () -> {})
        .run(List.of(prepared), CHOSEN, shown::addAll);
    assertThat(shown).hasSize(2).allMatch(node -> node.state() == Dataset.State.READY);
  }
}
