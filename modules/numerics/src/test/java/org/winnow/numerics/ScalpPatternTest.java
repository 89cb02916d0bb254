package org.winnow.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Position;

class ScalpPatternTest {
  /** A spiral over the upper half of the head. */
  private static List<Channel> cap(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            c -> {
              double z = (c + 0.5) / count;
              double ring = Math.sqrt(1 - z * z);
              return Channel.eeg("E" + c)
                  .withPosition(
                      new Position(ring * Math.sin(2.4 * c), ring * Math.cos(2.4 * c), z));
            })
        .toList();
  }

  /** Two mirrored dipoles with the same moment, in an endless conductor, plus a constant. */
  private static double[] dipoles(List<Channel> cap, double[] at, double[] moment) {
    return cap.stream()
        .map(channel -> channel.position().orElseThrow())
        .mapToDouble(
            p ->
                7
                    - DoubleStream.of(-at[0], at[0])
                        .map(
                            x -> {
                              double[] r = {p.x() - x, p.y() - at[1], p.z() - at[2]};
                              return Statistics.dot(r, moment)
                                  / Math.pow(Statistics.dot(r, r), 1.5);
                            })
                        .sum())
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {19, 32, 64, 128, 256})
  void tellsTheEyesAndOneElectrodeFromTheBrain(int count) {
    List<Channel> cap = cap(count);
    double[] eyes = {0.35, 0.8, -0.45};
    assertThat(ScalpPattern.of(dipoles(cap, eyes, new double[] {0, 0.5, 1}), cap))
        .isEqualTo(ScalpPattern.EYES);
    assertThat(ScalpPattern.of(dipoles(cap, eyes, new double[] {1, 0, 0}), cap))
        .isEqualTo(ScalpPattern.EYES);
    for (double y : new double[] {-0.5, 0, 0.35}) {
      assertThat(
              ScalpPattern.of(
                  dipoles(cap, new double[] {0.1, y, 0.4}, new double[] {0, y, 0.4}), cap))
          .isEqualTo(ScalpPattern.OTHER);
    }
    for (int c = 0; c < count; c += 5) {
      double[] pattern = new double[count];
      Arrays.fill(pattern, 3);
      pattern[c] = -1;
      assertThat(ScalpPattern.of(pattern, cap)).isEqualTo(ScalpPattern.ELECTRODE);
    }
  }

  @Test
  void tooLittleToGoOnIsOther() {
    assertThat(ScalpPattern.of(new double[] {1, 0, 0}, cap(3))).isEqualTo(ScalpPattern.OTHER);
    assertThat(ScalpPattern.of(new double[19], cap(19))).isEqualTo(ScalpPattern.OTHER);
  }
}
