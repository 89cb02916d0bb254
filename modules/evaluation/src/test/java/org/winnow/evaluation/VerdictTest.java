package org.winnow.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Storage;
import org.winnow.evaluation.netgain.NetGainTest;
import org.winnow.evaluation.scores.Evoked;
import org.winnow.fakes.Fake;
import org.winnow.fakes.Installed;
import org.winnow.testkit.TestRecordings;

class VerdictTest {
  @RegisterExtension final Installed installed = new Installed();
  private final Recording known = NetGainTest.recording(60, 1);
  private final Recording hidden = known.toBuilder().truth(null).build();

  private static Comparison prepare(Recording recording) {
    return Comparison.prepare(recording, Chain.NONE, Monitor.SILENT, note -> {});
  }

  private static Verdict verdict(Recording recording, String... chains) {
    Verdict verdict =
        Verdict.of(
            prepare(recording)
                .run(
                    Arrays.stream(chains).map(Chain::parse).toList(),
                    new Scoring(Map.of(), false),
                    Monitor.SILENT));
    assertThat(verdict.sentences()).hasSizeBetween(1, 3);
    return verdict;
  }

  @Test
  void theBestTheTiedAndTheHarmfulAreNamedWithOrWithoutATruth() {
    for (Recording recording : List.of(hidden, known)) {
      Verdict verdict =
          verdict(recording, "clip:limit=150", "project:share=2.5", "blank", "blank+clip:limit=50");
      assertThat(Stream.concat(verdict.best().stream(), verdict.tied().stream()))
          .map(Chain::toString)
          .containsExactlyInAnyOrder("blank", "blank+clip:limit=50");
      assertThat(verdict.harmful()).map(Chain::toString).containsExactly("project:share=2.5");
      assertThat(verdict.text())
          .contains("did best here", "tied with Blank", "Project (share=2.5) at −", "harm");
    }
    assertThat(verdict(known, "blank").text())
        .contains("known truth", " dB")
        .doesNotContain("net gain");
    assertThat(verdict(hidden, "blank", "clip:limit=150").text())
        .contains("estimate from 15 artifacts", "clearly ahead of Clip");
  }

  @Test
  void aMethodThatDoesNextToNothingIsNoWinner() {
    for (Recording recording : List.of(hidden, known)) {
      Verdict verdict = verdict(recording, "project:share=0.001");
      assertThat(verdict.best()).isEmpty();
      assertThat(verdict.tied()).hasSize(1);
      assertThat(verdict.text()).startsWith("No method did clearly better than no cleaning");
    }
  }

  @Test
  void theTrustSaysWhoseMarksItRestsOn() {
    assertThat(verdict(hidden.withMarks(Marks.NONE), "clip").text())
        .contains("nobody has reviewed");
    assertThat(
            verdict(hidden.withMarks(Marks.of(hidden.marks().list().subList(0, 6))), "clip").text())
        .contains("10 of them not marked");
  }

  @Test
  void withoutANetGainItSaysWhyAndStillNamesWhatTakesEeg() {
    Verdict verdict =
        verdict(
            hidden.toBuilder().signal(known.truth().orElseThrow()).marks(Marks.NONE).build(),
            "clip:limit=3",
            "clip");
    assertThat(verdict.metric()).isEmpty();
    assertThat(verdict.sentences()).hasSize(2);
    assertThat(verdict.sentences().get(0)).contains("too few artifacts");
    assertThat(verdict.sentences().get(1))
        .matches("Clip \\(limit=3\\) keeps only \\d\\d% of the EEG.");
  }

  /** Takes a share of the marked time away, and notes what it was given. */
  public static final class Tunable extends Fake implements Cleaner {
    static final Set<String> SEEN = ConcurrentHashMap.newKeySet();
    private static final Parameter<Double> SHARE = Parameter.decimal("share", 0.1, 0, 9, "x");

    public Tunable() {
      super(
          MethodInfo.Role.ARTIFACT_REMOVAL,
          info ->
              info.withNeeds(MethodInfo.Need.MARKS)
                  .withParameters(SHARE)
                  .withAlternatives("share=3", "share=0.9", "share=9", "share=0.5"));
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      if (context.get(SHARE) == 9) {
        throw new InputException("Too much.");
      }
      SEEN.add(Storage.sha256(eeg.signal()));
      double[][] x = samples(eeg);
      for (Span span : eeg.marks().artifact()) {
        for (double[] row : x) {
          IntStream.range((int) span.start(), (int) span.end())
              .forEach(t -> row[t] *= 1 - context.get(SHARE));
        }
      }
      return Signal.of(x);
    }
  }

  private Tuning tune(Recording recording, String chain) {
    return Tuning.of(recording, false, Chain.parse(chain), Scoring.DEFAULT, Monitor.SILENT);
  }

  @Test
  void tuningFindsTheBestSettingOnNoiseThatIsNotReportedOn() {
    installed.add(new Tunable());
    Tunable.SEEN.clear();
    Tuning tuning = tune(hidden, "tunable");
    assertThat(tuning.chosen()).hasToString("tunable:share=0.9");
    assertThat(tuning.note()).contains("from 4 settings", "share=9 did not run");
    Set<String> chosenOn = Set.copyOf(Tunable.SEEN);
    Tunable.SEEN.clear();
    prepare(hidden).score(tuning.chosen(), Scoring.DEFAULT, Monitor.SILENT);
    assertThat(Tunable.SEEN)
        .hasSize(3)
        .filteredOn(chosenOn::contains)
        .containsExactly(Storage.sha256(hidden.signal()));
  }

  @Test
  void tuningLeavesAloneWhatTheUserSetOrItCannotJudge() {
    installed.add(new Tunable());
    assertThat(tune(hidden, "tunable:share=0.2").chosen()).hasToString("tunable:share=0.2");
    assertThat(tune(hidden, "clip").note()).contains("no other settings");
    assertThat(tune(TestRecordings.withArtifacts(3), "tunable"))
        .isEqualTo(new Tuning(Chain.parse("tunable"), "Nothing can be tuned without a net gain."));
  }

  @Test
  void aMethodThatErasesAnEvokedResponseIsNamed() {
    int rate = TestRecordings.RATE;
    List<Event> events =
        IntStream.range(0, 15).mapToObj(i -> new Event(4 * i + 1, 0, "tone")).toList();
    Recording evoked =
        TestRecordings.edited(
            hidden.toBuilder().events(events).build(),
            x ->
                events.forEach(
                    event ->
                        IntStream.range(0, rate / 4)
                            .forEach(t -> x[0][(int) event.onset() * rate + t] += 30)));
    Scoring scoring =
        new Scoring(Map.of(), false).with(Evoked.settings("tone", "", "0,0.25", "E1"));
    assertThat(
            Verdict.of(
                    prepare(evoked)
                        .run(
                            List.of(Chain.parse("project"), Chain.parse("blank")),
                            scoring,
                            Monitor.SILENT))
                .sentences()
                .get(1))
        .containsPattern("Project \\(\\S+ µV left\\) erases most of the evoked response")
        .doesNotContain("Blank");
  }
}
