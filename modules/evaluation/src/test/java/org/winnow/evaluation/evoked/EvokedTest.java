package org.winnow.evaluation.evoked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.scores.Evoked;

class EvokedTest {
  private static final double RATE = 100;

  static Recording recording(double[][] samples, List<Event> events) {
    return Recording.builder(
            Signal.of(samples),
            RATE,
            IntStream.range(0, samples.length).mapToObj(c -> Channel.eeg("E" + c)).toList())
        .events(events)
        .build();
  }

  static List<Event> events(String label, double... seconds) {
    return Arrays.stream(seconds).mapToObj(at -> new Event(at, 0, label)).toList();
  }

  /** Ten seconds at 7 µV, with a plateau from 0.3 to 0.5 s after the seconds 1, 2, …. */
  private static Recording plateaus(List<Event> events, double... heights) {
    double[] x = new double[1000];
    Arrays.fill(x, 7);
    for (int i = 0; i < heights.length; i++) {
      Arrays.fill(x, 100 * i + 130, 100 * i + 150, 7 + heights[i]);
    }
    return recording(new double[][] {x}, events);
  }

  private static List<Event> both(List<Event> a, List<Event> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  private static Scores score(Recording input, Signal output, String event, String against) {
    return Scoring.DEFAULT
        .with(Evoked.settings(event, against, "0.3,0.5", "E0"))
        .quick(
            new Result("x", input, input.toBuilder().signal(output).build(), List.of()),
            Monitor.SILENT);
  }

  private static Trials trials(Recording input, String event, String against) {
    return new Response(event, against, 0.3, 0.5, List.of("e0")).in(input);
  }

  @Test
  void oneConditionGivesTheMeanItsErrorAndTheirRatio() {
    Recording input = plateaus(events("a", 1, 2, 3), 2, 4, 6);
    Scores scores = score(input, input.signal(), "A", "");
    assertThat(scores.value(Evoked.AMPLITUDE)).isCloseTo(4, offset(1e-12));
    assertThat(scores.value(Evoked.SME)).isCloseTo(2 / Math.sqrt(3), offset(1e-12));
    assertThat(scores.value(Evoked.EFFECT_SIZE)).isCloseTo(2, offset(1e-12));
    assertThat(scores.notes()).anyMatch(note -> note.contains("So few trials"));
  }

  @Test
  void twoConditionsAddTheirErrorsAndPoolTheirSd() {
    Recording input = plateaus(both(events("a", 1, 2, 3), events("b", 4, 5)), 2, 4, 6, 8, 14);
    Scores scores = score(input, input.signal(), "a", "b");
    assertThat(scores.value(Evoked.AMPLITUDE)).isCloseTo(-7, offset(1e-12));
    assertThat(scores.value(Evoked.SME)).isCloseTo(Math.sqrt(4.0 / 3 + 9), offset(1e-12));
    assertThat(scores.value(Evoked.EFFECT_SIZE)).isCloseTo(-7 / Math.sqrt(26.0 / 3), offset(1e-12));
  }

  @Test
  void everyEventThatIsLeftOutIsCounted() {
    Recording input =
        plateaus(both(events("a", 0.1, 1, 1, 2, 3, 4, 5, 9.6, 12), events("b", 5, 6, 7)))
            .toBuilder()
            .boundaries(List.of(220L, 450L))
            .marks(Marks.of(List.of(new Mark(new Span(279, 281), Mark.Kind.IGNORE))))
            .build();
    Trials trials = trials(input, "a", "b");
    assertThat(trials.onsets()).containsExactly(List.of(100L, 400L), List.of(600L, 700L));
    assertThat(trials.note())
        .contains(
            "1 repeating",
            "1 matching both",
            "3 reaching outside the recording",
            "1 crossing a boundary",
            "1 in ignored time");
  }

  @Test
  void aTrialWithMissingSamplesIsLeftOut() {
    Trials trials = trials(plateaus(events("a", 1, 2, 3), 1, Double.NaN, 3), "a", "");
    assertThat(trials.onsets()).containsExactly(List.of(100L, 300L));
    assertThat(trials.note()).contains("1 with missing samples");
  }

  @Test
  void oneTrialGivesANoteInPlaceOfScores() {
    Recording input = plateaus(events("a", 1), 2);
    Scores scores = score(input, input.signal(), "a", "");
    assertThat(scores.value(Evoked.AMPLITUDE.id())).isEmpty();
    assertThat(scores.notes()).anyMatch(note -> note.contains("1 trial of 'a'"));
  }

  private static Recording epoched(Recording continuous, long first) {
    return continuous.toBuilder()
        .epoched(true)
        .boundaries(LongStream.range(0, 9).map(i -> first + 100 * i).boxed().toList())
        .build();
  }

  @Test
  void epochsGiveTheBaselineThatTheyHaveAndOnlyTheirOwnEvents() {
    Recording input =
        epoched(
            plateaus(both(events("a", 1, 1.35, 2, 3), events("Time 0/", 1, 2, 3)), 2, 4, 6), 90);
    Trials trials = trials(input, "a", "");
    assertThat(trials.baseline()).isEqualTo(new Span(-10, 0));
    assertThat(trials.note()).contains("only 0.1 s", "1 away from the epoch's time zero");
    assertThat(trials.estimate(input.signal(), () -> {}).amplitude()).isCloseTo(4, offset(1e-12));
  }

  @Test
  void epochsThatStartAtTheEventHaveNoBaseline() {
    Recording input = epoched(plateaus(events("a", 1, 2, 3), 2, 4, 6), 100);
    Trials trials = trials(input, "a", "");
    assertThat(trials.note()).contains("no baseline is subtracted");
    assertThat(trials.estimate(input.signal(), () -> {}).amplitude()).isCloseTo(11, offset(1e-12));
  }

  @Test
  void aChannelsNameMayHoldACommaOrAQuote() {
    List<String> names = List.of("EEG Fp1", "A1,A2", "5\" lead");
    assertThat(Response.names(Response.joined(names))).isEqualTo(names);
  }

  @Property(tries = 25, seed = "13")
  void aGainScalesTheAmplitudeAndLeavesTheEffectWhateverTheOffset(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int tenths) {
    double[] x = new Random(seed).doubles(1000, -9, 9).toArray();
    Recording input =
        recording(new double[][] {x}, both(events("a", 1, 3, 5, 7), events("b", 2, 4, 6)));
    double gain = tenths / 10.0;
    Scores before = score(input, input.signal(), "a", "b");
    Scores swapped =
        score(
            input,
            Signal.of(new double[][] {Arrays.stream(x).map(v -> gain * v + 30).toArray()}),
            "b",
            "a");
    assertThat(swapped.value(Evoked.AMPLITUDE))
        .isCloseTo(-gain * before.value(Evoked.AMPLITUDE), offset(1e-4));
    assertThat(swapped.value(Evoked.SME)).isCloseTo(gain * before.value(Evoked.SME), offset(1e-4));
    assertThat(swapped.value(Evoked.EFFECT_SIZE))
        .isCloseTo(-before.value(Evoked.EFFECT_SIZE), offset(1e-3));
  }
}
