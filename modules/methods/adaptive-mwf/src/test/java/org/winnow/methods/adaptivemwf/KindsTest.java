package org.winnow.methods.adaptivemwf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Found;
import org.winnow.api.method.Result;
import org.winnow.testkit.TestRecordings;

class KindsTest {
  private static List<String> found(Result result) {
    return Found.reportedBy(result.steps().get(0)).stream()
        .map(each -> each.kind() + (each.removed() ? "" : " spared"))
        .toList();
  }

  private static String outcome(Result result) {
    return new AdaptiveMwf().outcome(result.steps().get(0)).orElseThrow();
  }

  private static Recording reference(String name, Channel.Type type, DoubleUnaryOperator ofTime) {
    Random random = new Random(2);
    return Recording.builder(
            Signal.of(
                new double[][] {
                  IntStream.range(0, 40 * Scene.RATE)
                      .mapToDouble(
                          t ->
                              ofTime.applyAsDouble(t / (double) Scene.RATE) + random.nextGaussian())
                      .toArray()
                }),
            Scene.RATE,
            List.of(Channel.of(name, type, Channel.MICROVOLT)))
        .build();
  }

  @Property(tries = 5, seed = "1")
  void eachKindIsToldWhateverTheEeg(@ForAll long seed) {
    Recording input =
        new Scene(seed)
            .blinks(3)
            .muscle(8)
            .pop(13)
            .kComplex(18)
            .spike(23)
            .rhythm(28, 4, 5)
            .recording();
    assertThat(found(Scene.run(input, "")))
        .containsExactly(
            "eye", "muscle", "electrode", "unrecognised", "unrecognised", "rhythmic spared");
  }

  @Test
  void theSharesAreThoseOfWhatWentAndAreSaid() {
    Result result = Scene.run(new Scene().blinks(3).muscle(8).rhythm(28, 4, 5).recording(), "");
    double[][] totals = result.steps().get(0).diagnostic("kinds").orElseThrow().rows();
    double all = TestRecordings.energy(result.input().signal());
    assertThat(totals[0][0])
        .isCloseTo(
            100 * TestRecordings.energy(result.removed().crop(Scene.seconds(0, 6))) / all,
            withinPercentage(3));
    assertThat(totals[1][0])
        .isCloseTo(
            100 * TestRecordings.energy(result.removed().crop(Scene.seconds(6, 12))) / all,
            withinPercentage(3));
    assertThat(outcome(result))
        .matches("Removed: eye, .*% of the power in 1 stretch; muscle, .*\\. Spared: rhythmic, .*");
    assertThat(result.warnings()).isEmpty();
  }

  @Property(tries = 8, seed = "1")
  void aRhythmStays(@ForAll @DoubleRange(min = 2, max = 18) double hertz) {
    Recording input = new Scene().rhythm(15, 6, hertz).recording();
    double whole = TestRecordings.energy(input.signal().crop(Scene.seconds(15, 21)));
    assertThat(Scene.error(Scene.run(input, ""), 0, 40)).isLessThan(0.01 * whole);
  }

  @Test
  void aRhythmGoesWithAWarningIfNothingIsSpared() {
    Recording input = new Scene().rhythm(15, 6, 3).recording();
    double whole = TestRecordings.energy(input.signal().crop(Scene.seconds(15, 21)));
    Result bold = Scene.run(input, "spare=nothing");
    assertThat(Scene.error(bold, 0, 40)).isGreaterThan(0.7 * whole);
    assertThat(bold.warnings()).singleElement().asString().contains("spare=unrecognised");
  }

  @Test
  void muscleGoesFromASeizureThatStays() {
    Result result = Scene.run(new Scene().rhythm(15, 8, 4).muscle(18).recording(), "");
    assertThat(TestRecordings.gainDb(result)).isGreaterThan(10);
    assertThat(found(result)).contains("muscle", "rhythmic spared");
  }

  @Test
  void kComplexesGoWithAWarningOrStayOnRequest() {
    Recording input =
        new Scene().blinks(2, 5, 8, 11).kComplex(16).kComplex(22).spike(28).muscle(34).recording();
    assertThat(Scene.run(input, "").warnings())
        .singleElement()
        .asString()
        .contains("K-complexes", "spare=unrecognised");
    Result careful = Scene.run(input, "spare=unrecognised");
    assertThat(Scene.error(careful, 14, 33)).isZero();
    assertThat(TestRecordings.gainDb(careful)).isGreaterThan(15);
    assertThat(careful.warnings()).isEmpty();
  }

  @Test
  void aMarkedRhythmStaysTooAndIsNamed() {
    Recording input =
        new Scene()
            .rhythm(15, 4, 5)
            .recording()
            .withMarks(Marks.of(List.of(new Mark(Scene.seconds(15, 19), Mark.Kind.ARTIFACT))));
    Result result = Scene.run(input, "");
    assertThat(TestRecordings.energy(result.removed())).isZero();
    assertThat(result.warnings()).singleElement().asString().contains("marked", "spare=nothing");
  }

  @Test
  void referencesTellTheHeartAndEyesWithoutPositions() {
    Scene scene = new Scene().blinks(5).heartbeat(15).kComplex(25);
    Recording bare = scene.recording();
    bare =
        bare.toBuilder()
            .channels(bare.channels().stream().map(channel -> channel.withPosition(null)).toList())
            .build();
    // An EOG has the blink larger than the EEG does, and the K-complex smaller.
    DoubleUnaryOperator eog =
        time ->
            scene.brain[0][(int) (time * Scene.RATE)]
                + (time < 10 ? 3 * scene.artifact[0][(int) (time * Scene.RATE)] : 0);
    Recording input =
        TestRecordings.joined(
            TestRecordings.joined(bare, reference("VEOG", Channel.Type.EOG, eog)),
            reference("ECG", Channel.Type.ECG, time -> 1000 * Scene.beat(time % 1)));
    assertThat(found(Scene.run(input, ""))).containsExactly("eye", "heart", "unrecognised");
    assertThat(found(Scene.run(input, "references=none"))).containsOnly("unrecognised");
  }

  @Test
  void whenNothingGoesItSaysWhy() {
    assertThat(outcome(Scene.run(new Scene().recording(), "")))
        .startsWith("It removed nothing.")
        .contains("most of the time");
    assertThat(outcome(Scene.run(new Scene().blinks(5).recording(), "ratio=100000")))
        .contains("examined");
  }
}
