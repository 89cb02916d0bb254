package org.winnow.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.testkit.TestRecordings;

/** The window's nodes give what the command line's comparison gives. */
class ScoreBoardTest {
  private final Workspace workspace = new Workspace();
  private final Recording marked = TestRecordings.withArtifacts(4);

  private List<Dataset> compareAll(Recording recording) {
    Dataset prepared =
        ComparisonNodes.prepared(workspace.open(new Source(recording, Map.of(), List.of())));
    run();
    List<Dataset> nodes = ComparisonNodes.methods(prepared);
    run();
    return nodes;
  }

  private void run() {
    workspace.run(workspace.enqueue(workspace.all()), Monitor.SILENT);
  }

  private static List<String> lines(List<Comparison> comparisons) {
    return ScoreFiles.overall(comparisons)
        .lines()
        .filter(line -> !line.contains("\tseconds\t"))
        .toList();
  }

  private static List<String> window(List<Dataset> selected) {
    return lines(ScoreBoard.EMPTY.of(selected).score(Scoring.DEFAULT, true, Monitor.SILENT));
  }

  private static List<String> command(Recording recording, List<Chain> chains) {
    return lines(
        List.of(
            Comparison.prepare(
                    recording,
                    Chain.parse(Protocol.DEFAULT_PREPARATION),
                    Monitor.SILENT,
                    note -> {})
                .run(chains, Scoring.DEFAULT, Monitor.SILENT)));
  }

  @Test
  void withMarksOrWithoutTheFilesAreTheSame() {
    for (Recording recording : List.of(marked, marked.withMarks(Marks.NONE))) {
      assertThat(window(compareAll(recording)))
          .isEqualTo(command(recording, Protocol.defaultMethods()))
          .anyMatch(line -> line.startsWith("recording\tproject\tgain_held_out_db\t"));
    }
  }

  @Test
  void stackedNodesAreOneChainAndMarksThatWereAskedForAreNamed() {
    Recording unmarked = marked.withMarks(Marks.NONE);
    Dataset project = compareAll(unmarked).get(0);
    List<Dataset> nodes =
        List.of(
            project.add(new Step("clip", Map.of("limit", "9"))),
            project.parent().orElseThrow().add(new Step("blank")));
    run();
    assertThat(window(nodes))
        .isEqualTo(
            command(
                unmarked,
                List.of(Chain.parse("project+clip:limit=9"), Chain.parse("blank:use-marks=true"))));
  }

  @Test
  void aStaleNodeIsNamedByWhatRanAndIsNotRunAgain() {
    Dataset project = compareAll(marked).get(0);
    project.setStep(new Step("project", Map.of("share", "0.5")));
    assertThat(window(List.of(project)))
        .anyMatch(line -> line.contains("\tproject\tgain_db"))
        .noneMatch(line -> line.contains("held_out") || line.contains("share"));
  }

  @Test
  void twoPreparationsOfOneRecordingAreToldApart() {
    Dataset clip = compareAll(marked).get(1);
    Dataset raw = clip.root().add(new Step("clip"));
    run();
    assertThat(window(List.of(clip, raw)).stream().map(line -> line.split("\t")[0]).distinct())
        .containsExactly("recording", "recording after highpass:hz=1", "recording after none");
  }

  @Test
  void whatWasScoredIsKnownAtOnceWhenItIsSelectedAgain() {
    List<Dataset> nodes = compareAll(marked);
    ScoreBoard board = ScoreBoard.EMPTY.of(nodes);
    List<String> all = lines(board.score(Scoring.DEFAULT, true, Monitor.SILENT));
    assertThat(board.of(nodes).isSameAs(board)).isTrue();
    assertThat(lines(board.of(nodes).score(Scoring.DEFAULT, false, Monitor.SILENT))).isEqualTo(all);
  }
}
