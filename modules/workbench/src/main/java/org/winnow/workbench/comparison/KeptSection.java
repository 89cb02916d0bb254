package org.winnow.workbench.comparison;

import java.util.List;
import javax.swing.JComponent;
import org.openide.awt.StatusDisplayer;
import org.winnow.evaluation.KeptMaps;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.workbench.Latest;
import org.winnow.workbench.Session;
import org.winnow.workbench.ui.ParameterControl;
import org.winnow.workbench.ui.Widgets;

/** The maps of EEG kept, in the band that the user chooses. */
final class KeptSection {
  private final Section section = new Section("eeg-kept", KeptMaps.NAME, () -> {});
  private final FigureGrid grid = new FigureGrid();
  private final Latest drawing = new Latest();
  private List<Scores> scores = List.of();
  private KeptMaps.Range range = KeptMaps.BAND.defaultValue();

  KeptSection() {
    section.addControl(
        ParameterControl.of(
            KeptMaps.BAND,
            KeptMaps.BAND.defaultText(),
            text -> {
              range = KeptMaps.BAND.parse(text);
              show(scores);
            }));
    section.body().add(grid);
    section.body().add(Widgets.caption(KeptMaps.CAPTION));
  }

  JComponent component() {
    return section.component();
  }

  void show(List<Scores> shown) {
    scores = shown;
    KeptMaps.Range asked = range;
    component()
        .setVisible(
            shown.stream()
                .anyMatch(
                    each ->
                        each.result().changesSignal()
                            && !Double.isNaN(each.value(NetGain.EEG_KEPT))));
    grid.setOutdated();
    drawing.compute(
        replaced -> KeptMaps.of(shown, asked, Session.theme()),
        grid::setFigures,
        failure -> StatusDisplayer.getDefault().setStatusText(Latest.explain(failure)));
  }
}
