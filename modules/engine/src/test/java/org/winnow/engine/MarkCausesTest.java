package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Cause;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.fakes.Explains;
import org.winnow.fakes.Installed;
import org.winnow.testkit.TestRecordings;

class MarkCausesTest {
  private static final long RATE = TestRecordings.RATE;

  @RegisterExtension final Installed installed = new Installed();
  private final Recording recording = TestRecordings.withArtifacts(4).withMarks(Marks.NONE);

  @BeforeEach
  void install() {
    installed.add(new Explains());
  }

  private Result run(Recording input, String chain) {
    return Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT);
  }

  private static Mark artifact(double from, double to) {
    return new Mark(Math.round(from * RATE), Math.round(to * RATE), Mark.Kind.ARTIFACT);
  }

  private static List<String> described(MarkCauses causes, Recording marked) {
    return marked.marks().list().stream()
        .filter(mark -> mark.kind() == Mark.Kind.ARTIFACT)
        .map(mark -> MarkCauses.describe(causes.behind(mark, marked), 3))
        .toList();
  }

  @Test
  void eachMarkHasItsCausesAndEachMomentCountsForTheStrongest() {
    Result result = run(recording, "explains");
    MarkCauses causes = MarkCauses.of(result);
    assertThat(described(causes, result.output()))
        .containsExactly("E3 above 20 Hz; E2 at 1–7 Hz", "E1 at 1–7 Hz", "");
    assertThat(causes.summary(result.output()))
        .contains(
            "What raised the marked time: 40% at 1–7 Hz (E2 20%, E1 20%), 40% above 20 Hz (E3"
                + " 40%).");
  }

  @Test
  void aCropMovesTheCausesAndDropsThoseItCutOff() {
    Result result = run(recording, "crop:start=1+explains+crop:start=4.5");
    assertThat(described(MarkCauses.of(result), result.output()))
        .containsExactly("E3 above 20 Hz", "E1 at 1–7 Hz", "");
    assertThat(MarkCauses.NONE.leading(result))
        .extracting(Cause::span)
        .containsExactly(artifact(0, 0.5).span(), artifact(5.5, 6.5).span());
  }

  @Test
  void causesFollowAnotherRate() {
    Result result = run(recording, "explains");
    Recording slower =
        recording.toBuilder()
            .truth(null)
            .signal(Signal.of(new double[4][37 * 20]))
            .rate(37)
            .build();
    Marks moved = Timeline.of(recording).map(result.output().marks(), Timeline.of(slower));
    assertThat(MarkCauses.of(result).leading(slower.withMarks(moved)))
        .extracting(Cause::span)
        .containsExactly(new Span(74, 111), new Span(111, 185), new Span(370, 407));
  }

  @Test
  void aLaterDetectorThatGivesNoCausesLeavesNone() {
    Result result = run(recording, "explains+detect");
    assertThat(MarkCauses.of(result).summary(run(recording, "explains").output())).isEmpty();
  }

  @Test
  void aChainIsExplainedByTheMarksItIsShadedBy() {
    Result detected = run(recording, "explains");
    MarkCauses causes = MarkCauses.of(detected);
    for (String chain : List.of("clip", "detect+clip")) {
      assertThat(causes.leading(run(detected.output(), chain)))
          .extracting(Cause::channel)
          .containsExactly("E2", "E3", "E1");
    }
  }

  @Test
  void aMarkThatTheUserChangedHasNoCauseUntilTheChangeIsUndone() {
    Workspace workspace = new Workspace();
    Dataset clip =
        workspace
            .open(new Source(recording, Map.of(), List.of()))
            .add(new Step("explains"))
            .add(new Step("clip"));
    workspace.run(workspace.enqueue(workspace.all()), Monitor.SILENT);
    Marking marking = Marking.at(clip);
    Marks found = marking.on(recording);
    marking.set(recording, Marks.of(List.of(artifact(2, 5.01), artifact(7, 8), artifact(10, 11))));
    assertThat(described(marking.causes(), clip.recording().orElseThrow()))
        .containsExactly("", "", "E1 at 1–7 Hz");
    assertThat(Marking.leading(clip, clip.result().orElseThrow()))
        .extracting(Cause::channel)
        .containsExactly("E1");
    assertThat(
            marking.causes().behind(new Mark(artifact(10, 11).span(), Mark.Kind.IGNORE), recording))
        .isEmpty();
    marking.set(recording, found);
    assertThat(Marking.leading(clip, clip.result().orElseThrow())).hasSize(3);
  }

  @Test
  void causesSurviveSavingAndAForeignTableIsNotTakenForThem() {
    Provenance step = run(recording, "explains").steps().get(0);
    assertThat(Cause.reportedBy(SavedStep.of(step).provenance()))
        .hasSize(3)
        .isEqualTo(Cause.reportedBy(step));
    Diagnostic foreign = new Diagnostic("mark-causes", "", new double[] {1, 2});
    assertThat(
            Cause.reportedBy(
                new Provenance(
                    "x", "x", "1", Map.of(), step.channels(), 0, List.of(), List.of(foreign))))
        .isEmpty();
  }
}
