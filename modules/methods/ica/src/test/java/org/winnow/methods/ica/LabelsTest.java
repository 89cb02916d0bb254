package org.winnow.methods.ica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.charts.Figure;
import org.winnow.charts.ViewRequest;
import org.winnow.engine.Chain;
import org.winnow.engine.Methods;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.numerics.ArtifactComponents;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.TestRecordings;

/** Eight known sources on twelve electrodes, of which six are artifacts. */
class LabelsTest {
  private static final int RATE = 128;
  private static final int SAMPLES = 40 * RATE;
  private static final List<String> NAMES =
      List.of("Fp1", "Fp2", "F7", "F8", "Fz", "T7", "T8", "Cz", "P3", "P4", "O1", "O2");
  private static final double[][] PLACES = {
    {-29, 90, 31}, {29, 90, 31}, {-77, 56, 31}, {77, 56, 31}, {0, 59, 81}, {-95, 0, 31},
    {95, 0, 31}, {0, 0, 1}, {-46, -58, 67}, {46, -58, 67}, {-29, -90, 31}, {29, -90, 31}
  };

  /** Blink, glance, muscle, heart, pops, movement, alpha, and slow waves under Cz. */
  private static final double[][] PATTERNS = {
    {100, 100, 35, 35, 25, 8, 8, 8, 3, 3, 0, 0},
    {-15, 15, -40, 40, 0, -12, 12, 0, -2, 2, 0, 0},
    {1, 0, 8, 0, 0, 20, 0, 0, 4, 0, 2, 0},
    {0, 2, -4, 5, 1, -8, 6, 0, -6, 0, -9, -4},
    {0, 0, 0, 0, 0, 0, 0, 0, 0, 90, 0, 0},
    {-20, 30, 40, -10, 50, 10, -40, 60, -30, 20, 40, -50},
    {1, 1, 1, 1, 2, 3, 3, 4, 9, 9, 14, 14},
    {4, 4, 4, 4, 9, 3, 3, 12, 7, 7, 2, 2}
  };

  private final double[][] sources = sources();
  private final Recording recording = mixed(IntStream.range(0, 8).toArray());

  private static double[][] sources() {
    Random random = new Random(1);
    double[][] s = new double[8][SAMPLES];
    double slow = 0;
    for (int t = 0; t < SAMPLES; t++) {
      double time = t / (double) RATE;
      slow = 0.95 * slow + 0.3 * random.nextGaussian();
      s[0][t] = bump(time % 4.3 - 2, 0.1);
      s[1][t] = Math.tanh(3 * Math.sin(3.7 * time + 2 * Math.sin(time)));
      s[2][t] = bump(time % 9 - 4, 0.8) * random.nextGaussian();
      s[3][t] = 3 * bump(time % 0.83 - 0.4, 0.015);
      s[4][t] = time % 11 > 7 ? Math.exp(-8 * (time % 11 - 7)) : 0;
      s[5][t] = bump(time % 13 - 10, 0.5) * Math.sin(15 * time);
      s[6][t] = (1 + 0.5 * Math.sin(time)) * Math.sin(63 * time);
      s[7][t] = slow;
    }
    return s;
  }

  private static double bump(double time, double width) {
    return Math.exp(-time * time / (width * width));
  }

  private Recording mixed(int... which) {
    double[][] values = new double[NAMES.size()][SAMPLES];
    for (int c = 0; c < values.length; c++) {
      for (int s : which) {
        for (int t = 0; t < SAMPLES; t++) {
          values[c][t] += PATTERNS[s][c] * sources[s][t];
        }
      }
    }
    return Recording.builder(
            Signal.of(values),
            RATE,
            IntStream.range(0, values.length)
                .mapToObj(
                    c ->
                        Channel.eeg(NAMES.get(c))
                            .withPosition(new Position(PLACES[c][0], PLACES[c][1], PLACES[c][2])))
                .toList())
        .build();
  }

  private static Result run(Recording input, String settings) {
    return Runner.shared()
        .run(input, Chain.parse("ica:algorithm=picard" + settings), Monitor.SILENT);
  }

  /** The label of the component whose pattern is nearest to each source's. */
  private static List<String> labels(Result result) {
    Provenance step = result.steps().get(0);
    double[][] found = step.diagnostic("patterns").orElseThrow().rows();
    return Arrays.stream(PATTERNS)
        .map(known -> Arrays.stream(found).mapToDouble(each -> likeness(known, each)).toArray())
        .map(likeness -> ArtifactComponents.labels(step).get(Statistics.argmax(likeness)))
        .toList();
  }

