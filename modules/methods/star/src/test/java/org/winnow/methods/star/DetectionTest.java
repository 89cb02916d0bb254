package org.winnow.methods.star;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.winnow.api.Span;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.golden.GoldenInput;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.TestRecordings;

class DetectionTest {

  @Test
  void theReportedWeightsGiveResidualsWithMeanZeroAndUnitRms() {
    // After one iteration the model is still that of all the time.
    Result result = GoldenInput.run("star:iterations=1,neighbours=3,threshold=2.5,passes=2");
    Provenance step = result.steps().get(0);
    double[][] x = TestRecordings.samples(result.input().signal());
    assertThat(step.diagnostic("residual-weights").orElseThrow().rows()).hasDimensions(8, 9);
    for (double[] weights : step.diagnostic("residual-weights").orElseThrow().rows()) {
      double[] residual = new double[x[0].length];
      Arrays.setAll(
          residual,
          t -> weights[8] + IntStream.range(0, 8).mapToDouble(c -> weights[c] * x[c][t]).sum());
      assertThat(Statistics.mean(residual)).isCloseTo(0, within(1e-6));
      assertThat(Statistics.sd(residual)).isCloseTo(1, within(1e-6));
    }
    assertThat(step.diagnostic("threshold").orElseThrow().row(0)).containsExactly(2.5);
    assertThat(step.warnings()).isEmpty();
  }

  @Property(seed = "1")
  void theTriangleIsABoxcarRunBothWaysOverTheOddlyReflectedSegment(
      @ForAll @IntRange(min = 1, max = 12) int width,
      @ForAll @IntRange(max = 39) int start,
      @ForAll @IntRange(min = 1, max = 40) int size) {
    double[] x = new Random(start).doubles(40).toArray();
    Span segment = new Span(100, 140);
    Triangle block =
        new Triangle(new Span(100 + start, 100 + start + size).intersect(segment), segment, width);
    int from = (int) block.reach().start() - 100;
    double[] smoothed = Arrays.copyOfRange(x, from, from + Triangle.room(size, width));
    block.smooth(smoothed);
    for (int t = 0; t < block.block().size(); t++) {
      double expected = 0;
      for (int k = 1 - width; k < width; k++) {
        int at = start + t + k;
        expected +=
            (width - Math.abs(k))
                * (at < 0 ? 2 * x[0] - x[-at] : at > 39 ? 2 * x[39] - x[78 - at] : x[at]);
      }
      assertThat(smoothed[t]).isCloseTo(expected / (width * width), within(1e-9));
    }
  }
}
