package org.winnow.evaluation.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** The expected values are SciPy 1.10's. */
class InferenceTest {
  private static final double[] DIFFERENCES = {1.2, -0.4, 2.2, 3.1, 0.9, 1.7, -2.5, 4.0};

  @Test
  void wilcoxonMatchesScipy() {
    assertThat(Inference.wilcoxon(DIFFERENCES))
        .isEqualTo(new Inference.SignedRank(7, 0.1484375, true));
    assertThat(Inference.wilcoxon(new double[] {0, 1.5, 2.5, -0.5, 3.5, 4.5}))
        .isEqualTo(new Inference.SignedRank(1, 0.125, true));
    Inference.SignedRank tied =
        Inference.wilcoxon(new double[] {1, 2, 2, -2, 3, 5, 5, -1, 7, 8, 9, 4});
    assertThat(tied.statistic()).isEqualTo(5.5);
    assertThat(tied.p()).isCloseTo(0.008437510017470243, within(1e-12));
    assertThat(Inference.wilcoxon(new double[3]).p()).isEqualTo(1);
  }

  @Test
  void theBootstrapMatchesScipy() {
    Inference.Estimate estimate = Inference.mean(DIFFERENCES, 0);
    assertThat(new double[] {estimate.low(), estimate.mean(), estimate.high()})
        .containsExactly(new double[] {-0.1, 1.275, 2.525}, within(0.05));
  }

  @Test
  void holmStepsDown() {
    assertThat(Inference.holm(new double[] {0.04, 0.01, 0.03, 0.005, 0.9}))
        .containsExactly(new double[] {0.09, 0.04, 0.09, 0.025, 0.9}, within(1e-12));
  }

  @Property(seed = "7")
  void holmLiesBetweenNoCorrectionAndBonferroni(
      @ForAll @Size(min = 1, max = 20) List<@DoubleRange(max = 1) Double> values) {
    double[] p = values.stream().mapToDouble(Double::doubleValue).toArray();
    double[] adjusted = Inference.holm(p);
    IntStream.range(0, p.length)
        .forEach(i -> assertThat(adjusted[i]).isBetween(p[i], Math.min(1, p.length * p[i])));
  }

  @Test
  void twoValuesAreTheFewestWithAnInterval() {
    assertThat(Inference.mean(new double[] {1, 3}, 0))
        .isEqualTo(new Inference.Estimate(2, 2, 1, 3));
    assertThat(Inference.mean(new double[] {1}, 0).low()).isNaN();
  }

  @Test
  void soManyDifferencesAreNotTestedExactly() {
    assertThat(
            Inference.wilcoxon(IntStream.rangeClosed(1, 1024).asDoubleStream().toArray()).exact())
        .isFalse();
  }
}
