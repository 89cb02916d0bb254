package org.winnow.workbench.comparison;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.winnow.api.score.Scorer;
import org.winnow.charts.Figure;
import org.winnow.engine.Monitor;
import org.winnow.engine.Scorers;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.Caveats;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.ScoreBoard;
import org.winnow.evaluation.ScoreFiles;
import org.winnow.evaluation.ScorePlot;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.workbench.Latest;
import org.winnow.workbench.Session;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.actions.Exporting;
import org.winnow.workbench.ui.Widgets;

/**
 * The score table: a row per result, a column per metric. It also fills the sections that show
 * scores.
 */
final class ScoreSection {
  private final Section section = new Section("scores", "Scores", () -> {});
  private final VerdictSection verdict = new VerdictSection();
  private final KeptSection kept = new KeptSection();
  private final ScoreTable table = new ScoreTable();
  private final JTextArea caveats = Widgets.caption("");
  private final Section plot = new Section("ser-arr", "SER against ARR", () -> {});
  private final FigureGrid grid = new FigureGrid();
  private final Latest quick = new Latest();
  private Scoring scoring = Scoring.DEFAULT;
  private ScoreBoard board = ScoreBoard.EMPTY;
  private List<Scorer> scorers = List.of();
  private Runnable settingsChanged = () -> {};

  /** Rises whenever what is being scored is no longer wanted. */
  private final AtomicLong request = new AtomicLong();

  ScoreSection() {
    section.body().add(table.component());
    section.body().add(caveats);
    JButton probe =
        Widgets.button(
            "Probe", () -> use(scoring.with(Probes.settings(List.of(ProbeSignal.values())))));
    probe.setToolTipText(
        Widgets.tip(
            "Adds a weak evoked response, alpha burst and chirp in turn, runs each method again,"
                + " and shows how much of each survives."));
    section.addControl(probe);
    section.addControl(Widgets.button("Settings…", () -> use(ScorerSettings.ask(scoring))));
    section.addControl(Widgets.button("Export…", this::export));
    plot.body().add(grid);
  }

  JComponent verdict() {
    return verdict.component();
  }

  JComponent kept() {
    return kept.component();
  }

  JComponent plot() {
    return plot.component();
  }

  JComponent component() {
    return section.component();
  }

  void show(List<Dataset> selected) {
    ScoreBoard now = board.of(selected);
    component().setVisible(!now.isEmpty());
    if (!now.isSameAs(board) || !Scorers.all().equals(scorers)) {
      board = now;
      score();
    }
  }

  /** Lets a run go first. What has been scored is kept, and {@link #show} takes up the rest. */
  void pause() {
    request.incrementAndGet();
    quick.cancel();
    scorers = List.of();
  }

  Scoring scoring() {
    return scoring;
  }

  void onSettings(Runnable listener) {
    settingsChanged = listener;
  }

  void use(Scoring changed) {
    if (!changed.equals(scoring)) {
      scoring = changed;
      settingsChanged.run();
      score();
    }
  }

  private void score() {
    long mine = request.incrementAndGet();
    BooleanSupplier replaced = () -> request.get() != mine;
    ScoreBoard asked = board;
    Scoring how = scoring;
    scorers = Scorers.all();
    caveats.setText("Scoring…");
    quick.compute(
        any -> asked.score(how, false, Monitor.SILENT.cancelledBy(replaced)),
        first -> {
          finish(first);
          if (rows(first).stream().anyMatch(Scores::provisional)) {
            // These run the methods again, so they wait their turn among the runs.
            Tasks.compute(
                "Scoring",
                monitor -> asked.score(how, true, monitor.cancelledBy(replaced)),
                all ->
                    Optional.of(all)
                        .filter(any -> !replaced.getAsBoolean())
                        .ifPresent(this::finish));
          }
        },
        failure -> {
          finish(List.of());
          caveats.setText(Latest.explain(failure));
        });
  }

  /** Every score of the selection, those still on their way included. */
  private void export() {
    ScoreBoard asked = board;
    Scoring how = scoring;
    Exporting.computedTable(
        "Export scores", "scores", monitor -> ScoreFiles.overall(asked.score(how, true, monitor)));
  }

  private static List<Scores> rows(List<Comparison> comparisons) {
    return comparisons.stream().flatMap(each -> each.scored().values().stream()).toList();
  }

  private void finish(List<Comparison> comparisons) {
    List<Scores> scores = rows(comparisons);
    verdict.show(comparisons, scores);
    kept.show(scores);
    table.setScores(scores);
    List<Figure> figures =
        ScorePlot.serAgainstArr(scores, Session.theme()).stream()
            .filter(figure -> scores.size() > 2)
            .toList();
    grid.setFigures(figures);
    plot().setVisible(!figures.isEmpty());
    caveats.setText(String.join(" ", Caveats.of(scores)));
    component().revalidate();
  }
}
