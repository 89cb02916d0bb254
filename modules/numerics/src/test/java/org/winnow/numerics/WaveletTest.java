package org.winnow.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;

class WaveletTest {

  @Test
  void thePacketStageMatchesPyWavelets() {
    WaveletPacketStage stage = WaveletPacketStage.of(Chirp.channels(), 3);
    assertThat(stage.spread())
        .containsExactly(
            new double[] {
              3101.52304,
              1742.2563,
              1458.33236,
              1296.16719,
              25598.6679,
              182632.118,
              1482.23268,
              655.698096
            },
            within(1e-3));
    assertThat(stage.leaf()).isEqualTo(5);
    Chirp.assertSamples(
        Matrices.row(stage.part(), 1),
        -17.9931591,
        31.9490442,
        13.1049779,
        -31.7637287,
        10.4998734);
  }

  @Test
  void channelsGiveTheSameSpreadInAnyOrder() {
    Random random = new Random(1);
    double[][] rows =
        Stream.generate(() -> random.doubles(30_000).toArray()).limit(5).toArray(double[][]::new);
    double[][] rotated = {rows[4], rows[0], rows[1], rows[2], rows[3]};
    assertThat(WaveletPacketStage.of(new DMatrixRMaj(rotated), 2).spread())
        .containsExactly(WaveletPacketStage.of(new DMatrixRMaj(rows), 2).spread(), within(1e-8));
  }

  @Property(tries = 150, seed = "1")
  void theSearchFindsTheLeafThatTheWholeTreeHas(
      @ForAll @IntRange(min = 32, max = 700) int length,
      @ForAll @IntRange(min = 1, max = 6) int level,
      @ForAll long seed) {
    Random random = new Random(seed);
    DMatrixRMaj window = new DMatrixRMaj(2 + random.nextInt(3), length);
    for (int c = 0; c < window.numRows; c++) {
      double pace = Math.PI * random.nextDouble();
      for (int t = 0; t < length; t++) {
        window.set(c, t, Math.sin(pace * t));
      }
      // The extension repeats what lies at an end, and so puts the bound to the test.
      window.add(c, random.nextInt(20), 20 * random.nextGaussian());
    }
    WaveletPacketStage stage = WaveletPacketStage.of(window, level);
    assertThat(stage.leaf()).isEqualTo(Statistics.argmax(stage.spread()));
  }

  @Test
  void noSeriesGainsMoreEnergyThanTheBound() {
    for (int length : new int[] {32, 41, 61, 62, 100, 123, 124, 200}) {
      DMatrixRMaj split = MeyerWavelet.split(CommonOps_DDRM.identity(length));
      for (boolean detail : new boolean[] {false, true}) {
        assertThat(Math.pow(NormOps_DDRM.inducedP2(MeyerWavelet.half(split, detail)), 2))
            .isBetween(1.0, MeyerWavelet.mostGain(length, 1));
      }
    }
  }

  @Test
  void thresholdingMatchesPyWavelets() {
    double[] x = Chirp.VALUES.clone();
    x[57] += 300;
    IntStream.range(190, 210).forEach(t -> x[t] += 200);
    Chirp.assertSamples(
        WaveletThreshold.largePart(x, 2, 0.8),
        1.58723489e-06,
        3.05630443e-06,
        225.994016,
        211.720276,
        0.560567743);
  }
}
