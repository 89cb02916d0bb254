package org.winnow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;

class TextFilesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Recording read(String text, String... answers) throws IOException {
    return Recordings.read(
        Files.writeString(folder.resolve("a.csv"), text),
        IntStream.range(0, answers.length / 2)
            .boxed()
            .collect(Collectors.toMap(i -> answers[2 * i], i -> answers[2 * i + 1])),
        warnings::add);
  }

  private static String table(String header, int rows, IntFunction<String> row) {
    return header
        + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,Cz,Pz\n0,1.5,2\n0.004,3,-4\n0.008,5,6\n",
        "Subject 12\r\n\r\nTime (ms);Cz;Pz\r\n0;1,5;2\r\n;;\r\n4;3;-4\r\n8;5;6",
        "# fs = 250\n# Cz Pz\n 1.5   2\n3 -4e0\n# half way\n5\t6\n",
        "Sampling rate: 250 Hz\n"
            + "sample\tCz [mV]\tPz [mV]\n"
            + "1\t0,0015\t0,002\n"
            + "2\t0,003\t-0,004\n"
            + "3\t0,005\t0,006\n",
        "\"t\",\"Cz\",\"Pz\"\n"
            + "s,uV,uV\n"
            + "\"0\",\"1,5\",\"2\"\n"
            + "\"0,004\",\"3\",\"-4\"\n"
            + "\"0,008\",\"5\",\"6\"\n",
        ",Timestamp,Cz,Pz,\n"
            + "0,2024-02-29 23:59:59.996,1.5,2,\n"
            + "1,2024-03-01 00:00:00.000,3,-4,\n"
            + "2,2024-03-01 00:00:00.004,5,6,\n",
        "timestamp,Cz,Pz\n"
            + "1700000000000,1.5,2\n"
            + "1700000000004,3,-4\n"
            + "1700000000008,5,6\n"
            + "1700000000012,7"
      })
  void theSameTableReadsHoweverItIsSaved(String text) throws IOException {
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Recording read =
          Recordings.read(
              Files.writeString(folder.resolve("a.txt"), "\uFEFF" + text, charset), warnings::add);
      assertThat(read.channels()).map(Channel::name).containsExactly("Cz", "Pz");
      assertThat(read.rate()).isEqualTo(250);
      assertThat(read.signal().read(0, read.span()))
          .containsExactly(new double[] {1.5, 3, 5}, within(1e-6));
      assertThat(read.signal().read(1, read.span()))
          .containsExactly(new double[] {2, -4, 6}, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"256,3", "250,3", "512,3", "128,6", "1024,3"})
  void gapsInRoundedTimesBecomeBoundaries(int rate, int decimals) throws IOException {
    Recording read =
        read(
            table(
                "time,Cz\n",
                4000,
                t ->
                    Numbers.rounded(
                            (t + (t >= 1000 ? 3 : 0) + (t >= 2500 ? 900 : 0)) / (double) rate,
                            decimals)
                        + ","
                        + t % 7));
    assertThat(read.rate()).isEqualTo(rate);
    assertThat(read.boundaries()).containsExactly(1000L, 2500L);
  }

  @Test
  void burstsOfLateSamplesAreNotGapsButASkippedCountIs() throws IOException {
    Recording read =
        read(
            table(
                "Sample Index,Cz,Accel X,Timestamp\n",
                4000,
                t ->
                    (t + (t >= 3000 ? 2 : 0)) % 256
                        + ","
                        + t % 7
                        + ",0.4,"
                        + (1_600_000_000_000L + (t + (t >= 1200 ? 600 : 0)) / 6 * 24)));
    assertThat(read.rate()).isEqualTo(250);
    assertThat(read.boundaries()).containsExactly(1200L, 3000L);
    assertThat(read.channels())
        .map(Channel::type)
        .containsExactly(Channel.Type.EEG, Channel.Type.MISC);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TIME,FP1 (MV)",
        "Time [Seconds],FP1 [millivolts]",
        "TIME_SEC,FP1_MV",
        "t,FP1 in mV",
        "t,FP1/mV",
        "t,FP1 ( milli-volt )",
        "t,FP1\nseconds,MilliVolts"
      })
  void aUnitIsKnownInAnySpelling(String header) throws IOException {
    Recording read = read(table(header + "\n", 20, t -> t / 250.0 + ",0.02"));
    assertThat(read.channels()).map(Channel::name).containsExactly("FP1");
    assertThat(read.signal().read(0, read.span())).containsOnly(20);
    assertThat(read.rate()).isEqualTo(250);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "timestamp,2205000000,1e6,8,1",
    "timestamp,0,1e6,1,1",
    "timestamp,1.7e15,1e6,12,0",
    "time_us,0,1e6,12,0",
    "Timestamp (Microseconds),5,1e6,1,0",
    "timestampNs,0,1e9,20,0",
    "micros,9,1e6,1,0",
    "timestamp,1.7e12,1e3,12,0",
    "time,0,1,256,0"
  })
  void timesComeInAnyUnitAndByThePacket(
      String name, double start, double perSecond, int packet, int guesses) throws IOException {
    for (boolean repeated : List.of(true, false)) {
      warnings.clear();
      Recording read =
          read(
              table(
                  name + ",Cz (uV),Pz (uV)\n",
                  40 * Math.max(packet, 100),
                  t -> {
                    int first = (t / packet + (t >= 25 * packet ? 3 : 0)) * packet;
                    return (repeated || t % packet == 0
                            ? Numbers.rounded(start + first / 256.0 * perSecond, 0)
                            : "")
                        + ","
                        + t % 7
                        + ",1.5";
                  }));
      assertThat(read.rate()).isEqualTo(256);
      assertThat(read.boundaries()).containsExactly(25L * packet);
      assertThat(warnings).hasSize(guesses);
    }
  }

  @Test
  void aCounterOfPacketsIsNoChannelAndShowsALostOne() throws IOException {
    Recording read =
        read(
            table("sequence,Cz\n", 2400, t -> (t / 8 + (t >= 800 ? 1 : 0)) % 256 + "," + t % 7),
            "rate",
            "256");
    assertThat(read.channels()).map(Channel::name).containsExactly("Cz");
    assertThat(read.boundaries()).containsExactly(800L);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 26})
  void theRateIsThatOfMostStretches(int pause) throws IOException {
    Recording read =
        read(
            table(
                "time,Cz (uV)\n",
                5120,
                t ->
                    Numbers.rounded(
                            t / 256.0
                                + t / 1024 * pause
                                + Math.max(0, Math.min(1024, t - 2048)) * (1 / 237.0 - 1 / 256.0),
                            3)
                        + ","
                        + t % 7));
    assertThat(read.rate()).isEqualTo(256);
    assertThat(warnings).singleElement().asString().contains("from 8 to 12 s", "237 Hz");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 12})
  void frequentLossesAreGapsAndNotASlowerRate(int packet) throws IOException {
    Recording read =
        read(
            table(
                "time,Cz (uV)\n",
                4800,
                t ->
                    Numbers.rounded((t / packet * packet + t / 96 * 12) / 256.0, 3) + "," + t % 7));
    assertThat(read.rate()).isEqualTo(256);
    assertThat(read.boundaries()).hasSize(49).allMatch(row -> row % 96 == 0);
    assertThat(warnings).isEmpty();
  }

  @Test
  void shortTrialsWithLongPausesKeepTheirRate() throws IOException {
    Recording read =
        read(
            table(
                "time,Cz (uV)\n",
                2560,
                t -> Numbers.rounded(t / 128.0 + t / 128 * 9, 3) + "," + t % 7));
    assertThat(read.rate()).isEqualTo(128);
    assertThat(read.boundaries()).hasSize(19);
  }

  @Test
  void aRowWithOnlyItsTimeIsMissingAndKeepsItsPlace() throws IOException {
    Recording read = read("t,Cz,Pz\n0,1,2\n0.01,,\n0.02,3,4\n");
    assertThat(read.signal().read(0, read.span())).containsExactly(1, Double.NaN, 3);
    assertThat(read.rate()).isEqualTo(100);
  }

  @Test
  void aLegacyCodePageIsReportedAndAStrayByteSpoilsNothingElse() throws IOException {
    String text =
        table(
            "t,Schläfe (µV),note\n", 9000, t -> t / 100.0 + ",1," + (t % 8000 == 9 ? "früh" : ""));
    byte[] stray = text.replace("note", "not?").getBytes(UTF_8);
    stray[text.substring(0, text.indexOf("\n")).getBytes(UTF_8).length - 1] = (byte) 0xE9;
    for (byte[] bytes : List.of(stray, text.getBytes(Charset.forName("windows-1252")))) {
      warnings.clear();
      Recording read = Recordings.read(Files.write(folder.resolve("a.csv"), bytes), warnings::add);
      assertThat(read.channels()).containsExactly(Channel.eeg("Schläfe"));
      assertThat(read.events()).map(Event::label).containsExactly("früh", "früh");
      assertThat(warnings).singleElement().asString().contains("Windows-1252", "UTF-8");
    }
  }

  @Test
  void anUnnamedTimeColumnIsRecognisedAndReported() throws IOException {
    Recording read = read(table("", 50, t -> t / 200.0 + " " + t % 7 + " " + t % 3), "unit", "uV");
    assertThat(read.rate()).isEqualTo(200);
    assertThat(read.channels()).hasSize(2);
    assertThat(warnings).singleElement().asString().contains("Column 1", "time");
  }

  @Test
  void aChannelOnEachLineIsTurnedRound() throws IOException {
    Recording read =
        read(
            table(
                "",
                3,
                c ->
                    "E"
                        + c
                        + IntStream.range(0, 500)
                            .mapToObj(t -> "\t" + (t % 7 + c))
                            .collect(Collectors.joining())),
            "rate",
            "100");
    assertThat(read.signal().read(read.row("E2"), new Span(498, 500))).containsExactly(3, 4);
  }

  @Test
  void wordsAndTriggersBecomeEvents() throws IOException {
    Recording read = read("Cz,Marker,note\n1,0,\n2,7,\n,,jaw\n3,0,\n", "rate", "10");
    assertThat(read.events()).containsExactly(new Event(0.1, 0, "7"), new Event(0.2, 0, "jaw"));
    assertThat(read.signal().samples()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cz,Pz/1,2/3,4|--rate",
        "time,Cz/0,1/1,5/2,3|no unit",
        "time (s),Alpha_Cz,Cz/0,1,1/1,5,1/2,3,1|band powers",
        "t,Cz/0,1/0.01,x/0.02,3/0.03,4|Line 3 has 'x'",
        "t,Cz,Pz/0,1,2/0.01,1/0.02,3,4|Line 3",
        "Cz,Pz|no table",
        "t;Cz;Pz/0;1;4.000,5/0,01;2;4.001,5|Line 2 has '4.000,5'",
        "t,Cz/0,1/NaN,2/0.02,3|missing values"
      })
  void whatCannotBeReadIsRefusedWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
