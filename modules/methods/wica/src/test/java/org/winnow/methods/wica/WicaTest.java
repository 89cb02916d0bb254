package org.winnow.methods.wica;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

class WicaTest extends MethodContract {
  private final Recording recording = TestRecordings.withArtifacts(8);

  @Override
  protected Method method() {
    return new Wica();
  }

  @Test
  void keepsMoreOfTheEegThanRemovingWholeComponents() {
    Result wavelet = run(recording);
    Result whole = run(recording, "threshold", "0.01");
    Span clean = new Span(0, 3L * TestRecordings.RATE);
    assertThat(TestRecordings.gainDb(wavelet)).isGreaterThan(15);
    assertThat(TestRecordings.energy(wavelet.removed().crop(clean)))
        .isLessThan(TestRecordings.energy(whole.removed().crop(clean)) / 10);
  }

  @Test
  void aSteadyArtifactThatWasLabelledGoesWhole() {
    Random random = new Random(1);
    double[][] values = new double[2][20 * TestRecordings.RATE];
    for (int t = 0; t < values[0].length; t++) {
      values[1][t] = 20 * Math.sin(t / 2.0);
      values[0][t] = values[1][t] + 10 * Math.sin(1.7 * t) + random.nextGaussian();
    }
    Recording steady =
        TestRecordings.of(values).toBuilder()
            .truth(Signal.of(new double[][] {values[1], values[1]}))
            .build();
    Result labelled = run(steady, "algorithm", "picard");
    assertThat(TestRecordings.gainDb(labelled)).isGreaterThan(20);
    assertThat(method().outcome(labelled.steps().get(0)).orElseThrow())
        .endsWith("2 (muscle). Removed whole: 2.");
    assertThat(TestRecordings.gainDb(run(steady, "algorithm", "picard", "remove", "2")))
        .isLessThan(1);
  }
}
