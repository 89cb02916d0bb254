package org.winnow.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Signal;

class ChannelTypesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Recording read(Stream<String> labels) throws IOException {
    List<String> all = labels.toList();
    return Recordings.read(
        Files.writeString(
            folder.resolve("a.csv"),
            String.join(",", all)
                + ("\n" + String.join(",", Collections.nCopies(all.size(), "1.5"))).repeat(3)),
        Map.of("rate", "100", "unit", "uV"),
        warnings::add);
  }

  @ParameterizedTest
  @CsvSource({
    "EEG,C4-M1/F3:A2/O1A2/Fp1-F7/EEG Fpz-Cz/Fc5./RAW_TP9/EEG.AF3/T3/A2/M1/CB1/POz/POO9h/EOG1/EEG"
        + " 26-REF",
    "EEG,Fp1-CMS/Cz-GND/O1-EXG1/EEG left temporal/EEG frontal pole",
    "EOG,E1-M2/E2:M1/LOC/ROC-A1/EEG LOC-REF/EOG2-A1/VEOG/HEO/IO1/Left eye",
    "EMG,Chin1-Chin2/Leg_L/LLeg/LAT/RAT1-RAT2/EMG submental/Tibialis R",
    "ECG,EKG/ECG II/EEG EKG1-REF",
    "MISC,NAF1/PHONO/Snore/Airflow/Flow"
        + " Patient/Thor/Abdo/Chest/Nasal/Cannula/Pleth/SpO2/Position/CPAP",
    "MISC,Right AUX/AUX_RIGHT/CQ_AF3/HSI_TP9/POW.AF3.Theta/EEG.RawCq/Battery/GYROX/DC01/EXG1/POL T1"
  })
  void knownLabelsGetTheirTypesWithoutAWord(Channel.Type type, String labels) throws IOException {
    Recording recording = read(Arrays.stream(("C3-M2/" + labels).split("/")));
    assertThat(recording.channels().stream().skip(1))
        .hasSize(labels.split("/").length)
        .allMatch(channel -> channel.type() == type);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "E%d,128",
    "E%d,2",
    "E%d-M2,32",
    "Ch%d,8",
    "EEG %03d,60",
    "%d a,5",
    "LAT%d,8",
    "EEG-ch%d,2"
  })
  void aNumberedCapStaysEeg(String pattern, int count) throws IOException {
    List<String> labels = IntStream.rangeClosed(1, count).mapToObj(pattern::formatted).toList();
    assertThat(read(labels.stream()).goodEeg()).hasSize(count);
    if (count > 5) {
      assertThat(read(Stream.concat(labels.stream(), Stream.of("Cz"))).goodEeg())
          .hasSize(count + 1);
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 64, 128, 256})
  void banksStayEegAlthoughSomeLookLikeSites(int count) throws IOException {
    assertThat(
            read(IntStream.range(0, count)
                    .mapToObj(i -> "ABCDEFGH".charAt(i / 32) + "" + (i % 32 + 1)))
                .goodEeg())
        .hasSize(count);
    assertThat(warnings).isEmpty();
  }

  @Test
  void unknownLabelsAmongSitesAreNamedOnce() throws IOException {
    Recording recording = read(Stream.of("Fp1", "Cz", "X1", "Gadget"));
    assertThat(recording.goodEeg()).containsExactly(0, 1, 2);
    assertThat(recording.channels().get(3).unit()).isEqualTo(Channel.MICROVOLT);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("as EEG: X1", "not cleaned: Gadget", "--type");
  }

  @Test
  void aBidsTableEndsTheDoubt() throws IOException {
    Files.writeString(folder.resolve("sub-1_channels.tsv"), "name\ttype\nCz\tEEG\nGadget\tEEG\n");
    Path file =
        Files.writeString(folder.resolve("sub-1_eeg.csv"), "t,Cz_uV,Gadget_uV\n0,1,2\n0.01,3,4\n");
    assertThat(Recordings.read(file, Assertions::fail).goodEeg()).containsExactly(0, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edf", "bdf", "vhdr", "set", "mat", "csv"})
  void whatWinnowWroteKeepsItsTypes(String ending) {
    List<Channel> channels =
        List.of(
            Channel.eeg("Cz"),
            Channel.eeg("Gadget"),
            Channel.eeg("LOC"),
            Channel.eeg("E1"),
            Channel.of("Pz", Channel.Type.EOG, "µV"),
            Channel.of("Belt", Channel.Type.MISC, "mL"));
    Path file =
        Samples.save(
            Recording.builder(Signal.of(new double[6][20]), 100, channels).build(),
            folder.resolve("a." + ending),
            Assertions::fail);
    assertThat(Recordings.read(file, Assertions::fail).channels())
        .map(channel -> channel.withPosition(null))
        .isEqualTo(channels);
  }
}
