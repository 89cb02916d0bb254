package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Decider;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.Transform;
import org.winnow.fakes.Fake;
import org.winnow.testkit.TestRecordings;

/** What a preparation step decided on the data is what the truth and the resting EEG get. */
class CarryTest {

  /** E1 is loudest in the data, E3 in the truth and E2 at rest. */
  private final Recording recording = recording();

  private static Recording recording() {
    Recording plain = TestRecordings.withArtifacts(4);
    double[][] truth = TestRecordings.samples(plain.truth().orElseThrow());
    double[][] data = TestRecordings.samples(plain.signal());
    for (int t = 0; t < truth[2].length; t++) {
      data[2][t] += Math.rint(15 * Math.sin(t));
      truth[2][t] += Math.rint(15 * Math.sin(t));
    }
    double[][] rest = plain.truth().orElseThrow().read(new Span(0, 700));
    Arrays.setAll(rest[1], t -> 20 * rest[1][t]);
    return plain.toBuilder()
        .signal(Signal.of(data))
        .truth(Signal.of(truth))
        .restingEeg(Signal.of(rest))
        .build();
  }

  private Recording run(Method method, Recording input) {
    return Runner.shared()
        .run(input, method, new Step(method.info().id()), Monitor.SILENT)
        .output();
  }

  private static void assertClose(Optional<Signal> actual, Signal expected) {
    assertThat(TestRecordings.relativeError(actual.orElseThrow(), expected)).isLessThan(1e-6);
  }

  private static int[] allBut(Recording recording, int row) {
    return IntStream.range(0, recording.channels().size()).filter(c -> c != row).toArray();
  }

  private static Signal scaled(Signal signal, double factor) {
    return Fake.each(TestRecordings.of(TestRecordings.samples(signal)), value -> factor * value);
  }

  public static final class DropLoudest extends Fake implements Transform {
    public DropLoudest() {
      super(MethodInfo.Role.PREPARATION);
    }

    @Override
    public Recording transform(Recording recording, RunContext context) {
      Recording kept = recording.pick(allBut(recording, loudest(recording)));
      return kept.toBuilder().signal(Signal.of(samples(kept))).build();
    }
  }

  @Test
  void theChannelDroppedFromTheDataIsDroppedFromBoth() {
    Recording output = run(new DropLoudest(), recording);
    assertThat(output.channels()).map(Channel::name).containsExactly("E2", "E3", "E4");
    assertClose(output.truth(), recording.truth().orElseThrow().pick(1, 2, 3));
    assertClose(output.restingEeg(), recording.restingEeg().orElseThrow().pick(1, 2, 3));
  }

  public static final class AroundPeak extends Fake implements Transform {
    public AroundPeak() {
      super(MethodInfo.Role.PREPARATION);
    }

    @Override
    public Recording transform(Recording recording, RunContext context) {
      double[] x = samples(recording)[0];
      int peak = IntStream.range(0, x.length).reduce((a, b) -> x[b] > x[a] ? b : a).orElseThrow();
      return recording.crop(new Span(peak, peak + 1).centred(200, recording.span()));
    }
  }

  @Test
  void theTimeKeptOfTheDataIsKeptOfTheTruthAndTheRestingEegStaysWhole() {
    Recording output = run(new AroundPeak(), recording);
    long start = Math.round(output.startTime() * output.rate());
    assertClose(output.truth(), recording.truth().orElseThrow().crop(new Span(start, start + 200)));
    assertClose(output.restingEeg(), recording.restingEeg().orElseThrow());
  }

  public static final class ZeroLoudest extends Fake implements Transform {
    public ZeroLoudest() {
      super(MethodInfo.Role.PREPARATION);
    }

    @Override
    public Recording transform(Recording recording, RunContext context) {
      double[][] x = samples(recording);
      Arrays.fill(x[loudest(recording)], 0);
      return recording.toBuilder().signal(Signal.of(x)).build();
    }
  }

