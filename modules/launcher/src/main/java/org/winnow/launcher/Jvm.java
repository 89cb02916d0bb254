package org.winnow.launcher;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts this Java again. */
final class Jvm {
  /** The property that a package's own program sets, and no script does. */
  static final String PACKAGED = "jpackage.app-path";

  private Jvm() {}

  static String program() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The options that this process was given. */
  static List<String> options() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-D" + PACKAGED + "="))
        .toList();
  }

  /** Winnow with this process's options and then {@code more}, on this process's terminal. */
  static ProcessBuilder winnow(Installation installation, List<String> more, String... arguments) {
    List<String> command = new ArrayList<>(List.of(program()));
    command.addAll(options());
    command.addAll(more);
    command.addAll(List.of("-jar", installation.root().resolve("lib/launcher.jar").toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).inheritIO();
  }
}
