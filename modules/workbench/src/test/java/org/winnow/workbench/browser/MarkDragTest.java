package org.winnow.workbench.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.engine.Findings;
import org.winnow.engine.MarkCauses;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.testkit.TestRecordings;

class MarkDragTest {
  private static final Mark ARTIFACT = new Mark(100, 200, Mark.Kind.ARTIFACT);
  private static final Mark CLEAN = new Mark(400, 600, Mark.Kind.CLEAN);
  private final Browser browser = new Browser(List::of);

  /** On a page with a pixel to a sample. */
  private Mark dragged(int from, long to) {
    Recording recording = TestRecordings.of(new double[1][1280]);
    Dataset root = new Workspace().open(new Source(recording, Map.of(), List.of()));
    Scene scene =
        new Scene(
            root,
            recording,
            Marks.of(List.of(ARTIFACT, CLEAN)),
            MarkCauses.NONE,
            Findings.NONE,
            List.of(),
            new Page(List.of(), 0, 10, 100, true));
    return MarkDrag.at(from, new PageAxes(scene, new Rectangle(1280, 100)), browser)
        .to(to, 1280)
        .current();
  }

  @ParameterizedTest
  @CsvSource({
    "draws backwards, 300, 250, 250, 300",
    "takes the left edge, 96, 50, 50, 200",
    "misses the edge, 95, 50, 50, 95",
    "takes the right edge past the left, 203, 60, 60, 100",
    "moves, 150, 170, 120, 220",
    "stops at the start, 150, 0, 0, 100",
    "stops at the end, 150, 1280, 1180, 1280",
    "draws in a clean mark, 500, 520, 500, 520"
  })
  void aDrag(String what, int from, long to, long start, long end) {
    assertThat(dragged(from, to)).as(what).isEqualTo(new Mark(start, end, Mark.Kind.ARTIFACT));
  }

  @Test
  void aCleanMarkMovesOnceItIsSelected() {
    browser.selected = CLEAN;
    assertThat(dragged(500, 520)).isEqualTo(new Mark(420, 620, Mark.Kind.CLEAN));
  }
}
