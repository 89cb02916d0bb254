package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.engine.Companion;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.testkit.TestRecordings;

/**
 * Real EEG with simulated artifacts: no method may gain over 1 dB less than its NumPy statement.
 */
class HybridTest {
  private static final String HALF = ", first half of the marks";

  @TestFactory
  Stream<DynamicTest> gainsKeepUpWithTheBaseline() throws IOException {
    return Shared.table("hybrid/baseline-gain-db.tsv").stream()
        .flatMap(
            row -> {
              String stem = "hybrid/" + row.get("recording") + "-";
              Recording recording =
                  Companion.TRUTH.attach(
                      Shared.marked(stem + row.get("kind")), Shared.recording(stem + "truth.vhdr"));
              return row.keySet().stream()
                  .filter(column -> !column.matches("recording|kind"))
                  .sorted()
                  .map(
                      column ->
                          DynamicTest.dynamicTest(
                              recording.name() + " " + column,
                              () -> {
                                Result result =
                                    Shared.run(
                                        column.endsWith(HALF) ? firstHalf(recording) : recording,
                                        column.replace(HALF, ""));
                                double gain = TestRecordings.gainDb(result);
                                System.out.printf(
                                    "%s %s: %.2f dB, baseline %s%n",
                                    recording.name(), column, gain, row.get(column));
                                assertThat(gain)
                                    .isGreaterThanOrEqualTo(
                                        Double.parseDouble(row.get(column)) - 1);
                              }));
            });
  }

  private static Recording firstHalf(Recording recording) {
    List<Mark> marks = new ArrayList<>(recording.marks().list());
    marks.add(
        new Mark(recording.signal().samples() / 2, recording.signal().samples(), Mark.Kind.IGNORE));
    return recording.withMarks(Marks.of(marks));
  }

  /** The gains are scikit-learn 1.2's and MNE 1.3's, with the same rule for choosing components. */
  @ParameterizedTest
  @CsvSource({"fastica, 13.25", "infomax, 13.29"})
  void theIcasGainWhatOtherImplementationsDo(String algorithm, double expected) {
    Recording recording =
        Companion.TRUTH.attach(
            Shared.marked("hybrid/s00-blink"), Shared.recording("hybrid/s00-truth.vhdr"));
    assertThat(TestRecordings.gainDb(Shared.run(recording, "ica:algorithm=" + algorithm)))
        .isCloseTo(expected, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "s01-blink, 11.6, 18.1, 10.1",
    "s00-mixed, 6.7, -4.8, -8.5",
    "dense64-mixed, 8.3, 1.8, -7.6"
  })
  void heldOutScoresMatchTheBaseline(String name, double ser, double arr, double gain) {
    Scores scores =
        Scoring.DEFAULT.all(
            Shared.run(
                Companion.TRUTH.attach(
                    Shared.marked("hybrid/" + name),
                    Shared.recording("hybrid/" + name.replaceFirst("-.*", "-truth.vhdr"))),
                "mwf"),
            Monitor.SILENT);
    assertThat(
            Stream.of("ser", "arr", "gain")
                .mapToDouble(id -> scores.value(id + "_held_out_db").orElseThrow())
                .toArray())
        .containsExactly(new double[] {ser, arr, gain}, within(0.06));
  }
}
