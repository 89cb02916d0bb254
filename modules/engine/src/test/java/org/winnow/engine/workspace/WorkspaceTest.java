package org.winnow.engine.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;
import org.winnow.testkit.TestRecordings;

class WorkspaceTest {
  private final Workspace workspace = new Workspace();
  private final Dataset root =
      workspace.open(new Source(TestRecordings.withArtifacts(4), Map.of(), List.of()));
  private final Dataset filtered = root.add(new Step("highpass"));
  private final Dataset learner = filtered.add(new Step("project"));
  private final Dataset blind = filtered.add(new Step("clip"));

  private List<Dataset> runAll(Monitor monitor) {
    List<Dataset> due = workspace.enqueue(workspace.all());
    workspace.run(due, monitor);
    return due;
  }

  @Test
  void newMarksMakeStaleOnlyWhatUsesThem() {
    runAll(Monitor.SILENT);
    Marks before = root.recording().orElseThrow().marks();
    Marks after = Marks.of(before.list().subList(0, 3));
    root.editRecording(recording -> recording.withMarks(after));
    assertThat(List.of(filtered.state(), blind.state(), learner.state()))
        .containsExactly(Dataset.State.READY, Dataset.State.READY, Dataset.State.STALE);
    assertThat(blind.recording().orElseThrow().marks()).isEqualTo(after);
    root.editRecording(recording -> recording.withMarks(before));
    assertThat(learner.state()).isEqualTo(Dataset.State.READY);
  }

  @Test
  void aChangedStepRerunsOnlyItselfAndWhatFollows() {
    runAll(Monitor.SILENT);
    learner.setStep(new Step("project", Map.of("share", "0.5")));
    assertThat(runAll(Monitor.SILENT)).containsExactly(learner);
    filtered.setStep(new Step("highpass", Map.of("hz", "2")));
    assertThat(runAll(Monitor.SILENT)).containsExactly(filtered, learner, blind);
  }

  @Test
  void aFailureKeepsItsReasonAndLeavesTheRestAlone() {
    root.editRecording(recording -> recording.withMarks(Marks.NONE));
    Dataset below = learner.add(new Step("clip"));
    runAll(Monitor.SILENT);
    assertThat(List.of(learner.state(), below.state(), blind.state()))
        .containsExactly(Dataset.State.FAILED, Dataset.State.NOT_RUN, Dataset.State.READY);
    assertThat(learner.messages()).singleElement().asString().contains("no artifact marks");
  }

  @Test
  void cancellingKeepsWhatHasFinished() {
    runAll(
        new Monitor() {
          @Override
          public void progress(String activity, double done) {}

          @Override
          public boolean isCancelled() {
            return learner.state() == Dataset.State.RUNNING;
          }
        });
    assertThat(List.of(filtered.state(), learner.state(), blind.state()))
        .containsExactly(Dataset.State.READY, Dataset.State.NOT_RUN, Dataset.State.NOT_RUN);
  }

  @Test
  void marksEditedBelowACropGoBackToTheRecording() {
    Dataset cropped = root.add(new Step("crop", Map.of("start", "8", "end", "12")));
    runAll(Monitor.SILENT);
    Marking.at(cropped)
        .set(
            cropped.recording().orElseThrow(),
            Marks.of(List.of(new Mark(10, 20, Mark.Kind.ARTIFACT))));
    assertThat(root.recording().orElseThrow().marks().artifact())
        .startsWith(new Span(640, 768), new Span(1034, 1044), new Span(1664, 1792));
    assertThat(cropped.state()).isEqualTo(Dataset.State.READY);
    assertThat(cropped.recording().orElseThrow().marks().artifact())
        .containsExactly(new Span(10, 20));
  }

  @Test
  void correctionsOutliveANewRunOfTheDetector() {
    Dataset detector = root.add(new Step("detect"));
    Dataset below = detector.add(new Step("project"));
    runAll(Monitor.SILENT);
    Recording found = below.recording().orElseThrow();
    Span rejected = found.marks().artifact().get(0);
    List<Mark> edited = new ArrayList<>(found.marks().list());
    edited.set(
        edited.indexOf(new Mark(rejected, Mark.Kind.ARTIFACT)),
        new Mark(2900, 2950, Mark.Kind.ARTIFACT));
    Marking.at(below).set(found, Marks.of(edited));
    assertThat(List.of(detector.state(), below.state(), learner.state()))
        .containsExactly(Dataset.State.READY, Dataset.State.STALE, Dataset.State.READY);
    detector.setStep(new Step("detect", Map.of("margin", "0")));
    runAll(Monitor.SILENT);
    assertThat(below.recording().orElseThrow().marks().artifact())
        .contains(new Span(2900, 2950))
        .allMatch(span -> span.intersect(rejected).isEmpty());
  }

  @Test
  void aPreviewMatchesTheFullRunOnItsPage() {
    Recording input = root.recording().orElseThrow();
    Result preview = Preview.of(input, new Step("blank"), new Span(512, 900), Monitor.SILENT);
    assertThat(preview.output().signal().samples()).isLessThan(input.signal().samples() / 2);
    assertThat(preview.removed().read(0, new Span(512, 900)))
        .isEqualTo(
            Runner.shared()
                .run(input, Chain.parse("blank"), Monitor.SILENT)
                .removed()
                .read(0, new Span(512, 900)));
  }
}
