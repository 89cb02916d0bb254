package org.winnow.methods.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The arithmetic under the mains filter, whose slips cost too few dB to show in its result. */
class PhasorsTest {
  private static Phasors of(int frames, IntToDoubleFunction re, IntToDoubleFunction im) {
    Phasors z = new Phasors(frames);
    Arrays.setAll(z.re, re);
    Arrays.setAll(z.im, im);
    Arrays.fill(z.weight, 1);
    return z;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.025, 0.1})
  void theSmootherHalvesItsCutoff(double cutoff) {
    double step = 2 * Math.PI * cutoff;
    Phasors z = of(401, j -> Math.cos(step * j + 1), j -> Math.sin(step * j + 1));
    Phasors fit = z.smoothed(cutoff);
    assertThat(fit.re[200]).isCloseTo(z.re[200] / 2, within(1e-5));
    assertThat(fit.im[200]).isCloseTo(z.im[200] / 2, within(1e-5));
  }

  @Test
  void theSmootherCarriesALineToTheEndsAndOverAFrameWithoutWeight() {
    Phasors line = of(20, j -> 3 + j, j -> 5 - 2 * j);
    Phasors z = of(20, j -> j == 7 ? 1000 : line.re[j], j -> j == 7 ? 1000 : line.im[j]);
    z.weight[7] = 0;
    assertThat(z.smoothed(0.05).re).containsExactly(line.re, within(1e-4));
    assertThat(z.smoothed(0.05).im).containsExactly(line.im, within(1e-4));
  }

  @Test
  void aRatioIsWeightedByThePowerOfItsDivisor() {
    Phasors divisor = of(3, j -> 3 * j, j -> 4 * j);
    Phasors z = of(3, j -> 2, j -> -1).times(divisor);
    Arrays.fill(z.weight, 2);
    Phasors ratio = z.over(divisor);
    assertThat(ratio.re).containsExactly(0, 2, 2);
    assertThat(ratio.im).containsExactly(0, -1, -1);
    assertThat(ratio.weight).containsExactly(new double[] {0, 1.2, 4.8}, within(1e-12));
    assertThat(ratio.constant().re[0]).isCloseTo(2, within(1e-6));
    assertThat(ratio.constant().im[0]).isCloseTo(-1, within(1e-6));
    assertThat(ratio.distance(of(3, j -> 5, j -> 3))).isCloseTo(6 * 25, within(1e-9));
  }

  /** Near the Nyquist rate, cosine and sine are far from orthogonal in a frame. */
  @ParameterizedTest
  @CsvSource({"50, 300", "62.5, 300", "50, 24"})
  void aSteadySinusoidIsMeasuredAndTakenOffAnOffset(double hertz, int samples) {
    double step = 2 * Math.PI * hertz / 128;
    double[] x = new double[samples];
    Arrays.setAll(x, t -> 1000 + 30 * Math.cos(step * t) - 40 * Math.sin(step * t));
    Carrier carrier = new Carrier(hertz, 128, samples);
    Phasors z = carrier.measure(x);
    assertThat(Arrays.stream(z.re)).allMatch(value -> Math.abs(value - 30) < 0.02);
    assertThat(Arrays.stream(z.im)).allMatch(value -> Math.abs(value + 40) < 0.02);
    carrier.subtract(z, x);
    assertThat(Arrays.stream(x)).allMatch(value -> Math.abs(value - 1000) < 0.05);
  }

  @Test
  void aGrowingSinusoidIsFollowedToBothEnds() {
    double[] x = new double[300];
    Arrays.setAll(x, t -> (10 + t) * Math.cos(2 * Math.PI * 35 / 128 * t + 1));
    Carrier carrier = new Carrier(35, 128, x.length);
    carrier.subtract(carrier.measure(x), x);
    assertThat(x).containsExactly(new double[300], within(1.0));
  }
}
