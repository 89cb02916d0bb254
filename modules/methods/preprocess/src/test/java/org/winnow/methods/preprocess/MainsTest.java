package org.winnow.methods.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Band;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.numerics.Welch;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

class MainsTest extends MethodContract {
  @Override
  protected Method method() {
    return new Mains();
  }

  @Override
  protected Recording withWorkToDo(Recording usual) {
    return Fixtures.hummed(usual, 50);
  }

  @Test
  void needsNoHeldOutScores() {
    assertThat(Chain.parse("mains").steps().get(0).learns()).isFalse();
  }

  private static double db(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** By how many dB the hum fell in {@code span}, with any harm to the EEG counted against it. */
  private static double fall(Recording eeg, Result result, Span span) {
    return db(
        TestRecordings.energy(result.input().signal().minus(eeg.signal()).crop(span))
            / TestRecordings.energy(result.output().signal().minus(eeg.signal()).crop(span)));
  }

  /** The change, in dB, of the power within a quarter of a hertz. */
  private static double change(Recording eeg, Result result, double hertz) {
    Band band = new Band("near", hertz - 0.25, hertz + 0.25);
    ToDoubleFunction<Recording> power =
        of ->
            Arrays.stream(of.goodEeg())
                .mapToDouble(
                    c ->
                        Welch.ofSeconds(4, of.rate()).of(of.signal(), c, of.segments()).power(band))
                .sum();
    return db(power.applyAsDouble(result.output()) / power.applyAsDouble(eeg));
  }

  @ParameterizedTest
  @CsvSource({"256, 50", "500, 60", "250, 61.2", "128, 60", "125, 60", "1000, 49.1", "100, 60"})
  void driftingHumGoesAndTheEegStays(double rate, double hertz) {
    Recording eeg = Fixtures.noise(8, 100, rate, 1);
    Result result = Fixtures.run(Fixtures.hummed(eeg, hertz), "mains");
    double line = Math.abs(Math.IEEEremainder(hertz, rate));
    assertThat(fall(eeg, result, eeg.span())).isGreaterThan(30);
    assertThat(change(eeg, result, line - 2)).isBetween(-0.5, 0.5);
    assertThat(change(eeg, result, line + 2)).isBetween(-0.5, 0.5);
    assertThat(change(eeg, result, line)).as("the hole").isBetween(-2.0, 1.0);
    long end = eeg.span().end();
    assertThat(fall(eeg, result, new Span(0, (long) rate / 4))).isGreaterThan(25);
    assertThat(fall(eeg, result, new Span(end - (long) rate / 4, end))).isGreaterThan(25);
    assertThat(result.warnings()).hasSize(hertz > rate / 2 ? 1 : 0);
  }

  @Test
  void humAtTheNyquistRateGoes() {
    Recording eeg = Fixtures.noise(8, 100, 100, 1);
    assertThat(fall(eeg, Fixtures.run(Fixtures.hummed(eeg, 50), "mains"), eeg.span()))
        .isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({"256, 0.5", "256, 2", "256, 10", "100, 60", "512, 300", "32, 60"})
  void withoutHumNothingChangesAndItSaysSo(double rate, double seconds) {
    for (int seed = 0; seed < 5; seed++) {
      Result result = Fixtures.run(Fixtures.noise(16, seconds, rate, seed), "mains");
      assertThat(TestRecordings.energy(result.removed())).isZero();
      assertThat(result.warnings()).singleElement().asString().contains("No mains hum");
    }
  }

  @Test
  void eachShortEpochHasItsOwnPhase() {
    Recording eeg =
        Fixtures.noise(8, 60, 256, 2).toBuilder()
            .boundaries(LongStream.range(1, 60).map(i -> 256 * i).boxed().toList())
            .build();
    Recording epochs =
        TestRecordings.edited(
            eeg,
            values ->
                Arrays.stream(values)
                    .forEach(
                        x ->
                            Arrays.setAll(
                                x,
                                t -> x[t] + 50 * Math.sin(2 * Math.PI * 50 * t / 256 + (t >> 8)))));
    Result result = Fixtures.run(epochs, "mains");
    assertThat(fall(eeg, result, eeg.span())).isGreaterThan(30);
    assertThat(change(eeg, result, 52)).isBetween(-0.5, 0.5);
  }

  @Test
  void nothingRingsBesideMissingSamples() {
    Recording eeg = Fixtures.noise(4, 40, 256, 3);
    Result result =
        Fixtures.run(
            TestRecordings.edited(
                Fixtures.hummed(eeg, 50),
                values -> {
                  Arrays.stream(values).forEach(x -> Arrays.fill(x, 3000, 3006, Double.NaN));
                  Arrays.fill(values[1], 6000, 8000, Double.NaN);
                }),
            "mains");
    for (long start : new long[] {2936, 3006, 5936, 8000}) {
      assertThat(fall(eeg, result, new Span(start, start + 64))).isGreaterThan(25);
    }
    assertThat(result.output().signal().read(1, new Span(6000, 6001))[0]).isNaN();
  }

  @Test
  void theTruthAndRestingEegLoseTheirHumToo() {
    Recording eeg = Fixtures.noise(4, 40, 256, 4);
    Recording rest = Fixtures.noise(4, 20, 256, 5);
    Recording output =
        Fixtures.run(
                Fixtures.hummed(eeg, 60).toBuilder()
                    .truth(eeg.signal())
                    .restingEeg(Fixtures.hummed(rest, 60).signal())
                    .build(),
                "mains")
            .output();
    assertThat(TestRecordings.relativeError(output.truth().orElseThrow(), eeg.signal()))
        .isLessThan(0.05);
    assertThat(TestRecordings.relativeError(output.restingEeg().orElseThrow(), rest.signal()))
        .isLessThan(0.1);
  }
}
