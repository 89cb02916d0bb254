package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.cli.Winnow;
import org.winnow.engine.Companion;
import org.winnow.engine.Methods;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.engine.workspace.WorkspaceReader;
import org.winnow.engine.workspace.WorkspaceWriter;
import org.winnow.evaluation.Reproduction;
import org.winnow.formats.Recordings;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.TestRecordings;

/** The workspaces that each version of the format wrote, with the real methods. */
class KeptWorkspacesTest {
  @TempDir Path folder;
  private final List<String> asked = new ArrayList<>();

  private final WorkspaceReader.Locator locator =
      new WorkspaceReader.Locator() {
        @Override
        public Source read(
            Path file, Map<Companion, Path> companions, Map<String, String> answers) {
          return new Source(
              Recordings.read(file, answers, Assertions::fail), Map.of(), answers, List.of());
        }

        @Override
        public Optional<Path> relocate(Path file, String problem) {
          asked.add(problem);
          return Optional.empty();
        }

        @Override
        public boolean acceptChanged(Path file) {
          asked.add("changed");
          return true;
        }
      };

  /** The recording behind the kept test files. It must never change. */
  private static Recording recording(int scale) {
    double[][] values =
        IntStream.range(0, 3)
            .mapToObj(
                c ->
                    IntStream.range(0, 512)
                        .mapToDouble(
                            t ->
                                scale * ((t * t * (c + 3) + 7 * t) % 23 + (t / 16 == 20 ? 400 : 0)))
                        .toArray())
            .toArray(double[][]::new);
    return Recording.builder(
            Signal.of(values), 64, Stream.of("Fp1", "Cz", "O1").map(Channel::eeg).toList())
        .events(List.of(new Event(1, 0, "tone")))
        .build();
  }

  private Path saveRecording(String name, int scale) {
    return Winnow.save(recording(scale), folder.resolve(name));
  }

  /**
   * A resampled recording with a corrected detector, and below that a fresh, a stale, a failed and
   * a new node.
   */
  private Workspace work() {
    Workspace workspace = new Workspace();
    Dataset root =
        workspace.open(locator.read(saveRecording("data/eeg.vhdr", 1), Map.of(), Map.of()));
    root.editRecording(
        all ->
            all.withMarks(Marks.of(List.of(new Mark(0, 64, Mark.Kind.RESTING)))).toBuilder()
                .channels(
                    List.of(
                        all.channels().get(0),
                        all.channels().get(1),
                        all.channels().get(2).withBad(true)))
                .build());
    Dataset detector = root.add(new Step("resample", Map.of("hz", "128"))).add(new Step("detect"));
    workspace.run(workspace.enqueue(List.of(detector)), Monitor.SILENT);
    Marking.at(detector)
        .set(
            detector.recording().orElseThrow(),
            Marks.of(List.of(new Mark(600, 700, Mark.Kind.ARTIFACT))));
    Dataset fresh = detector.add(new Step("mwf", Map.of("delay", "1")));
    detector.add(new Step("star"));
    workspace.run(workspace.enqueue(workspace.all()), Monitor.SILENT);
    fresh.duplicate().setStep(new Step("mwf", Map.of("delay", "2")));
    detector.add(new Step("wptica"));
    return workspace;
  }

  private Path save(Workspace workspace) throws IOException {
    Path file = folder.resolve("work.winnow");
    try (OutputStream out = Files.newOutputStream(file)) {
      WorkspaceWriter.write(workspace, file, true, out);
    }
    return file;
  }

