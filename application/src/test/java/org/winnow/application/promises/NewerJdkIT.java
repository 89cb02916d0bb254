package org.winnow.application.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.application.Distribution;

/**
 * "Java 17 or later": the commands work, with no warning from the JVM, on the JDK in {@code
 * WINNOW_NEWER_JDK} as on the one that builds.
 */
class NewerJdkIT {
  private static final Optional<String> NEWER =
      Optional.ofNullable(System.getenv("WINNOW_NEWER_JDK")).filter(home -> !home.isBlank());

  @TempDir Path folder;

  @Test
  void commandsAndMatFilesWork() throws IOException, InterruptedException {
    Distribution winnow = Distribution.unpack(folder);
    Files.copy(
        Path.of(
            System.getProperty("winnow.root"),
            "modules/verification/src/test/resources/dataset-hdf5.set"),
        winnow.root().resolveSibling("hdf5.set"));
    // PromisesIT takes the tour on the JDK that builds.
    if (NEWER.isPresent()) {
      assertThat(new Tour(winnow, Map.of("JAVA_HOME", NEWER.get())).commands())
          .contains("winnow clean");
    }
    for (String command :
        List.of("convert hdf5.set five.set", "convert five.set five.mat", "info five.mat")) {
      ProcessBuilder process = winnow.launcher(command.split(" "));
      NEWER.ifPresent(
          home -> {
            process.environment().put("JAVA_HOME", home);
            process
                .environment()
                .merge(
                    "WINNOW_OPTS",
                    " --sun-misc-unsafe-memory-access=deny --illegal-native-access=deny"
                        + " -Dwinnow.archive=true",
                    String::concat);
          });
      Distribution.Outcome outcome = winnow.run(process);
      assertThat(outcome.status()).as("%s: %s", command, outcome.err()).isZero();
      assertThat(outcome.err()).as(command).doesNotContain("WARNING");
      assertThat(outcome.out()).as(command).doesNotContain("[warning]", "[error]");
      if (NEWER.isPresent() && File.separatorChar == '/') {
        winnow.awaitArchive();
      }
    }
  }
}
