package org.winnow.workbench.actions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openide.awt.StatusDisplayer;
import org.winnow.api.InputException;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.charts.Figure;
import org.winnow.engine.Chain;
import org.winnow.engine.Masked;
import org.winnow.engine.Methods;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.Protocol;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.Tuning;
import org.winnow.workbench.History;
import org.winnow.workbench.Panes;
import org.winnow.workbench.Selection;
import org.winnow.workbench.Session;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.browser.TracesPane;
import org.winnow.workbench.ui.Dialogs;

/** Adds processing nodes and runs them. */
public final class Processing {
  private Processing() {}

  /** Adds a method below each parent, selects the new nodes and runs them. */
  public static void apply(String methodId, List<Dataset> parents) {
    if (parents.isEmpty()) {
      askForSelection();
      return;
    }
    withFiles(methodId)
        .ifPresent(step -> selectAndRun(parents.stream().map(parent -> parent.add(step)).toList()));
  }

  /** A method at its defaults, with the files that it needs. Nothing if the user gives none. */
  private static Optional<Step> withFiles(String methodId) {
    Step step = new Step(methodId);
    MethodInfo info = Methods.get(methodId).info();
    for (Parameter<?> parameter : info.parameters()) {
      if (parameter.isRequired()) {
        Optional<Path> file =
            Dialogs.chooseToOpen("Choose the " + parameter.key() + " for " + info.name(), null);
        if (file.isEmpty()) {
          return Optional.empty();
        }
        step = step.with(parameter, file.get().toString());
      }
    }
    return Optional.of(step);
  }

  /** Does what {@code winnow compare} does, in nodes. */
  public static void compareAll() {
    try {
      compare(
          Protocol.defaultMethods(
              Selection.datasets().stream().flatMap(node -> node.recording().stream()).toList(),
              StatusDisplayer.getDefault()::setStatusText));
    } catch (InputException e) {
      Dialogs.error("Compare all methods", String.valueOf(e.getMessage()));
    }
  }

  /** Asks which methods to compare, and compares them. */
  public static void compareChosen() {
    List<Chain> chains = new ArrayList<>();
    for (MethodInfo info : MethodChoice.ask()) {
      Optional<Step> step = withFiles(info.id());
      if (step.isEmpty()) {
        return;
      }
      chains.add(new Chain(step.get()));
    }
    if (!chains.isEmpty()) {
      compare(chains);
    }
  }

  private static void compare(List<Chain> chains) {
    Panes.show(Panes.SUMMARY);
    Comparing.start(Selection.datasets(), chains);
  }

  /** Adds, beside each selected artifact remover, a node with the best of its declared settings. */
  public static void tune() {
    List<Dataset> selected = Selection.datasets();
    List<Dataset> nodes = selected.stream().filter(Processing::canBeTuned).toList();
    if (nodes.isEmpty()) {
      Dialogs.warn("Tune", List.of("Select artifact removers that are up to date."));
      return;
    }
    Tasks.compute(
        "Tuning",
        monitor ->
            nodes.stream()
                .map(
                    node ->
                        Tuning.of(
                            node.result().orElseThrow().input(),
                            false,
                            new Chain(node.step().orElseThrow()),
                            Scoring.DEFAULT,
                            monitor.part(nodes.indexOf(node), nodes.size())))
                .toList(),
        tunings -> {
          Set<Dataset> all = new LinkedHashSet<>(selected);
          for (int i = 0; i < nodes.size(); i++) {
            all.add(
                nodes.get(i).parent().orElseThrow().child(tunings.get(i).chosen().steps().get(0)));
          }
          selectAndRun(List.copyOf(all));
          Dialogs.inform("Tune", tunings.stream().map(Tuning::note).distinct().toList());
        });
  }

  static boolean canBeTuned(Dataset node) {
    return node.has(MethodInfo.Role.ARTIFACT_REMOVAL) && node.state() == Dataset.State.READY;
  }

  private static void selectAndRun(List<Dataset> datasets) {
    Selection.select(datasets);
    Tasks.run(datasets);
  }

  /** The datasets at or below the selection that are not up to date. */
  public static List<Dataset> due() {
    return Selection.datasets().stream()
        .flatMap(dataset -> dataset.subtree().stream())
        .distinct()
        .filter(dataset -> dataset.state() != Dataset.State.READY)
        .toList();
  }

  /** Shows what a method at its defaults would do to the visible page of the selection. */
  public static void preview(String methodId) {
    Selection.datasets().stream()
        .filter(dataset -> dataset.recording().isPresent())
        .findFirst()
        .ifPresentOrElse(
            input -> TracesPane.preview(input, new Step(methodId)), Processing::askForSelection);
  }

  private static void askForSelection() {
    Dialogs.warn(
        "Nothing is selected",
        List.of("Open a recording, and select what the method should work on."));
  }

  /** Sets a parameter, as a figure offers to, on the node that gave {@code result}, and runs it. */
  public static void edit(Result result, Figure.Edit edit) {
    for (Dataset dataset : Selection.datasets()) {
      // A figure's offer is relative to its own result, so it lapses when that is out of date.
      if (dataset.result().map(Masked::of).equals(Optional.of(result))
          && dataset.state() == Dataset.State.READY) {
        History.setStep(dataset, dataset.step().orElseThrow().with(edit.parameter(), edit.value()));
        Tasks.run(List.of(dataset));
      }
    }
  }

  public static void runSelected() {
    Tasks.run(due());
  }

  /** Runs the selection although nothing that Winnow can see has changed. */
  static void runAgain() {
    Session.workspace().expire(Selection.datasets());
    runSelected();
  }

  /** Removes the selection from the workspace, until Undo. No file is touched. */
  public static void remove() {
    List<Dataset> selected = Selection.datasets();
    if (!selected.isEmpty()) {
      History.remove(selected);
    }
  }
}
