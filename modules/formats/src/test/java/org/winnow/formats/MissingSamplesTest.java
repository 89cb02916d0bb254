package org.winnow.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.formats.common.Missing;

class MissingSamplesTest {
  private static final String SKIP = "BAD_ACQ_SKIP";
  private static final List<Channel> CHANNELS =
      List.of(
          Channel.eeg("Cz"),
          Channel.eeg("EEG with a very long label"),
          Channel.of("Status", Channel.Type.TRIGGER, "n/a"));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static double[][] values(int length) {
    Random random = new Random(length);
    return new double[][] {
      random.doubles(length, -50, 50).toArray(),
      random.doubles(length, 9000, 9100).toArray(),
      IntStream.range(0, length).mapToDouble(t -> t < 3 ? 0 : 7).toArray()
    };
  }

  private Recording again(Recording recording, String name) {
    return Recordings.read(
        Samples.save(recording, folder.resolve(name), warnings::add), warning -> {});
  }

  /** For each sample of a row, whether it is NaN or under a gap's event. */
  private static List<Boolean> missing(Recording recording, int row) {
    double[] values = recording.signal().read(row, recording.span());
    List<Span> skipped = Missing.skipped(recording);
    return IntStream.range(0, values.length)
        .mapToObj(
            t -> !Double.isFinite(values[t]) || skipped.stream().anyMatch(span -> span.contains(t)))
        .toList();
  }

  @Property(tries = 150, seed = "14")
  void whatIsMissingStaysSoThroughAnyFormats(@ForAll long seed) throws IOException {
    folder = Files.createTempDirectory("winnow");
    try {
      Random random = new Random(seed);
      int length = 100 + random.nextInt(200);
      double[][] values = values(length);
      for (int gap = 0; gap < 4; gap++) {
        int size = 1 + random.nextInt(12);
        int start = random.nextInt(4) == 0 ? length - size : 5 + random.nextInt(length - size - 5);
        for (int row :
            List.of(List.of(0), List.of(1), List.of(0, 1), List.of(0, 1, 2))
                .get(random.nextInt(4))) {
          Arrays.fill(
              values[row], start, start + size, gap == 0 ? Double.NEGATIVE_INFINITY : Double.NaN);
        }
      }
      Recording written =
          Recording.builder(Signal.of(values), 250, CHANNELS)
              .events(List.of(new Event(0.012, 0, "7")))
              .build();
      Recording read = written;
      for (int trip = 0; trip < 3; trip++) {
        read =
            again(
                read,
                trip
                    + "."
                    + List.of("edf", "bdf", "vhdr", "set", "mat", "csv").get(random.nextInt(6)));
        assertThat(missing(read, 0)).isEqualTo(missing(written, 0));
        assertThat(missing(read, 1)).isEqualTo(missing(written, 1));
        assertThat(read.marks().artifact()).isEmpty();
        Map<Boolean, List<Event>> events =
            read.events().stream()
                .collect(Collectors.partitioningBy(event -> event.label().equals(SKIP)));
        assertThat(events.get(false)).map(Event::label).containsExactly("7");
        assertThat(events.get(true)).hasSameSizeAs(Missing.skipped(read));
      }
    } finally {
      Samples.delete(folder);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edf", "bdf", "vhdr", "set", "mat"})
  void timeThatAllChannelsLackGetsOneEvent(String ending) {
    double[][] values = values(200);
    Arrays.fill(values[0], 50, 70, Double.NaN);
    Arrays.fill(values[1], 60, 80, Double.NaN);
    Recording read =
        again(
            again(Recording.builder(Signal.of(values), 100, CHANNELS).build(), "a." + ending),
            "b." + ending);
    assertThat(read.events())
        .filteredOn(event -> !event.label().equals("7"))
        .containsExactly(new Event(0.6, 0.1, SKIP));
  }

  @Test
  void edfHasANeutralValueUnderMnesAnnotation() throws IOException {
    double[][] values = {{5, Double.NaN, -3, 1}, new double[4]};
    Arrays.fill(values[1], Double.NaN);
    Recording read =
        again(
            Recording.builder(Signal.of(values), 100, List.of(Channel.eeg("Cz"), Channel.eeg("Pz")))
                .build(),
            "a.edf");
    assertThat(read.signal().read(0, read.span())).containsExactly(5, 0, -3, 1);
    assertThat(missing(read, 1)).containsOnly(true);
    assertThat(Files.readString(folder.resolve("a.edf"), StandardCharsets.ISO_8859_1))
        .contains("+0.02\u00150.02\u0014BAD_NAN@@Pz\u0014");
    assertThat(warnings).singleElement().asString().contains("no NaN", "Cz, Pz");
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 3001})
  void aGapAtTheEndIsNotTakenForPadding(int length) {
    Recording written =
        Recording.builder(Signal.of(values(length)), 100, CHANNELS)
            .events(List.of(new Event((length - 1) / 100.0, 5, SKIP)))
            .build();
    assertThat(missing(again(written, "a.edf"), 0)).isEqualTo(missing(written, 0));
  }

  @Test
  void mnesAnnotationOfNanIsNoArtifact() {
    Recording read =
        again(
            Recording.builder(Signal.of(values(200)), 100, CHANNELS)
                .events(
                    List.of(
                        new Event(0.1, 0.1, "BAD_NAN"), new Event(1, 0.1, "Comment/BAD_ACQ_SKIP")))
                .build(),
            "a.set");
    assertThat(read.marks().artifact()).isEmpty();
    assertThat(read.marks().ignored()).containsExactly(new Span(10, 20), new Span(100, 110));
    assertThat(Missing.skipped(read)).containsExactly(new Span(100, 110));
  }
}
