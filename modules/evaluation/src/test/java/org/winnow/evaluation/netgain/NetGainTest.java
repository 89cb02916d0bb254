package org.winnow.evaluation.netgain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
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
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.fakes.Fake;
import org.winnow.fakes.Fakes;
import org.winnow.fakes.Installed;
import org.winnow.numerics.ZeroPhaseFilter;
import org.winnow.testkit.TestRecordings;

/** The truth is known here, and kept from the scorer. */
public class NetGainTest {
  private static final int RATE = TestRecordings.RATE;
  @RegisterExtension final Installed installed = new Installed();

  /** Correlated EEG of about 10 µV, and a bump of 200 to 400 µV in every fourth second. */
  public static Recording recording(int seconds, long seed) {
    Random random = new Random(seed);
    double[][] truth = new double[4][seconds * RATE];
    double[][] mixing =
        Stream.generate(() -> random.doubles(4, -1, 1).toArray()).limit(4).toArray(double[][]::new);
    double[] level = new double[4];
    for (int t = 0; t < truth[0].length; t++) {
      Arrays.setAll(level, s -> (0.6 + 0.1 * s) * level[s] + 5 * random.nextGaussian());
      for (int i = 0; i < 16; i++) {
        truth[i / 4][t] += mixing[i / 4][i % 4] * level[i % 4];
      }
    }
    double[][] values = Arrays.stream(truth).map(double[]::clone).toArray(double[][]::new);
    List<Mark> marks = new ArrayList<>(List.of(new Mark(0, values[0].length, Mark.Kind.CLEAN)));
    for (int start = 2 * RATE; start + RATE < values[0].length; start += 4 * RATE) {
      marks.add(new Mark(start + RATE / 4, start + 3 * RATE / 4, Mark.Kind.ARTIFACT));
      double size = random.nextDouble(200, 400);
      for (int t = 0; t < RATE; t++) {
        for (int c = 0; c < 4; c++) {
          values[c][start + t] +=
              size / (1 + c) * Math.exp(-Math.pow((t - RATE / 2.0) / (0.05 * RATE), 2));
        }
      }
    }
    return TestRecordings.of(values).toBuilder()
        .marks(Marks.of(marks))
        .truth(Signal.of(truth))
        .build();
  }

  private static Scores score(Recording input, String chain) {
    return new Scoring(Map.of(), false)
        .all(
            Runner.shared()
                .run(input.toBuilder().truth(null).build(), Chain.parse(chain), Monitor.SILENT),
            Monitor.SILENT);
  }

  private static double trueGain(Recording input, Scores scores) {
    Signal truth = input.truth().orElseThrow();
    return 100
        * (1
            - TestRecordings.energy(scores.result().output().signal().minus(truth))
                / TestRecordings.energy(input.signal().minus(truth)));
  }

  private static void assertTrue(Recording input, String chain, double points) {
    Scores scores = score(input, chain);
    double truth = trueGain(input, scores);
    // The artifact's energy is an estimate too, so the error of a harmful method grows with the
    // harm.
    assertThat(scores.value(NetGain.NET_GAIN))
        .as(chain)
        .isCloseTo(truth, within(points * Math.max(1, 1 - truth / 100)));
  }

  /** Ways to look good by a naive score. */
  public static final class Cheat extends Fake implements Cleaner {
    enum How {
      ZERO,
      HALVE,
      DOUBLE,
      NOISE,
      FRESH_NOISE,
      ROUND,
      MUTE_FIRST,
      OFFSET
    }

    static final Parameter<How> HOW = Parameter.choice("how", How.ZERO, "x");
    private static final Random FRESH = new Random(5);

