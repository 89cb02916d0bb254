package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.InputException;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Result;
import org.winnow.testkit.TestRecordings;

class FilterFileTest {
  @TempDir Path folder;
  private final Recording recording = TestRecordings.withArtifacts(4);
  private final Result learnt = run(recording, "project:share=0.5");
  private Path filter;

  @BeforeEach
  void train() throws IOException {
    filter =
        Files.writeString(
            folder.resolve("blinks, v1.json"), FilterFile.of(learnt).orElseThrow().toJson());
  }

  private Result apply(Recording to) {
    return run(to.withMarks(Marks.NONE), "apply-filter:file=\"" + filter + "\"");
  }

  @Test
  void aSavedFilterGivesTheSameSamplesWhateverTheChannelOrder() {
    Signal trained = learnt.output().signal();
    assertThat(
            TestRecordings.relativeError(
                apply(recording.pick(2, 0, 3, 1)).output().signal(), trained.pick(2, 0, 3, 1)))
        .isZero();
  }

  @Test
  void anotherRateOrMontageIsRefusedWithTheReason() {
    assertThatThrownBy(() -> apply(recording.toBuilder().rate(256).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("resample:hz=128");
    assertThatThrownBy(() -> apply(recording.pick(0, 1, 3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs [E3]");
    assertThatThrownBy(() -> apply(TestRecordings.withArtifacts(5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not know [E5]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1|\"version\": 2|newer Winnow",
        "\"direction\"|\"bearing\"|not a whole",
        "\"project\"|\"gone\"|not installed",
        "\"step\"|\"pets\"|not a whole"
      })
  void aFileThatCannotBeUsedSaysWhy(String from, String to, String cause) throws IOException {
    Files.writeString(filter, Files.readString(filter).replace(from, to));
    assertThatThrownBy(() -> apply(recording))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static Result run(Recording input, String chain) {
    return Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT);
  }
}
