package org.winnow.methods.ccaeemd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.winnow.testkit.TestContext;

class PerceptronTest {

  private static Perceptron train(List<double[]> negatives, List<double[]> positives, int hidden) {
    return TestContext.call(
        new MlpDetector().info(),
        context -> Perceptron.train(negatives, positives, hidden, context));
  }

  @Test
  void givesThePosteriorOfEquallyLikelyClasses() {
    // At −1 lie 3/4 of the negatives and 1/2 of the positives, of which there are far fewer.
    List<double[]> negatives = new ArrayList<>(Collections.nCopies(30, new double[] {-1}));
    negatives.addAll(Collections.nCopies(10, new double[] {1}));
    Perceptron network = train(negatives, List.of(new double[] {-1}, new double[] {1}), 4);
    assertThat(network.probability(new double[] {-1})).isCloseTo(2 / 5.0, within(0.03));
    assertThat(network.probability(new double[] {1})).isCloseTo(2 / 3.0, within(0.03));
  }

  @Test
  void aClassOnBothSidesOfAnotherTakesMoreThanOneHiddenUnit() {
    assertThat(separatesTheMiddle(20)).isTrue();
    assertThat(separatesTheMiddle(1)).isFalse();
  }

  private static boolean separatesTheMiddle(int hidden) {
    double[] middle = {0};
    List<double[]> sides = List.of(new double[] {-3}, new double[] {4});
    Perceptron network = train(List.of(middle), sides, hidden);
    return network.probability(middle) < 0.2
        && sides.stream().allMatch(x -> network.probability(x) > 0.8);
  }

  @Test
  void thePenaltySilencesAnInputThatTaughtNothing() {
    Perceptron network = train(List.of(new double[] {-1, 0}), List.of(new double[] {1, 0}), 4);
    assertThat(network.probability(new double[] {0, 50}))
        .isCloseTo(network.probability(new double[] {0, 0}), within(0.01));
  }
}
