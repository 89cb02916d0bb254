package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Companion;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.formats.MarksFile;
import org.winnow.formats.Recordings;

/** The reference data in {@code ../shared}, which is not part of the project. */
final class Shared {
  private Shared() {}

  /** A file there. Without the folder a test is skipped, or fails if {@code CI} is true. */
  static Path file(String name) {
    Path folder = Path.of(System.getProperty("winnow.root")).resolveSibling("shared");
    if ("true".equals(System.getenv("CI"))) {
      assertThat(folder).as("the reference data").isDirectory();
    }
    if (!Files.isDirectory(folder)) {
      System.err.println("Skipped: " + name + " needs the reference data in " + folder);
      Assumptions.abort("There is no reference data in " + folder);
    }
    return folder.resolve(name);
  }

  /** A table's rows, as cells by column name. */
  static List<Map<String, String>> table(String name) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file(name)).stream().map(line -> line.split("\t", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
        .toList();
  }

  static Recording recording(String name) {
    return Recordings.read(file(name), warning -> {});
  }

  /** A BrainVision recording with the marks beside it. */
  static Recording marked(String stem) {
    Recording recording = recording(stem + ".vhdr");
    return recording.withMarks(
        MarksFile.read(file(stem + ".marks.tsv"), recording, Assertions::fail));
  }

  /** A BrainVision recording with the truth beside it. */
  static Recording withTruth(String stem) {
    return Companion.TRUTH.attach(recording(stem + ".vhdr"), recording(stem + "-truth.vhdr"));
  }

  static Result run(Recording recording, String chain) {
    return Runner.shared().run(recording, Chain.parse(chain), Monitor.SILENT);
  }
}
