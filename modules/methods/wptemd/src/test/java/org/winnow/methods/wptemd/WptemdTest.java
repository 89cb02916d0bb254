package org.winnow.methods.wptemd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

class WptemdTest extends MethodContract {
  private final Recording recording = TestRecordings.withArtifacts(8);

  @Override
  protected Method method() {
    return new Wptemd();
  }

  @Test
  void removesAKnownArtifact() {
    Result result = run(recording);
    assertThat(TestRecordings.gainDb(result)).isGreaterThan(4);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void withoutRestingMarksItTakesAQuietStretchButNotPadding() {
    Recording padded =
        TestRecordings.edited(
            recording,
            values ->
                Arrays.stream(values)
                    .forEach(row -> Arrays.fill(row, 22 * TestRecordings.RATE, row.length, 0)));
    Marks artifacts =
        Marks.of(
            recording.marks().list().stream()
                .filter(mark -> mark.kind() == Mark.Kind.ARTIFACT)
                .toList());
    assertThat(run(padded.withMarks(artifacts)).warnings())
        .hasSize(2)
        .filteredOn(warning -> !warning.contains("no signal from 22 to 24 s"))
        .singleElement()
        .asString()
        .contains("quietest", "0 to 4 s");
  }

  @Test
  void aSecondRecordingTakesThePlaceOfRestingMarks() {
    Signal rest = recording.signal().crop(new Span(0, 4 * TestRecordings.RATE));
    Marks artifacts =
        Marks.of(
            recording.marks().list().stream()
                .filter(mark -> mark.kind() == Mark.Kind.ARTIFACT)
                .toList());
    Result second = run(recording.withMarks(artifacts).toBuilder().restingEeg(rest).build());
    assertThat(second.warnings()).isEmpty();
    assertThat(TestRecordings.relativeError(second.removed(), run(recording).removed())).isZero();
    Signal other = TestRecordings.of(new double[8][0]).signal();
    assertThatThrownBy(() -> run(recording.toBuilder().restingEeg(other).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too short");
  }

  @Test
  void jWeighsEntropyAgainstSd() {
    ImfStatistics loud = ImfStatistics.of(new double[] {4, -4});
    assertThat(loud.entropy()).isCloseTo(-16 * Math.log(16), within(1e-12));
    // At ±1 µV the entropy is 0, and the variance stands in for it.
    assertThat(Wptemd.indexJ(loud, ImfStatistics.of(new double[] {1, -1}), 0.25))
        .isCloseTo(0.25 * 16 * Math.log(16) + 0.75 * 4, within(1e-12));
  }

  @Property(seed = "1", tries = 300)
  void theBoundOnEntropyNeverChangesWhichImfGoes(@ForAll long seed) {
    Random random = new Random(seed);
    // About 1 µV, where the entropy changes sign, and with tails from light to heavy.
    List<double[]> imfs =
        Stream.generate(
                () -> {
                  double size = Math.exp(random.nextGaussian());
                  double power = random.nextDouble(0.2, 3);
                  return DoubleStream.generate(random::nextGaussian)
                      .limit(50)
                      .map(x -> size * Math.copySign(Math.pow(Math.abs(x), power), x))
                      .toArray();
                })
            .limit(12)
            .toList();
    Modes modes =
        new Modes(imfs.subList(0, 6), i -> ImfStatistics.of(imfs.get(6 + i)), random.nextDouble());
    assertThat(modes.withHighestJ()).containsSame(imfs.get(Statistics.argmax(modes.indexJ())));
    assertThat(imfs)
        .allSatisfy(
            imf ->
                assertThat(ImfStatistics.atMost(imf).entropy())
                    .isGreaterThanOrEqualTo(Math.abs(ImfStatistics.of(imf).entropy())));
  }

  @Test
  void aChannelWhoseRestingEegDoesNotOscillateLosesOnlyTheLeaf() {
    Recording ramp =
        TestRecordings.edited(
            recording, values -> IntStream.range(0, 512).forEach(t -> values[2][t] = t / 10.0));
    Result result = run(ramp);
    assertThat(result.warnings()).singleElement().asString().contains("[E3] does not oscillate");
    assertThat(
            TestRecordings.relativeError(
                run(ramp, "theta1", "0.5").removed().pick(2), result.removed().pick(2)))
        .isZero();
  }

  @Test
  void saysHowShortTheRestingEegIs() {
    assertThat(run(recording, "window", "5").warnings())
        .singleElement()
        .asString()
        .contains("only 4 s long");
  }

  @Test
  void takesTheQuietestWindowThatIsNeitherMarkedNorIgnored() {
    double[] gains = {0.1, 0.2, 1, 0.5, 1, 1};
    Recording uneven =
        TestRecordings.edited(
            TestRecordings.of(TestRecordings.samples(recording.truth().orElseThrow())),
            values ->
                Arrays.stream(values)
                    .forEach(row -> Arrays.setAll(row, t -> row[t] * gains[t / 512])));
    Marks marks =
        Marks.of(
            List.of(new Mark(0, 512, Mark.Kind.IGNORE), new Mark(512, 1024, Mark.Kind.ARTIFACT)));
    assertThat(run(uneven.withMarks(marks)).warnings())
        .singleElement()
        .asString()
        .contains("12 to 16 s");
  }

  @Test
  void theRestingVarianceIsTheFloorOfTheEntropy() {
    ImfStatistics imf = new ImfStatistics(-36, 1);
    assertThat(Wptemd.indexJ(imf, new ImfStatistics(-2, 3), 1)).isEqualTo(4);
    assertThat(Wptemd.indexJ(imf, new ImfStatistics(-12, 3), 1)).isEqualTo(3);
  }

  @Test
  void aWindowThatAlmostFallsSilentIsNotResting() {
    // The first window is the quietest, but only because half of it is a faint dropout.
    Recording faint =
        TestRecordings.edited(
            TestRecordings.of(TestRecordings.samples(recording.truth().orElseThrow())),
            values ->
                Arrays.stream(values)
                    .forEach(
                        row ->
                            Arrays.setAll(
                                row, t -> row[t] * (t < 256 ? 1 : t < 1024 ? 100 : 200))));
    assertThat(
            run(faint.withMarks(Marks.of(List.of(new Mark(2560, 2600, Mark.Kind.ARTIFACT)))))
                .warnings())
        .singleElement()
        .asString()
        .contains("4 to 8 s");
  }
}
