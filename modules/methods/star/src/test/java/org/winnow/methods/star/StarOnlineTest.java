package org.winnow.methods.star;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

class StarOnlineTest extends MethodContract {
  private final Recording quiet =
      TestRecordings.of(
          TestRecordings.samples(TestRecordings.withArtifacts(12).truth().orElseThrow()));

  @Override
  protected Method method() {
    return new StarOnline();
  }

  private static Recording glitched(Recording clean, int start) {
    return TestRecordings.edited(
            clean, values -> IntStream.range(start, start + 30).forEach(t -> values[5][t] += 200))
        .toBuilder()
        .truth(clean.signal())
        .build();
  }

  @Test
  void repairsAGlitchFromItsFirstSample() {
    assertThat(TestRecordings.gainDb(run(glitched(quiet, 1000)))).isGreaterThan(25);
  }

  @Test
  void noOutputDependsOnALaterSample() {
    Recording whole = glitched(quiet, 1000);
    for (int end : new int[] {1001, 1013, 2000}) {
      Span past = new Span(0, end);
      assertThat(run(whole.crop(past)).output().signal().read(past))
          .isDeepEqualTo(run(whole).output().signal().read(past));
    }
  }

  @Test
  void followsASlowChangeThatALongMemoryMisses() {
    Recording drifting =
        TestRecordings.edited(
            quiet,
            values ->
                Arrays.setAll(values[2], t -> values[2][t] * (1 + 1.5 * t / values[2].length)));
    assertThat(TestRecordings.energy(run(drifting, "memory", "2").removed()))
        .isLessThan(TestRecordings.energy(run(drifting, "memory", "100000").removed()) / 2);
  }

  @Test
  void recoversFromASuddenLastingChange() {
    Recording jumped =
        TestRecordings.edited(
            quiet,
            values -> IntStream.range(1000, values[0].length).forEach(t -> values[0][t] += 500));
    Result result = run(glitched(jumped, 2600));
    assertThat(result.warnings()).singleElement().asString().contains("learnt anew");
    Span late = new Span(2400, 3000);
    assertThat(TestRecordings.energy(result.output().signal().minus(jumped.signal()).crop(late)))
        .isLessThan(0.01 * 30 * 200 * 200);
  }

  @Test
  void aGlitchBeforeABoundaryLeavesNoTraceAfterIt() {
    Recording whole = glitched(quiet, 1000);
    Span after = new Span(1030, 1036);
    assertThat(TestRecordings.energy(run(whole).removed().crop(after))).isPositive();
    Recording cut = whole.toBuilder().boundaries(List.of(1030L)).build();
    assertThat(TestRecordings.energy(run(cut).removed().crop(after))).isZero();
  }

  @Test
  void needsMoreThanTheBootstrap() {
    assertThatThrownBy(() -> run(quiet, "bootstrap", "24"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bootstrap of 24 s");
  }
}
