package org.winnow.methods.asr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MedianTest {
  @Test
  void isTheMiddleOfTheSortedValuesWithTiesAndWithAMisleadingSample() {
    Random random = new Random(1);
    for (int n = 1; n < 1500; n += 1 + n / 20) {
      for (int kind = 0; kind < 3; kind++) {
        double[] x = random.doubles(n).toArray();
        for (int i = 0; i < n; i++) {
          x[i] = kind == 1 ? Math.rint(3 * x[i] - 1.5) : x[i] + (i % 16 == 0 ? kind : 0);
        }
        double[] sorted = Arrays.stream(x).sorted().toArray();
        assertThat(Median.of(x)).isEqualTo((sorted[(n - 1) / 2] + sorted[n / 2]) / 2);
      }
    }
  }
}
