package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.cli.Winnow;
import org.winnow.formats.MarksFile;
import org.winnow.formats.Recordings;
import org.winnow.testkit.TestRecordings;

/** The saved filters of the real methods, new and as the release wrote them. */
class KeptFiltersTest {
  @TempDir Path folder;
  private final Recording recording = TestRecordings.withArtifacts(4);
  private Path filter;

  @BeforeEach
  void train() throws IOException {
    filter = folder.resolve("blinks, v1.json");
    Path marks =
        Files.writeString(
            folder.resolve("marks.tsv"), MarksFile.format(recording.marks(), recording.rate()));
    Winnow.run(
            "clean",
            Winnow.save(recording, folder.resolve("in.vhdr")),
            "-o",
            folder.resolve("out.vhdr"),
            "--marks",
            marks,
            "--method",
            "mwf:delay=2",
            "--save-filter",
            filter)
        .succeeded();
  }

  private Result apply(Recording to) {
    return Shared.run(to.withMarks(Marks.NONE), "apply-filter:file=\"" + filter + "\"");
  }

  @Test
  void aSavedFilterGivesTheSameSamplesWhateverTheChannelOrder() {
    Signal trained = Recordings.read(folder.resolve("out.vhdr"), Assertions::fail).signal();
    assertThat(
            TestRecordings.relativeError(
                apply(recording.pick(2, 0, 3, 1)).output().signal(), trained.pick(2, 0, 3, 1)))
        .isZero();
  }

  /** The kept filter takes half of A from A, and the previous sample of A from B. */
  @Test
  void version1StillApplies() throws IOException {
    try (InputStream kept = getClass().getResourceAsStream("/filter-v1.json")) {
      Files.copy(kept, filter, StandardCopyOption.REPLACE_EXISTING);
    }
    Recording two =
        Recording.builder(
                Signal.of(new double[][] {{2, -2, 4, -4}, {1, 0, 0, -1}}),
                100,
                List.of(Channel.eeg("A"), Channel.eeg("B")))
            .build();
    assertThat(TestRecordings.samples(apply(two).removed()))
        .isDeepEqualTo(new double[][] {{1, -1, 2, -2}, {0, 2, -2, 4}});
  }

  @Test
  void anAdaptiveFilterOfVersion1StillApplies() throws IOException {
    try (InputStream kept = getClass().getResourceAsStream("/filter-v1-adaptive.json")) {
      Files.copy(kept, filter, StandardCopyOption.REPLACE_EXISTING);
    }
    Recording two = TestRecordings.withArtifacts(2);
    assertThat(TestRecordings.gainDb(apply(two))).isGreaterThan(10);
    // That release spared no rhythm, and neither do its filters.
    Recording rhythmic =
        TestRecordings.edited(
            two,
            values ->
                Arrays.setAll(
                    values[1], t -> values[1][t] + (t < 512 ? 200 * Math.sin(t / 5.0) : 0)));
    Span first = new Span(0, 512);
    assertThat(TestRecordings.energy(apply(rhythmic).removed().crop(first)))
        .isGreaterThan(0.7 * TestRecordings.energy(rhythmic.signal().crop(first)));
  }

  @Test
  void weightsThatDoNotFitTheDelayAreRefused() throws IOException {
    Files.writeString(
        filter, Files.readString(filter).replace("\"delay\": \"2\"", "\"delay\": \"3\""));
    assertThatThrownBy(() -> apply(recording))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("do not fit");
  }
}
