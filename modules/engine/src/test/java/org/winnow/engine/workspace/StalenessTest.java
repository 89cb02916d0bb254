package org.winnow.engine.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.fakes.Fake;
import org.winnow.fakes.Installed;
import org.winnow.testkit.TestRecordings;

/** A node goes stale with the files that it names and with its method's code. */
class StalenessTest {
  @RegisterExtension final Installed installed = new Installed();
  @TempDir Path folder;
  private final Workspace workspace = new Workspace();
  private final Dataset root =
      workspace.open(new Source(TestRecordings.withArtifacts(2), Map.of(), List.of()));

  /** Multiplies by the number in a file. */
  public static class Scale extends Fake implements Cleaner {
    private static final Parameter<String> FILE = Parameter.file("file", "The factor.");

    public Scale() {
      super(MethodInfo.Role.ARTIFACT_REMOVAL, FILE);
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      try {
        double factor = Double.parseDouble(Files.readString(Path.of(context.get(FILE))));
        return each(eeg, value -> factor * value);
      } catch (IOException | NumberFormatException e) {
        throw new InputException("No factor.");
      }
    }
  }

  static final class Rebuilt {
    /** Another class with the same id, as a plugin has after it was installed again. */
    public static final class Scale extends StalenessTest.Scale {}
  }

  private Dataset scale(String factor) throws IOException {
    installed.add(new Scale());
    Dataset node = root.add(new Step("scale", Map.of("file", write(factor).toString())));
    run();
    return node;
  }

  private Path write(String factor) throws IOException {
    return Files.writeString(folder.resolve("factor.txt"), factor);
  }

  private void run() {
    workspace.run(workspace.enqueue(workspace.all()), Monitor.SILENT);
  }

  @Test
  void anEditedFileMakesTheNodeAndThoseBelowStaleUntilItIsChangedBack() throws IOException {
    Dataset node = scale("1");
    Dataset below = node.add(new Step("clip"));
    run();
    write("0");
    assertThat(List.of(node.state(), below.state())).containsOnly(Dataset.State.STALE);
    write("1");
    assertThat(List.of(node.state(), below.state())).containsOnly(Dataset.State.READY);
    write("0.0625");
    run();
    assertThat(256 * TestRecordings.energy(below.recording().orElseThrow().signal()))
        .isEqualTo(TestRecordings.energy(root.recording().orElseThrow().signal()));
  }

  @Test
  void aMendedFileEndsAFailure() throws IOException {
    Dataset node = scale("oops");
    assertThat(node.state()).isEqualTo(Dataset.State.FAILED);
    write("2");
    assertThat(node.state()).isEqualTo(Dataset.State.NOT_RUN);
  }

  @Test
  void aFileOrModuleThatIsGoneDoesNotContradictTheResult() throws IOException {
    Dataset node = scale("2");
    Files.delete(folder.resolve("factor.txt"));
    assertThat(node.state()).isEqualTo(Dataset.State.READY);
    installed.removeAll();
    assertThat(node.state()).isEqualTo(Dataset.State.READY);
  }

  @Test
  void aReinstalledPluginMakesItsNodeStale() throws IOException {
    Dataset node = scale("2");
    installed.removeAll();
    installed.add(new Rebuilt.Scale());
    assertThat(node.state()).isEqualTo(Dataset.State.STALE);
    run();
    assertThat(node.state()).isEqualTo(Dataset.State.READY);
  }

  @Test
  void anEditWhileTheWorkspaceWasClosedCountsToo() throws IOException {
    scale("2");
    Path file = folder.resolve("work.winnow");
    try (OutputStream out = Files.newOutputStream(file)) {
      WorkspaceWriter.write(workspace, file, true, out);
    }
    assertThat(WorkspaceReader.read(file, null).all().get(1).state())
        .isEqualTo(Dataset.State.READY);
    write("3");
    assertThat(WorkspaceReader.read(file, null).all().get(1).state())
        .isEqualTo(Dataset.State.STALE);
  }

  @Test
  void anExpiredNodeKeepsItsResultAndRunsAgain() throws IOException {
    Dataset node = scale("2");
    workspace.expire(workspace.all());
    assertThat(node.state()).isEqualTo(Dataset.State.STALE);
    assertThat(node.result()).isPresent();
    assertThat(workspace.enqueue(workspace.all())).containsExactly(node);
  }
}
