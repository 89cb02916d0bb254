package org.winnow.workbench.actions;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.winnow.api.InputException;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.batch.Batch;
import org.winnow.evaluation.batch.Clean;
import org.winnow.evaluation.batch.Destinations;
import org.winnow.evaluation.batch.Recipe;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.ui.Column;
import org.winnow.workbench.ui.Dialogs;
import org.winnow.workbench.ui.Form;
import org.winnow.workbench.ui.Widgets;

/** Asks which recordings a node's chain should clean, and where they should go; then does that. */
final class BatchForm {
  private static final String TITLE = "Apply Chain to Files";
  private static final int WIDTH = 640;

  private final Recipe recipe;
  private final RecordingList recordings = new RecordingList(true, 100);
  private final JTextField folder = Widgets.field("output folder", "", "", 0);
  private final JComboBox<String> format =
      new JComboBox<>(Destinations.formats().toArray(String[]::new));
  private final JCheckBox removed = Widgets.checkBox("Also write what was removed", false);
  private final JCheckBox overwrite = Widgets.checkBox("Replace earlier outputs (--force)", false);
  private final JCheckBox anonymise = Widgets.checkBox("Anonymise", false);
  private final JCheckBox bids = Widgets.checkBox("Write a BIDS derivative", false);
  private final JTextField description =
      Widgets.field("desc label", Destinations.DEFAULT_DESCRIPTION, "", 10);
  private final Map<Recipe.Shared, JCheckBox> offers = new LinkedHashMap<>();
  private final JTextArea leftBehind = Widgets.paragraph("");

  private BatchForm(Dataset node) {
    recipe = new Recipe(node);
    format.setSelectedItem(Destinations.DEFAULT_FORMAT);
    recipe.offers().forEach((shared, text) -> offers.put(shared, Widgets.checkBox(text, false)));
    offers.values().forEach(box -> box.addItemListener(event -> explain()));
    description.setEnabled(false);
    anonymise.setToolTipText(Widgets.tip("Leaves out the date and time of each recording."));
    bids.addItemListener(event -> description.setEnabled(bids.isSelected()));
    explain();
  }

  static void show(Dataset node) {
    BatchForm form = new BatchForm(node);
    Form.show(TITLE, form.content(), any -> form.start(), "Clean");
  }

  private JComponent content() {
    Column column = new Column(6);
    column.add(Widgets.heading("Chain", 0));
    column.add(Widgets.paragraph(recipe.chain().label()));
    column.add(recordings.component());
    column.add(
        Widgets.labelled(
            "Output folder",
            folder,
            Widgets.button(
                "Choose…",
                () ->
                    Dialogs.chooseFolder("Choose the output folder")
                        .ifPresent(path -> folder.setText(path.toString()))),
            Widgets.label("as"),
            format));
    column.add(Widgets.row(removed, overwrite, anonymise));
    column.add(Widgets.row(bids, Widgets.label("with files named desc-"), description));
    column.add(Widgets.heading("What belongs to one recording", 0));
    offers
        .values()
        .forEach(
            box -> {
              box.setToolTipText(Widgets.tip(box.getText()));
              column.add(box);
            });
    column.add(leftBehind);
    return Form.scrolled(column, WIDTH, 445 + 28 * offers.size());
  }

  private Set<Recipe.Shared> chosen() {
    return offers.entrySet().stream()
        .filter(offer -> offer.getValue().isSelected())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private void explain() {
    leftBehind.setText(String.join("\n", recipe.leftBehind(chosen())));
  }

  private boolean start() {
    Path out = Path.of(folder.getText().strip());
    if (!out.isAbsolute()) {
      throw new InputException("Choose the output folder, or type its full path.");
    }
    Batch batch =
        new Batch(
            recordings.paths(),
            recipe.chain(),
            anonymise.isSelected()
                ? recipe.particulars(chosen()).anonymised()
                : recipe.particulars(chosen()),
            new Destinations(
                new Clean.Targets(out, removed.isSelected() ? out : null, null, null),
                String.valueOf(format.getSelectedItem()),
                bids.isSelected() ? description.getText().strip() : null),
            overwrite.isSelected());
    batch.spare(Exporting.openFiles());
    List<String> notes =
        Stream.concat(batch.notes().stream(), recipe.leftBehind(chosen()).stream()).toList();
    Tasks.compute(
        TITLE, monitor -> batch.run(monitor, outcome -> {}), summary -> tell(summary, notes));
    return true;
  }

  private static void tell(Batch.Summary summary, List<String> notes) {
    Column column = new Column(6);
    column.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 8));
    column.add(Widgets.paragraph(summary.headline()));
    int lines =
        add(column, "Failed", summary.failed().stream().map(Batch.Outcome::namedFailure).toList())
            + add(column, "Left out", notes)
            + add(
                column,
                "Warnings",
                summary.outcomes().stream()
                    .flatMap(each -> each.namedWarnings().stream())
                    .toList());
    Dialogs.show(TITLE, Form.scrolled(column, WIDTH, Math.min(420, 70 + 70 * lines)));
  }

  private static int add(Column column, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      column.add(Widgets.heading(heading, 0));
      column.add(Widgets.paragraph(String.join("\n", lines)));
    }
    return lines.size();
  }
}
