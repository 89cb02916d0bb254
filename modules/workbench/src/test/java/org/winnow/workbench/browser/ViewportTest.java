package org.winnow.workbench.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.winnow.api.Recording;
import org.winnow.testkit.TestRecordings;

class ViewportTest {
  private final Viewport viewport = new Viewport();
  private final Recording recording = TestRecordings.of(new double[30][24 * TestRecordings.RATE]);

  private Page page() {
    return viewport.page(recording, List.of(), Set.of("E30"));
  }

  @Test
  void zoomingKeepsTheAnchorsTime() {
    viewport.start = 4;
    viewport.zoom(0.5, 0.2);
    assertThat(List.of(page().start(), page().seconds())).containsExactly(5.0, 5.0);
  }

  @Property(seed = "3")
  void thePageStaysInsideTheRecording(
      @ForAll @DoubleRange(min = -99, max = 99) double start,
      @ForAll @DoubleRange(max = 9) double factor) {
    viewport.reset(recording);
    viewport.start = start;
    viewport.zoom(factor, 0.5);
    Page page = page();
    assertThat(page.seconds()).isBetween(0.125, 24.0);
    assertThat(page.start()).isBetween(0.0, 24 - page.seconds());
  }

  @Test
  void scrollingStopsAtTheLastChannel() {
    viewport.firstChannel = 99;
    assertThat(page().lanes()).map(Page.Lane::label).hasSize(20).startsWith("E11");
    assertThat(page().lanes())
        .filteredOn(Page.Lane::bad)
        .map(Page.Lane::label)
        .containsExactly("E30");
  }

  @Test
  void theGainSuitsTheMedianChannelAndTwoStepsDoubleIt() {
    viewport.reset(
        TestRecordings.of(
            DoubleStream.of(0, 1, 10, 1000)
                .mapToObj(size -> IntStream.range(0, 400).mapToDouble(t -> t % 2 * size).toArray())
                .toArray(double[][]::new)));
    assertThat(page().microvolts()).isEqualTo(35);
    viewport.amplify(2);
    assertThat(page().microvolts()).isCloseTo(17.5, within(1e-9));
  }
}