    public Cheat() {
      super(MethodInfo.Role.ARTIFACT_REMOVAL, HOW);
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      RandomGenerator seeded = context.random(0);
      return switch (context.get(HOW)) {
        case ZERO -> each(eeg, value -> 0);
        case HALVE -> each(eeg, value -> value / 2);
        case DOUBLE -> each(eeg, value -> Math.abs(value) > 80 ? 0 : 2 * value);
        case NOISE -> each(eeg, value -> value + 10 * seeded.nextGaussian());
        case FRESH_NOISE -> each(eeg, value -> value + 10 * FRESH.nextGaussian());
        case ROUND -> each(eeg, value -> 30 * Math.rint(value / 30));
        case MUTE_FIRST -> TestRecordings.edited(eeg, x -> Arrays.fill(x[0], 0)).signal();
        case OFFSET -> each(eeg, value -> value + 1000);
      };
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "none",
        "project",
        "project:share=0.5",
        "project:share=2.2",
        "clip",
        "blank",
        "detect+project+clip:limit=10",
        "cheat:how=zero",
        "cheat:how=halve",
        "cheat:how=double",
        "cheat:how=noise",
        "cheat:how=fresh-noise",
        "cheat:how=round"
      })
  void honestMethodsAndCheatsScoreTheirTrueGainWithAllMarksHalfOrNone(String chain) {
    installed.add(new Cheat());
    Recording all = recording(60, 1);
    List<Mark> marks = all.marks().list();
    assertTrue(all, chain, 2);
    assertTrue(
        all.withMarks(
            Marks.of(
                IntStream.range(0, marks.size())
                    .filter(i -> i % 2 == 0)
                    .mapToObj(marks::get)
                    .toList())),
        chain,
        2);
    if (!chain.startsWith("project")) {
      assertTrue(all.withMarks(Marks.NONE), chain, 2);
    }
  }

  @Test
  void eegKeptIsTheShareOfTheAmplitudeInEveryChannelAndBand() {
    installed.add(new Cheat());
    Recording input = recording(60, 2);
    assertThat(score(input, "cheat:how=halve").list())
        .filteredOn(score -> score.metric().id().startsWith("eeg_kept"))
        .hasSize(8)
        .allSatisfy(score -> assertThat(score.value()).isCloseTo(50, within(1e-3)));
    assertThat(score(input, "cheat:how=mute-first").list())
        .filteredOn(
            score -> score.metric().id().startsWith("eeg_kept") && !score.byChannel().isEmpty())
        .hasSize(6)
        .allSatisfy(
            score ->
                assertThat(score.byChannel().values().stream().mapToDouble(v -> v).toArray())
                    .containsExactly(new double[] {0, 100, 100, 100}, within(1e-3)));
    assertThat(score(input, "blank").value(NetGain.EEG_KEPT))
        .isCloseTo(100 - 100 / 8.0, within(1.5));
  }

  /** A low-pass between beta and gamma. */
  public static final class Smooth extends Fake implements Cleaner {
    public Smooth() {
      super(MethodInfo.Role.ARTIFACT_REMOVAL);
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      return ZeroPhaseFilter.lowPass(8, 21, eeg.rate()).apply(eeg, context);
    }
  }

  @Test
  void aLowPassKeepsTheBandsUnderItsEdge() {
    installed.add(new Smooth());
    Scores scores = score(recording(60, 2), "smooth");
    assertThat(scores.value("eeg_kept_alpha_pct").orElseThrow()).isCloseTo(100, within(0.5));
    assertThat(scores.value("eeg_kept_gamma_pct").orElseThrow()).isCloseTo(0, within(0.5));
  }

  @Test
  void anOffsetIsNeitherEegNorArtifact() {
    installed.add(new Cheat());
    Scores scores = score(recording(60, 3), "cheat:how=offset");
    assertThat(scores.value(NetGain.NET_GAIN)).isCloseTo(0, within(1e-2));
    assertThat(scores.value(NetGain.EEG_KEPT)).isCloseTo(100, within(1e-2));
  }

  @Test
  void theIntervalCoversTheTruthAndIsNotIdlyWide() {
    int covered = 0;
    for (int seed = 0; seed < 20; seed++) {
      Recording input = recording(40, 100 + seed);
      Scores scores = score(input, "blank");
      double low = scores.value("net_gain_low_pct").orElseThrow();
      double high = scores.value("net_gain_high_pct").orElseThrow();
      covered += low < trueGain(input, scores) && trueGain(input, scores) < high ? 1 : 0;
      assertThat(high - low).isBetween(0.01, 5.0);
    }
    assertThat(covered).isGreaterThanOrEqualTo(17);
  }

  /** Notes what it is given. */
  public static final class Witness extends Fake implements Cleaner {
    static final List<Recording> GIVEN = new CopyOnWriteArrayList<>();

