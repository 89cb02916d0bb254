package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.formats.Montage;
import org.winnow.formats.PositionsFile;
import org.winnow.formats.Recordings;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.TestRecordings;

class RealFilesTest {
  @TestFactory
  Stream<DynamicTest> filesOpenAsInMne() throws IOException {
    return Shared.table("formats/as-mne-reads-them.tsv").stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.get("file"),
                    () -> {
                      Recording recording = Shared.recording(row.get("file"));
                      assertThat(recording.channels())
                          .hasSize(Integer.parseInt(row.get("channels")));
                      assertThat(recording.rate())
                          .isEqualTo(Double.parseDouble(row.get("rate_hz")));
                      assertThat(recording.signal().samples())
                          .isEqualTo(Long.parseLong(row.get("samples")));
                      // MNE and Winnow each have their own name for a channel without a label.
                      assertThat(row.get("first_channel").replace("EEG 000", "Ch1"))
                          .startsWith(recording.channels().get(0).name());
                      double[] first = recording.signal().read(0, recording.span());
                      double sd = Double.parseDouble(row.get("its_std_uv"));
                      double value = Double.parseDouble(row.get("its_first_value_uv"));
                      assertThat(first[0]).isCloseTo(value, within(1e-5 * (sd + Math.abs(value))));
                      // MNE stretches this file's 1 Hz channel by FFT; here it is interpolated, by
                      // the stated policy.
                      assertThat(Statistics.sd(first))
                          .isCloseTo(
                              sd,
                              withinPercentage(
                                  row.get("file").endsWith("test_reduced.edf") ? 20 : 0.01));
                    }));
  }

  @Test
  void computedPositionsMatchThePublishedTenFiveSystem() throws IOException {
    for (Map<String, String> row : Shared.table("formats/locations/spherical_1005.tsv")) {
      if (!row.get("label").matches("NAS|LPA|RPA")) {
        Position published =
            new Position(
                Double.parseDouble(row.get("x")),
                Double.parseDouble(row.get("y")),
                Double.parseDouble(row.get("z")));
        assertThat(Montage.position(row.get("label")))
            .as(row.get("label"))
            .hasValueSatisfying(
                ours ->
                    assertThat(Math.toDegrees(Math.acos(ours.cosine(published)))).isLessThan(0.05));
      }
    }
  }

  @Test
  void onARecordingFullOfBlinksMwfRemovesMostOverTheEyes() {
    Result result =
        Shared.run(
            Shared.run(Shared.recording("recordings/S001R03.edf"), "highpass+detect").output(),
            "mwf");
    double[] power =
        IntStream.range(0, 64)
            .mapToDouble(c -> TestRecordings.energy(result.removed().pick(c)))
            .toArray();
    assertThat(
            Arrays.stream(Statistics.descending(power))
                .limit(5)
                .mapToObj(c -> result.input().channels().get(c).name()))
        .allMatch(name -> name.matches("(Fp|Af).*"));
  }

  @Test
  void aRankDeficientRecordingIsCleanedAndItsEcgIsNot() {
    Recording recording = Shared.recording("recordings/Subject02_1.edf");
    Result result = Shared.run(recording, "highpass+detect+star+mwf");
    assertThat(TestRecordings.energy(result.removed().pick(recording.row("ECG ECG")))).isZero();
    assertThat(TestRecordings.energy(result.output().signal().pick(0)))
        .isPositive()
        .isLessThan(TestRecordings.energy(recording.signal().pick(0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "locations/eeglab_chan32.locs",
        "locations/Standard-10-20-Cap81.ced",
        "locations/colin27_1020.elc",
        "bids/sub-01/ses-eeg/eeg/sub-01_ses-eeg_electrodes.tsv"
      })
  void positionFilesAgreeWithTheLabels(String name) {
    for (Channel channel :
        PositionsFile.read(
            Shared.file("formats/" + name),
            Stream.of("F3", "F4", "C3", "P4", "O1").map(Channel::eeg).toList(),
            Assertions::fail)) {
      assertThat(
              Math.toDegrees(
                  Math.acos(
                      channel
                          .position()
                          .orElseThrow()
                          .cosine(Montage.position(channel.name()).orElseThrow()))))
          .as(channel.name())
          .isLessThan(30);
    }
  }

  @Test
  void everyRecordingOpensOrIsRefusedWithItsCause() throws IOException {
    Map<String, String> refused =
        Map.of(
            "SC4001EC-Hypnogram.edf",
            "no signals",
            "muse-monitor-band-powers.csv",
            "band powers",
            "emotiv-no-time-column.csv",
            "--rate",
            "test_raw_h5.set",
            "test_raw.fdt is missing");
    for (String folder : List.of("formats", "recordings")) {
      try (Stream<Path> files = Files.walk(Shared.file(folder))) {
        files
            .filter(file -> file.toString().matches("(?i).*\\.(edf|bdf|vhdr|set|csv|txt)"))
            .forEach(
                file -> {
                  String cause = refused.get(file.getFileName().toString());
                  if (cause == null) {
                    assertThat(Recordings.read(file, warning -> {}).goodEeg())
                        .as(file.toString())
                        .isNotEmpty();
                  } else {
                    assertThatThrownBy(() -> Recordings.read(file, warning -> {}))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause);
                  }
                });
      }
    }
  }

  @Test
  void bothOpenBciLayoutsGiveEightEegChannelsAndNoGaps() throws IOException {
    Recording old = Shared.recording("formats/text/openbci-old-layout.txt");
    try (Stream<Path> files = Files.list(Shared.file("recordings"))) {
      Recording recent =
          Recordings.read(
              files.filter(file -> file.toString().contains("OpenBCI")).findFirst().orElseThrow(),
              Assertions::fail);
      for (Recording recording : List.of(old, recent)) {
        assertThat(recording.goodEeg()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
        assertThat(recording.rate()).isEqualTo(250);
        assertThat(recording.boundaries()).isEmpty();
        assertThat(recording.signal().read(7, new Span(0, 2)))
            .containsExactly(new double[] {1740.11, 2118.70}, within(1e-3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "real/raw/sleep.edf,O1-A1 C3-A1 FP1-A1,50",
    "real/raw/muse-p300-1.csv,TP9 AF7 AF8 TP10,256",
    "field/types.edf,C3-M2 C4-M1,128",
    "field/units.edf,Cz Pz,250",
    "field/upper-case-unit.csv,FP1 CZ,250",
    "field/micro.csv,EEG-ch1 EEG-ch2,256",
    "field/stretched.csv,TP9 AF7 AF8 TP10,256"
  })
  void onlyTheEegOfSleepLabsAndHeadsetsIsEeg(String file, String eeg, double rate) {
    Recording recording =
        Recordings.read(
            Shared.file(file), warning -> assertThat(warning).doesNotContain("not know."));
    assertThat(recording.pick(recording.goodEeg()).channels())
        .map(Channel::name)
        .containsExactly(eeg.split(" "));
    assertThat(recording.rate()).isCloseTo(rate, within(0.05));
  }

  @Test
  void eeglabEventsEpochsAndPositionsAreRead() {
    Recording tutorial = Shared.recording("recordings/eeglab_data.set");
    assertThat(tutorial.events()).hasSize(154);
    assertThat(
            tutorial
                .channels()
                .get(tutorial.row("F3"))
                .position()
                .orElseThrow()
                .cosine(Montage.position("F3").orElseThrow()))
        .isGreaterThan(0.95);
    assertThat(
            Shared.recording("formats/eeglab/test_raw_event_duration.set")
                .events()
                .get(0)
                .duration())
        .isEqualTo(0.5);
    Recording epochs = Shared.recording("formats/eeglab/test_epochs_onefile.set");
    assertThat(epochs.isEpoched()).isTrue();
    assertThat(epochs.boundaries()).containsExactly(8L, 16L, 24L);
  }

  @Test
  void version73HoldsTheSameAsItsVersion5Twin(@TempDir Path folder) throws IOException {
    // It is a copy of the tutorial dataset that comes without its samples.
    Files.copy(Shared.file("recordings/eeglab_data.fdt"), folder.resolve("test_raw.fdt"));
    Recording hdf =
        Recordings.read(
            Files.copy(Shared.file("formats/eeglab/test_raw_h5.set"), folder.resolve("a.set")),
            Assertions::fail);
    Recording twin = Shared.recording("recordings/eeglab_data.set");
    assertThat(hdf.signal().read(31, hdf.span())).isEqualTo(twin.signal().read(31, twin.span()));
    assertThat(hdf.events()).isEqualTo(twin.events());
  }

  @Test
  void bidsTablesDescribeTheRecording() {
    Recording recording =
        Shared.recording("formats/bids/sub-01/ses-eeg/eeg/sub-01_ses-eeg_task-rest_eeg.vhdr");
    assertThat(recording.goodEeg()).hasSize(63);
    assertThat(recording.channels().stream().skip(64).map(Channel::type))
        .containsExactly(
            Channel.Type.ECG,
            Channel.Type.EOG,
            Channel.Type.EOG,
            Channel.Type.MISC,
            Channel.Type.MISC);
    assertThat(recording.events())
        .containsExactly(new Event(0, 0, "start_experiment"), new Event(0.2, 0, "show_stimulus"));
    assertThat(recording.sources()).anyMatch(file -> file.toString().endsWith("electrodes.tsv"));
  }
}
