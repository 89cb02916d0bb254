package org.winnow.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Starts Winnow again after the platform has asked for that. */
final class Restart {
  private Restart() {}

  /** The platform leaves {@code var/restart} in the user directory, and then exits. */
  static void whenAsked(Installation installation) throws IOException {
    Path request = installation.userDir().resolve("var/restart");
    Files.deleteIfExists(request);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (Files.exists(request)) {
                    try {
                      Jvm.winnow(installation, List.of()).start();
                    } catch (IOException e) {
                      System.err.println(
                          "error: Winnow could not restart ("
                              + e.getMessage()
                              + "). Start it again yourself.");
                    }
                  }
                }));
  }
}
