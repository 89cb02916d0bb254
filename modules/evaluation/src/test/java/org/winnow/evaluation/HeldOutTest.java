package org.winnow.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.evaluation.simulation.SimulatedEeg;

class HeldOutTest {
  @Test
  void theFoldThatHoldsEveryArtifactIsNamed() {
    Recording marked =
        SimulatedEeg.recording(4, 100, 50, 1)
            .withMarks(Marks.of(List.of(new Mark(new Span(2200, 2600), Mark.Kind.ARTIFACT))));
    Scores scores =
        Scores.of(Runner.shared().run(marked, Chain.parse("project"), Monitor.SILENT))
            .withHeldOut(Monitor.SILENT);
    assertThat(scores.value("ser_held_out_db")).isEmpty();
    assertThat(scores.failures())
        .singleElement()
        .asString()
        .contains("20 to 30 s held out", "no artifact marks");
  }
}
