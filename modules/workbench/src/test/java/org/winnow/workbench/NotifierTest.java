package org.winnow.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NotifierTest {
  @Test
  void eachBurstIsToldOnceOnTheEventThread() throws Exception {
    Notifier notifier = new Notifier();
    List<Boolean> told = new ArrayList<>();
    notifier.add(() -> told.add(EventQueue.isDispatchThread()));
    EventQueue.invokeAndWait(() -> IntStream.range(0, 9).forEach(i -> notifier.fire()));
    EventQueue.invokeAndWait(() -> {});
    assertThat(told).containsExactly(true);
    notifier.fire();
    EventQueue.invokeAndWait(() -> {});
    assertThat(told).containsExactly(true, true);
  }
}
