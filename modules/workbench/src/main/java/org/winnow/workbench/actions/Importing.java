package org.winnow.workbench.actions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.engine.Companion;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.Sources;
import org.winnow.formats.MarksFile;
import org.winnow.formats.PositionsFile;
import org.winnow.formats.Recordings;
import org.winnow.workbench.History;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.files.Documents;
import org.winnow.workbench.files.Opening;
import org.winnow.workbench.ui.Dialogs;

/** Reads files that the user picks. */
public final class Importing {
  private Importing() {}

  public static void recording() {
    Dialogs.chooseToOpen("Open recording", Dialogs.filter("Recordings", Recordings.readers()))
        .ifPresent(Opening::open);
  }

  public static void workspace() {
    Dialogs.chooseToOpen("Open workspace", Documents.filter()).ifPresent(Opening::open);
  }

  /** The file's times are those of the dataset's own signal, as in an export from it. */
  static void marks(Dataset dataset) {
    Recording shown = dataset.recording().or(() -> dataset.root().recording()).orElseThrow();
    read(
        "Import marks",
        Dialogs.filter("Marks and masks", "tsv", "csv", "txt", "mat"),
        (file, warnings) -> MarksFile.read(file, shown, warnings),
        marks -> History.setMarks(dataset, shown, marks));
  }

  public static void positions(Dataset dataset) {
    List<Channel> before = dataset.root().recording().orElseThrow().channels();
    read(
        "Import positions",
        Dialogs.filter("Electrode positions", PositionsFile.EXTENSIONS.toArray(String[]::new)),
        (file, warnings) -> PositionsFile.read(file, before, warnings),
        located -> place(dataset, located));
  }

  /** Gives the recording the positions of a built-in layout. */
  static void layout(Dataset dataset, String name) {
    List<Channel> before = dataset.root().recording().orElseThrow().channels();
    List<String> warnings = new ArrayList<>();
    Tasks.withFiles(
        name,
        () -> PositionsFile.read(Path.of(name), before, warnings::add),
        located -> {
          place(dataset, located);
          Dialogs.warn(name, warnings);
        });
  }

  private static void place(Dataset dataset, List<Channel> located) {
    Recording recording = dataset.root().recording().orElseThrow();
    History.editChannels(
        dataset,
        channel ->
            channel.withPosition(
                located.get(recording.row(channel.name())).position().orElse(null)));
  }

  static void companion(Dataset dataset, Companion companion) {
    read(
        companion == Companion.TRUTH
            ? "Import the same recording without its artifacts"
            : "Import resting EEG",
        Dialogs.filter("Recordings", Recordings.readers()),
        (file, warnings) -> Sources.with(dataset.source(), companion, file),
        dataset::setSource);
  }

  private static <T> void read(
      String title,
      FileNameExtensionFilter filter,
      BiFunction<Path, Consumer<String>, T> reading,
      Consumer<T> done) {
    List<String> warnings = new ArrayList<>();
    Dialogs.chooseToOpen(title, filter)
        .ifPresent(
            file ->
                Tasks.withFiles(
                    title,
                    () -> reading.apply(file, warnings::add),
                    done.andThen(any -> Dialogs.warn(title, warnings))));
  }
}
