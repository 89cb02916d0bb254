package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

/** Missing, flat and railing samples, with methods that know nothing of them. */
class DropoutsTest {
  private static final int RATE = TestRecordings.RATE;
  private final Recording recording =
      TestRecordings.withArtifacts(6).toBuilder().truth(null).build();

  private static Dropouts scan(Recording input) {
    return Dropouts.of(input, input.goodEeg(), Runner.shared().plainContext());
  }

  private static Result run(Recording input, String chain) {
    return Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT);
  }

  private Recording broken(int channel, int from, int to, double value) {
    return TestRecordings.edited(recording, x -> Arrays.fill(x[channel], from, to, value));
  }

  @Property(seed = "1")
  void aStretchIsFoundToTheSampleWhereverItLies(
      @ForAll @IntRange(max = 9000) int start,
      @ForAll @IntRange(min = 32, max = 5000) int length,
      @ForAll @IntRange(max = 2) int kind) {
    Random random = new Random(start);
    double[][] x =
        Stream.generate(() -> random.doubles(9100, 100, 200).toArray())
            .limit(3)
            .toArray(double[][]::new);
    Span span = new Span(start, Math.min(9100, start + length));
    Arrays.fill(x[1], start, (int) span.end(), new double[] {0, 187_500, Double.NaN}[kind]);
    Dropouts found = scan(TestRecordings.of(x));
    assertThat((kind == 2 ? found.invalid() : found.flat()).get(1)).containsExactly(span);
    assertThat(List.of(found.of(0), found.of(2))).allMatch(List::isEmpty);
  }

  @Test
  void amplifierNoiseAndBriefRailsCountButQuietEegAndBriefRepeatsDoNot() {
    Random random = new Random(1);
    Dropouts found =
        scan(
            TestRecordings.edited(
                recording,
                x -> {
                  IntStream.range(1000, 1500)
                      .forEach(t -> x[0][t] = 500 + 0.01 * random.nextGaussian());
                  Arrays.fill(x[1], 70, 75, -187_500);
                  IntStream.range(1000, 1500).forEach(t -> x[2][t] /= 5);
                  Arrays.fill(x[3], 70, 90, x[3][70]);
                  x[4][99] = 187_500;
                }));
    assertThat(IntStream.range(0, 5).mapToObj(found::of))
        .containsExactly(
            List.of(new Span(1000, 1500)),
            List.of(new Span(70, 75)),
            List.of(),
            List.of(),
            List.of());
  }

  private static List<Recording> given(Recording input) {
    List<Recording> given = new ArrayList<>();
    Runner.shared()
        .run(
            input,
            TestContext.cleaner(
                (eeg, context) -> {
                  given.add(eeg);
                  return eeg.signal();
                }),
            new Step("test"),
            Monitor.SILENT);
    return given;
  }

  @Test
  void aGapIsFencedOffAndStaysAsItWas() {
    Recording nan =
        TestRecordings.edited(
            recording,
            x -> Arrays.stream(x).forEach(row -> Arrays.fill(row, 900, 906, Double.NaN)));
    Recording skipped =
        recording.toBuilder()
            .events(List.of(new Event(900.0 / RATE, 6.0 / RATE, "BAD_ACQ_SKIP")))
            .build();
    for (Recording input : List.of(nan, skipped)) {
      assertThat(given(input))
          .singleElement()
          .extracting(Recording::boundaries)
          .isEqualTo(List.of(900L, 906L));
      Result result = run(input, "highpass:hz=2+detect+project");
      assertThat(
              Arrays.deepEquals(
                  result.output().signal().read(new Span(900, 906)),
                  input.signal().read(new Span(900, 906))))
          .isTrue();
      assertThat(TestRecordings.energy(result.removed().crop(new Span(906, 3000))))
          .isFinite()
          .isPositive();
      assertThat(result.output().boundaries()).isEmpty();
      assertThat(result.output().marks().ignored()).containsExactly(new Span(900, 906));
      assertThat(result.warnings().stream().distinct())
          .singleElement()
          .asString()
          .contains("from 7.03 to 7.08 s");
    }
  }

  @Test
  void aCropKeepsWhatIsLeftOfASkip() {
    Recording skipped =
        recording.toBuilder().events(List.of(new Event(1, 2, "BAD_ACQ_SKIP"))).build();
    assertThat(Dropouts.skipped(run(skipped, "crop:start=2").output()))
        .containsExactly(new Span(0, RATE));
  }

  @Test
  void inAHoleTheOthersAreCleanedAndTheStandInFollowsThem() {
    Span blink = new Span(5 * RATE, 6 * RATE);
    Recording input = broken(1, 5 * RATE, 6 * RATE, Double.NaN);
    assertThat(
            TestRecordings.relativeError(
                given(input).get(0).signal().pick(1).crop(blink),
                recording.signal().pick(1).crop(blink)))
        .isLessThan(0.15);
    Result result = run(input, "project");
    assertThat(result.output().signal().read(1, blink)).containsOnly(Double.NaN);
    assertThat(
            TestRecordings.relativeError(
                result.removed().pick(0, 2), run(recording, "project").removed().pick(0, 2)))
        .isLessThan(0.05);
    assertThat(result.warnings()).singleElement().asString().contains("E2 from 5 to 6 s");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 187_500, Double.NaN})
  void aChannelThatIsOutForLongNeverReachesTheOthersAndIsCleanedWhileItLives(double value) {
    Recording input = broken(1, 11 * RATE, 24 * RATE, value);
    Result result = run(input, "project");
    assertThat(TestRecordings.samples(result.output().signal().pick(0, 2, 3, 4, 5)))
        .isDeepEqualTo(
            TestRecordings.samples(
                run(recording.pick(0, 2, 3, 4, 5), "project").output().signal()));
    assertThat(result.output().signal().read(1, new Span(11 * RATE, 24 * RATE)))
        .containsOnly(value);
    assertThat(
            Arrays.stream(result.output().signal().read(1, new Span(0, 11 * RATE)))
                .max()
                .orElseThrow())
        .isLessThan(50);
    assertThat(result.warnings()).singleElement().asString().contains("E2 from 11 to 24 s");
  }

  @Test
  void theWarningSaysWhichChannelsTheScoresLoseAltogether() {
    Result result =
        run(
            TestRecordings.edited(
                broken(1, 11 * RATE, 15 * RATE, 0), x -> Arrays.fill(x[2], RATE, 2 * RATE, 0)),
            "clip");
    assertThat(Masked.of(result).input().goodEeg()).containsExactly(0, 2, 3, 4, 5);
    assertThat(result.warnings())
        .satisfiesExactlyInAnyOrder(
            hole -> assertThat(hole).contains("E3 from 1 to 2 s").doesNotContain("altogether"),
            lost ->
                assertThat(lost).contains("E2 from 11 to 15 s", "out of the scores altogether"));
  }

  @Test
  void aRefusalOfTheSecondRunIsPassedOn() {
    // Every blink falls in the dropout, so only the other channels have marks to learn from.
    Result result =
        run(
            broken(1, 4 * RATE, 10 * RATE, 0)
                .withMarks(Marks.of(List.of(new Mark(5 * RATE, 6 * RATE, Mark.Kind.ARTIFACT)))),
            "project");
    assertThat(result.warnings())
        .anySatisfy(
            warning ->
                assertThat(warning)
                    .contains("left as they are: E2.", "no artifact marks to learn"));
  }

  @Test
  void oneChannelsLevelIsThatOfAWholeScan() {
    Recording input =
        TestRecordings.edited(
            broken(1, 900, 1100, Double.NaN), x -> Arrays.setAll(x[1], t -> x[1][t] + 700));
    assertThat(DropoutScan.level(input.signal(), 1, RATE, Runner.shared().plainContext()))
        .isEqualTo(scan(input).levels()[1])
        .isCloseTo(700, within(10.0));
  }

  @Test
  void aFilterDoesNotNameAgainAChannelThatIsFlaggedBad() {
    Recording railing = broken(1, 11 * RATE, 15 * RATE, 187_500);
    Recording flagged =
        railing.toBuilder()
            .channels(
                railing.channels().stream()
                    .map(each -> each.withBad(each.name().equals("E2")))
                    .toList())
            .build();
    assertThat(run(railing, "highpass:channels=voltages").warnings()).hasSize(1);
    assertThat(run(flagged, "highpass:channels=voltages").warnings()).isEmpty();
  }

  @Test
  void afterPreparationARailIsLevelAndTheTruthIsPreparedAlike() {
    Recording input = broken(1, 900, 1100, 187_500).toBuilder().truth(recording.signal()).build();
    Recording output = run(input, "highpass").output();
    assertThat(scan(output).of(1)).containsExactly(new Span(900, 1100));
    assertThat(Math.abs(output.signal().read(1, new Span(900, 901))[0])).isLessThan(10);
    assertThat(
            TestRecordings.relativeError(
                output.truth().orElseThrow().crop(new Span(0, 900)),
                output.signal().crop(new Span(0, 900))))
        .isLessThan(1e-5);
  }

  @Test
  void aSignalThatIsFlatByDesignIsCleanedAsItIs() {
    double[][] pulse = new double[2][500];
    pulse[0][100] = 90;
    pulse[1][300] = 90;
    Result result = run(TestRecordings.of(pulse), "highpass+clip");
    assertThat(result.warnings()).isEmpty();
    assertThat(result.output().signal().read(0, new Span(99, 101)))
        .containsExactly(new double[] {-0.18, 40}, within(1e-6));
  }

  @Test
  void scorersAndViewsSeeNothingThatIsMissing() {
    Recording input =
        TestRecordings.edited(
            recording,
            x -> {
              Arrays.fill(x[1], 1000, 3000, 187_500);
              Arrays.fill(x[2], 10, 20, Double.NaN);
            });
    Result masked = Masked.of(run(input, "project+clip"));
    assertThat(masked.input().goodEeg()).containsExactly(0, 2, 3, 4, 5);
    assertThat(masked.marks().ignored())
        .isEqualTo(Dropouts.skipped(masked.input()))
        .containsExactly(new Span(10, 20));
    assertThat(masked.removed().read(2, new Span(10, 20))).containsOnly(0);
    assertThat(masked.stages())
        .hasSize(2)
        .allMatch(stage -> Double.isFinite(TestRecordings.energy(stage.removed())));
    Result whole = run(recording, "clip");
    assertThat(Masked.of(whole)).isSameAs(whole);
  }

  @Test
  void aStaircaseIsASignalAndAnElectrodeThatDiesEarlyIsADropoutInPreparationToo() {
    assertThat(
            run(
                    TestRecordings.of(
                        new double[][] {
                          IntStream.range(0, 500).mapToDouble(t -> t / 100).toArray()
                        }),
                    "clip")
                .warnings())
        .isEmpty();
    assertThat(run(broken(1, RATE * 2, RATE * 24, 0), "highpass").warnings())
        .anyMatch(warning -> warning.contains("E2 from 2 to 24 s"));
  }

  @Property(seed = "1", tries = 300)
  void theMedianIsThatOfASort(
      @ForAll @Size(min = 1, max = 40) List<@IntRange(max = 12) Integer> values) {
    double[] x = values.stream().mapToDouble(value -> value).toArray();
    assertThat(DropoutScan.median(Arrays.copyOf(x, 50), x.length))
        .isEqualTo(Arrays.stream(x).sorted().toArray()[x.length / 2]);
  }
}
