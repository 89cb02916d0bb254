package org.winnow.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** What the window of a user directory tells other processes: its process id and its modules. */
final class OpenWindow {
  /** Long enough for an idle window to notice a change, which it looks for twice a second. */
  private static final long NOTICE_MILLIS = 1500;

  private static final long PATIENCE_MILLIS = 60_000;
  private static final long POLL_MILLIS = 100;

  private final Path file;

  OpenWindow(Path userDir) {
    file = userDir.resolve("window.txt");
  }

  void report(Collection<String> codeNames) throws IOException {
    List<String> lines = new ArrayList<>(List.of(String.valueOf(ProcessHandle.current().pid())));
    lines.addAll(codeNames);
    Files.move(
        Files.write(file.resolveSibling("window.tmp"), lines),
        file,
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** Waits for the window to drop a module that was removed, and says whether it did. */
  boolean awaitRelease(String codeName) throws IOException {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(NOTICE_MILLIS));
    for (long waited = 0; waited < PATIENCE_MILLIS && has(codeName); waited += POLL_MILLIS) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    return !has(codeName);
  }

  /** A window that crashed leaves its file behind, but has nothing. */
  private boolean has(String codeName) throws IOException {
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    return lines.contains(codeName)
        && lines.get(0).matches("\\d{1,18}")
        && ProcessHandle.of(Long.parseLong(lines.get(0))).isPresent();
  }
}
