package org.winnow.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.winnow.api.Signal;
import org.winnow.api.Span;

class AttendedTest {
  private final List<Span> windows = new Span(0, 6).blocks(2);
  private final Signal removed = Signal.of(new double[][] {{0, 1, 0, 9, 0, 2}});

  @Test
  void theWindowNearestTheAttendedTimeBeatsTheOneThatLostMost() {
    assertThat(Attended.window(windows, Optional.empty(), removed)).isEqualTo(1);
    assertThat(Attended.window(windows, Optional.of(new Span(4, 5)), removed)).isEqualTo(2);
  }
}
