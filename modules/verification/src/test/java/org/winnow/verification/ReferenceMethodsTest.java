package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.Caveats;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.simulation.SimulatedEeg;
import org.winnow.testkit.TestRecordings;

/** Regression against MNE's figures, and what a comparison makes of references. */
class ReferenceMethodsTest {
  @ParameterizedTest
  @ValueSource(strings = {"klados", "eye"})
  void regressionGainsWhatMneDoes(String name) throws IOException {
    Map<String, String> row =
        Shared.table("real/hybrid/gain-db.tsv").stream()
            .filter(each -> each.get("case").equals(name))
            .findFirst()
            .orElseThrow();
    Result result = Shared.run(Shared.withTruth("real/hybrid/" + name), "regression");
    assertThat(Scoring.DEFAULT.quick(result, Monitor.SILENT).value("gain_db").orElseThrow())
        .isCloseTo(Double.parseDouble(row.get("eog-regression")), within(0.1));
  }

  /** Blinks, and an EOG that has them and the EEG of the first channel. */
  private static Recording withALeakyEog() {
    Recording blinks =
        Shared.run(
                SimulatedEeg.recording(19, 128, 60, 1), "simulate:artifacts=blink,snr=8+highpass")
            .output();
    Recording eog =
        blinks.pick(0).toBuilder()
            .channels(List.of(Channel.of("VEOG", Channel.Type.EOG, Channel.MICROVOLT)))
            .build();
    return TestRecordings.joined(blinks, eog);
  }

  @ParameterizedTest
  @ValueSource(strings = {"VEOG", "Fp1"})
  void netGainSeesTheEegThatGoesByWayOfAReference(String reference) {
    Result result = Shared.run(withALeakyEog(), "regression:references=" + reference);
    Scores scores = Scoring.DEFAULT.all(result, Monitor.SILENT);
    double truth = 100 * (1 - Math.pow(10, -scores.value("gain_db").orElseThrow() / 10));
    assertThat(scores.value(NetGain.NET_GAIN))
        .isCloseTo(truth, within(scores.margin(NetGain.NET_GAIN)));
    assertThat(scores.value(NetGain.EEG_KEPT))
        .isCloseTo(eegKept(result), within(2.0))
        .isLessThan(95);
    assertThat(scores.given()).isEqualTo("reference " + reference);
    assertThat(Caveats.of(List.of(scores)))
        .anyMatch(text -> text.contains("given " + reference + " as reference"));
    assertThat(scores.list())
        .allSatisfy(score -> assertThat(score.byChannel()).doesNotContainKey(reference));
  }

  /** In %, from the weights and the true EEG, of which the reference has the first channel's. */
  private static double eegKept(Result result) {
    Provenance step = result.steps().get(0);
    double[][] weights = step.diagnostic("weights").orElseThrow().rows();
    double[][] eeg = TestRecordings.samples(result.input().truth().orElseThrow());
    double lost = 0;
    double all = 0;
    for (int c = 0; c < weights.length; c++) {
      double[] own = eeg[result.input().row(step.channels().get(c))];
      for (int t = 0; t < own.length; t++) {
        lost += own[t] * weights[c][0] * eeg[0][t];
        all += own[t] * own[t];
      }
    }
    return 100 * (1 - lost / all);
  }
}
