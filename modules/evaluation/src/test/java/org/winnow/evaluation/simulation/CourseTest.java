package org.winnow.evaluation.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.winnow.api.Span;

class CourseTest {
  @Property(tries = 10, seed = "1")
  void keepsEveryBit(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40_000) int samples) {
    Random random = new Random(seed);
    double[] values = new double[samples];
    Arrays.setAll(values, t -> random.nextGaussian() * Math.pow(10, random.nextInt(-15, 4)));
    assertThat(Course.of(values).read(new Span(1, samples)))
        .isEqualTo(Arrays.copyOfRange(values, 1, samples));
  }
}
