package org.winnow.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class CcaTest {

  /** What a component adds to the second channel, which is free of its sign and scale. */
  private static double[] part(Components components, int i) {
    return Arrays.stream(components.source(i))
        .map(value -> value * components.pattern(i)[1])
        .toArray();
  }

  @Test
  void matchesSciPyWithNoLagAcrossStretches() {
    Components components = Cca.separate(Chirp.channels(), new int[] {150, 250}, 3);
    Chirp.assertSamples(
        part(components, 0), -26.2717944, -18.8752336, -16.2311859, -0.152218073, 27.3528105);
    Chirp.assertSamples(
        part(components, 2), 5.57796277, 29.0367865, 19.5698691, -23.5900043, 0.682735368);
  }

  @Test
  void fewerSourcesSpanTheFirstPrincipalComponents() {
    Components components = Cca.separate(Chirp.channels(), 2);
    assertThat(components.count()).isEqualTo(2);
    Chirp.assertSamples(
        part(components, 1), 6.60925832, 17.9873371, -10.6769284, -13.2991677, 19.9816139);
  }

  @Test
  void aConstantHasNoSources() {
    assertThat(Cca.separate(new DMatrixRMaj(2, 50), 2).count()).isZero();
  }
}