  private static double likeness(double[] known, double[] found) {
    return Math.abs(IntStream.range(0, known.length).mapToDouble(c -> known[c] * found[c]).sum())
        / Math.sqrt(Arrays.stream(found).map(x -> x * x).sum());
  }

  private static String outcome(Result result) {
    return Methods.outcome(result.steps().get(0)).orElseThrow();
  }

  private Recording unplaced() {
    return recording.toBuilder().channels(NAMES.stream().map(Channel::eeg).toList()).build();
  }

  @Test
  void labelsEachKindAndSaysWhatItRemovedWithoutAWarning() {
    Result result = run(recording, "");
    assertThat(labels(result))
        .containsExactly(
            "eye", "eye", "muscle", "heart", "channel noise", "movement", "other", "other");
    assertThat(outcome(result))
        .startsWith("Chose 6 of 8 components for removal, by their labels: ")
        .contains("(heart)");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void removesOnlyTheLabelsThatAreAskedFor() {
    assertThat(outcome(run(recording, ",labels=Heart/muscle")))
        .contains("2 of 8", "(heart)", "(muscle)");
    assertThatThrownBy(() -> run(recording, ",labels=eyes"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'eyes'. Give any of eye/");
  }

  @Test
  void leavesTheBrainAloneAndSaysSo() {
    Result result = run(mixed(6, 7), "");
    assertThat(TestRecordings.energy(result.removed())).isZero();
    assertThat(outcome(result)).startsWith("Chose none of 2");
  }

  @Test
  void whiteNoiseIsNotMuscle() {
    Random random = new Random(2);
    double[][] noise = {random.doubles(SAMPLES).toArray(), random.doubles(SAMPLES).toArray()};
    assertThat(outcome(run(TestRecordings.of(noise), ""))).startsWith("Chose none of 2");
  }

  @Test
  void marksComeFirstUnlessTurnedOff() {
    Recording marked =
        recording.withMarks(Marks.of(List.of(new Mark(220, 290, Mark.Kind.ARTIFACT))));
    assertThat(outcome(run(marked, ""))).contains("by the marks");
    assertThat(outcome(run(marked, ",use-marks=false"))).isEqualTo(outcome(run(recording, "")));
  }

  @Test
  void withoutPositionsItFindsBlinksButNotGlancesAndWarns() {
    Result result = run(unplaced(), "");
    assertThat(labels(result))
        .containsExactly(
            "eye", "other", "muscle", "heart", "channel noise", "movement", "other", "other");
    assertThat(result.warnings()).singleElement().asString().contains("without scalp maps");
  }

  @Test
  void anEogFindsTheGlancesWithoutPositions() {
    Recording eog =
        Recording.builder(
                Signal.of(new double[][] {sources[1]}),
                RATE,
                List.of(Channel.of("HEOG", Channel.Type.EOG, Channel.MICROVOLT)))
            .build();
    Recording both = TestRecordings.joined(unplaced(), eog);
    assertThat(labels(run(both, "")).get(1)).isEqualTo("eye");
    assertThat(labels(run(both, ",references=none")).get(1)).isEqualTo("other");
  }

  @Test
  void anEcgFindsAHeartThatBeatsUnevenly() {
    Arrays.setAll(
        sources[3], t -> 3 * bump((t / 128.0 + 0.25 * Math.sin(t / 45.0)) % 0.83 - 0.4, 0.015));
    Recording ecg =
        Recording.builder(
                Signal.of(new double[][] {sources[3]}),
                RATE,
                List.of(Channel.of("ECG", Channel.Type.ECG, Channel.MICROVOLT)))
            .build();
    Recording both = TestRecordings.joined(mixed(IntStream.range(0, 8).toArray()), ecg);
    assertThat(labels(run(both, "")).get(3)).isEqualTo("heart");
    assertThat(labels(run(both, ",references=none")).get(3)).isNotEqualTo("heart");
  }

  @Test
  void theViewShowsEachComponentsLabelMapAndSpectrum() {
    List<Figure> figures =
        ViewRequest.of(List.of(run(recording, ",remove=1"))).drawWith(new Ica.Display());
    assertThat(figures).hasSize(1 + 2 * 8);
    assertThat(figures.get(0).title()).contains("1 of 8", "as asked");
    assertThat(figures.get(1).title()).endsWith("1: removed, eye");
    assertThat(figures.get(3).edit().orElseThrow().value()).isEqualTo("1/2");
    assertThat(figures.get(2).table().rows()).hasSize(RATE / 2);
    assertThat(
            ViewRequest.of(List.of(run(recording, ",remove=7")))
                .withSettings(Map.of("count", "2"))
                .drawWith(new Ica.Display()))
        .hasSize(1 + 2 * 3)
        .anyMatch(figure -> figure.title().contains("7: removed"));
  }
}
