package org.winnow.workbench.comparison;

import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.winnow.api.method.Result;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.ScoreBoard;
import org.winnow.evaluation.evoked.AveragesView;
import org.winnow.evaluation.evoked.Response;
import org.winnow.evaluation.scores.Evoked;
import org.winnow.workbench.Attention;
import org.winnow.workbench.ui.Widgets;

/** The averages of the selection, and the one choice of events for them and for the scores. */
final class AveragesSection {
  private final ViewSection section = new ViewSection(new AveragesView());
  private final ScoreSection scores;
  private ScoreBoard board = ScoreBoard.EMPTY;
  private List<Result> shown = List.of();

  AveragesSection(ScoreSection scores) {
    this.scores = scores;
    JButton choose = Widgets.button("Events…", this::choose);
    choose.setToolTipText(
        Widgets.tip("Chooses the evoked response that is averaged here and scored in the table."));
    section.addControl(choose);
    scores.onSettings(this::follow);
  }

  JComponent component() {
    return section.component();
  }

  /** Shows the rows of the score table, or {@code results} if nothing selected was cleaned. */
  void show(List<Dataset> selected, List<Result> results) {
    board = board.of(selected);
    shown = board.isEmpty() ? results : board.results();
    section.show(shown, Attention.focus());
  }

  private void choose() {
    shown.stream()
        .findFirst()
        .flatMap(result -> EvokedDialog.ask(result.input(), scores.scoring().settings(Evoked.ID)))
        .ifPresent(settings -> scores.use(scores.scoring().with(settings)));
  }

  private void follow() {
    Step settings = scores.scoring().settings(Evoked.ID);
    section.set(
        settings.parameters(),
        settings.text(Response.EVENT).isBlank() ? AveragesView.ARTIFACTS : AveragesView.EVENTS);
  }
}
