package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.fakes.Explains;
import org.winnow.fakes.Installed;
import org.winnow.formats.MarksFile;
import org.winnow.testkit.TestRecordings;

class CausesTest {
  @RegisterExtension final Installed installed = new Installed();
  @TempDir Path folder;
  private final Recording recording = TestRecordings.withArtifacts(4);
  private Path in;

  @BeforeEach
  void install() {
    installed.add(new Explains());
    in = Winnow.save(recording, folder.resolve("in.vhdr"));
  }

  @Test
  void detectSaysWhyAndItsFileStillReadsAsMarks() throws IOException {
    Path out = folder.resolve("m.tsv");
    assertThat(Winnow.run("detect", in, "-o", out, "--method", "explains").succeeded().err())
        .contains("40% above 20 Hz (E3 40%)");
    assertThat(Files.readAllLines(out))
        .startsWith("onset\tduration\ttrial_type\tchannels\tband", "0\t2\tclean\tn/a\tn/a")
        .contains("2\t3\tartifact\tE3, E2\tabove 20 Hz, 1–7 Hz", "14\t1\tartifact\tn/a\tn/a");
    assertThat(MarksFile.read(out, recording, Assertions::fail).artifact())
        .hasSize(3)
        .startsWith(new Span(2L * TestRecordings.RATE, 5L * TestRecordings.RATE));
  }

  @Test
  void jsonListsTheCauses() {
    assertThat(
            Winnow.run(
                    "--json", "detect", in, "-o", folder.resolve("m.tsv"), "--method", "explains")
                .json()
                .getAsJsonArray("marks")
                .get(0)
                .toString())
        .isEqualTo(
            "{\"onset\":2,\"duration\":3,\"channels\":[\"E3\",\"E2\"],\"bands\":[\"above 20"
                + " Hz\",\"1–7 Hz\"]}");
  }

  @Test
  void compareCarriesTheCausesOfItsPreparationIntoItsFiles() throws IOException {
    Path out = folder.resolve("c");
    Winnow.run("compare", in, "-o", out, "--prepare", "explains+crop:start=1", "--method", "clip")
        .succeeded();
    assertThat(Files.readString(out.resolve("detected.marks.tsv")))
        .contains("1\t3\tartifact\tE3, E2");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("What raised the marked time", "Marks raised by E1 (1–7 Hz)");
  }
}
