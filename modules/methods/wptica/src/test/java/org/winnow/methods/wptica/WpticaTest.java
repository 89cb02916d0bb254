package org.winnow.methods.wptica;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.winnow.api.Span;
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
  void theLargestComponentInTheMarksSettlesAmongGaussianOnes() {
    Random random = new Random(1);
    double[][] sources = new double[16][2000];
    Arrays.stream(sources).forEach(row -> Arrays.setAll(row, t -> random.nextGaussian()));
    Arrays.setAll(sources[0], t -> t / 200 == 3 ? 8 * Math.sin(t / 9.0) : 0);
    DMatrixRMaj mixed =
        LinearAlgebra.multiply(
            RandomMatrices_DDRM.rectangle(16, 16, -1, 1, random), new DMatrixRMaj(sources));
    FastIca all = TestContext.call(context -> FastIca.separate(mixed, new Random(2), context));
    FastIca largest =
        TestContext.call(
            context ->
                FastIca.separateLargest(
                    mixed, List.of(new Span(600, 800)), new Random(2), context));
    assertThat(all.converged()).isFalse();
    assertThat(largest.converged()).isTrue();
    DMatrixRMaj products =
        LinearAlgebra.multiply(largest.components().sources(), new DMatrixRMaj(sources[0]));
    assertThat(CommonOps_DDRM.elementMaxAbs(products) / (2000 * Statistics.sd(sources[0])))
        .isGreaterThan(0.99);
  }

  @Test
  void warnsOnlyIfManyWindowsDoNotSettle() {
    assertThat(run(TestRecordings.withArtifacts(8)).warnings()).isEmpty();
    assertThat(Wptica.warning(5, 100)).isEmpty();
    assertThat(Wptica.warning(6, 100).orElseThrow()).contains("in 6 of 100 windows");
    assertThat(Wptica.warning(1, 1)).isPresent();
  }
}
