package org.winnow.methods.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Result;
import org.winnow.testkit.TestRecordings;

/** The preparation steps on offsets, gaps, rails and channels that are not EEG. */
class RawRecordingsTest {
  private final Recording noise = Fixtures.noise(4, 20, 128, 1);
  private final Recording offset =
      TestRecordings.edited(
          noise,
          values ->
              IntStream.range(0, 4)
                  .forEach(c -> Arrays.setAll(values[c], t -> values[c][t] + 5000 * (c + 1))));

  private static Recording withEog(Recording recording) {
    return Fixtures.with(recording, 3, each -> each.withType(Channel.Type.EOG));
  }

  private static double peak(Signal signal, int channel) {
    return Arrays.stream(TestRecordings.samples(signal)[channel])
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  @Test
  void aChannelThatKeepsItsOffsetIsNamed() {
    assertThat(Fixtures.run(withEog(offset), "highpass").warnings())
        .singleElement()
        .asString()
        .contains("E4", "channels=voltages");
    assertThat(Fixtures.run(withEog(noise), "highpass").warnings()).isEmpty();
    assertThat(Fixtures.run(withEog(offset), "lowpass").warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 4, false", "4, 20, true"})
  void aChannelIsJudgedByMostOfItsTime(int from, int to, boolean named) {
    Recording partly =
        TestRecordings.edited(
            noise, x -> IntStream.range(128 * from, 128 * to).forEach(t -> x[3][t] += 5000));
    assertThat(Fixtures.run(withEog(partly), "highpass").warnings()).hasSize(named ? 1 : 0);
  }

  @Test
  void voltagesAreAllButTriggersAndOtherUnits() {
    Recording mixed =
        Fixtures.with(
            Fixtures.with(withEog(offset), 1, each -> each.withType(Channel.Type.TRIGGER)),
            2,
            each -> each.withBad(true));
    Result result = Fixtures.run(mixed, "highpass:channels=voltages");
    assertThat(peak(result.output().signal(), 2)).isLessThan(40);
    assertThat(peak(result.output().signal(), 3)).isLessThan(40);
    assertThat(peak(result.removed(), 1)).isZero();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void eachChannelIsFilteredInItsOwnStretches() {
    Signal actual =
        Fixtures.run(TestRecordings.edited(offset, x -> x[0][1000] = Double.NaN), "bandpass")
            .output()
            .signal();
    Span after = new Span(1001, 2560);
    assertThat(TestRecordings.samples(actual.pick(0).crop(after)))
        .isDeepEqualTo(
            TestRecordings.samples(
                Fixtures.run(offset.crop(after), "bandpass").output().signal().pick(0)));
    assertThat(actual.read(1, offset.span()))
        .isEqualTo(Fixtures.run(offset, "bandpass").output().signal().read(1, offset.span()));
  }

  @Test
  void anyVoltageServesAsReferenceAndStaysAsItWas() {
    Result result = Fixtures.run(withEog(noise), "rereference:to=E4");
    assertThat(result.removed().read(0, noise.span()))
        .containsExactly(noise.signal().read(3, noise.span()), within(1e-5));
    assertThat(peak(result.removed(), 3)).isZero();
    Recording codes = Fixtures.with(noise, 3, each -> each.withType(Channel.Type.TRIGGER));
    assertThatThrownBy(() -> Fixtures.run(codes, "rereference:to=E4"))
        .hasMessageContaining("E4 holds no voltage");
  }

  @ParameterizedTest
  @CsvSource({"187500, 1200", "NaN, 1200", "187500, 2500", "187500, 2560"})
  void aDropoutLeavesNoStepInTheAverage(double junk, int length) {
    Recording broken = TestRecordings.edited(offset, x -> Arrays.fill(x[3], 0, length, junk));
    DoubleSummaryStatistics range =
        Arrays.stream(Fixtures.run(broken, "rereference").output().signal().read(0, noise.span()))
            .summaryStatistics();
    assertThat(range.getMax() - range.getMin()).isLessThan(40);
    assertThat(range.getAverage()).isBetween(-7600.0, -4900.0);
  }

  @Test
  void aReferenceDrawsAWarningOnlyIfItIsBad() {
    assertThat(Fixtures.run(noise, "rereference:to=E4").warnings()).isEmpty();
    Recording bad = Fixtures.with(noise, 3, each -> each.withBad(true));
    assertThat(Fixtures.run(bad, "rereference:to=E4").warnings())
        .anyMatch(warning -> warning.contains("E4 is marked bad"));
  }

  @Test
  void timeThatEveryChannelLacksIsNoLoss() {
    Recording gap =
        TestRecordings.edited(noise, x -> Arrays.stream(x).forEach(c -> c[9] = Double.NaN));
    assertThat(Fixtures.run(gap, "rereference:to=E4").warnings())
        .noneMatch(warning -> warning.contains("now missing"));
  }

  @Test
  void timeWithoutAReferenceIsMissingAndNamed() {
    Result result =
        Fixtures.run(TestRecordings.edited(noise, x -> x[3][9] = Double.NaN), "rereference:to=E4");
    assertThat(result.output().signal().read(0, new Span(9, 10))[0]).isNaN();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("now missing"));
  }

  @ParameterizedTest
  @CsvSource({"32, 1", "100, 1", "256, 2"})
  void resamplingNeitherSpreadsNorHidesNan(int hertz, int expected) {
    double[] y =
        TestRecordings.samples(
            Fixtures.run(
                    TestRecordings.edited(offset, x -> x[0][1001] = Double.NaN),
                    "resample:hz=" + hertz)
                .output()
                .signal())[0];
    assertThat(Arrays.stream(y).filter(Double::isNaN).count()).isEqualTo(expected);
    assertThat(Arrays.stream(y).filter(Double::isFinite)).allMatch(v -> Math.abs(v - 5000) < 30);
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 50, 100, 250, 1000})
  void resamplingKeepsSkippedTimeUnderItsEvent(int hertz) {
    Recording skipped =
        TestRecordings.edited(
                offset, x -> Arrays.stream(x).forEach(c -> Arrays.fill(c, 1001, 1101, 0)))
            .toBuilder()
            .events(List.of(new Event(1001.4 / 128, 99.2 / 128, Event.SKIPPED)))
            .build();
    Recording output = Fixtures.run(skipped, "resample:hz=" + hertz).output();
    for (Span span : Spans.subtract(output.segments(), output.skipped())) {
      assertThat(Arrays.stream(output.signal().read(0, span)))
          .allMatch(v -> Math.abs(v - 5000) < 30);
    }
  }

  @Test
  void noiseIsNotMarkedAtEndsBoundariesOrGaps() {
    for (int seed = 0; seed < 10; seed++) {
      Recording broken =
          TestRecordings.edited(
                  Fixtures.noise(8, 30, 256, seed),
                  x -> Arrays.stream(x).forEach(c -> Arrays.fill(c, 5000, 5006, Double.NaN)))
              .toBuilder()
              .boundaries(List.of(2000L, 2001L, 2010L, 3500L))
              .build();
      // Now and then noise passes the threshold by chance, with breaks or without.
      List<Span> chance =
          Fixtures.run(Fixtures.noise(8, 30, 256, seed), "detect").output().marks().artifact();
      assertThat(Fixtures.run(broken, "detect").output().marks().artifact())
          .allMatch(mark -> !Spans.intersect(List.of(mark), chance).isEmpty());
      assertThat(chance).noneMatch(mark -> mark.contains(0) || mark.contains(30 * 256 - 1));
    }
  }

  @Test
  void anArtifactAtAnEndIsStillMarked() {
    Recording blink =
        TestRecordings.edited(
            noise,
            x ->
                Arrays.setAll(
                    x[0], t -> x[0][t] + 100 * Math.exp(-Math.pow((t - 2550) / 10.0, 2))));
    assertThat(Fixtures.run(blink, "detect").output().marks().artifact())
        .singleElement()
        .matches(span -> span.contains(2550));
  }
}
