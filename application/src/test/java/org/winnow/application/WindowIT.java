package org.winnow.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.Recordings;
import org.winnow.testkit.TestRecordings;

class WindowIT {
  private static final List<String> METHODS =
      List.of("GEVD-MWF", "STAR", "CCA+EEMD", "WPTICA", "WPTEMD", "Adaptive MWF (no marks)");

  private static Distribution unpacked;

  @TempDir Path folder;
  private Display display;
  private Distribution winnow;

  @BeforeAll
  static void unpack(@TempDir Path shared) throws IOException {
    unpacked = Distribution.unpack(shared);
  }

  @BeforeEach
  void prepare() throws IOException {
    display = Display.open();
    winnow = unpacked.linkedInto(folder);
    winnow.saveRecording("my eeg.vhdr");
  }

  @AfterEach
  void closeDisplay() {
    if (display != null) {
      display.close();
    }
  }

  @Test
  void fromOpeningAFileToTheComparison() throws Exception {
    Scenarios.play(OpenAndCompare.class, winnow, display);
    Distribution.Outcome command =
        winnow.run(winnow.launcher("compare", "my eeg.vhdr", "-o", "out"));
    assertThat(command.status()).as(command.err()).isZero();
    assertThat(untimed("window.tsv"))
        .anyMatch(line -> line.contains("ser_held_out_db"))
        .isEqualTo(untimed("out/scores.tsv"));
  }

  private List<String> untimed(String scores) throws IOException {
    return Files.readAllLines(winnow.root().resolveSibling(scores)).stream()
        .filter(line -> !line.contains("\tseconds\t"))
        .toList();
  }

  @Test
  void markChainCompareSaveRestartAndReopen() throws Exception {
    Scenarios.play(MarkChainAndSave.class, winnow, display, "my eeg.vhdr");
    Path moved = Files.createDirectory(winnow.root().resolveSibling("moved"));
    for (String ending : List.of("vhdr", "vmrk", "eeg")) {
      Files.move(moved.resolveSibling("my eeg." + ending), moved.resolve("my eeg." + ending));
    }
    Scenarios.play(ReopenAndCrash.class, winnow, display, "work.winnow");
    Scenarios.play(Recover.class, winnow, display);
  }

