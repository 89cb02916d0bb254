package org.winnow.methods.star;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

class StarTest extends MethodContract {
  private static final Span GLITCH = new Span(1000, 1030);

  private final Recording quiet =
      TestRecordings.of(
          TestRecordings.samples(TestRecordings.withArtifacts(12).truth().orElseThrow()));
  private final Recording glitched =
      TestRecordings.edited(
          quiet, values -> IntStream.range(1000, 1030).forEach(t -> values[5][t] += 200));

  @Override
  protected Method method() {
    return new Star();
  }

  @Test
  void rebuildsAGlitchAndTouchesLittleElse() {
    Result result = run(glitched);
    assertThat(result.output().signal().read(5, GLITCH))
        .containsExactly(quiet.signal().read(5, GLITCH), within(5.0));
    assertThat(
            Arrays.stream(TestRecordings.samples(result.removed()))
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value != 0)
                .count())
        .isBetween(30L, 100L);
  }

  @Test
  void aSecondPassIsStarOnTheFirstsOutput() {
    assertThat(
            TestRecordings.relativeError(
                run(glitched, "passes", "2").output().signal(),
                run(run(glitched).output()).output().signal()))
        .isZero();
  }

  @Test
  void raisesAThresholdThatLeavesNoCleanTime() {
    assertThat(run(glitched, "threshold", "0.3").warnings())
        .anyMatch(warning -> warning.contains("threshold was raised"));
  }

  @Test
  void neighboursByPositionAreTheNearest() {
    List<Channel> ring =
        IntStream.range(0, 12)
            .mapToObj(
                c ->
                    Channel.eeg("E" + c)
                        .withPosition(
                            new Position(Math.cos(c * Math.PI / 6), Math.sin(c * Math.PI / 6), 1)))
            .toList();
    Recording located = glitched.toBuilder().channels(ring).build();
    Signal repaired =
        run(located, "neighbours-by", "position", "neighbours", "2").output().signal();
    // Rebuilt from channels 4 and 6 alone, the repair lies in the plane of those two and a
    // constant.
    double[] one = DoubleStream.generate(() -> 1).limit(GLITCH.size()).toArray();
    DMatrixRMaj span =
        new DMatrixRMaj(
            new double[][] {
              repaired.read(5, GLITCH), repaired.read(4, GLITCH), repaired.read(6, GLITCH), one
            });
    assertThat(LinearAlgebra.eigen(LinearAlgebra.gram(span)).rank()).isEqualTo(3);
    assertThatThrownBy(() -> run(glitched, "neighbours-by", "position"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("E12");
  }

  @Test
  void threeCloseChannelsAreEnough() {
    Random random = new Random(1);
    double[] common = TestRecordings.samples(quiet.signal())[0];
    Recording clean =
        TestRecordings.of(
            Stream.generate(
                    () ->
                        Arrays.stream(common)
                            .map(value -> 3 * value + 0.3 * random.nextGaussian())
                            .toArray())
                .limit(3)
                .toArray(double[][]::new));
    Recording noisy =
        TestRecordings.edited(
            clean,
            values ->
                IntStream.range(0, 3)
                    .forEach(
                        c ->
                            IntStream.range(0, 20)
                                .forEach(t -> values[c][700 * (c + 1) + t] += 150)));
    assertThat(TestRecordings.gainDb(run(noisy.toBuilder().truth(clean.signal()).build())))
        .isGreaterThan(25);
  }

  @Test
  void aSplitKeepsSlowDriftFromHidingAGlitch() {
    Consumer<double[][]> drift =
        values -> Arrays.setAll(values[5], t -> values[5][t] + 400 * Math.sin(t / 200.0));
    Recording truth = TestRecordings.edited(quiet, drift);
    Recording input =
        TestRecordings.edited(
                truth,
                values ->
                    IntStream.range(1000, 1030).forEach(t -> values[5][t] += 200 * Math.sin(t)))
            .toBuilder()
            .truth(truth.signal())
            .build();
    assertThat(TestRecordings.gainDb(run(input, "split", "2"))).isGreaterThan(15);
    assertThat(TestRecordings.gainDb(run(input))).isLessThan(3);
  }

  @Test
  void warnsOfChannelsThatAreAnExactMix() {
    Recording twins =
        TestRecordings.edited(TestRecordings.withArtifacts(6), values -> values[1] = values[0]);
    assertThat(run(twins).warnings()).singleElement().asString().contains("exact mix");
  }

  @Test
  void needsThreeTimesTheSmoothing() {
    Recording brief = TestRecordings.withArtifacts(4).crop(new Span(0, 60));
    assertThat(run(brief, "smooth", "20").output().signal().samples()).isEqualTo(60);
    assertThatThrownBy(() -> run(brief, "smooth", "21"))
        .hasMessageContaining("where 63 are needed");
  }
}
