package org.winnow.workbench.comparison;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import org.openide.windows.TopComponent;
import org.winnow.api.method.Result;
import org.winnow.charts.Theme;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.evaluation.Caveats;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.Metrics;
import org.winnow.evaluation.ScoreBoard;
import org.winnow.evaluation.ScoreFiles;
import org.winnow.evaluation.ScorePlot;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.Verdict;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.workbench.Panes;
import org.winnow.workbench.Selection;
import org.winnow.workbench.Session;
import org.winnow.workbench.actions.Exporting;
import org.winnow.workbench.actions.Processing;
import org.winnow.workbench.ui.Column;
import org.winnow.workbench.ui.Pair;
import org.winnow.workbench.ui.Widgets;

/** The verdict beside the trade-off plot, and below them the scores that it rests on. */
@TopComponent.Description(preferredID = Panes.SUMMARY)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 200)
public final class SummaryPane extends ComparisonView {
  private static final long serialVersionUID = 1;
  private static final int SIDE_BY_SIDE = 760;

  private final JTextArea verdict = Widgets.paragraph("");
  private final JTextArea input = Widgets.caption("");
  private final FigureGrid tradeOff = new FigureGrid(this::plotHeight);
  private final transient ScoreTable table = new ScoreTable();
  private final JToggleButton all = new JToggleButton("All scores");
  private final JTextArea caveats = Widgets.caption("");
  private final transient NotesSection notes = new NotesSection();
  private final FigureGrid serAgainstArr = new FigureGrid(() -> 340);
  private final Column page = new Column(10);

  public SummaryPane() {
    super(Panes.SUMMARY);
    verdict.setName("verdict text");
    verdict.setFont(verdict.getFont().deriveFont(verdict.getFont().getSize2D() + 2));
    input.setName("status");
    all.addActionListener(event -> showScores());
    addControls(
        List.of(
            Widgets.tipped(all, "Every score, and the plot of SER against ARR."),
            Widgets.tipped(
                Widgets.button("Tune", Processing::tune),
                "Tries the settings that each selected method declares, and adds a node with the"
                    + " best by net gain."),
            Widgets.tipped(
                Widgets.button(
                    "Probe",
                    () ->
                        use(Scored.scoring().with(Probes.settings(List.of(ProbeSignal.values()))))),
                "Adds a weak evoked response, alpha burst and chirp in turn, runs each method"
                    + " again, and shows how much of each survives."),
            Widgets.button("Settings…", () -> use(ScorerSettings.ask(Scored.scoring()))),
            Widgets.button("Export Scores…", SummaryPane::export)));
    Column words = new Column(10);
    words.add(verdict);
    words.add(input);
    page.setBorder(BorderFactory.createEmptyBorder(10, 12, 12, 8));
    Stream.of(
            new Pair(words, tradeOff, SIDE_BY_SIDE),
            table.component(),
            notes.component(),
            caveats,
            serAgainstArr)
        .forEach(page::add);
    add(page.scrolled());
    Scored.onChange(this::showScores);
  }

  /** What the table leaves of the window. */
  private int plotHeight() {
    return Math.max(
        270,
        Math.min(
            520, page.getParent().getHeight() - table.component().getPreferredSize().height - 90));
  }

  /** Most settings are of scores that the short table hides. */
  private void use(Scoring changed) {
    if (!changed.equals(Scored.scoring())) {
      all.setSelected(true);
      Scored.use(changed);
    }
  }

  /** Every score of the selection, those still on their way included. */
  private static void export() {
    ScoreBoard asked = Scored.board();
    Scoring how = Scored.scoring();
    Exporting.computedTable(
        "Export scores", "scores", monitor -> ScoreFiles.overall(asked.score(how, true, monitor)));
  }

  @Override
  protected void show(List<Dataset> selected, List<Result> results) {
    input.setText(inputs(selected));
    notes.show(selected);
  }

  private void showScores() {
    List<Scores> scores = Scored.rows();
    verdict.setText(verdict(scores));
    Theme theme = Session.theme();
    tradeOff.setFigures(ScorePlot.tradeOff(scores, theme).stream().toList());
    table.setScores(scores, all.isSelected() ? Metrics.shown(scores) : Metrics.few(scores));
    table.component().setVisible(!scores.isEmpty());
    serAgainstArr.setFigures(
        ScorePlot.serAgainstArr(scores, theme).stream()
            .filter(any -> all.isSelected() && scores.size() > 2)
            .toList());
    caveats.setText(String.join(" ", Caveats.of(scores)));
    page.revalidate();
    page.repaint();
  }

  private static String verdict(List<Scores> scores) {
    List<Comparison> comparisons = Scored.comparisons();
    if (!Scored.problem().isEmpty()) {
      return Scored.problem();
    }
    if (Scored.isPending()) {
      // The best of those that have arrived would read as the best of all.
      return "The verdict follows once every method has run and is scored."
          + (scores.isEmpty() ? "" : " The results below are those that have arrived.");
    }
    if (comparisons.isEmpty()) {
      return "Nothing that is selected has cleaned a recording. Select a recording and choose"
          + " Process > Compare All Methods, or select some results.";
    }
    boolean several = comparisons.size() > 1;
    return comparisons.stream()
        .map(
            each ->
                (several ? each.prepared().name() + ": " : "")
                    + String.join(several ? " " : "\n\n", sentences(each)))
        .collect(Collectors.joining("\n\n"));
  }

  private static List<String> sentences(Comparison comparison) {
    Verdict verdict = Verdict.of(comparison);
    List<String> awaited =
        Selection.datasets().stream()
            .filter(
                node ->
                    node.state() == Dataset.State.QUEUED || node.state() == Dataset.State.RUNNING)
            .map(Dataset::name)
            .toList();
    return awaited.isEmpty() || verdict.metric().isEmpty()
        ? verdict.sentences()
        : List.of(verdict.provisional(awaited));
  }

  private static String inputs(List<Dataset> selected) {
    return Stream.concat(
            selected.stream()
                .map(dataset -> dataset.parent().orElse(dataset))
                .distinct()
                .map(
                    input ->
                        "Input: "
                            + input.path().stream()
                                .map(Dataset::name)
                                .collect(Collectors.joining(" → "))
                            + input
                                .recording()
                                .map(
                                    recording ->
                                        ". Marked: " + Comparison.describe(recording) + ".")
                                .orElse("")),
            selected.stream()
                .map(Marking::at)
                .distinct()
                .flatMap(
                    marking ->
                        marking.owner().recording().flatMap(marking.causes()::summary).stream()))
        .collect(Collectors.joining("\n"));
  }
}
