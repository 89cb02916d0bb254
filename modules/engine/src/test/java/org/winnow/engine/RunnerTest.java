package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

class RunnerTest {
  private final Recording recording = TestRecordings.withArtifacts(3);

  private Result run(BiFunction<Recording, RunContext, Signal> clean) {
    return Runner.shared()
        .run(recording, TestContext.cleaner(clean), new Step("test"), Monitor.SILENT);
  }

  @Test
  void aMethodThatBreaksItsContractIsNamed() {
    assertThatThrownBy(() -> run((eeg, context) -> eeg.signal().pick(0)))
        .isInstanceOf(MethodFailure.class)
        .hasMessageContainingAll("Test", "1 × 3072");
    assertThatThrownBy(
            () ->
                run(
                    (eeg, context) ->
                        TestRecordings.edited(eeg, values -> values[1][9] = Double.NaN).signal()))
        .isInstanceOf(MethodFailure.class)
        .hasMessageContainingAll("NaN", "E2");
    assertThatThrownBy(
            () ->
                run(
                    (eeg, context) -> {
                      throw new ArithmeticException("oops");
                    }))
        .isInstanceOf(MethodFailure.class)
        .hasMessageContaining("oops");
  }

  @Test
  void aMethodSeesNeitherTheTruthNorMarksItDidNotAskFor() {
    run(
        (eeg, context) -> {
          assertThat(eeg.truth()).isEmpty();
          assertThat(eeg.marks()).isEqualTo(Marks.NONE);
          return eeg.signal();
        });
  }

  @Test
  void aMethodThatIgnoresCancellingIsLeftBehind() {
    CountDownLatch started = new CountDownLatch(1);
    Semaphore release = new Semaphore(0);
    Runner runner = new Runner(1);
    Cleaner stuck =
        TestContext.cleaner(
            (eeg, context) -> {
              context.forEach(
                  1,
                  any -> {
                    started.countDown();
                    release.acquireUninterruptibly();
                  });
              return eeg.signal();
            });
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(String activity, double done) {}

          @Override
          public boolean isCancelled() {
            return started.getCount() == 0;
          }
        };
    assertThatThrownBy(() -> runner.run(recording, stuck, new Step("test"), impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(runner.run(recording, Chain.parse("clip"), Monitor.SILENT).steps()).hasSize(1);
    release.release();
  }
}
