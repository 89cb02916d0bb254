package org.winnow.methods.ccaeemd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.golden.GoldenInput;
import org.winnow.testkit.TestContext;

class EpochTest {

  private static List<Epoch> epochs(Recording recording) {
    return TestContext.call(new MlpDetector().info(), context -> Epoch.of(recording, context));
  }

  @Test
  void aSecondIsAnArtifactIfItHoldsHalfOfAMarkOrIsHalfFilled() {
    Marks marks =
        Marks.of(
            List.of(
                new Mark(128 + 118, 256 + 10, Mark.Kind.ARTIFACT),
                new Mark(512 + 119, 640 + 11, Mark.Kind.ARTIFACT),
                new Mark(896 + 64, 1152 + 63, Mark.Kind.ARTIFACT)));
    // Clean, artifact or unknown.
    assertThat(
            String.join(
                "",
                epochs(GoldenInput.RECORDING.withMarks(marks)).stream()
                    .limit(11)
                    .map(epoch -> epoch.label().name().substring(0, 1))
                    .toList()))
        .isEqualTo("CAACUACAAUU");
  }

  @Test
  void aSegmentHasTheSpectraThatItWouldHaveAlone() {
    Recording whole = GoldenInput.RECORDING;
    List<Epoch> cut = epochs(whole.toBuilder().boundaries(List.of(200L)).build());
    assertThat(cut.get(1).span()).isEqualTo(new Span(200, 328));
    assertThat(cut.get(1).spectrum())
        .hasSize(50)
        .containsExactly(epochs(whole.crop(new Span(200, 3072))).get(0).spectrum());
  }

  @Test
  void needsFiveSecondsAndTwentyHertz() {
    Recording five = GoldenInput.RECORDING.crop(new Span(0, 640));
    assertThat(epochs(five)).hasSize(5);
    assertThatThrownBy(() -> epochs(five.crop(new Span(0, 639))))
        .hasMessageContaining("4 whole seconds");
    assertThat(epochs(five.toBuilder().rate(20).build()).get(0).spectrum()).hasSize(10);
    assertThat(epochs(five.toBuilder().rate(100).build()).get(0).spectrum()).hasSize(50);
    assertThatThrownBy(() -> epochs(five.toBuilder().rate(19).build()))
        .hasMessageContaining("too few frequencies");
  }
}
