package org.winnow.methods.wptica;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.winnow.api.method.Method;
import org.winnow.numerics.FastIca;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

class WpticaTest extends MethodContract {
  @Override
  protected Method method() {
    return new Wptica();
  }

  @Test
  void removesAKnownArtifact() {
    assertThat(TestRecordings.gainDb(run(TestRecordings.withArtifacts(8)))).isGreaterThan(6);
  }

  @Test
  void fastIcaUnmixesAKnownMixtureOfLowerRank() {
    Random random = new Random(1);
    DMatrixRMaj sources =
        new DMatrixRMaj(
            new double[][] {
              IntStream.range(0, 3000).mapToDouble(t -> Math.signum(Math.sin(t / 7.0))).toArray(),
              random.doubles(3000).toArray(),
              random.doubles(3000).map(Math::log).toArray()
            });
    FastIca ica =
        TestContext.call(
            context ->
                FastIca.separate(
                    LinearAlgebra.multiply(RandomMatrices_DDRM.rectangle(5, 3, random), sources),
                    random,
                    context));
    assertThat(ica.converged()).isTrue();
    assertThat(ica.components().count()).isEqualTo(3);
    DMatrixRMaj products =
        LinearAlgebra.multiplyTransB(Matrices.centred(sources), ica.components().sources());
    for (int i = 0; i < 3; i++) {
      assertThat(
              Arrays.stream(Matrices.row(products, i)).map(Math::abs).max().orElseThrow()
                  / (3000 * Statistics.sd(Matrices.row(sources, i))))
          .isGreaterThan(0.995);
    }
  }

  @Test
  void countsTheWindowsThatDoNotConverge() {
    Random random = new Random(1);
    double[][] gaussian = new double[16][4 * TestRecordings.RATE];
    Arrays.stream(gaussian).forEach(row -> Arrays.setAll(row, t -> random.nextGaussian()));
    assertThat(run(TestRecordings.of(gaussian), "scope", "all", "window", "2").warnings())
        .singleElement()
        .asString()
        .containsPattern("in [1-4] of 4 windows");
    double[][] peaked = {gaussian[0], gaussian[1]};
    Arrays.stream(peaked).forEach(row -> Arrays.setAll(row, t -> Math.pow(row[t], 3)));
    assertThat(run(TestRecordings.of(peaked), "scope", "all").warnings()).isEmpty();
  }
}