  public static class Normalise extends Fake implements Cleaner {
    public Normalise() {
      super(MethodInfo.Role.PREPARATION);
    }

    static double factor(Recording eeg) {
      return 1000 / Math.sqrt(TestRecordings.energy(eeg.signal()));
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      return scaled(eeg.signal(), factor(eeg));
    }
  }

  @Test
  void aDecisionThatCannotBeCarriedIsRefusedOnlyWhereItWouldHaveToBe() {
    for (Method method : List.of(new ZeroLoudest(), new Normalise())) {
      assertThatThrownBy(() -> run(method, recording.toBuilder().restingEeg(null).build()))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("decides from the data", "truth");
      assertThatThrownBy(() -> run(method, recording.toBuilder().truth(null).build()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("resting EEG");
      assertThat(run(method, recording.toBuilder().truth(null).restingEeg(null).build()).truth())
          .isEmpty();
    }
  }

  public static final class LearnScale extends Fake implements Learner {
    public LearnScale() {
      super(MethodInfo.Role.PREPARATION);
    }

    @Override
    public Filter fit(Recording eeg, RunContext context) {
      double factor = Normalise.factor(eeg);
      return (other, any) -> scaled(other.signal(), factor);
    }

    @Override
    public Filter restore(Provenance fitted) {
      throw new IllegalArgumentException();
    }
  }

  @Test
  void aLearnerThatPreparesLearnsOnce() {
    Recording output = run(new LearnScale(), recording);
    double factor = Normalise.factor(recording);
    assertClose(output.truth(), scaled(recording.truth().orElseThrow(), factor));
    assertClose(output.restingEeg(), scaled(recording.restingEeg().orElseThrow(), factor));
  }

  public static final class EveryOther extends Fake implements Transform {
    public EveryOther() {
      super(MethodInfo.Role.PREPARATION);
    }

    static Signal of(Signal signal) {
      return Signal.of(
          Arrays.stream(TestRecordings.samples(signal))
              .map(
                  row ->
                      IntStream.range(0, row.length / 2).mapToDouble(t -> row[2 * t] + 5).toArray())
              .toArray(double[][]::new));
    }

    @Override
    public Recording transform(Recording recording, RunContext context) {
      return recording.toBuilder()
          .signal(of(recording.signal()))
          .rate(recording.rate() / 2)
          .build();
    }
  }

  public static final class Rectify extends Fake implements Cleaner {
    public Rectify() {
      super(MethodInfo.Role.PREPARATION);
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      return each(eeg, Math::abs);
    }
  }

  @Test
  void aStepThatDecidesNothingIsRepeatedWhetherItIsLinearOrNot() {
    Recording halved = run(new EveryOther(), recording);
    assertClose(halved.truth(), EveryOther.of(recording.truth().orElseThrow()));
    assertClose(halved.restingEeg(), EveryOther.of(recording.restingEeg().orElseThrow()));
    assertClose(
        run(new Rectify(), recording).truth(),
        Fake.each(
            TestRecordings.of(TestRecordings.samples(recording.truth().orElseThrow())), Math::abs));
  }

  public static final class DecideToZero extends Fake implements Decider {
    public DecideToZero() {
      super(MethodInfo.Role.PREPARATION);
    }

    @Override
    public Decision decide(Recording recording, RunContext context) {
      int row = loudest(recording);
      return (other, any) -> TestRecordings.edited(other, x -> Arrays.fill(x[row], 0));
    }
  }

  @Test
  void aDeciderIsAskedOnce() {
    Recording output = run(new DecideToZero(), recording);
    for (Companion companion : Companion.values()) {
      Signal signal = companion.of(output).orElseThrow();
      assertThat(TestRecordings.energy(signal.pick(0))).isZero();
      assertClose(
          Optional.of(signal.pick(1, 2, 3)), companion.of(recording).orElseThrow().pick(1, 2, 3));
    }
  }
}
