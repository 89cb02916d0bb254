package org.winnow.methods.faster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Position;
import org.winnow.numerics.Matrices;
import org.winnow.testkit.TestContext;

class InterpolationTest {
  /** The second channel is twice the first less the last. */
  private static final DMatrixRMaj X =
      new DMatrixRMaj(new double[][] {{1, 0, 0, 1}, {2, 0, -1, 1}, {0, 1, 0, 1}, {0, 0, 1, 1}});

  /** The second channel on the vertex, and the others evenly around it. */
  private final List<Channel> cap =
      new ArrayList<>(
          List.of(
              Channel.eeg("E1").withPosition(new Position(2, 0, 2)),
              Channel.eeg("E2").withPosition(new Position(0, 0, 1)),
              Channel.eeg("E3").withPosition(new Position(-1, Math.sqrt(3), 2)),
              Channel.eeg("E4").withPosition(new Position(-1, -Math.sqrt(3), 2))));

  private double[] weights() {
    return Matrices.row(
        TestContext.call(context -> Interpolation.matrix(cap, new int[] {1}, X, context)), 1);
  }

  @Test
  void threeNeighboursAtOneDistanceCountAlike() {
    assertThat(weights())
        .containsExactly(new double[] {1 / 3.0, 0, 1 / 3.0, 1 / 3.0}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void withoutItsOwnPositionOrThreeOthersAChannelIsRegressed(int unknown) {
    cap.set(unknown, cap.get(unknown).withPosition(null));
    assertThat(weights()).containsExactly(new double[] {2, 0, 0, -1}, within(1e-6));
  }
}
