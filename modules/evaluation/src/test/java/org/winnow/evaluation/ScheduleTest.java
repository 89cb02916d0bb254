package org.winnow.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.winnow.engine.Chain;

class ScheduleTest {
  private static Schedule of(String... chains) {
    return new Schedule(Arrays.stream(chains).map(Chain::parse).toList(), 60, true);
  }

  @Test
  void eachMethodIsScoredBeforeTheNextRunsLearnersFollowAndHeldOutRunsComeLast() {
    Schedule schedule = of("project", "clip");
    assertThat(schedule.tasks().stream().map(task -> schedule.describe(task, "M" + task.method())))
        .containsExactly(
            "Running M1 (1 of 2)",
            "Scoring M1 (1 of 2)",
            "Running M0 (2 of 2)",
            "Scoring M0 (2 of 2)",
            "Held-out runs of M0 (2 of 2)");
  }

  @Test
  void nothingIsPromisedBeforeThereIsAPace() {
    Schedule schedule = of("clip", "clip");
    schedule.at(schedule.tasks().get(0), 0, 3);
    assertThat(schedule.wording()).isEmpty();
    assertThat(schedule.share()).isZero();
  }

  @Test
  void aMethodThatHasNotRunIsTakenToBeLikeTheOthersAndSlowScoresCorrectTheGuess() {
    Schedule schedule = of("clip", "clip");
    List<Schedule.Task> tasks = schedule.tasks();
    schedule.at(tasks.get(0), 0, 0);
    schedule.at(tasks.get(0), 0.5, 50);
    assertThat(schedule.left()).isCloseTo(50 + 120 + 100 + 120, within(1e-3));
    assertThat(schedule.wording()).startsWith(", about ").endsWith(" min left");
    schedule.at(tasks.get(1), 0, 100);
    schedule.at(tasks.get(2), 0, 700);
    assertThat(schedule.left()).isGreaterThan(100 + 300);
  }

  @Property(seed = "7", tries = 100)
  void theBarOnlyRisesAndTheTimeIsNeverNegative(
      @ForAll @Size(5) List<@IntRange(max = 500) Integer> times) {
    Schedule schedule = of("project", "clip");
    List<Double> shares = new ArrayList<>();
    double now = 0;
    for (int i = 0; i < times.size(); i++) {
      for (double done : new double[] {0, 0.5, 0.1, 1}) {
        now += times.get(i) / 4.0;
        schedule.at(schedule.tasks().get(i), done, now);
        shares.add(schedule.share());
        assertThat(schedule.left() < 0).isFalse();
      }
    }
    assertThat(shares).isSorted().allMatch(share -> share >= 0 && share <= 1);
  }
}
