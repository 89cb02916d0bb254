package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.engine.workspace.Workspace;
import org.winnow.evaluation.Reproduction;
import org.winnow.evaluation.Sources;
import org.winnow.formats.Recordings;
import org.winnow.testkit.TestRecordings;

/** What the window's Copy as Command gives, run as a command. */
class CopiedCommandTest {
  @TempDir Path folder;
  private final Workspace workspace = new Workspace();

  /** A learner below a bad channel, a crop and a detector that was corrected. */
  private Dataset work() {
    Path file = Winnow.save(TestRecordings.withArtifacts(3), folder.resolve("data/eeg.vhdr"));
    Dataset root = workspace.open(Sources.read(file, Map.of(), Map.of()));
    root.editRecording(
        all ->
            all.toBuilder()
                .channels(
                    all.channels().stream()
                        .map(channel -> channel.withBad(channel.name().equals("E3")))
                        .toList())
                .build());
    Dataset detector = root.add(new Step("crop", Map.of("start", "2"))).add(new Step("detect"));
    workspace.run(workspace.enqueue(List.of(detector)), Monitor.SILENT);
    Marking.at(detector)
        .set(
            detector.recording().orElseThrow(),
            Marks.of(List.of(new Mark(600, 700, Mark.Kind.ARTIFACT))));
    Dataset learner = detector.add(new Step("project", Map.of("share", "0.5")));
    workspace.run(workspace.enqueue(List.of(learner)), Monitor.SILENT);
    return learner;
  }

  @Test
  void aCopiedCommandGivesTheSameSamples() {
    Dataset node = work();
    Path out = folder.resolve("again.vhdr");
    List<List<String>> commands = Reproduction.of(node, folder.resolve("it's here"));
    commands.forEach(
        command ->
            Winnow.run(
                    command.stream()
                        .map(word -> word.equals("eeg-project.vhdr") ? out : word)
                        .toArray())
                .succeeded());
    assertThat(
            TestRecordings.relativeError(
                Recordings.read(out, Assertions::fail).signal(),
                node.recording().orElseThrow().signal()))
        .isZero();
    assertThat(
            Reproduction.line(
                Path.of("winnow"),
                List.of(List.of("it's $x", "a+b:c=1")),
                Reproduction.Shell.POSIX))
        .isEqualTo("winnow 'it'\\''s $x' a+b:c=1");
  }

  @Test
  void answersToAFilesQuestionsBecomeFlags() throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), "Cz,Pz\n1,2\n3,4\n");
    Dataset root =
        workspace.open(Sources.read(table, Map.of(), Map.of("rate", "100", "unit", "mV")));
    assertThat(Reproduction.of(root, folder.resolve("command")).get(0))
        .contains("--rate=100", "--unit=mV");
  }
}
