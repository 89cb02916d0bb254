package org.winnow.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.evaluation.simulation.Demo;
import org.winnow.formats.MarksFile;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.Recordings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Compare the methods on a simulated recording, and write that recording too.")
final class DemoCommand extends ComparingCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write. Default: a new one named winnow-demo.")
  @Nullable Path folder;

  @Override
  public void run() {
    Path target = folder == null ? unusedFolder() : folder;
    Recording demo = Demo.recording();
    cli.terminal.note(
        "The demo recording is simulated: blinks, muscle, electrode pops and motion on a known"
            + " background.");
    try (OutputFiles output = new OutputFiles(cli.force, List.of())) {
      Recordings.claim(target.resolve("simulated.vhdr"), output, cli.terminal::warn).accept(demo);
      Recordings.claim(target.resolve("simulated-truth.vhdr"), output, cli.terminal::warn)
          .accept(
              demo.toBuilder()
                  .signal(demo.truth().orElseThrow())
                  .events(List.of())
                  .marks(Marks.NONE)
                  .build());
      Path marks = target.resolve("simulated.marks.tsv");
      output.claim(marks);
      output.writeText(marks, MarksFile.format(demo.marks(), demo.rate()));
      compare(demo, Optional.empty(), Set.of(), List.of(), target, output);
    }
  }

  private static Path unusedFolder() {
    return Stream.iterate(1, n -> n + 1)
        .map(n -> Path.of(n == 1 ? "winnow-demo" : "winnow-demo-" + n))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }
}
