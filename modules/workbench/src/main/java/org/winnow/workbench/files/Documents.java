package org.winnow.workbench.files;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.windows.WindowManager;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Workspace;
import org.winnow.engine.workspace.WorkspaceReader;
import org.winnow.engine.workspace.WorkspaceWriter;
import org.winnow.formats.InputFiles;
import org.winnow.formats.OutputFiles;
import org.winnow.workbench.Panes;
import org.winnow.workbench.Session;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.ui.Dialogs;

/** The workspace's file: new, open, save, and the question before unsaved work is dropped. */
public final class Documents {

  private static final String SAVE = "Save";
  private static volatile @Nullable Path file;

  private Documents() {}

  /** The filter for workspace files. */
  public static FileNameExtensionFilter filter() {
    return Dialogs.filter("Winnow workspaces", Workspace.ENDING);
  }

  static Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Keeps the window's title in step with the workspace. */
  public static void showInTitle() {
    Session.onChange(
        () ->
            WindowManager.getDefault()
                .getMainWindow()
                .setTitle(
                    Session.workspace().roots().isEmpty()
                        ? "Winnow"
                        : file().map(InputFiles::stem).orElse("Untitled")
                            + (Session.workspace().isEdited() ? " *" : "")
                            + " – Winnow"));
  }

  public static void startNew() {
    if (mayDrop()) {
      adopt(new Workspace(), null);
      Panes.show(Panes.WELCOME);
    }
  }

  static void open(Path chosen) {
    if (mayDrop()) {
      Workspace dropped = Session.workspace();
      Tasks.withFiles(
          "Opening " + chosen.getFileName(),
          () -> {
            InputFiles.require(chosen);
            AskingLocator locator = new AskingLocator();
            Workspace workspace = WorkspaceReader.read(chosen, locator);
            // Saving over the file would lose what was left out.
            return Map.entry(
                workspace,
                locator.lostSomething()
                    ? Optional.<Path>empty()
                    : Optional.of(chosen.toAbsolutePath()));
          },
          opened -> {
            Recent.add(chosen);
            // Unsaved work may have been recovered meanwhile.
            if (dropped.equals(Session.workspace()) || mayDrop()) {
              adopt(opened.getKey(), opened.getValue().orElse(null));
            }
          });
    }
  }

  static void adopt(Workspace workspace, @Nullable Path from) {
    file = from;
    Session.replace(workspace);
    if (!workspace.roots().isEmpty()) {
      Opening.show(
          workspace.roots().get(0).subtree().stream()
              .filter(dataset -> dataset.children().isEmpty())
              .toList());
    }
  }

  /** Saves, asking for a name if there is none, and says whether it did. */
  public static boolean save() {
    return file == null ? saveAs() : saveTo(file);
  }

  public static boolean saveAs() {
    String suggested =
        file()
            .map(InputFiles::stem)
            .orElseGet(
                () ->
                    Session.workspace().roots().stream()
                        .findFirst()
                        .map(Dataset::name)
                        .orElse("workspace"));
    return Dialogs.chooseToSave("Save workspace", suggested, filter())
        .filter(Documents::saveTo)
        .isPresent();
  }

  private static boolean saveTo(Path target) {
    Workspace workspace = Session.workspace();
    long revision = workspace.revision();
    if (!Tasks.blocking("Saving " + target.getFileName(), () -> write(workspace, target, true))) {
      return false;
    }
    file = target;
    Recent.add(target);
    workspace.setSaved(revision);
    Recovery.updateNow();
    StatusDisplayer.getDefault().setStatusText("Saved " + target);
    return true;
  }

  /** The old file stays whole until the new one is. */
  static void write(Workspace workspace, Path target, boolean complete) {
    try (OutputFiles output = new OutputFiles(true, List.of())) {
      output.claim(target);
      output.write(
          target,
          staged -> {
            try (FileChannel channel =
                    FileChannel.open(
                        staged, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
              WorkspaceWriter.write(workspace, target, complete, out);
              out.flush();
              channel.force(false);
            }
          });
      output.commit();
    }
  }

  /** Whether the workspace may go: it is saved, or the user has just saved or given it up. */
  static boolean mayDrop() {
    return !Session.workspace().isEdited()
        || Dialogs.ask(
                "Unsaved work",
                "Save the workspace, with its marks and results?",
                SAVE,
                "Don't Save")
            .filter(answer -> !answer.equals(SAVE) || save())
            .isPresent();
  }
}
