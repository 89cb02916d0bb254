package org.winnow.evaluation.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Band;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Storage;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Moments;
import org.winnow.numerics.Spectrum;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.Welch;
import org.winnow.testkit.TestRecordings;

class SimulationTest {
  private final Recording clean = SimulatedEeg.recording(19, 128, 40, 1);

  private static double snr(Recording made, int row) {
    Signal truth = made.truth().orElseThrow();
    List<Span> all = List.of(made.span());
    return 10
        * Math.log10(
            Moments.of(made.signal().minus(truth), row, all).meanSquare()
                / Moments.of(truth, row, all).variance());
  }

  private static double[] shares(Recording made) {
    Signal artifact = made.signal().minus(made.truth().orElseThrow());
    return IntStream.range(0, 19)
        .mapToDouble(c -> TestRecordings.energy(artifact.pick(c)) / TestRecordings.energy(artifact))
        .toArray();
  }

  private static int strongest(Recording made) {
    double[] shares = shares(made);
    return IntStream.range(0, 19)
        .filter(c -> shares[c] >= 0.999 * shares[Statistics.argmax(shares)])
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "blink, Fp.",
    "eye-movement, F[78]",
    "muscle, [TF][78]",
    "pop, .*",
    "motion, .*",
    "blink muscle pop, .*"
  })
  void artifactsHaveTheirSnrAndLieInsideTheirMarks(String kinds, String where) {
    Recording made = run(clean, "simulate:snr=7,artifacts=" + kinds).output();
    assertThat(made.truth()).contains(clean.signal());
    assertThat(snr(made, strongest(made))).isCloseTo(7, within(1e-3));
    assertThat(made.channels().get(strongest(made)).name()).matches(where);
    assertThat(made.marks().artifact()).hasSizeBetween(5, 9).hasSameSizeAs(made.events());
    assertThat(made.marks().unreviewed(made.signal().samples())).isEmpty();
    made.marks()
        .clean()
        .forEach(
            span -> assertThat(made.signal().read(span)).isDeepEqualTo(clean.signal().read(span)));
  }

  @Test
  void theSeedDecidesAndTheReferenceCanBeNamed() {
    Function<Integer, Recording> made =
        seed -> run(clean, "simulate:reference=Fz,snr=-6,seed=" + seed).output();
    assertThat(Storage.sha256(made.apply(1).signal()))
        .isEqualTo(Storage.sha256(made.apply(1).signal()))
        .isNotEqualTo(Storage.sha256(made.apply(2).signal()));
    assertThat(snr(made.apply(1), clean.row("Fz"))).isCloseTo(-6, within(1e-3));
  }

  @Test
  void noArtifactCrossesABoundaryOrAMark() {
    Recording broken =
        clean.toBuilder()
            .boundaries(LongStream.range(1, 20).mapToObj(i -> i * 256).toList())
            .marks(Marks.of(List.of(new Mark(1000, 2000, Mark.Kind.ARTIFACT))))
            .build();
    Recording made = run(broken, "simulate:artifacts=muscle,interval=2").output();
    assertThat(made.marks().ignored()).containsExactly(new Span(1000, 2000));
    assertThat(made.marks().list())
        .filteredOn(mark -> mark.kind() == Mark.Kind.ARTIFACT)
        .isNotEmpty()
        .allMatch(
            mark ->
                made.segmentAt(mark.span().start()).end() >= mark.span().end()
                    && mark.span().intersect(new Span(1000, 2000)).isEmpty());
    assertThatThrownBy(() -> run(clean.crop(new Span(0, 100)), "simulate:artifacts=motion"))
        .hasMessageContaining("no room");
  }

  @Test
  void aWanderingPatternIsNoLongerOneDirection() {
    ToDoubleFunction<Integer> second =
        degrees -> {
          Recording made = run(clean, "simulate:artifacts=motion,wander=" + degrees).output();
          double[] powers =
              LinearAlgebra.eigen(
                      LinearAlgebra.gram(
                          Matrices.read(
                              made.signal().minus(clean.signal()), made.marks().artifact().get(0))))
                  .values();
          return powers[1] / powers[0];
        };
    assertThat(second.applyAsDouble(0)).isLessThan(1e-9);
    assertThat(second.applyAsDouble(40))
        .isBetween(1e-3, 0.2)
        .isGreaterThan(8 * second.applyAsDouble(10));
  }

  @ParameterizedTest
  @CsvSource({
    "seizure, 2, 8",
    "spike-wave, 2, 4",
    "k-complex, 0, 2.5",
    "spindle, 11, 15",
    "spike, 0, 8"
  })
  void brainEventsJoinTheTruthAndAreNotMarked(String kind, double low, double high) {
    Recording made = run(clean, "simulate-brain:events=" + kind).output();
    Signal added = made.signal().minus(clean.signal());
    assertThat(TestRecordings.relativeError(made.truth().orElseThrow(), made.signal())).isZero();
    assertThat(made.marks().list()).isEmpty();
    assertThat(made.events())
        .isNotEmpty()
        .allMatch(event -> event.label().equals("simulated " + kind));
    int row =
        Statistics.argmax(
            IntStream.range(0, 19)
                .mapToDouble(c -> TestRecordings.energy(added.pick(c)))
                .toArray());
    Spectrum spectrum = Welch.ofSeconds(2, 128).of(added, row, made.segments());
    assertThat(spectrum.power(Band.between(low, high)))
        .isGreaterThan(0.5 * spectrum.power(Band.between(0, 64)));
    Recording both = run(made, "simulate").output();
    assertThat(TestRecordings.relativeError(both.truth().orElseThrow(), made.signal())).isZero();
    Recording reversed = run(clean, "simulate+simulate-brain:events=" + kind).output();
    assertThat(reversed.marks().artifact()).isNotEmpty();
    assertThat(TestRecordings.energy(reversed.truth().orElseThrow().minus(clean.signal())))
        .isPositive();
  }

  /** The digests are of what release 0.1.0 made, whole and in memory. */
  @Test
  void aSeedGivesTheSamplesThatItGaveInTheFirstRelease() {
    assertThat(Storage.sha256(clean.signal()))
        .isEqualTo("59beb0798108f0fac14b35fb443d87c2b1a33a43961b818997a91f80b5c21725");
    Recording twoBlocks = SimulatedEeg.recording(3, 250, 70, 2);
    assertThat(Storage.sha256(run(twoBlocks, "simulate:artifacts=blink mains").output().signal()))
        .isEqualTo("db4ef72846bb2c1f51893a4ff4ae38fe7bb37392b78e5394802166fa86574fb4");
  }

  @Test
  void tooLongARecordingIsRefusedWithTheLimit() {
    assertThatThrownBy(() -> SimulatedEeg.recording(2, 1000, 25_001, 0))
        .hasMessageContaining("25000000 samples per channel");
  }

  @Test
  void mainsIsEverywhereAndSoNotMarked() {
    Recording made = run(clean, "simulate:artifacts=mains,snr=10").output();
    assertThat(made.marks().artifact()).isEmpty();
    assertThat(snr(made, strongest(made))).isCloseTo(10, within(1e-3));
  }

  private static Result run(Recording input, String chain) {
    return Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT);
  }
}
