package org.winnow.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;

class WritersTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Recording again(Recording recording, String name) {
    return Recordings.read(
        Samples.save(recording, folder.resolve(name), warnings::add), Assertions::fail);
  }

  private static Recording of(String name, double... values) {
    return Recording.builder(Signal.of(new double[][] {values}), 100, List.of(Channel.eeg(name)))
        .build();
  }

  @Test
  void aWideRangeIsKeptAndItsCoarseStepsReported() {
    Recording read = again(of("Cz", -3e9, 0.5, 2e11), "a.edf");
    assertThat(read.signal().read(0, read.span()))
        .containsExactly(new double[] {-3e9, 0.5, 2e11}, within(2e6));
    assertThat(warnings).singleElement().asString().contains("Cz", "steps");
  }

  @Test
  void aLongLabelIsCutAndReported() {
    assertThat(again(of("Électrode numéro quatorze", 1, 2), "a.bdf").channels().get(0).name())
        .isEqualTo("Electrode numero");
    assertThat(warnings).singleElement().asString().contains("16 ASCII");
  }

  @Test
  void aLabelCannotBeAFormula() {
    assertThat(again(of("=cmd()", 1, 2, 5), "a.csv").channels().get(0).name()).isEqualTo("=cmd()");
    assertThat(folder.resolve("a.csv")).content().startsWith("time (s),'=cmd() (uV)");
  }

  @Test
  void epochsKeepTheirTimeZero() {
    Recording epochs =
        of("Cz", 1, 2, 3, 4, 5, 6, 7, 8).toBuilder()
            .epoched(true)
            .boundaries(List.of(4L))
            .events(
                List.of(
                    new Event(0.01, 0, "Time 0/"),
                    new Event(0.02, 0, "go"),
                    new Event(0.05, 0, "Time 0/")))
            .build();
    Recording read = again(epochs, "a.set");
    assertThat(read.isEpoched()).isTrue();
    assertThat(read.boundaries()).containsExactly(4L);
    assertThat(read.events()).isEqualTo(epochs.events());
  }

  @Test
  void aRenamedDatasetFindsItsSamplesAndRefusesAShortFile() throws IOException {
    again(of("Cz", 1, 2, 3), "old.set");
    Files.move(folder.resolve("old.fdt"), folder.resolve("new.fdt"));
    Path set = Files.move(folder.resolve("old.set"), folder.resolve("new.set"));
    assertThat(Recordings.read(set, warnings::add).signal().read(0, new Span(0, 3)))
        .containsExactly(1, 2, 3);
    assertThat(warnings).singleElement().asString().contains("old.fdt", "new.fdt");
    Files.write(folder.resolve("new.fdt"), new byte[8]);
    assertThatThrownBy(() -> Recordings.read(set, warnings::add))
        .hasMessageContainingAll("3 samples", "holds 2");
  }

  @Test
  void mnesBadAnnotationsBecomeMarks() {
    Recording read =
        again(
            of("Cz", new double[100]).toBuilder()
                .events(List.of(new Event(0.1, 0.2, "BAD_blink"), new Event(0.5, 0.2, "go")))
                .build(),
            "a.edf");
    assertThat(read.marks().list()).containsExactly(new Mark(10, 30, Mark.Kind.ARTIFACT));
    assertThat(
            new EventMarks("G*", Mark.Kind.IGNORE, 0.1, 0.5).addTo(read, warnings::add).ignored())
        .containsExactly(new Span(40, 100));
    assertThat(warnings).singleElement().asString().contains("outside");
    assertThatThrownBy(
            () -> new EventMarks("stop", Mark.Kind.IGNORE, 0, 0).addTo(read, warnings::add))
        .hasMessageContaining("BAD_blink, go");
  }

  @Test
  void bankLabelsOfABdfGetBioSemisLayout() {
    List<Channel> banks =
        IntStream.range(0, 128)
            .mapToObj(i -> Channel.eeg("ABCD".charAt(i / 32) + "" + (i % 32 + 1)))
            .toList();
    Path file =
        Samples.save(
            Recording.builder(Signal.of(new double[128][20]), 100, banks).build(),
            folder.resolve("a.bdf"),
            Assertions::fail);
    Recording read = Recordings.read(file, warnings::add);
    assertThat(warnings).singleElement().asString().contains("biosemi128");
    Map.of("A1", "Cz", "C17", "Fpz", "D23", "T7", "B26", "T8", "A23", "Oz")
        .forEach(
            (bank, site) ->
                assertThat(
                        read.channels()
                            .get(read.row(bank))
                            .position()
                            .orElseThrow()
                            .cosine(Montage.position(site).orElseThrow()))
                    .as(bank)
                    .isGreaterThan(0.9999));
    assertThat(PositionsFile.read(Path.of("biosemi64"), banks, warnings::add).get(47).position())
        .isEqualTo(Montage.position("Cz"));
    assertThat(warnings.get(1)).contains("no position for C1, C2");
  }

  @Test
  void whatAKilledWriterLeftIsSweptUpADayLater() throws IOException {
    Path left = Files.createDirectory(folder.resolve(".winnow-1"));
    Files.writeString(left.resolve("half.eeg"), "");
    Files.setLastModifiedTime(left, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    Path busy = Files.createDirectory(folder.resolve(".winnow-2"));
    again(of("Cz", 1, 2), "a.vhdr");
    assertThat(left).doesNotExist();
    assertThat(busy).exists();
  }
}
