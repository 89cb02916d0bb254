package org.winnow.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Learner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;
import org.winnow.api.score.Metric;
import org.winnow.api.score.Score;
import org.winnow.api.score.Scorer;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.simulation.SimulatedEeg;
import org.winnow.fakes.Fake;
import org.winnow.fakes.Fakes;
import org.winnow.fakes.Installed;
import org.winnow.testkit.TestRecordings;

class HeldOutTest {
  @RegisterExtension final Installed installed = new Installed();
  private final Recording recording = TestRecordings.withArtifacts(4);

  private static Scores score(Recording input, String chain) {
    return Scoring.DEFAULT.all(
        Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT), Monitor.SILENT);
  }

  @Test
  void theFoldThatHoldsEveryArtifactIsNamed() {
    Scores scores =
        score(
            SimulatedEeg.recording(4, 100, 50, 1)
                .withMarks(Marks.of(List.of(new Mark(2200, 2600, Mark.Kind.ARTIFACT)))),
            "project");
    assertThat(scores.value("ser_held_out_db")).isEmpty();
    assertThat(notes(scores))
        .singleElement()
        .asString()
        .contains("20 to 30 s held out", "no artifact marks");
  }

  /** Removes the large values that it has seen before, and so nothing that it has not. */
  public static class Memoriser extends Fake implements Learner {
    public Memoriser() {
      super(MethodInfo.Role.ARTIFACT_REMOVAL);
    }

    List<Span> learnsFrom(Recording eeg) {
      return List.of(eeg.span());
    }

    @Override
    public Filter fit(Recording eeg, RunContext context) {
      Set<Double> seen =
          learnsFrom(eeg).stream()
              .flatMap(span -> Arrays.stream(eeg.signal().read(span)))
              .flatMap(row -> Arrays.stream(row).boxed())
              .collect(Collectors.toSet());
      return (other, any) -> each(other, value -> value > 30 && seen.contains(value) ? 0 : value);
    }

    @Override
    public Filter restore(Provenance fitted) {
      throw new IllegalArgumentException();
    }
  }

  public static final class Heedful extends Memoriser {
    @Override
    List<Span> learnsFrom(Recording eeg) {
      return Spans.subtract(List.of(eeg.span()), eeg.marks().ignored());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"heedful", "memoriser"})
  void aLearnerWithoutNeedsNeverSeesTheFold(String id) {
    installed.add(new Memoriser(), new Heedful());
    Scores scores = score(recording, id);
    assertThat(scores.value("gain_db").orElseThrow()).isGreaterThan(10);
    assertThat(scores.value("gain_held_out_db").orElseThrow()).isCloseTo(0, within(1e-9));
  }

  @Test
  void aLaterStepThatLearnsNothingKeepsTheFoldsMarks() {
    Scores scores = score(recording, "project:share=0+blank");
    assertThat(scores.value("gain_db").orElseThrow()).isGreaterThan(10);
    assertThat(scores.value("gain_held_out_db")).isEqualTo(scores.value("gain_db"));
  }

  public static final class Peak implements Scorer {
    @Override
    public List<Score> score(Result result) {
      double[] row = result.output().signal().read(0, result.output().span());
      return List.of(
          new Score(
              new Metric("peak_uv", "Peak", "µV", "x"), Arrays.stream(row).max().orElseThrow()),
          new Score(new Metric("last", "Last", "", "x"), row[row.length - 1]));
    }
  }

  @Test
  void aPluginsMetricsAreHeldOutToo() {
    installed.add(new Memoriser(), new Peak());
    Scores scores = score(recording, "memoriser");
    assertThat(scores.value("peak_uv").orElseThrow()).isLessThanOrEqualTo(30);
    assertThat(scores.value("peak_held_out_uv").orElseThrow()).isGreaterThan(290);
    assertThat(scores.value("last_held_out")).isEqualTo(scores.value("last"));
    assertThat(scores.value("seconds_held_out")).isEmpty();
  }

  /** A script, as the host sees one. */
  public static final class Script extends Fake implements Cleaner {
    enum Uses {
      NOTHING,
      TRAINING,
      MARKS
    }

    private static final Parameter<Uses> USES = Parameter.choice("uses", Uses.TRAINING, "x");

    public Script() {
      super(
          MethodInfo.Role.ARTIFACT_REMOVAL,
          info ->
              info.withNeeds(MethodInfo.Need.MARKS)
                  .withParameters(USES, Parameter.LEARNS, Parameter.USE_MARKS));
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      return switch (context.get(USES)) {
        case NOTHING -> each(eeg, value -> value / 2);
        case TRAINING -> each(eeg, value -> value / eeg.marks().artifact().size());
        case MARKS -> new Fakes.Blank().clean(eeg, context);
      };
    }
  }

  @Test
  void aScriptIsHeldOutIfTheMarksChangeWhatItDoes() {
    installed.add(new Script());
    Scores learnt = score(recording, "script");
    assertThat(learnt.value("gain_held_out_db").orElseThrow())
        .isLessThan(learnt.value("gain_db").orElseThrow());
    assertThat(Caveats.of(List.of(learnt))).anyMatch(line -> line.contains("data it learnt from"));
    assertThat(notes(learnt)).isEmpty();
    assertThat(notes(score(recording, "script:uses=marks")))
        .singleElement()
        .asString()
        .contains("removes nothing");
    for (String chain : List.of("script:uses=nothing", "script:learns=false")) {
      assertThat(score(recording, chain).value("gain_held_out_db")).isEmpty();
      assertThat(score(recording, chain).label()).doesNotContain("*");
    }
  }

  private static Stream<String> notes(Scores scores) {
    return scores.notes().stream().filter(note -> !note.startsWith(NetGain.MISSING));
  }
}
