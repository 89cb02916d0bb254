package org.winnow.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.winnow.api.InputException;

class LatestTest {
  private final List<Runnable> waiting = new ArrayList<>();
  private final Latest latest = new Latest(waiting::add);
  private final List<Object> delivered = new ArrayList<>();

  private void ask(Supplier<Object> work) {
    latest.compute(
        replaced -> work.get(), delivered::add, failure -> delivered.add(Latest.explain(failure)));
  }

  /** Nothing is delivered before {@code events} has ended. */
  private static void onEventThread(Runnable events) throws Exception {
    EventQueue.invokeAndWait(events);
    EventQueue.invokeAndWait(() -> {});
  }

  @Test
  void onlyTheLastRequestIsDeliveredAndOneReplacedInTimeNeverRuns() throws Exception {
    List<String> ran = new ArrayList<>();
    onEventThread(
        () -> {
          ask(() -> "finished, then replaced");
          waiting.remove(0).run();
          ask(() -> ran.add("replaced while it waited"));
          ask(() -> "last");
          waiting.forEach(Runnable::run);
        });
    assertThat(delivered).containsExactly("last");
    assertThat(ran).isEmpty();
  }

  @Test
  void cancellingDropsAFinishedResult() throws Exception {
    onEventThread(
        () -> {
          ask(() -> "late");
          waiting.forEach(Runnable::run);
          latest.cancel();
        });
    assertThat(delivered).isEmpty();
  }

  @Test
  void aFailureArrivesInItsOwnWords() throws Exception {
    ask(
        () -> {
          throw new InputException("No positions.");
        });
    onEventThread(waiting.get(0));
    assertThat(delivered).containsExactly("No positions.");
  }
}
