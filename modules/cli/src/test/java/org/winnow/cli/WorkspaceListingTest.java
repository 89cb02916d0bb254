package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Workspace;
import org.winnow.engine.workspace.WorkspaceWriter;
import org.winnow.evaluation.Sources;
import org.winnow.testkit.TestRecordings;

class WorkspaceListingTest {
  @TempDir Path folder;
  private Path recording;
  private Path file;

  /** Below a high-pass: a fresh, a stale, a failed and a new node. */
  @BeforeEach
  void save() throws IOException {
    recording = Winnow.save(TestRecordings.withArtifacts(3), folder.resolve("eeg.vhdr"));
    Workspace workspace = new Workspace();
    Dataset filtered =
        workspace.open(Sources.read(recording, Map.of(), Map.of())).add(new Step("highpass"));
    filtered.add(new Step("clip"));
    Dataset stale = filtered.add(new Step("clip"));
    filtered.add(new Step("project"));
    workspace.run(workspace.enqueue(workspace.all()), Monitor.SILENT);
    stale.setStep(new Step("clip", Map.of("limit", "5")));
    filtered.add(new Step("gone"));
    file = folder.resolve("work.WINNOW");
    try (OutputStream out = Files.newOutputStream(file)) {
      WorkspaceWriter.write(workspace, file, true, out);
    }
  }

  private List<String> states() {
    return states(Winnow.run("info", file, "--json").json().getAsJsonArray("recordings")).toList();
  }

  private static Stream<String> states(JsonArray nodes) {
    return nodes.asList().stream()
        .map(JsonElement::getAsJsonObject)
        .flatMap(
            node ->
                Stream.concat(
                    Stream.of(node.get("state").getAsString()),
                    states(node.getAsJsonArray("nodes"))));
  }

  @Test
  void everyNodeIsListedWithItsState() {
    assertThat(states()).containsExactly("ready", "ready", "ready", "stale", "failed", "not-run");
    assertThat(Winnow.run("info", file).succeeded().out())
        .contains("eeg.vhdr", "no artifact marks", "not installed")
        .containsPattern("\n    Clip \\(limit=5\\) +stale +clip:limit=5");
  }

  @Test
  void aRecordingThatIsGoneOrChangedIsSaidToBe() throws IOException {
    Files.delete(recording);
    assertThat(states()).containsExactly("missing", "ready", "ready", "stale", "failed", "not-run");
    Winnow.save(TestRecordings.withArtifacts(4), recording);
    assertThat(states()).startsWith("changed", "not-run", "not-run");
  }

  @Test
  void whatIsNoWorkspaceOrNoOptionForOneIsRefused() throws IOException {
    Winnow.run("info", file, "--bad", "E1").refused("--bad");
    Winnow.run("info", folder.resolve("none.winnow")).refused("does not exist");
    Winnow.run("info", Files.writeString(file, "x")).refused("not a whole Winnow workspace");
  }
}
