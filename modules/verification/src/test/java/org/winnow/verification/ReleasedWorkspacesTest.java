package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.io.Question;
import org.winnow.cli.Winnow;
import org.winnow.engine.Companion;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.engine.workspace.WorkspaceReader;
import org.winnow.engine.workspace.WorkspaceWriter;
import org.winnow.evaluation.Reproduction;
import org.winnow.evaluation.Sources;
import org.winnow.formats.Recordings;
import org.winnow.testkit.TestRecordings;

/**
 * Workspaces and recovery copies that the first release's own jars saved, each of one generated
 * file that is read differently now, with a re-referenced node below it.
 */
class ReleasedWorkspacesTest implements WorkspaceReader.Locator {
  @TempDir Path folder;

  static Stream<String> files() {
    return Stream.of(
        "types.edf",
        "units.edf",
        "mixed.edf",
        "even.edf",
        "annotated.edf",
        "capitals.csv",
        "unit-row.csv",
        "counter.csv",
        "answered.csv",
        "stretched.csv",
        "packets.csv",
        "lossy.csv",
        "stray.csv",
        "blank-row.csv",
        "labels.mat",
        "stray.vhdr");
  }

  @BeforeEach
  void unpack() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(getClass().getResourceAsStream("/workspaces-v1.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.copy(zip, folder.resolve(entry.getName()));
      }
    }
  }

  @Override
  public Source read(Path file, Map<Companion, Path> companions, Map<String, String> answers) {
    return Sources.read(file, companions, answers);
  }

  @Override
  public Optional<Path> relocate(Path file, String problem) {
    throw new AssertionError(problem);
  }

  @Override
  public boolean acceptChanged(Path file) {
    throw new AssertionError(file + " has other samples");
  }

  private Workspace open(String name) {
    return WorkspaceReader.read(folder.resolve(name + ".winnow"), this);
  }

  private Workspace savedAgain(Workspace workspace, boolean complete) throws IOException {
    Path file = folder.resolve("again.winnow");
    try (OutputStream out = Files.newOutputStream(file)) {
      WorkspaceWriter.write(workspace, file, complete, out);
    }
    return open("again");
  }

  /** {@code saved} is what the release ran its step on, as the workspace describes it. */
  private static void assertReadAs(Workspace workspace, Recording saved) {
    Recording read = workspace.roots().get(0).source().original();
    assertThat(read.channels()).isEqualTo(saved.channels());
    assertThat(read.rate()).isEqualTo(saved.rate());
    assertThat(read.boundaries()).isEqualTo(saved.boundaries());
    assertThat(read.events()).isEqualTo(saved.events());
    assertThat(read.marks()).isEqualTo(saved.marks());
    assertThat(read.signal().read(read.span())).isDeepEqualTo(saved.signal().read(saved.span()));
    assertThat(workspace.roots().get(0).messages())
        .filteredOn(note -> note.contains("earlier Winnow"))
        .hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("files")
  void itOpensAsItWasSavedAndStaysSo(String name) throws IOException {
    Workspace first = open(name);
    Recording saved = first.all().get(1).result().orElseThrow().input();
    for (Workspace workspace : List.of(first, savedAgain(first, true))) {
      assertReadAs(workspace, saved);
      assertThat(workspace.all()).map(Dataset::state).containsOnly(Dataset.State.READY);
      assertThat(workspace.isEdited()).isFalse();
    }
    assertReadAs(open(name + ".recovery"), saved);
    assertReadAs(savedAgain(first, false), saved);
    assertThat(Winnow.run("info", folder.resolve(name + ".winnow")).succeeded().out())
        .contains("earlier Winnow")
        .doesNotContain("changed", "stale", "not-run");
  }

  @ParameterizedTest
  @MethodSource("files")
  void aCopiedCommandGivesTheSavedResult(String name) {
    Dataset node = open(name).all().get(1);
    Path out = folder.resolve("out.vhdr");
    List<Object> command = new ArrayList<>(Reproduction.of(node, folder.resolve("command")).get(0));
    command.set(command.indexOf("-o") + 1, out);
    assertThat(Winnow.run(command.toArray()).succeeded().err()).doesNotContain("not used");
    Recording again = Recordings.read(out, Map.of(Question.READING, "1"), Assertions::fail);
    Recording saved = node.recording().orElseThrow();
    assertThat(again.channels())
        .map(Channel::type)
        .isEqualTo(saved.channels().stream().map(Channel::type).toList());
    assertThat(TestRecordings.relativeError(again.signal(), saved.signal())).isLessThan(1e-6);
  }

  @Test
  void aFileThatIsStillReadTheSameGetsNoNoteAndNoAnswer() {
    Workspace workspace = open("plain.edf");
    assertThat(workspace.all()).map(Dataset::state).containsOnly(Dataset.State.READY);
    assertThat(workspace.roots().get(0).messages()).isEmpty();
    assertThat(workspace.roots().get(0).source().answers()).isEmpty();
  }
}
