package org.winnow.api.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.winnow.api.Span;

class FoundTest {
  private static Provenance step(List<Diagnostic> tables) {
    return new Provenance("m", "M", "1", Map.of(), List.of(), 0, List.of(), tables);
  }

  @Property(seed = "1")
  void allComeBackInTheOrderOfTime(@ForAll long seed, @ForAll @IntRange(max = 30) int count) {
    Random random = new Random(seed);
    List<Found> found = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // Beyond what an int or a float holds.
      long start = (1L << 33) + random.nextInt(20);
      found.add(
          new Found(
              new Span(start, start + random.nextInt(20)),
              List.of("eye", "muscle", "found-again").get(random.nextInt(3)),
              random.nextBoolean()));
    }
    assertThat(Found.reportedBy(step(Found.diagnostics(found))))
        .containsExactlyInAnyOrderElementsOf(found)
        .isSortedAccordingTo(Comparator.comparingLong(each -> each.span().start()));
  }

  @Test
  void anotherTableOfSuchANameIsNoFinding() {
    assertThat(
            Found.reportedBy(step(List.of(new Diagnostic("found-peaks", "Hz", new double[] {10})))))
        .isEmpty();
  }

  @Test
  void aKindIsAnId() {
    assertThatThrownBy(() -> new Found(new Span(0, 1), "Eye\tblink", true))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
