package org.winnow.evaluation.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.score.Score;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.testkit.TestRecordings;

class ProbesTest {
  private final Recording recording = TestRecordings.withArtifacts(3);

  private static Map<String, Double> kept(Recording input, String chain) {
    return Scoring.DEFAULT
        .with(Probes.settings(List.of(ProbeSignal.CHIRP)))
        .all(Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT), Monitor.SILENT)
        .list()
        .stream()
        .filter(score -> score.metric().id().startsWith("probe_"))
        .collect(Collectors.toMap(score -> score.metric().id(), Score::value));
  }

  @Test
  void blankingAndQuarteringKeepNothingInsideAndAQuarterOutside() {
    Map<String, Double> kept = kept(recording, "highpass:hz=4+blank");
    assertThat(kept).hasSize(2).containsEntry("probe_chirp_inside_pct", 0.0);
    assertThat(kept.get("probe_chirp_outside_pct")).isCloseTo(25, within(0.05));
  }

  @Test
  void ignoredTimeIsNeitherInsideNorOutside() {
    Marks marks =
        Marks.of(
            List.of(new Mark(0, 1000, Mark.Kind.ARTIFACT), new Mark(1000, 3072, Mark.Kind.IGNORE)));
    assertThat(kept(recording.withMarks(marks), "blank"))
        .containsOnlyKeys("probe_chirp_inside_pct");
    assertThat(kept(recording.withMarks(Marks.NONE), "clip"))
        .containsOnlyKeys("probe_chirp_outside_pct");
  }
}
