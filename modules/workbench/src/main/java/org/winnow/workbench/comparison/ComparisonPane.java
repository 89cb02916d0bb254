package org.winnow.workbench.comparison;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.openide.windows.TopComponent;
import org.winnow.api.method.Result;
import org.winnow.charts.View;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.evaluation.Comparison;
import org.winnow.workbench.Attention;
import org.winnow.workbench.Panes;
import org.winnow.workbench.Selection;
import org.winnow.workbench.Session;
import org.winnow.workbench.actions.Importing;
import org.winnow.workbench.plugins.PluginWatcher;
import org.winnow.workbench.ui.Column;
import org.winnow.workbench.ui.Pane;
import org.winnow.workbench.ui.Widgets;

/** The scores of the selection, and below them every installed view that suits it. */
@TopComponent.Description(preferredID = Panes.COMPARISON)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 200)
public final class ComparisonPane extends Pane {
  private static final long serialVersionUID = 1;

  private final transient Map<View, ViewSection> sections = new LinkedHashMap<>();
  private final Column page = new Column(14);
  private final JTextArea status = Widgets.paragraph("");
  private final transient ScoreSection scores = new ScoreSection();
  private final transient AveragesSection averages = new AveragesSection(scores);
  private final transient FocusBar focus = new FocusBar();
  private final JPanel noPositions =
      Widgets.row(
          Widgets.label("This recording has no electrode positions, so it has no scalp maps."),
          Widgets.button(
              "Load positions…",
              () -> Selection.datasets().stream().findFirst().ifPresent(Importing::positions)));
  private final transient NotesSection notes = new NotesSection();

  public ComparisonPane() {
    super(Panes.COMPARISON);
    status.setName("status");
    page.setBorder(BorderFactory.createEmptyBorder(10, 12, 12, 4));
    add(focus.component(), BorderLayout.PAGE_START);
    add(page.scrolled());
    Attention.onChange(this::refresh);
    PluginWatcher.onChange(this::installViews);
    installViews();
    Selection.onChange(this::refresh);
  }

  private void installViews() {
    page.removeAll();
    page.add(status);
    page.add(noPositions);
    page.add(scores.verdict());
    page.add(scores.component());
    page.add(notes.component());
    page.add(scores.kept());
    page.add(averages.component());
    List<View> views = View.all();
    sections.keySet().retainAll(views);
    views.forEach(view -> page.add(sections.computeIfAbsent(view, ViewSection::new).component()));
    page.add(scores.plot());
    refresh();
  }

  @Override
  protected void componentShowing() {
    EventQueue.invokeLater(this::refresh);
  }

  private void refresh() {
    if (!isShowing()) {
      if (Session.isBusy()) {
        scores.pause();
      }
      return;
    }
    List<Dataset> selected = Selection.datasets();
    status.setText(status(selected));
    notes.show(selected);
    noPositions.setVisible(
        selected.stream()
            .limit(1)
            .anyMatch(
                dataset ->
                    dataset.root().recording().orElseThrow().channels().stream()
                            .filter(channel -> channel.position().isPresent())
                            .count()
                        < 3));
    // Drawing would compete with the methods for the cores, and their time is a score.
    if (selected.stream()
        .map(Dataset::state)
        .noneMatch(state -> state == Dataset.State.RUNNING || state == Dataset.State.QUEUED)) {
      List<Result> results =
          selected.stream().flatMap(dataset -> dataset.result().stream()).toList();
      scores.show(selected);
      sections.values().forEach(section -> section.show(results, Attention.focus()));
      averages.show(selected, results);
      focus.show(results);
    } else {
      scores.pause();
    }
    page.revalidate();
    page.repaint();
  }

  private static String status(List<Dataset> selected) {
    if (selected.isEmpty()) {
      return "Select a recording or some results in Datasets.";
    }
    List<String> lines = new ArrayList<>();
    selected.stream()
        .map(dataset -> dataset.parent().orElse(dataset))
        .distinct()
        .forEach(
            input ->
                lines.add(
                    "Input: "
                        + input.path().stream()
                            .map(Dataset::name)
                            .collect(Collectors.joining(" → "))
                        + input
                            .recording()
                            .map(recording -> ". Marked: " + Comparison.describe(recording) + ".")
                            .orElse("")));
    selected.stream()
        .map(Marking::at)
        .distinct()
        .forEach(
            marking ->
                marking
                    .owner()
                    .recording()
                    .flatMap(marking.causes()::summary)
                    .ifPresent(lines::add));
    for (Dataset dataset :
        selected.stream().flatMap(each -> each.path().stream()).distinct().toList()) {
      switch (dataset.state()) {
        case FAILED -> lines.add("Failed: " + String.join(" ", dataset.messages()));
        case STALE ->
            lines.add(
                dataset.name() + " is stale: it shows its last result until you run it again.");
        case RUNNING -> lines.add("Running " + dataset.name() + "…");
        case NOT_RUN -> lines.add(dataset.name() + " has not run.");
        case READY, QUEUED -> {}
      }
    }
    return String.join("\n", lines);
  }
}
