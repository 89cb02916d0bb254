package org.winnow.workbench.actions;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.winnow.api.Recording;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Workspace;
import org.winnow.evaluation.ComparisonNodes;
import org.winnow.evaluation.Schedule;
import org.winnow.evaluation.Scoring;
import org.winnow.workbench.Selection;
import org.winnow.workbench.Session;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.comparison.Scored;

/** A whole comparison as one task: the preparation, and then each method and its scores. */
public final class Comparing {
  private static final String TITLE = "The comparison";

  private final Workspace workspace;
  private final Scoring scoring;
  private final Monitor bar;
  private final Runnable scored;

  /** {@code scored} is told whenever a result has more of its scores. */
  Comparing(Workspace workspace, Scoring scoring, Monitor bar, Runnable scored) {
    this.scored = scored;
    this.scoring = scoring;
    this.workspace = workspace;
    this.bar = bar;
  }

  static void start(List<Dataset> selected, List<Chain> chains) {
    Workspace workspace = Session.workspace();
    // The scores that the views will ask for, which then find them known.
    Scoring scoring = Scored.scoring();
    Tasks.runAsOne(
        TITLE,
        bar ->
            new Comparing(workspace, scoring, bar, Scored::arrived)
                .run(selected, chains, Selection::select));
  }

  /** {@code show} gets the nodes to look at, before they have run. */
  void run(List<Dataset> selected, List<Chain> chains, Consumer<List<Dataset>> show) {
    Monitor preparing =
        bar.relabelled((activity, done) -> bar.progress("Preparing the comparison", 0));
    preparing.progress("", 0);
    bringUpToDate(selected.stream().map(ComparisonNodes::origin).toList(), preparing);
    List<Dataset> prepared =
        selected.stream()
            .map(each -> ComparisonNodes.prepared(each, preparing))
            .distinct()
            .toList();
    // Whether a detector is needed shows only in what the preparation leaves of the marks.
    bringUpToDate(prepared, preparing);
    List<Dataset> nodes =
        prepared.stream()
            .filter(this::isUsable)
            .flatMap(input -> ComparisonNodes.methods(input, chains).stream())
            .toList();
    workspace.enqueue(nodes);
    show.accept(nodes.isEmpty() ? prepared : nodes);
    Schedule schedule =
        new Schedule(
            nodes.stream().map(node -> new Chain(node.step().orElseThrow())).toList(),
            prepared.stream()
                .flatMap(each -> each.recording().stream())
                .mapToDouble(Recording::seconds)
                .max()
                .orElse(0),
            scoring.heldOut());
    try {
      schedule.tasks().forEach(task -> perform(task, nodes.get(task.method()), schedule));
    } finally {
      // After Cancel, this only takes the rest out of the queue.
      workspace.run(
          nodes.stream().filter(node -> node.state() == Dataset.State.QUEUED).toList(),
          bar.cancelledBy(() -> true));
    }
  }

  private void perform(Schedule.Task task, Dataset node, Schedule schedule) {
    Monitor shown =
        bar.relabelled(
            (activity, done) -> {
              schedule.at(task, done, System.nanoTime() / 1e9);
              bar.progress(
                  schedule.describe(task, node.name()) + schedule.wording(), schedule.share());
            });
    if (task.work() == Schedule.Work.RUN) {
      bringUpToDate(List.of(node), shown);
      return;
    }
    // What has been scored is kept, and the views take up the rest after the runs that wait.
    Monitor yielding = shown.cancelledBy(() -> Tasks.holdsUpRuns(bar));
    try {
      if (isUsable(node) && !yielding.isCancelled()) {
        shown.progress("", 0);
        scoring
            .withHeldOut(task.work() == Schedule.Work.HOLD_OUT)
            .all(node.result().orElseThrow(), yielding);
        scored.run();
      }
    } catch (CancellationException e) {
      if (!yielding.isCancelled()) {
        throw e;
      }
    }
    stopIfCancelled();
  }

  /** Also runs what a task behind this one has queued, which would else come too late. */
  private void bringUpToDate(List<Dataset> targets, Monitor monitor) {
    workspace.enqueue(targets);
    workspace.run(
        targets.stream().flatMap(target -> target.path().stream().skip(1)).distinct().toList(),
        monitor);
    stopIfCancelled();
  }

  private boolean isUsable(Dataset node) {
    return node.state() == Dataset.State.READY && workspace.all().contains(node);
  }

  private void stopIfCancelled() {
    if (bar.isCancelled()) {
      throw new CancellationException();
    }
  }
}
