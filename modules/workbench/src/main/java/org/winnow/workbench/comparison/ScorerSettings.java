package org.winnow.workbench.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.Box;
import javax.swing.JComponent;
import org.winnow.api.InputException;
import org.winnow.api.method.Parameter;
import org.winnow.api.score.Scorer;
import org.winnow.engine.Scorers;
import org.winnow.engine.Step;
import org.winnow.evaluation.Scoring;
import org.winnow.workbench.ui.Dialogs;
import org.winnow.workbench.ui.ParameterControl;
import org.winnow.workbench.ui.Widgets;

/** A dialog with the declared parameters of every scorer. */
final class ScorerSettings {
  private ScorerSettings() {}

  private record Row(String scorer, String key, String before, JComponent control) {}

  /** {@code scoring} as the user has changed it. */
  static Scoring ask(Scoring scoring) {
    List<Row> asked = new ArrayList<>();
    Box rows = Box.createVerticalBox();
    for (Scorer scorer : Scorers.all()) {
      if (!scorer.parameters().isEmpty()) {
        rows.add(Widgets.row(Widgets.heading(scorer.id(), 0)));
      }
      for (Parameter<?> parameter : scorer.parameters()) {
        String before = scoring.settings(scorer.id()).text(parameter);
        JComponent control = ParameterControl.of(parameter, before, text -> {});
        rows.add(control);
        rows.add(Widgets.row(Dialogs.text(parameter.help())));
        asked.add(new Row(scorer.id(), parameter.key(), before, control));
      }
    }
    Dialogs.show("Score settings", rows);
    // Read only now: a field that still has the focus has not passed on its text.
    Scoring changed = scoring;
    for (Row row : asked) {
      String text = ParameterControl.text(row.control());
      try {
        if (!text.equals(row.before())) {
          changed = changed.with(new Step(row.scorer(), Map.of(row.key(), text)));
        }
      } catch (InputException e) {
        Dialogs.error("The setting was not changed", String.valueOf(e.getMessage()));
      }
    }
    return changed;
  }
}
