package org.winnow.methods.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.FilterFile;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

class RegressionTest extends MethodContract {
  @Override
  protected Method method() {
    return new Regression();
  }

  private static Recording blinks(int channels) {
    return TestRecordings.joined(
        TestRecordings.withArtifacts(channels), TestRecordings.references());
  }

  @Test
  void findsTheShareOfTheEogInEachChannel() {
    double[][] weights = run(blinks(6)).steps().get(0).diagnostic("weights").orElseThrow().rows();
    // The EOG holds twice the bump, of which channel c has 1 / (1 + c).
    for (int c = 0; c < 5; c++) {
      assertThat(weights[c]).containsExactly(new double[] {0.5 / (1 + c)}, within(0.01));
    }
  }

  @Test
  void aReferenceThatRepeatsAnotherInOtherUnitsChangesNothing() {
    Recording input = blinks(4);
    Recording copy =
        TestRecordings.edited(
                input.pick(4), values -> Arrays.setAll(values[0], t -> values[0][t] / (1 << 20)))
            .toBuilder()
            .channels(List.of(Channel.of("Copy", Channel.Type.EOG, "V")))
            .build();
    assertThat(
            TestRecordings.relativeError(
                run(TestRecordings.joined(input, copy)).removed().pick(0, 1),
                run(input).removed().pick(0, 1)))
        .isLessThan(1e-6);
  }

  @Test
  void eachEpochKeepsItsMean() {
    Recording epochs =
        blinks(4).toBuilder().boundaries(List.of(768L, 1536L, 2304L)).epoched(true).build();
    Signal removed = run(epochs).removed();
    assertThat(epochs.segments())
        .allSatisfy(
            epoch ->
                assertThat(Statistics.mean(removed.read(0, epoch))).isCloseTo(0, within(1e-4)));
  }

  @Test
  void aSavedFilterFindsItsReferencesByName(@TempDir Path folder) throws IOException {
    Recording input = blinks(4);
    Result trained = run(input, "references", "ecg/eog");
    Path file =
        Files.writeString(
            folder.resolve("filter.json"), FilterFile.of(trained).orElseThrow().toJson());
    Chain apply = new Chain(new Step("apply-filter", Map.of("file", file.toString())));
    Result applied = Runner.shared().run(input.pick(5, 3, 2, 4, 1, 0), apply, Monitor.SILENT);
    assertThat(
            TestRecordings.relativeError(
                applied.removed().pick(5, 4, 2, 1), trained.removed().pick(0, 1, 2, 3)))
        .isZero();
    assertThatThrownBy(() -> Runner.shared().run(input.pick(0, 1, 2, 3, 4), apply, Monitor.SILENT))
        .hasMessageContaining("no channel 'ECG'");
  }

  @Test
  void withoutAnEogItSaysWhatToDo() {
    assertThatThrownBy(() -> run(TestRecordings.withArtifacts(4)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("references=Fp1/Fp2");
  }
}
