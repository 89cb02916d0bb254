package org.winnow.methods.asr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.FilterFile;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

class AsrTest extends MethodContract {
  private final Recording bumps = bumps();

  /** A minute of steady noise, with the artifacts of the usual test recording at its start. */
  private static Recording bumps() {
    Recording usual = TestRecordings.withArtifacts(8);
    double[][] artifacts =
        TestRecordings.samples(usual.signal().minus(usual.truth().orElseThrow()));
    Random random = new Random(1);
    double[][] truth = new double[8][60 * TestRecordings.RATE];
    Arrays.stream(truth).forEach(row -> Arrays.setAll(row, t -> 5 * random.nextGaussian()));
    return TestRecordings.edited(
            TestRecordings.of(truth),
            values -> {
              for (int c = 0; c < values.length; c++) {
                for (int t = 0; t < artifacts[c].length; t++) {
                  values[c][t] += artifacts[c][t];
                }
              }
            })
        .toBuilder()
        .truth(Signal.of(truth))
        .build();
  }

  @Override
  protected Method method() {
    return new Asr();
  }

  @Test
  void removesTheBumpsAndLeavesOtherSamplesBitForBit() {
    Result result = run(bumps);
    assertThat(TestRecordings.gainDb(result)).isGreaterThan(10);
    assertThat(result.removed().read(0, new Span(22 * 128, 23 * 128))).containsOnly(0);
  }

  @Test
  void onAnAverageReferenceTheChannelsOrderDoesNotMatterAndCleanTimeStays() {
    Recording referenced =
        TestRecordings.edited(
            bumps,
            values -> {
              for (int t = 0; t < values[0].length; t++) {
                int sample = t;
                double mean =
                    Arrays.stream(values).mapToDouble(row -> row[sample]).average().orElseThrow();
                Arrays.stream(values).forEach(row -> row[sample] -= mean);
              }
            });
    int[] order = {5, 2, 7, 0, 3, 6, 1, 4};
    Result result = run(referenced);
    assertThat(result.steps().get(0).diagnostic("components").orElseThrow().rows())
        .hasNumberOfRows(7);
    assertThat(
            TestRecordings.relativeError(
                run(referenced.pick(order)).removed(), result.removed().pick(order)))
        .isLessThan(1e-5);
    assertThat(result.removed().read(0, new Span(22 * 128, 23 * 128))).containsOnly(0);
  }

  @Test
  void calibratesOnRestingEegWhereTheRecordingHasNoCleanTime() {
    Signal truth = bumps.truth().orElseThrow();
    Recording steady =
        TestRecordings.edited(
                TestRecordings.of(TestRecordings.samples(truth)),
                values -> Arrays.setAll(values[3], t -> values[3][t] + 200 * Math.sin(2.0 * t)))
            .toBuilder()
            .truth(truth)
            .restingEeg(truth)
            .build();
    assertThat(TestRecordings.gainDb(run(steady))).isLessThan(1);
    assertThat(TestRecordings.gainDb(run(steady, "calibration", "resting"))).isGreaterThan(20);
    assertThatThrownBy(() -> run(bumps.withMarks(Marks.NONE), "calibration", "resting"))
        .hasMessageContaining("no resting EEG");
  }

  @Test
  void needsRestingEegOnlyToCalibrateOnIt() {
    assertThat(method().info(Map.of()).needs()).isEmpty();
    assertThat(method().info(Map.of("calibration", "resting")).needs())
        .containsExactly(MethodInfo.Need.RESTING);
  }

  @Test
  void aSavedFilterGivesTheSame(@TempDir Path folder) throws IOException {
    Result trained = run(bumps, "cutoff", "8", "window", "0.4");
    Path file =
        Files.writeString(
            folder.resolve("asr.json"), FilterFile.of(trained).orElseThrow().toJson());
    Result applied =
        Runner.shared()
            .run(
                bumps,
                new Chain(new Step("apply-filter", Map.of("file", file.toString()))),
                Monitor.SILENT);
    assertThat(TestRecordings.relativeError(applied.removed(), trained.removed())).isZero();
  }

  @Test
  void noWindowCrossesABoundary() {
    // The first bump peaks at 5.5 s. Turning the rest round keeps each channel's mean.
    int join = 5 * 128 + 60;
    Recording cut =
        bumps.toBuilder()
            .boundaries(List.of((long) join))
            .restingEeg(bumps.truth().orElseThrow())
            .build();
    Recording turned =
        TestRecordings.edited(
            cut,
            values ->
                Arrays.stream(values)
                    .forEach(
                        row -> {
                          double[] was = row.clone();
                          Arrays.setAll(row, t -> was[t < join ? t : row.length - 1 - (t - join)]);
                        }));
    Span before = new Span(0, join);
    Signal removed = run(cut, "calibration", "resting").removed().crop(before);
    assertThat(TestRecordings.energy(removed)).isPositive();
    assertThat(
            TestRecordings.relativeError(
                run(turned, "calibration", "resting").removed().crop(before), removed))
        .isLessThan(1e-6);
  }

  @Test
  void warnsOfDriftAndOnlyThen() {
    assertThat(run(bumps).warnings()).noneMatch(text -> text.contains("Drift"));
    Recording drifting =
        TestRecordings.edited(
            bumps,
            values ->
                Arrays.stream(values).forEach(row -> Arrays.setAll(row, t -> row[t] + 0.2 * t)));
    assertThat(run(drifting).warnings()).anyMatch(text -> text.contains("highpass"));
  }

  @Property(tries = 20, seed = "1")
  void theWeightingIsStableAndWeakestInAlpha(@ForAll @IntRange(min = 50, max = 600) int rate) {
    Weighting weighting = Weighting.at(rate);
    DoubleUnaryOperator gain =
        hertz -> {
          double[] x =
              IntStream.range(0, 20 * rate)
                  .mapToDouble(t -> Math.sin(2 * Math.PI * hertz * t / rate))
                  .toArray();
          weighting.run(x, 0, x.length, new double[Weighting.ORDER]);
          return Math.sqrt(2) * Statistics.sd(Arrays.copyOfRange(x, 10 * rate, x.length));
        };
    assertThat(gain.applyAsDouble(8))
        .isLessThan(gain.applyAsDouble(0.2))
        .isLessThan(gain.applyAsDouble(0.45 * rate));
    assertThat(gain.applyAsDouble(0.45 * rate)).isBetween(0.5, 3.5);
  }

  @Property(tries = 10, seed = "1")
  void theCleanLevelIgnoresAThirdOfOutliers(@ForAll long seed) {
    Random random = new Random(seed);
    CleanLevel level =
        CleanLevel.fit(
            IntStream.range(0, 30_000)
                .mapToDouble(
                    i ->
                        10
                            + random.nextGaussian()
                            + (i % 3 == 0 ? 20 + 50 * random.nextDouble() : 0))
                .toArray());
    assertThat(level.mean()).isCloseTo(10, within(0.5));
    assertThat(level.sd()).isCloseTo(1, within(0.3));
  }
}
