package org.winnow.workbench.comparison;

import java.awt.GridLayout;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.winnow.charts.Figure;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.ScorePlot;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Verdict;
import org.winnow.workbench.Session;
import org.winnow.workbench.actions.Processing;
import org.winnow.workbench.ui.Widgets;

/** The verdict on each input, beside the plot of net gain against EEG kept. */
final class VerdictSection {
  private final Section section = new Section("verdict", "Verdict", () -> {});
  private final JTextArea text = Widgets.paragraph("");
  private final FigureGrid plot = new FigureGrid();
  private final JPanel both = Widgets.panel(new GridLayout(1, 0, 16, 0));

  VerdictSection() {
    text.setName("verdict text");
    text.setFont(text.getFont().deriveFont(text.getFont().getSize2D() + 2));
    both.add(text);
    section.body().add(both);
    JButton tune = Widgets.button("Tune", Processing::tune);
    tune.setToolTipText(
        Widgets.tip(
            "Tries the settings that each selected method declares, and adds a node with the best"
                + " by net gain."));
    section.addControl(tune);
  }

  JComponent component() {
    return section.component();
  }

  void show(List<Comparison> comparisons, List<Scores> scores) {
    text.setText(
        comparisons.stream()
            .map(
                each ->
                    (comparisons.size() > 1 ? each.prepared().name() + ": " : "")
                        + String.join(
                            comparisons.size() > 1 ? " " : "\n\n", Verdict.of(each).sentences()))
            .collect(Collectors.joining("\n\n")));
    List<Figure> figures = ScorePlot.tradeOff(scores, Session.theme()).stream().toList();
    plot.setFigures(figures);
    both.remove(plot);
    figures.forEach(any -> both.add(plot));
    component().setVisible(!comparisons.isEmpty());
    component().revalidate();
  }
}
