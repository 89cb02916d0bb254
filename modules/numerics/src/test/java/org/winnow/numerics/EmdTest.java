package org.winnow.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EmdTest {
  @Test
  void matchesSiftingWithSciPysSplines() {
    Chirp.assertSamples(
        Emd.withRilling(0.05, 0.5, 0.05).decompose(Chirp.VALUES, 12).get(1),
        -2.9930983,
        -2.9594124,
        -19.4252268,
        -0.534763327,
        0.0685123014);
    Chirp.assertSamples(
        Emd.withSifts(10).decompose(Chirp.VALUES, 12).get(1),
        -2.52347136,
        -2.4920464,
        -19.4845869,
        0.97540223,
        -0.452872537);
  }

  @Property(seed = "1")
  void separatesTwoTonesFarApart(
      @ForAll @IntRange(min = 5, max = 12) int ratio, @ForAll @DoubleRange(max = 6) double phase) {
    double[] fast = IntStream.range(0, 1500).mapToDouble(t -> Math.sin(0.2 * t + phase)).toArray();
    double[] both =
        IntStream.range(0, 1500).mapToDouble(t -> fast[t] + Math.cos(0.2 * t / ratio)).toArray();
    double[] first = Emd.withSifts(10).decompose(both, 2).get(0);
    IntStream.range(400, 1100).forEach(t -> assertThat(first[t]).isCloseTo(fast[t], within(0.05)));
  }

  /** Plateaus, zeros of both signs, and every place of the end in a block. */
  @Property(seed = "1", tries = 200)
  void aSteppedWaveBetweenLevelEnvelopesLosesOnlyTheirMean(
      @ForAll @IntRange(min = 30, max = 200) int length, @ForAll @IntRange(max = 8) int shift) {
    double[] period = {0.0, -0.0, 0.0, -2, -4, -5, -6, -6, -6};
    double[] x = IntStream.range(0, length).mapToDouble(t -> period[(t + shift) % 9]).toArray();
    assertThat(Emd.withSifts(1).decompose(x, 1).get(0))
        .containsExactly(Arrays.stream(x).map(value -> value + 3).toArray(), within(1e-12));
  }

  @Test
  void aTrendHasNoModes() {
    assertThat(Emd.withSifts(10).decompose(IntStream.range(0, 50).asDoubleStream().toArray(), 5))
        .isEmpty();
  }

  @Test
  void eachOfRillingsLimitsHasItsOwnPlace() {
    Chirp.assertSamples(
        Emd.withRilling(0.02, 0.1, 0.3).decompose(Chirp.VALUES, 1).get(0),
        4.32907422,
        0.766920104,
        0.965198131,
        9.62990155,
        15.2742608);
  }
}
