package org.winnow.methods.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Band;
import org.winnow.api.Spans;
import org.winnow.api.method.Cause;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.testkit.TestRecordings;

class DetectedCausesTest {
  private static final int RATE = TestRecordings.RATE;

  private static void burst(double[] row, int second, double hertz, double microvolts) {
    for (int t = 0; t < RATE; t++) {
      row[second * RATE + t] +=
          microvolts * Math.sin(Math.PI * t / RATE) * Math.sin(2 * Math.PI * hertz * t / RATE);
    }
  }

  @Test
  void causesNameTheChannelAndBandOfEachBurstAndAccountForAllMarkedTime() {
    double[][] x = TestRecordings.samples(TestRecordings.withArtifacts(4).truth().orElseThrow());
    burst(x[2], 5, 40, 100);
    burst(x[0], 12, 3, 300);
    burst(x[1], 12, 3, 900);
    Result result =
        Runner.shared().run(TestRecordings.of(x), Chain.parse("detect"), Monitor.SILENT);
    List<Cause> causes = Cause.reportedBy(result.steps().get(0));
    assertThat(at(5.5, causes)).containsExactly("E3 above 20 Hz");
    assertThat(at(12.5, causes)).containsExactly("E2 1–7 Hz", "E1 1–7 Hz");
    assertThat(Spans.union(causes.stream().map(Cause::span).toList()))
        .isEqualTo(result.output().marks().artifact());
  }

  private static List<String> at(double seconds, List<Cause> causes) {
    return causes.stream()
        .filter(cause -> cause.span().contains(Math.round(seconds * RATE)))
        .sorted(Comparator.comparingDouble(Cause::strength).reversed())
        .map(cause -> cause.channel() + " " + cause.band().name())
        .toList();
  }

  @Test
  void ofManyAtOnceTheStrongestAreKeptAndAnyThatLastsLonger() {
    List<Excursion> all =
        IntStream.range(0, 20)
            .mapToObj(c -> new Excursion(0, c == 0 ? 4 : 3, c, Band.ALL, c))
            .toList();
    assertThat(Excursion.strongest(all, 5))
        .extracting(Excursion::channel)
        .containsExactlyInAnyOrder(0, 12, 13, 14, 15, 16, 17, 18, 19);
  }
}