    public Witness() {
      super(
          MethodInfo.Role.ARTIFACT_REMOVAL,
          info -> info.withNeeds(MethodInfo.Need.MARKS).withParameters(Parameter.USE_MARKS));
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      GIVEN.add(eeg);
      return new Fakes.Blank().clean(eeg, context);
    }
  }

  @Test
  void aLongRecordingRunsAgainOnlyOnBlocksWithBoundariesBetween() {
    installed.add(new Witness());
    Recording input = recording(1200, 4).toBuilder().boundaries(List.of(5000L, 77_777L)).build();
    assertTrue(input, "witness", 1);
    assertThat(Witness.GIVEN.subList(1, Witness.GIVEN.size()))
        .hasSize(3)
        .allSatisfy(given -> assertThat(given.seconds()).isBetween(140.0, 160.0));
    Recording sample = Witness.GIVEN.get(1);
    double[] all = input.signal().read(0, input.span());
    List<Long> origins = new ArrayList<>();
    for (Span block : sample.segments()) {
      double[] x = sample.signal().read(0, block);
      int at =
          IntStream.range(0, all.length - x.length + 1)
              .filter(t -> Arrays.equals(all, t, t + x.length, x, 0, x.length))
              .findFirst()
              .orElseThrow();
      assertThat(input.segmentAt(at).end()).isGreaterThanOrEqualTo(at + x.length);
      origins.add((long) at / RATE);
    }
    assertThat(origins).anyMatch(second -> second < 100).anyMatch(second -> second > 1100);
    assertTrue(input, "project", 1);
  }

  @Test
  void ignoredTimeCountsForNothing() {
    Recording input = recording(60, 5);
    List<Mark> marks = new ArrayList<>(input.marks().list());
    marks.add(new Mark(0, 8 * RATE, Mark.Kind.IGNORE));
    Recording wrecked =
        TestRecordings.edited(input, x -> IntStream.range(0, 7 * RATE).forEach(t -> x[1][t] *= 50));
    assertThat(score(wrecked.withMarks(Marks.of(marks)), "clip").value(NetGain.NET_GAIN))
        .isCloseTo(
            score(input.withMarks(Marks.of(marks)), "clip").value(NetGain.NET_GAIN), within(1e-9));
  }

  @Test
  void whereTheAssumptionsFailItSaysWhyInPlaceOfANumber() {
    Recording input = recording(60, 6);
    Recording quiet = input.toBuilder().signal(input.truth().orElseThrow()).build();
    Map.of(
            "too short", recording(28, 6),
            "nearly everything",
                input.withMarks(Marks.of(List.of(new Mark(0, 55 * RATE, Mark.Kind.ARTIFACT)))),
            "too little clean",
                recording(35, 6)
                    .withMarks(Marks.of(List.of(new Mark(0, 22 * RATE, Mark.Kind.ARTIFACT)))),
            "too few artifacts, 0", quiet.withMarks(Marks.NONE),
            "too few artifacts, 4", quiet.withMarks(Marks.of(input.marks().list().subList(0, 5))),
            "hardly more power", quiet)
        .forEach(
            (reason, recording) -> {
              Scores scores = score(recording, "clip");
              assertThat(scores.value(NetGain.NET_GAIN)).as(reason).isNaN();
              assertThat(scores.notes())
                  .singleElement()
                  .asString()
                  .startsWith(NetGain.MISSING)
                  .contains(reason);
              assertThat(scores.value("eeg_kept_pct").isPresent())
                  .isEqualTo(recording.signal().equals(quiet.signal()));
            });
  }

  @Test
  void theJackknifeOfAMeanIsItsStandardError() {
    double[] x = {1, 2, 3, 4, 10};
    Estimate mean =
        Estimate.of(4, Arrays.stream(x).map(value -> (20 - value) / 4).toArray(), new double[] {4});
    // SciPy: t.ppf(0.975, 4) * sem(x).
    assertThat(mean.margin()).isCloseTo(4.389945, within(1e-6));
    assertThat(mean.minus(mean).margin()).isZero();
    assertThat(Estimate.of(4, new double[5], new double[] {3, 5}).margin())
        .isCloseTo(2.776445, within(1e-6));
  }
}
