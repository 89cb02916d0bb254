package org.winnow.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JFileChooser;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.assertj.swing.edt.GuiActionRunner;

/** An author's loop: a plugin is installed again and a script is edited, with the window open. */
final class EditAndRunAgain extends MarkingScenario {
  private static final String SCRIPT =
      """
      %s
      import java.nio.*; import java.nio.file.*;
      class S {
        public static void main(String[] a) throws Exception {
          var x = ByteBuffer.wrap(Files.readAllBytes(Path.of("input.f32"))).order(ByteOrder.LITTLE_ENDIAN);
          for (int at = 0; at < x.limit(); at += 4) x.putFloat(at, %sf * x.getFloat(at));
          Files.write(Path.of("output.f32"), x.array());
        }
      }
      """;

  @Override
  void visit() throws Exception {
    row("my eeg");
    menu("View", "Summary");
    press("All scores");
    // A chooser for its optional file would keep the node from coming.
    menu("Process", "Apply Method", "MyClip");
    awaitPowerRemoved(25);
    assertThat(GuiActionRunner.execute(() -> showing(JFileChooser.class))).isEmpty();
    Scenarios.command("plugins", "install", "0.9.nbm");
    awaitText("MyClip is stale");
    press("Run");
    awaitPowerRemoved(1);

    String view = "MyClip: removed per channel";
    menu("View", "Views of Plugins", view);
    named(view);
    await("its figure", () -> figures().stream().anyMatch(title -> title.startsWith("MyClip")));
    reviewFindings();
    menu("View", "Summary");

    select("my eeg");
    menu("Process", "Apply Method", "External script");
    choose(Files.writeString(folder.resolve("wrong.java"), ""));
    press("Allow");
    awaitText("could not be started");
    Path script = Files.writeString(folder.resolve("scale.java"), SCRIPT.formatted("", 0.8));
    clickParameter("script", 0.96);
    JFileChooser chooser = find("the row's chooser", JFileChooser.class, any -> true);
    screenshot("file-row");
    JTextField name =
        find(
            "the file's name",
            JTextField.class,
            field -> SwingUtilities.isDescendingFrom(field, chooser));
    GuiActionRunner.execute(() -> name.setText("scale.java"));
    press("Open");
    awaitParameter("script", script.toString());
    setParameter("program", Scenarios.JAVA);
    press("Run");
    press("Allow");
    awaitPowerRemoved(4);
    Files.writeString(script, SCRIPT.formatted("// @winnow parameter depth = 3", 0.7));
    awaitText("is stale");
    awaitParameter("depth", "3");
    press("Run");
    awaitPowerRemoved(9);
  }

  private void reviewFindings() throws Exception {
    menu("Process", "Review Findings");
    awaitText("MyClip does not use artifact marks");
    press("OK");
    key(canvas(), "shift LEFT");
    key(canvas(), "shift LEFT");
    key(canvas(), "typed n");
    screenshot("findings");
    key(canvas(), "typed 2");
    menu("Process", "Review Findings");
    press("Add to Them");
    press("OK");
    assertThat(marks())
        .containsExactly(new String[] {"2", "1.5", "clean"}, new String[] {"5", "3", "clean"});
    menu("Process", "Review Findings");
    press("Replace Them");
    press("OK");
    assertMark(marks().get(0), 2, 3.5, "artifact");
    for (int edits = 0; edits < 3; edits++) {
      menu("Edit", "Undo");
    }
    assertThat(marks()).isEmpty();
  }

  private static void awaitPowerRemoved(double percent) throws InterruptedException {
    String heading = "Power removed (%)";
    find(
        percent + "% to be removed",
        JTable.class,
        table ->
            IntStream.range(0, table.getColumnCount())
                .anyMatch(
                    column ->
                        heading.equals(table.getColumnName(column))
                            && table.getValueAt(0, column) instanceof Double value
                            && Math.abs(value - percent) < 0.01));
  }
}
