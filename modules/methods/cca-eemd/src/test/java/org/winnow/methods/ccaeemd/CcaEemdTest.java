package org.winnow.methods.ccaeemd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.numerics.Cca;
import org.winnow.numerics.Components;
import org.winnow.numerics.Emd;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

class CcaEemdTest extends MethodContract {
  private final Recording recording = TestRecordings.withArtifacts(8);

  @Override
  protected Method method() {
    return new CcaEemd();
  }

  @Override
  protected Map<String, String> parameters() {
    return Map.of("ensemble", "10");
  }

  @Test
  void theWholeSourceOfALongWindowIsTheArtifact() {
    assertThat(TestRecordings.gainDb(run(recording, "window", "3", "select", "source")))
        .isGreaterThan(8);
  }

  @Test
  void changesOnlyMarkedTimeUnlessTheScopeIsAll() {
    Span unmarked = new Span(0, 5 * TestRecordings.RATE);
    assertThat(run(recording).removed().read(0, unmarked)).containsOnly(0);
    assertThat(Statistics.sd(run(recording, "scope", "all").removed().read(0, unmarked)))
        .isPositive();
  }

  @Test
  void aThresholdDropsEveryImfAboveIt() {
    assertThat(
            TestRecordings.energy(
                run(recording, "select", "threshold", "kurtosis", "1000").removed()))
        .isZero();
    assertThat(
            TestRecordings.relativeError(
                run(recording, "select", "threshold", "kurtosis", "-2").removed(),
                run(recording, "drop", "30").removed()))
        .isZero();
  }

  @Test
  void theSeedChoosesTheNoise() {
    assertThat(
            TestRecordings.relativeError(
                run(recording, "seed", "1").removed(), run(recording).removed()))
        .isGreaterThan(1e-3);
  }

  @Test
  void theModesAreMeansOverPairsOfOppositeNoise() {
    Recording second = recording.crop(new Span(5 * TestRecordings.RATE, 6 * TestRecordings.RATE));
    Components sources = Cca.separate(Matrices.read(second.signal(), second.span()), 8);
    int worst = mostKurtotic(sources.sources().get2DData());
    double[] x = sources.source(worst);
    RandomGenerator random = TestContext.call(method().info(), context -> context.random(0));
    double[][] mean = new double[6][x.length];
    for (int pair = 0; pair < 2; pair++) {
      double[] noise = DoubleStream.generate(random::nextGaussian).limit(x.length).toArray();
      for (double sd : new double[] {0.4 * Statistics.sd(x), -0.4 * Statistics.sd(x)}) {
        double[] member =
            IntStream.range(0, x.length).mapToDouble(t -> x[t] + sd * noise[t]).toArray();
        List<double[]> imfs = Emd.withSifts(10).decompose(member, mean.length);
        IntStream.range(0, imfs.size())
            .forEach(i -> Arrays.setAll(mean[i], t -> mean[i][t] + imfs.get(i)[t] / 4));
      }
    }
    double[][] found =
        Arrays.stream(mean).filter(imf -> Statistics.sd(imf) > 0).toArray(double[][]::new);
    Signal expected =
        Signal.of(Matrices.outer(sources.pattern(worst), found[mostKurtotic(found)]).get2DData());
    Result result = run(second, "scope", "all", "ensemble", "5", "noise", "0.4", "drop", "1");
    assertThat(TestRecordings.relativeError(result.removed(), expected)).isLessThan(1e-5);
  }

  private static int mostKurtotic(double[][] rows) {
    return Statistics.argmax(Arrays.stream(rows).mapToDouble(Statistics::kurtosis).toArray());
  }
}
