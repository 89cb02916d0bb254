package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.fakes.Finds;
import org.winnow.fakes.Installed;
import org.winnow.formats.MarksFile;
import org.winnow.formats.Recordings;
import org.winnow.testkit.TestRecordings;

class FoundMarksTest {
  @RegisterExtension final Installed installed = new Installed();
  @TempDir Path folder;
  private final Recording recording = TestRecordings.withArtifacts(4);
  private Path in;
  private Path found;

  @BeforeEach
  void install() throws IOException {
    installed.add(new Finds());
    in = Winnow.save(recording, Files.createDirectory(folder.resolve("data")).resolve("in.vhdr"));
    found = folder.resolve("found.tsv");
  }

  private Winnow clean(String name, String chain, Object... more) {
    return Winnow.run(
        Stream.concat(
                Stream.of("clean", in, "-o", folder.resolve(name + ".vhdr"), "--method", chain),
                Stream.of(more))
            .toArray());
  }

  @Test
  void theTableIsInTheInputsTimeAndComesBackAsMarks() throws IOException {
    String chain = "crop:start=1+finds+crop:start=0.5";
    assertThat(clean("first", chain, "--found", found).succeeded().err())
        .contains("2 artifact", "2 clean");
    assertThat(Files.readAllLines(found))
        .containsExactly(
            "onset\tduration\ttrial_type\tcause",
            "2\t2.5\tartifact\teye, muscle",
            "10\t2\tclean\trhythmic (spared)",
            "12\t1\tartifact\tmuscle, rhythmic (spared)",
            "13\t2\tclean\trhythmic (spared)");
    clean("same", chain, "--marks", found).succeeded();
    assertThat(folder.resolve("same.eeg")).hasSameBinaryContentAs(folder.resolve("first.eeg"));
  }

  @Test
  void timeTurnedCleanIsLeftAloneAndStaysInTheNextTable() throws IOException {
    clean("first", "finds", "--found", found).succeeded();
    Files.writeString(found, Files.readString(found).replaceFirst("artifact", "clean"));
    Path next = folder.resolve("next.tsv");
    clean("second", "finds", "--marks", found, "--found", next).succeeded();
    Signal second = Recordings.read(folder.resolve("second.vhdr"), warning -> {}).signal();
    Span early = new Span(0, 12 * TestRecordings.RATE);
    assertThat(second.read(0, early))
        .containsExactly(recording.signal().read(0, early), within(1e-3));
    assertThat(second.read(0, new Span(early.end(), 13 * TestRecordings.RATE))).containsOnly(0);
    assertThat(MarksFile.read(next, recording, Assertions::fail))
        .isEqualTo(MarksFile.read(found, recording, Assertions::fail));
    clean("third", "finds", "--marks", found, "--found", found, "--force").refused("found.tsv");
  }

  @Test
  void aChainThatReportsNothingSaysSo() {
    assertThat(clean("out", "clip", "--found", found).succeeded().err())
        .contains("warning: No step of clip reported");
    assertThat(found).content().hasLineCount(1);
  }

  @Test
  void manyRecordingsGetATableEachWhichMarksTakesBack() {
    Winnow.save(recording, in.resolveSibling("other.vhdr"));
    Path tables = folder.resolve("tables");
    Winnow.run(
            "clean",
            in.getParent(),
            "-o",
            folder.resolve("a"),
            "--method",
            "finds",
            "--found",
            found)
        .refused("Name a folder");
    Winnow.run(
            "clean",
            in.getParent(),
            "-o",
            folder.resolve("a"),
            "--method",
            "finds",
            "--found",
            tables)
        .succeeded();
    assertThat(tables.resolve("other.marks.tsv")).content().contains("eye, muscle");
    Winnow.run(
            "clean",
            in.getParent(),
            "-o",
            folder.resolve("b"),
            "--method",
            "blank",
            "--marks",
            tables.resolve("{stem}.marks.tsv"))
        .succeeded();
    assertThat(folder.resolve("b/other.eeg")).hasSameBinaryContentAs(folder.resolve("a/other.eeg"));
  }
}