  @Test
  void theViewsAreZoomedAndArrangedFromTheReleasesUserDirectory() throws Exception {
    Path stored =
        Path.of(
            System.getProperty("winnow.root"),
            "application/src/test/releases/0.1.0/user-directory");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = winnow.userDir().resolve(stored.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    Scenarios.play(ArrangeViews.class, winnow, display, "my eeg.vhdr");
    assertThat(winnow.userDir().resolve("var/log/messages.log"))
        .content()
        .doesNotContain("Exception");
  }

  @Test
  void chosenMethodsAreComparedBrowsedRemovedAndBroughtBack() throws Exception {
    Scenarios.play(ChooseBrowseAndUndo.class, winnow, display, "my eeg.vhdr");
  }

  @Test
  void channelsArePicked() throws Exception {
    Scenarios.play(PickChannels.class, winnow, display, "my eeg.vhdr");
  }

  @Test
  void aTableIsImportedWithTheUsersAnswers() throws Exception {
    Random random = new Random(1);
    Files.write(
        winnow.root().resolveSibling("table.csv"),
        Stream.concat(
                Stream.of("Fp1,Fp2,O1,Accel X,note"),
                IntStream.range(0, 1280)
                    .mapToObj(
                        t ->
                            random
                                    .doubles(4, -0.03, 0.03)
                                    .mapToObj(value -> Numbers.rounded(value, 5) + ",")
                                    .collect(Collectors.joining())
                                + (t == 256 ? "blink" : "")))
            .toList());
    Scenarios.play(ImportAndExport.class, winnow, display, "table.csv");
    assertThat(winnow.root().resolveSibling("out.edf.history.json"))
        .content()
        .contains("\"unit\": \"mV\"", "table.csv", "artifact");
  }

  @Test
  void findingsAreShownAcceptedAndUndone() throws Exception {
    Recording faulty =
        TestRecordings.edited(
            TestRecordings.withArtifacts(8),
            x -> {
              for (double[] row : x) {
                Arrays.setAll(
                    row, t -> row[t] + 15 * Math.sin(2 * Math.PI * 50 * t / TestRecordings.RATE));
              }
              Arrays.fill(x[5], 256, 320, 0);
              Arrays.fill(x[3], 14 * TestRecordings.RATE, x[3].length, 0);
            });
    try (OutputFiles output = new OutputFiles(false, List.of())) {
      Recordings.claim(winnow.root().resolveSibling("faulty.vhdr"), output, warning -> {})
          .accept(faulty.withMarks(Marks.NONE));
      output.commit();
    }
    Scenarios.play(AcceptFindings.class, winnow, display, "faulty.vhdr");
  }

  @Test
  void simulatingScoringAndAStudy() throws Exception {
    Scenarios.play(SimulateAndStudy.class, winnow, display);
  }

  @Test
  void sweepReportBatchStudyAndManual() throws Exception {
    Path data = winnow.root().resolveSibling("data");
    command(
        "simulate",
        "-o",
        "all/small.vhdr",
        "--channels=8",
        "--rate=128",
        "--seconds=40",
        "--snr=10");
    try (OutputFiles output = new OutputFiles(false, List.of())) {
      Recordings.claim(data.resolve("small.vhdr"), output, warning -> {})
          .accept(
              Recordings.read(data.resolveSibling("all/small.vhdr"), warning -> {})
                  .withMarks(Marks.NONE));
      output.commit();
    }
    Files.writeString(data.resolve("broken.edf"), "not EDF");
    command("convert", "data/small.vhdr", "bids/sub-1/eeg/sub-1_task-a_eeg.vhdr");
    Files.writeString(data.resolveSibling("bids/dataset_description.json"), "{}");
    Scenarios.play(SweepBatchAndStudy.class, winnow, display, "data/small.vhdr");
    assertThat(data.resolveSibling("bids/derivatives/winnow/sub-1/eeg"))
        .isDirectoryContaining("glob:**sub-1_task-a_desc-mwf_channels.tsv");
    command(
        "clean", "data/small.vhdr", "-o", "alone.vhdr", "--bad=E8", "--method=detect+mwf:delay=2");
    assertThat(data.resolveSibling("cleaned/small.eeg"))
        .hasSameBinaryContentAs(data.resolveSibling("alone.eeg"));
    assertThat(command("study", "plan.yaml", "-o", "plan-results")).contains("2 were done already");
    assertThat(data.resolveSibling("plan-results/report.html"))
        .content()
        .contains("&lt;html&gt;a: #b");
  }

  private String command(String... arguments) throws IOException, InterruptedException {
    Distribution.Outcome outcome = winnow.run(winnow.launcher(arguments));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.err();
  }

  @Test
  void oneChoiceOfEventsSetsTheScoresAndTheAverages() throws Exception {
    Files.write(
        winnow.root().resolveSibling("my eeg.vmrk"),
        IntStream.range(2, 22)
            .mapToObj(
                i -> "Mk" + i + "=Comment," + (i % 4 == 0 ? "odd," : "even,") + 100 * i + ",1,0")
            .toList(),
        StandardOpenOption.APPEND);
    Scenarios.play(ChooseEvents.class, winnow, display, "my eeg.vhdr");
  }

  /** Also takes the manual's screenshots. */
  @Test
  void theTutorialWorksAsWritten() throws Exception {
    Scenarios.play(Tutorial.class, winnow, display);
  }

  static final class OpenAndCompare extends Scenario {
    @Override
    void visit() throws Exception {
      press("Open a recording…");
      choose(folder.resolve("my eeg.vhdr"));
      press("Compare all methods");
      awaitComparison();
      Map<String, String> endings =
          Map.of("Topographies", " removed power", "Spectrograms", " removed, channel mean");
      for (String view : endings.keySet()) {
        menu("View", view);
        await(
            view + " of every method",
            () ->
                METHODS.stream()
                    .allMatch(method -> figures().contains(method + endings.get(view))));
      }
      menu("View", "Summary");
      JTable scores = (JTable) named("score table");
      await("a row per method, and no cleaning", () -> scores.getRowCount() == METHODS.size() + 1);
      press("Export Scores…");
      saveAs("window.tsv");

      select("GEVD-MWF");
      await("the scores to follow the selection", () -> scores.getRowCount() == 2);
      menu("View", "Topographies");
      await("the maps to follow", () -> figures().equals(List.of("GEVD-MWF removed power")));
      setParameter("delay", "-3");
      awaitText("0 to 100");
      press("OK");
      setParameter("delay", "2");
      awaitText("is stale");
      press("Run");
      await("the new result", () -> figures().contains("GEVD-MWF (delay=2) removed power"));

      select("CCA+EEMD");
      setParameter("ensemble", "10000");
      setParameter("window (s)", "20");
      press("Run");
      awaitText("Running CCA+EEMD");
      press("Cancel");
      awaitText("is stale");
    }
  }
}
