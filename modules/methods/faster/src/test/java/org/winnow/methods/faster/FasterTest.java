package org.winnow.methods.faster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

class FasterTest extends MethodContract {
  @Override
  protected Method method() {
    return new Faster();
  }

  /** Among the contract's eight channels no z-score reaches 3. */
  @Override
  protected Map<String, String> parameters() {
    return Map.of("z", "2.2");
  }

  @Test
  void aNoisyChannelIsInterpolatedFromItsNeighbours() {
    Random random = new Random(1);
    List<Channel> cap =
        IntStream.range(0, 32)
            .mapToObj(
                c ->
                    Channel.eeg("E" + c)
                        .withPosition(
                            new Position(
                                Math.sqrt(c) * Math.cos(2.4 * c),
                                Math.sqrt(c) * Math.sin(2.4 * c),
                                4)))
            .toList();
    double[][] truth = new double[32][2000];
    for (int t = 0; t < 2000; t++) {
      double[] dipole = DoubleStream.generate(random::nextGaussian).limit(3).toArray();
      for (int c = 0; c < 32; c++) {
        Position at = cap.get(c).position().orElseThrow();
        truth[c][t] = 10 * (dipole[0] * at.x() + dipole[1] * at.y() + dipole[2] * at.z());
      }
    }
    Recording noisy =
        TestRecordings.edited(
            TestRecordings.of(truth),
            values -> Arrays.setAll(values[7], t -> values[7][t] + 100 * random.nextGaussian()));
    Result result =
        run(
            noisy.toBuilder().channels(cap).truth(Signal.of(truth)).build(),
            "z",
            "3",
            "remove",
            "none");
    assertThat(result.warnings()).contains("Interpolated: E7.");
    assertThat(TestRecordings.gainDb(result)).isGreaterThan(25);
  }

  @Test
  void aBlinkComponentIsAnOutlier() {
    Recording marked = TestRecordings.withArtifacts(24);
    Signal truth = marked.truth().orElseThrow();
    double[] blinks = marked.signal().minus(truth).read(0, marked.span());
    Recording broad =
        TestRecordings.edited(
            marked.toBuilder().signal(truth).build(),
            values ->
                IntStream.range(0, 24)
                    .forEach(
                        c ->
                            Arrays.setAll(
                                values[c], t -> values[c][t] + blinks[t] * (1 - c / 40.0))));
    assertThat(TestRecordings.gainDb(run(broad.toBuilder().truth(truth).build(), "z", "3")))
        .isGreaterThan(10);
  }

  @Test
  void theHurstExponentOfWhiteNoiseIsAHalf() {
    assertThat(Outliers.hurst(new Random(1).doubles(50_000).toArray()))
        .isCloseTo(0.5, within(0.02));
  }

  private static double[][] noiseWithALoudChannel() {
    Random random = new Random(1);
    double[][] values = new double[16][2000];
    Arrays.stream(values).forEach(row -> Arrays.setAll(row, t -> random.nextGaussian()));
    Arrays.setAll(values[3], t -> 1000 * values[3][t]);
    return values;
  }

  @Test
  void componentsAreTakenFromTheRepairedChannels() {
    Result result =
        run(
            TestRecordings.of(noiseWithALoudChannel()),
            "z",
            "3",
            "algorithm",
            "fastica",
            "remove",
            "all");
    assertThat(result.warnings())
        .contains("Interpolated: E4.")
        .anyMatch(text -> text.contains("by regression"));
    assertThat(
            Arrays.stream(TestRecordings.samples(result.output().signal()))
                .mapToDouble(Statistics::sd))
        .allMatch(sd -> sd < 1e-3);
  }

  @Test
  void refusesToInterpolateMostOfTheChannels() {
    double[][] values = noiseWithALoudChannel();
    // Five are loud, five are quiet, and six lie at the mean of those variances.
    Arrays.setAll(values[3], t -> values[3][t] / 1000);
    for (int c = 0; c < 16; c++) {
      double gain = c < 5 ? 0.1 : c < 10 ? Math.sqrt(2) : 1;
      values[c] = Arrays.stream(values[c]).map(value -> gain * value).toArray();
    }
    assertThatThrownBy(() -> run(TestRecordings.of(values), "z", "1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("of 16 channels are outliers");
  }

  @Test
  void zIsInSampleStandardDeviations() {
    // A lone outlier among 16 has z = 15 / √16. Scaling a channel changes only its variance.
    Recording loud = TestRecordings.of(noiseWithALoudChannel());
    assertThat(run(loud, "z", "3.74", "algorithm", "fastica", "remove", "none").warnings())
        .contains("Interpolated: E4.");
    Result lenient = run(loud, "z", "3.76", "algorithm", "fastica", "remove", "none");
    assertThat(TestRecordings.energy(lenient.removed())).isZero();
    assertThat(lenient.warnings()).anyMatch(text -> text.contains("no z-score can reach 3.76"));
  }
}
