package org.winnow.evaluation.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.winnow.evaluation.netgain.NetGain;

class AgreementTest {
  @Test
  void theCorrelationIsSpearmansAndTheRegretIsThatOfTheScoresWinner() {
    List<double[]> right = List.of(new double[] {1, 2}, new double[] {5, 3}, new double[] {90, 4});
    List<double[]> swapped =
        List.of(new double[] {1, 0}, new double[] {3, 6}, new double[] {2, 10});
    assertThat(Agreement.of(NetGain.NET_GAIN, List.of(right, swapped)).sentence())
        .contains("correlation of 0.75", "2 cases", "2.00 dB");
  }
}
