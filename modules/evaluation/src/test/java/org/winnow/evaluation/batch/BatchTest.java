package org.winnow.evaluation.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Channel;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.Recordings;
import org.winnow.testkit.TestRecordings;

class BatchTest {
  @TempDir Path folder;

  private Path save(String name) {
    Path file = folder.resolve(name);
    try (OutputFiles output = new OutputFiles(false, List.of())) {
      Recordings.claim(file, output, any -> {})
          .accept(TestRecordings.withArtifacts(4).withMarks(Marks.NONE));
      output.commit();
    }
    return file;
  }

  private Batch batch(Chain chain, Particulars particulars) {
    return new Batch(
        List.of(folder.resolve("in")),
        chain,
        particulars,
        new Destinations(new Clean.Targets(folder.resolve("out"), null, null, null), "vhdr"),
        false);
  }

  @Test
  void aStoppedBatchKeepsWhatItWroteAndNamesTheRest() {
    save("in/a.vhdr");
    save("in/b.vhdr");
    AtomicBoolean stop = new AtomicBoolean();
    Batch.Summary summary =
        batch(Chain.parse("clip"), Particulars.NONE)
            .run(Monitor.SILENT.cancelledBy(stop::get), any -> stop.set(true));
    assertThat(summary.lines().get(1)).contains("b.vhdr", "stopped");
    assertThat(folder.resolve("out/a.vhdr")).exists();
    assertThat(folder.resolve("out/b.vhdr")).doesNotExist();
  }

  @Test
  void restingEegInTheFolderServesAndIsNotCleaned() {
    save("in/a.vhdr");
    save("in/a-rest.vhdr");
    Batch batch =
        batch(
            Chain.parse("clip"),
            new Particulars(
                Map.of(),
                List.of(),
                List.of(),
                Map.of(),
                null,
                Path.of("{stem}-rest.vhdr"),
                null,
                List.of()));
    assertThat(batch.notes()).singleElement().asString().contains("not cleaned", "a-rest.vhdr");
    assertThat(batch.run(Monitor.SILENT, any -> {}).outcomes())
        .singleElement()
        .matches(each -> !each.failed());
  }

  @Test
  void whatBelongsToOneRecordingIsSharedOrNamed() {
    Recording read = Recordings.read(save("in/a.vhdr"), any -> {});
    Dataset root =
        new Workspace().open(new Source(read, Map.of(), Map.of("unit", "mV"), List.of()));
    Dataset node = root.add(new Step("highpass")).add(new Step("project"));
    List<Channel> channels = new ArrayList<>(read.channels());
    channels.set(1, channels.get(1).withBad(true));
    root.editRecording(
        any ->
            read.toBuilder()
                .channels(channels)
                .marks(TestRecordings.withArtifacts(4).marks())
                .build());
    Recipe recipe = new Recipe(node);
    assertThat(recipe.chain()).hasToString("highpass+project");
    assertThat(recipe.particulars(Set.of())).isEqualTo(Particulars.NONE);
    assertThat(String.join(" ", recipe.leftBehind(Set.of())))
        .contains(
            "marks that you drew",
            "channel flags",
            "how to read it",
            "no step before it makes any");
    Set<Recipe.Shared> all = recipe.offers().keySet();
    assertThat(recipe.particulars(all).bad()).containsExactly(channels.get(1).name());
    assertThat(recipe.particulars(all).answers()).containsEntry("unit", "mV");
    assertThat(recipe.leftBehind(all))
        .singleElement()
        .asString()
        .endsWith(": the marks that you drew or imported.");
  }
}
