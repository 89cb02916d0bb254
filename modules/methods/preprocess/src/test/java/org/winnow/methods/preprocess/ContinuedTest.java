package org.winnow.methods.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Signal;
import org.winnow.api.Span;

/** At 32 Hz a segment is carried on by 32 samples, through a line that is fitted to 8. */
class ContinuedTest {
  private static Continued of(double... x) {
    return new Continued(Signal.of(new double[][] {x}), 32);
  }

  private static double[] line(int from, int to) {
    return IntStream.range(from, to).mapToDouble(t -> 100 + 3 * t).toArray();
  }

  @ParameterizedTest
  @CsvSource({"0, 114", "5, 20", "20, 50", "70, 100", "90, 110"})
  void aStraightLineGoesOn(int from, int to) {
    double[] read = new double[3 + to - from];
    of(line(0, 50)).read(0, from, read, 3, to - from);
    assertThat(Arrays.copyOfRange(read, 3, read.length))
        .containsExactly(line(from - 32, to - 32), within(1e-9));
  }

  @Test
  void aFewSamplesAreReflectedThroughTheirMeanWhichThenStays() {
    Continued few = of(1, 2, 9);
    assertThat(few.samples()).isEqualTo(67);
    assertThat(few.read(0, new Span(28, 39))).containsExactly(4, 4, -1, 6, 1, 2, 9, 6, 7, 4, 4);
  }
}
