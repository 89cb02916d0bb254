package org.winnow.workbench.actions;

import java.util.Optional;
import org.openide.awt.StatusDisplayer;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.engine.Findings;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.workbench.History;
import org.winnow.workbench.Panes;
import org.winnow.workbench.ui.Dialogs;

/** Turns what a step found into marks. */
final class Reviewing {
  private static final String TITLE = "Review findings";
  private static final String ADD = "Add to Them";
  private static final String REPLACE = "Replace Them";

  private Reviewing() {}

  static boolean hasFindings(Dataset dataset) {
    return dataset.state() == Dataset.State.READY && !dataset.findings().list().isEmpty();
  }

  static void start(Dataset dataset) {
    Recording shown = dataset.recording().orElseThrow();
    Findings findings = dataset.findings();
    basis(Marking.at(dataset), shown)
        .ifPresent(
            kept -> {
              History.setMarks(dataset, shown, findings.addTo(kept));
              Panes.show(Panes.TRACES);
              StatusDisplayer.getDefault()
                  .setStatusText(
                      findings.summary(kept)
                          + " Step with n and p, press 2 on a wrong one, then Run.");
              Dialogs.warn(TITLE, findings.cautions());
            });
  }

  /** The marks that stay; nothing if the user cancels. */
  private static Optional<Marks> basis(Marking marking, Recording shown) {
    Marks marks = marking.on(shown);
    Marks spared =
        Marks.of(
            marks.list().stream()
                .filter(mark -> mark.kind() == Mark.Kind.IGNORE || mark.kind() == Mark.Kind.RESTING)
                .toList());
    if (spared.equals(marks)) {
      return Optional.of(marks);
    }
    return Dialogs.ask(
            TITLE,
            marking.owner().name()
                + " has marks already, which every step below it uses. Add findings only where"
                + " nothing is marked, or replace its artifact and clean marks? Undo takes either"
                + " back.",
            ADD,
            REPLACE)
        .map(answer -> answer.equals(ADD) ? marks : spared);
  }
}