  private static void assertIsTheWork(Workspace read) {
    assertThat(read.all())
        .extracting(Dataset::state)
        .containsExactly(
            Dataset.State.READY,
            Dataset.State.READY,
            Dataset.State.READY,
            Dataset.State.READY,
            Dataset.State.FAILED,
            Dataset.State.STALE,
            Dataset.State.NOT_RUN);
    assertThat(read.all().get(0).recording().orElseThrow().goodEeg()).containsExactly(0, 1);
    assertThat(read.all().get(0).recording().orElseThrow().marks().resting())
        .containsExactly(new Span(0, 64));
    Result mwf = read.all().get(3).result().orElseThrow();
    assertThat(mwf.output().marks().artifact()).containsExactly(new Span(600, 700));
    assertThat(mwf.output().events()).containsExactly(new Event(1, 0, "tone"));
    assertThat(mwf.steps().get(0).diagnostic("eigenvalues").orElseThrow().row(0)).hasSize(6);
    assertThat(
            TestRecordings.relativeError(
                mwf.removed(), Shared.run(mwf.input(), "mwf:delay=1").removed()))
        .isLessThan(1e-5);
    assertThat(read.all().get(4).messages()).singleElement().asString().contains("at least 3");
    assertThat(read.isEdited()).isFalse();
  }

  @Test
  void everythingReadsBack() throws IOException {
    Path file = save(work());
    assertIsTheWork(WorkspaceReader.read(file, locator));
    assertThat(asked).isEmpty();
    // When the format changes, this copy becomes the new version's test file.
    Files.copy(
        file, Path.of("target", "workspace-current.winnow"), StandardCopyOption.REPLACE_EXISTING);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyVersionStillOpensAnywhere(int version) throws IOException {
    saveRecording("data/eeg.vhdr", 1);
    try (InputStream kept = getClass().getResourceAsStream("/workspace-v" + version + ".winnow")) {
      Files.copy(kept, folder.resolve("old.winnow"));
    }
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("old.winnow"))) {
      assertThat(Files.readString(zip.getPath("workspace.json")))
          .contains("\"version\": " + version + ",");
    }
    assertIsTheWork(WorkspaceReader.read(folder.resolve("old.winnow"), locator));
    assertThat(asked).isEmpty();
  }

  @Test
  void aCopiedCommandGivesTheSameSamples() {
    Dataset node = work().all().get(3);
    Path out = folder.resolve("again.vhdr");
    List<List<String>> commands = Reproduction.of(node, folder.resolve("it's here"));
    commands.forEach(
        command ->
            Winnow.run(
                    command.stream()
                        .map(word -> word.equals("eeg-mwf.vhdr") ? out : word)
                        .toArray())
                .succeeded());
    assertThat(
            TestRecordings.relativeError(
                Recordings.read(out, Assertions::fail).signal(),
                node.recording().orElseThrow().signal()))
        .isZero();
  }

  /** SciPy wrote the file. Its flagged component is the second channel less the first. */
  @Test
  void aWorkspaceReopensWithTheIcaOfItsSetFile() throws IOException {
    Path file = folder.resolve("with ica.set");
    try (InputStream in = getClass().getResourceAsStream("/with-ica.set")) {
      Files.copy(in, file);
    }
    Workspace workspace = new Workspace();
    workspace
        .open(locator.read(file, Map.of(), Map.of()))
        .add(new Step("resample", Map.of("hz", "64")))
        .add(Step.parse("ica:from-file=true"));
    workspace.run(workspace.enqueue(workspace.all()), Monitor.SILENT);

    Workspace read = WorkspaceReader.read(save(workspace), locator);
    Dataset again = read.all().get(1).add(Step.parse("ica:from-file=true,remove=2"));
    read.run(read.enqueue(List.of(again)), Monitor.SILENT);
    assertThat(
            Methods.outcome(read.all().get(2).result().orElseThrow().steps().get(0)).orElseThrow())
        .contains("by the file's flags: 2");
    for (Dataset node : List.of(read.all().get(2), again)) {
      Signal cleaned = node.recording().orElseThrow().signal();
      assertThat(
              Statistics.sd(
                  cleaned.pick(1).minus(cleaned.pick(0)).read(0, new Span(0, cleaned.samples()))))
          .isLessThan(1e-4);
    }
  }
}
