package org.winnow.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginIT {
  /** Methods that break the contract in every way, to sit beside the generated one. */
  private static final String FAULTS =
      """
      package local.plugins.myclip;
      import org.openide.util.lookup.ServiceProvider;
      import org.winnow.api.*;
      import org.winnow.api.method.*;
      public abstract class Faults implements Cleaner {
        String id() { return getClass().getSimpleName().toLowerCase(); }
        public MethodInfo info() { return MethodInfo.of(id(), id(), MethodInfo.Role.ARTIFACT_REMOVAL, "x"); }
        public Signal clean(Recording eeg, RunContext context) { throw new IllegalStateException("oops"); }
        @ServiceProvider(service = Method.class) public static class Throws extends Faults {}
        @ServiceProvider(service = Method.class, position = 1) public static class Mwf extends Faults {}
        @ServiceProvider(service = Method.class) public static class Stillborn extends Faults { public Stillborn() { throw new Error("no licence"); } }
        @ServiceProvider(service = Method.class) public static class Hangs extends Faults {
          public Signal clean(Recording eeg, RunContext context) { while (true) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); Thread.interrupted(); } } }
        @ServiceProvider(service = Method.class) public static class Shape extends Faults {
          public Signal clean(Recording eeg, RunContext context) { return eeg.signal().pick(0); } }
      }
      """;

  /** For a recording at 128 Hz. */
  private static final String REPORT =
      """
      org.winnow.api.method.Found.diagnostics(java.util.List.of(
          new org.winnow.api.method.Found(new org.winnow.api.Span(256, 384), "eye", true),
          new org.winnow.api.method.Found(new org.winnow.api.Span(320, 448), "muscle", true),
          new org.winnow.api.method.Found(new org.winnow.api.Span(640, 1024), "rhythmic", false)))
        .forEach(context::report);
      """;

  @TempDir Path folder;
  private Distribution winnow;
  private Map<Path, FileTime> untouched;

  @BeforeEach
  void unpack() throws IOException {
    winnow = Distribution.unpack(folder);
    winnow.saveRecording("my eeg.vhdr");
    untouched = installation();
  }

  @AfterEach
  void theInstallationIsUnchanged() throws IOException {
    assertThat(installation()).isEqualTo(untouched);
  }

  private Map<Path, FileTime> installation() throws IOException {
    try (Stream<Path> files = Files.walk(winnow.root())) {
      return files.collect(
          Collectors.toMap(
              file -> file, file -> FileTime.fromMillis(file.toFile().lastModified())));
    }
  }

  private Distribution.Outcome succeed(ProcessBuilder process) throws Exception {
    Distribution.Outcome outcome = winnow.run(process);
    assertThat(outcome.status()).as(outcome.out() + outcome.err()).isZero();
    return outcome;
  }

  /** Builds the generated plugin, and gives Maven's output. */
  private String build(String... options) throws Exception {
    Path maven =
        Path.of(
            System.getProperty("maven.home"),
            "bin",
            File.separatorChar == '\\' ? "mvn.cmd" : "mvn");
    List<String> command =
        new ArrayList<>(
            List.of(
                maven.toString(),
                "-B",
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                "-DargLine=" + Distribution.BRIEF,
                "-f",
                "my-clip",
                "package"));
    command.addAll(List.of(options));
    ProcessBuilder process = winnow.process(command);
    process.environment().merge("MAVEN_OPTS", " " + Distribution.BRIEF, String::concat);
    return succeed(process).out();
  }

  @Test
  void theWindowFollowsAnAuthorsEdits() throws Exception {
    try (Display display = Display.open()) {
      succeed(winnow.launcher("plugins", "new", "my-clip"));
      Path project = winnow.root().resolveSibling("my-clip");
      Path source = project.resolve("src/main/java/local/plugins/myclip/MyClipMethod.java");
      String generated = Files.readString(source);
      // Two builds of one version, which take a half and a tenth of every sample.
      Path view = source.resolveSibling("MyClipView.java");
      // As written for the first release, its view does not say that it shows workings.
      Files.writeString(
          view,
          Files.readString(view)
              .replaceFirst("@Override\\s+public boolean showsWorkings[^}]*}", ""));
      for (String kept : List.of("0.5", "0.9")) {
        Files.writeString(
            source,
            generated
                .replace(
                    "withParameters(LIMIT)",
                    "withParameters(Parameter.file(\"table\", \"Optional.\"), LIMIT)")
                .replaceFirst("t -> Math.max.*;", "t -> " + kept + " * x[t]);")
                .replaceFirst("Signal clean\\(.*\\{", "$0" + REPORT));
        build("-DskipTests");
        Files.move(
            project.resolve("target/my-clip-1.0.0.nbm"), project.resolveSibling(kept + ".nbm"));
      }
      succeed(winnow.launcher("plugins", "install", "0.5.nbm"));
      Scenarios.play(EditAndRunAgain.class, winnow, display, "my eeg.vhdr");
    }
  }

  @Test
  void aGeneratedPluginIsBuiltInstalledComparedAndRemoved() throws Exception {
    succeed(winnow.launcher("plugins", "new", "my-clip"));
    assertThat(Files.readAllLines(winnow.root().resolveSibling("my-clip/README.md")))
        .filteredOn(line -> line.contains("with space"))
        .anyMatch(line -> line.endsWith("sdk/javadoc/index.html"))
        .allSatisfy(line -> assertThat(Path.of(line)).isNotEmptyFile());
    Files.writeString(
        winnow.root().resolveSibling("my-clip/src/main/java/local/plugins/myclip/Faults.java"),
        FAULTS);
    assertThat(build()).containsPattern("Tests run: \\d\\d, Failures: 0");
    succeed(winnow.launcher("plugins", "install", "my-clip/target/my-clip-1.0.0.nbm"));

    ProcessBuilder compare = winnow.launcher("compare", "my eeg.vhdr", "-o", "out");
    compare.environment().merge("WINNOW_OPTS", " -Dwinnow.patience=5", String::concat);
    Distribution.Outcome compared = succeed(compare);
    assertThat(compared.out()).contains("MyClip", "GEVD-MWF", "WPTEMD");
    assertThat(compared.err())
        .contains(
            "throws failed with",
            "oops",
            "hangs gave no sign of life",
            "shape returned 1 × 3072",
            "id 'mwf' is taken",
            "no licence")
        .doesNotContain("\tat ");
    assertThat(winnow.root().resolveSibling("out/report.html"))
        .content()
        .contains("MyClip: removed per channel", "version 1.0.0");

    succeed(winnow.launcher("plugins", "uninstall", "my-clip"));
    assertThat(succeed(winnow.launcher("methods")).out()).contains("mwf").doesNotContain("my-clip");
  }

  @Test
  void theWindowInstallsWicaAndFollowsTheCommandLine() throws Exception {
    try (Display display = Display.open()) {
      Scenarios.play(InstallAndRun.class, winnow, display, "my eeg.vhdr");
    }
    assertThat(succeed(winnow.launcher("methods")).out())
        .contains("wica", "sns", "asr", "faster", "STAR")
        .doesNotContain("wptica");
  }

  static final class InstallAndRun extends Scenario {
    @Override
    void visit() throws Exception {
      row("my eeg");
      menu("Tools", "Plugins…");
      change("wICA", "Install");
      awaitMethod("wICA", true);
      change("STAR", "Disable");
      awaitMethod("STAR", false);
      change("STAR", "Enable");
      awaitMethod("STAR", true);
      change("STAR", "Remove");
      awaitMethod("STAR", false);
      change("STAR", "Install");
      awaitMethod("STAR", true);
      screenshot("plugins");
      press("OK");

      press("Compare all methods");
      row("wICA (no marks)");
      menu("View", "Topographies");
      await("wICA in the comparison", () -> figures().contains("wICA (no marks) removed power"));
      select("wICA (no marks)");
      menu("View", "Workings");
      figure("wICA (no marks) 1: spectrum");
      figure("wICA (no marks) 1: removed, channel noise");
      screenshot("components");
      press("Keep 1");
      await(
          "the choice to be overruled",
          () ->
              figures().stream()
                  .anyMatch(title -> title.matches("wICA \\(.*remove=.*\\) 1: kept, .*")));

      Scenarios.command("plugins", "install", "sns");
      awaitMethod("SNS", true);
      menu("Tools", "Plugins…");
      press("Install All Comparison Methods");
      awaitMethod("ASR", true);
      awaitMethod("Regression", true);
      press("OK");
      Scenarios.command("plugins", "uninstall", "wptica");
      awaitMethod("WPTICA", false);
      select("WPTICA");
      menu("View", "Topographies");
      await("its result to outlive it", () -> figures().contains("WPTICA removed power"));

      menu("Process", "Apply Method", "External script");
      choose(Files.writeString(folder.resolve("theirs.py"), ""));
      awaitText("runs a program with your rights");
      JButton no =
          find(
              "no",
              JButton.class,
              button ->
                  "Cancel".equals(button.getText())
                      && SwingUtilities.getWindowAncestor(button) instanceof JDialog);
      // A click of the mouse can come before the dialog is on the screen.
      EventQueue.invokeLater(() -> no.doClick(0));
      awaitText("was not allowed");
    }

    private void change(String plugin, String button) throws InterruptedException {
      JTable table = (JTable) named("plugins");
      await(
          plugin,
          () ->
              IntStream.range(0, table.getRowCount())
                  .filter(row -> table.getValueAt(row, 0).equals(plugin))
                  .peek(row -> table.setRowSelectionInterval(row, row))
                  .findFirst()
                  .isPresent());
      press(button);
    }

    private static void awaitMethod(String name, boolean listed) throws InterruptedException {
      JList<?> list = (JList<?>) named("methods");
      await(
          name + (listed ? " to come" : " to go"),
          () ->
              listed
                  == IntStream.range(0, list.getModel().getSize())
                      .anyMatch(row -> list.getModel().getElementAt(row).toString().equals(name)));
    }
  }
}
