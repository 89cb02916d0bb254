package org.winnow.workbench.actions;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Recording;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.formats.EventMarks;
import org.winnow.workbench.History;
import org.winnow.workbench.ui.Dialogs;
import org.winnow.workbench.ui.Widgets;

/** Asks which events to turn into marks. */
final class EventMarksDialog {
  private static final String TITLE = "Marks from events";

  private EventMarksDialog() {}

  static void show(Dataset dataset) {
    Recording shown = dataset.recording().orElseThrow();
    JComboBox<String> label = new JComboBox<>(EventMarks.labels(shown).toArray(String[]::new));
    ((JComponent) label.getRenderer()).putClientProperty("html.disable", true);
    label.setEditable(true);
    label.setToolTipText("A * stands for any text.");
    JComboBox<String> kind =
        new JComboBox<>(
            Arrays.stream(Mark.Kind.values()).map(Mark.Kind::id).toArray(String[]::new));
    JSpinner before = new JSpinner(new SpinnerNumberModel(0.0, 0.0, 3600.0, 0.1));
    JSpinner after = new JSpinner(new SpinnerNumberModel(0.0, 0.0, 3600.0, 0.1));
    JPanel form = new JPanel(new GridLayout(0, 2, 10, 6));
    form.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    List.of(
            Map.entry("Events", label),
            Map.entry("Mark as", kind),
            Map.entry("Seconds before", before),
            Map.entry("Seconds after the end", after))
        .forEach(
            row -> {
              row.getValue().setName(row.getKey());
              form.add(Widgets.label(row.getKey()));
              form.add(row.getValue());
            });
    if (NotifyDescriptor.OK_OPTION.equals(
        DialogDisplayer.getDefault().notify(new DialogDescriptor(form, TITLE)))) {
      List<String> warnings = new ArrayList<>();
      try {
        History.setMarks(
            dataset,
            shown,
            new EventMarks(
                    String.valueOf(label.getEditor().getItem()),
                    Mark.Kind.valueOf(
                        kind.getItemAt(kind.getSelectedIndex()).toUpperCase(Locale.ROOT)),
                    (Double) before.getValue(),
                    (Double) after.getValue())
                .addTo(shown.withMarks(Marking.at(dataset).on(shown)), warnings::add));
        Dialogs.warn(TITLE, warnings);
      } catch (InputException e) {
        Dialogs.error(TITLE, String.valueOf(e.getMessage()));
      }
    }
  }
}
