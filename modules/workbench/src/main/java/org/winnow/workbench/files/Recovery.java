package org.winnow.workbench.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.openide.LifecycleManager;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.OnStop;
import org.openide.modules.Places;
import org.openide.util.Mutex;
import org.openide.util.RequestProcessor;
import org.winnow.api.InputException;
import org.winnow.engine.workspace.Workspace;
import org.winnow.engine.workspace.WorkspaceReader;
import org.winnow.workbench.Session;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.ui.Dialogs;

/**
 * Keeps a copy of unsaved marks and steps in the user directory, and brings it back after a crash.
 */
public final class Recovery {
  private static final RequestProcessor WRITER = new RequestProcessor("Winnow recovery", 1);
  private static final int DELAY_MILLIS = 100;
  private static final RequestProcessor.Task UPDATE = WRITER.create(Recovery::update);
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  /** Set once the copy must be left as it is: the process is ending in good order. */
  private static volatile boolean ended;

  private static volatile Object written = "";

  private Recovery() {}

  private static Path copy() {
    return Places.getUserDirectory().toPath().resolve("recovery/unsaved." + Workspace.ENDING);
  }

  /** Beside the copy: the file that a restarted workspace belongs to, and whether it was edited. */
  private static Path origin() {
    return copy().resolveSibling("origin.txt");
  }

  /**
   * Restores what the last process left, and starts keeping the copy. Only the first call does
   * anything.
   */
  public static void start() {
    if (STARTED.getAndSet(true)) {
      return;
    }
    try {
      Files.createDirectories(copy().getParent());
      if (Files.exists(copy())) {
        // Under another name it is safe from the next edit, even if it cannot be opened now.
        restore(
            Files.move(
                copy(),
                copy()
                    .resolveSibling(
                        "unsaved-" + System.currentTimeMillis() + "." + Workspace.ENDING)),
            Files.exists(origin()) ? Files.readAllLines(origin()) : List.of());
      }
      Files.deleteIfExists(origin());
    } catch (IOException e) {
      Dialogs.error(
          "Recovery",
          "Unsaved work in "
              + copy().getParent()
              + " could not be read ("
              + e
              + "). Check the folder's permissions.");
    }
    Session.onChange(() -> UPDATE.schedule(DELAY_MILLIS));
  }

  private static void restore(Path left, List<String> origin) {
    AskingLocator locator = new AskingLocator();
    Tasks.withFiles(
        "Recovering unsaved work",
        () -> {
          try {
            return WorkspaceReader.read(left, locator);
          } catch (CancellationException e) {
            throw new InputException(
                "The unsaved work was not opened. It is kept in " + left + ".", e);
          }
        },
        workspace -> {
          if (origin.isEmpty() || Boolean.parseBoolean(origin.get(0))) {
            workspace.setSaved(-1);
          }
          Documents.adopt(
              workspace,
              origin.size() > 1 && !locator.lostSomething() ? Path.of(origin.get(1)) : null);
          if (origin.isEmpty()) {
            StatusDisplayer.getDefault()
                .setStatusText(
                    "Winnow did not close properly. Your marks and steps are back; run the steps"
                        + " again.",
                    StatusDisplayer.IMPORTANCE_ANNOTATION);
          }
          WRITER.execute(
              () -> {
                if (update() && !locator.lostSomething()) {
                  left.toFile().delete();
                }
              });
        });
  }

  private static boolean update() {
    Workspace workspace = Session.workspace();
    Object state = List.of(workspace, workspace.revision(), workspace.isEdited());
    try {
      if (!ended && !state.equals(written)) {
        if (workspace.isEdited()) {
          Documents.write(workspace, copy(), false);
        } else {
          Files.deleteIfExists(copy());
        }
        written = state;
      }
      return true;
    } catch (IOException | UncheckedIOException | InputException e) {
      StatusDisplayer.getDefault()
          .setStatusText("Marks are not being kept against a crash: " + e.getMessage());
      return false;
    }
  }

  /** Restarts Winnow with the workspace as it is, results and all. */
  public static void restart() {
    Workspace workspace = Session.workspace();
    boolean ready =
        Tasks.blocking(
            "Restarting",
            () -> {
              stopUpdating();
              try {
                if (!workspace.roots().isEmpty()) {
                  Documents.write(workspace, copy(), true);
                  Files.write(
                      origin(),
                      Stream.concat(
                              Stream.of(String.valueOf(workspace.isEdited())),
                              Documents.file().stream().map(Path::toString))
                          .toList());
                }
              } catch (IOException e) {
                throw new UncheckedIOException(
                    origin() + " could not be written. Check the free space.", e);
              }
            });
    ended = ready;
    if (ready) {
      LifecycleManager.getDefault().markForRestart();
      LifecycleManager.getDefault().exit();
    }
  }

  /**
   * After a save the copy must go at once, or a crash would bring it back in place of the saved
   * file.
   */
  static void updateNow() {
    WRITER.post(Recovery::update).waitFinished();
  }

  private static void stopUpdating() {
    ended = true;
    WRITER.post(() -> {}).waitFinished();
  }

  /** Asks about unsaved work before the window closes. */
  @OnStop
  public static final class Closing implements Callable<Boolean> {
    @Override
    public Boolean call() throws IOException {
      if (ended) {
        return true;
      }
      if (!Mutex.EVENT.readAccess(Documents::mayDrop)) {
        return false;
      }
      Tasks.cancel();
      stopUpdating();
      Files.deleteIfExists(copy());
      return true;
    }
  }
}
