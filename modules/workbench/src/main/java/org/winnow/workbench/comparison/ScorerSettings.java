package org.winnow.workbench.comparison;

import static java.util.Objects.requireNonNull;

import java.awt.GridLayout;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JPanel;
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

  /** {@code scoring} as the user has changed it. */
  static Scoring ask(Scoring scoring) {
    AtomicReference<Scoring> changed = new AtomicReference<>(scoring);
    JPanel rows = Widgets.panel(new GridLayout(0, 1));
    for (Scorer scorer : Scorers.all()) {
      if (!scorer.parameters().isEmpty()) {
        rows.add(Widgets.heading(scorer.id(), 0));
      }
      for (Parameter<?> parameter : scorer.parameters()) {
        rows.add(
            ParameterControl.of(
                parameter,
                scoring.settings(scorer.id()).text(parameter),
                text ->
                    changed.updateAndGet(
                        now -> now.with(new Step(scorer.id(), Map.of(parameter.key(), text))))));
      }
    }
    Dialogs.show("Score settings", rows);
    return requireNonNull(changed.get());
  }
}
