package org.winnow.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** The test's side of a {@link Scenario}: it starts the process and checks how it ended. */
final class Scenarios {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Scenarios() {}

  /** Runs a command beside the open window, from within a scenario. */
  static void command(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(JAVA, Distribution.BRIEF, "-jar", "winnow/lib/launcher.jar"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
  }

  /** Starts the distribution's launcher with {@code arguments}, and plays the scenario in it. */
  static void play(
      Class<? extends Scenario> scenario, Distribution winnow, Display display, String... arguments)
      throws Exception {
    Path launcher = winnow.root().resolve("lib/launcher.jar");
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-XX:+UseParallelGC",
                // The robot cannot find a menu that macOS shows at the top of the screen.
                "-Dapple.laf.useScreenMenuBar=false",
                "-Dscenario=" + scenario.getName(),
                "-Dscreenshots="
                    + Path.of(System.getProperty("winnow.zip")).resolveSibling("screenshots")));
    // The tutorial's pictures show how long each method took, so it keeps every compiler.
    if (scenario != Tutorial.class) {
      command.add(Distribution.BRIEF);
    }
    try (JarFile jar = new JarFile(launcher.toFile())) {
      for (String opened : jar.getManifest().getMainAttributes().getValue("Add-Opens").split(" ")) {
        command.add("--add-opens=" + opened + "=ALL-UNNAMED");
      }
    }
    // Only the test's own libraries: Winnow's classes must come from the distribution.
    String libraries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.matches(".*(test-classes|assertj|fest-|opentest4j).*"))
            .collect(Collectors.joining(File.pathSeparator));
    command.addAll(
        List.of(
            "--add-exports=java.desktop/sun.awt=ALL-UNNAMED",
            "-cp",
            launcher + File.pathSeparator + libraries,
            Scenario.class.getName()));
    command.addAll(List.of(arguments));
    Distribution.Outcome outcome = winnow.run(display.attach(winnow.process(command)));
    assertThat(outcome.out()).as(outcome.err()).contains("scenario passed");
    assertThat(winnow.userDir().resolve("var/log/messages.log"))
        .content()
        .doesNotContain("SEVERE", "A view failed");
  }
}
