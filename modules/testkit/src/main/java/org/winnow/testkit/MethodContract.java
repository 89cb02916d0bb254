package org.winnow.testkit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjDoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Detector;
import org.winnow.api.method.Extensions;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Dropouts;
import org.winnow.engine.Masked;
import org.winnow.engine.Methods;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;

/**
 * What Winnow expects of every method. Extend it in a JUnit 5 test and name the method. On awkward
 * input a method may give a correct result or an {@link InputException} that names the cause; it
 * may never give NaN, hang or throw anything else.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class MethodContract {
  private static final int CHANNELS = 8;

  private final Recording recording = withWorkToDo(TestRecordings.withArtifacts(CHANNELS));

  /** The method under test. */
  protected abstract Method method();

  /**
   * Adds what the method removes, if the test recording lacks it. Called before any constructor.
   */
  protected Recording withWorkToDo(Recording usual) {
    return usual;
  }

  /**
   * The channels that the contract's tests add for a method that asks for references: by default
   * {@link TestRecordings#references}. They have the length of the test recording.
   */
  protected Recording references() {
    return TestRecordings.references();
  }

  /** The parameters to test with, as text by key. */
  protected Map<String, String> parameters() {
    return Map.of();
  }

  /** Runs the method as Winnow would, with {@link #parameters} and then pairs of key and value. */
  protected final Result run(Recording input, String... settings) {
    return run(input, Runner.shared(), new Consenting(() -> false), settings);
  }

  private Result supplied(Recording input) {
    return supplied(input, Runner.shared(), new Consenting(() -> false));
  }

  private Result supplied(Recording input, Runner runner, Monitor monitor) {
    return Supply.without(run(withReferences(input), runner, monitor), input.channels().size());
  }

  private Recording withReferences(Recording input) {
    return Supply.with(input, references(), method().info(), parameters());
  }

  private Result run(Recording input, Runner runner, Monitor monitor, String... settings) {
    Map<String, String> parameters = new LinkedHashMap<>(parameters());
    for (int i = 0; i < settings.length; i += 2) {
      parameters.put(settings[i], settings[i + 1]);
    }
    return runner.run(input, method(), new Step(method().info().id(), parameters), monitor);
  }

  @Test
  void isRegisteredAndDescribed() {
    MethodInfo info = method().info();
    assertThat(Extensions.misfit(method())).isEmpty();
    assertThat(Methods.get(info.id())).hasSameClassAs(method());
    assertThat(info.summary()).isNotBlank();
    info.references().ifPresent(each -> assertThat(info.parameters()).contains(each));
    info.alternatives().forEach(settings -> Chain.parse(info.id() + ":" + settings));
    assertThat(info.parameters())
        .allSatisfy(parameter -> assertThat(parameter.help()).isNotBlank());
  }

  @Test
  void keepsTheShapeStaysFiniteAndDoesSomething() {
    Result result = supplied(recording);
    assertSound(result);
    assertThat(
            TestRecordings.energy(result.removed()) > 0
                || !result.output().marks().equals(result.input().marks()))
        .as("it changed the signal or the marks")
        .isTrue();
  }

  @Test
  void leavesItsInputUntouched() {
    double[][] before = TestRecordings.samples(recording.signal());
    supplied(recording);
    assertThat(TestRecordings.samples(recording.signal())).isDeepEqualTo(before);
  }

  @Test
  void passesOtherAndBadChannelsThroughAndIgnoresThem() {
    List<Channel> channels = new ArrayList<>(recording.channels());
    channels.set(
        1,
        channels
            .get(1)
            .withType(
                method().info().references().isEmpty() ? Channel.Type.ECG : Channel.Type.MISC));
    channels.set(4, channels.get(4).withBad(true));
    Recording mixed = recording.toBuilder().channels(channels).build();
    Recording output = supplied(mixed).output();
    assertThat(TestRecordings.samples(output.signal().pick(1, 4)))
        .isDeepEqualTo(TestRecordings.samples(mixed.signal().pick(1, 4)));
    assertSame(output.pick(mixed.goodEeg()), supplied(mixed.pick(mixed.goodEeg())).output());
  }

  @Test
  void givesTheSameResultOnOneThreadOrSeveral() {
    assertSame(
        supplied(recording, new Runner(4), new Consenting(() -> false)).output(),
        supplied(recording, new Runner(1), new Consenting(() -> false)).output());
  }

  @Test
  void stopsWhenCancelledInTheMiddleOfItsWork() {
    AtomicLong read = new AtomicLong();
    Signal signal = recording.signal();
    Recording watched =
        recording.toBuilder().signal(TestRecordings.counting(signal, read)).truth(null).build();

    // The host reads every sample once before the method starts.
    long trigger = CHANNELS * (signal.samples() + 1);
    Monitor impatient = new Consenting(() -> read.get() > trigger);
    // The host would stop too, but only after the method had done all its work and returned.
    AtomicBoolean returned = new AtomicBoolean();
    Method method = method();
    Method spy =
        (Method)
            java.lang.reflect.Proxy.newProxyInstance(
                Method.class.getClassLoader(),
                new Class<?>[] {method instanceof Detector ? Detector.class : Cleaner.class},
                (proxy, called, arguments) -> {
                  try {
                    Object value = called.invoke(method, arguments);
                    returned.compareAndSet(false, called.getName().matches("clean|detect"));
                    return value;
                  } catch (InvocationTargetException e) {
                    throw requireNonNull(e.getCause());
                  }
                });
    assertThatThrownBy(
            () ->
                new Runner(1)
                    .run(
                        withReferences(watched),
                        spy,
                        new Step(method.info().id(), parameters()),
                        impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(returned).as("the method ran to its end").isFalse();
  }

  @Test
  void copesWithAnAverageReference() {
    Recording referenced =
        TestRecordings.edited(
            recording,
            values -> {
              for (int t = 0; t < values[0].length; t++) {
                int sample = t;
                double mean =
                    Arrays.stream(values).mapToDouble(row -> row[sample]).average().orElseThrow();
                Arrays.stream(values).forEach(row -> row[sample] -= mean);
              }
            });
    assertSoundOrExplained(referenced, "rank|reference");
  }

  @Test
  void copesWithAFlatChannel() {
    Result result = supplied(TestRecordings.edited(recording, values -> Arrays.fill(values[2], 0)));
    assertSound(result);
    // A preparation step may rightly change it: a flat channel can be the old reference.
    if (method().info().role() != MethodInfo.Role.PREPARATION) {
      assertThat(result.output().signal().read(2, recording.span())).containsOnly(0);
    }
  }

  @Test
  void copesWithADropoutOnEveryChannel() {
    assertSoundOrExplained(
        TestRecordings.edited(
            recording,
            values ->
                Arrays.stream(values)
                    .forEach(
                        row ->
                            Arrays.fill(
                                row, 7 * TestRecordings.RATE, 12 * TestRecordings.RATE, 0))),
        "flat|constant");
  }

  @Test
  void cleansAroundNanOnOneChannelOrOnAll() {
    Recording broken =
        TestRecordings.edited(
            recording,
            values -> {
              values[3][500] = Double.NaN;
              Arrays.stream(values).forEach(row -> Arrays.fill(row, 1000, 1006, Double.NaN));
            });
    try {
      Result result = supplied(broken);
      double[][] given = TestRecordings.samples(broken.signal());
      double[][] output = TestRecordings.samples(result.output().signal());
      for (int c = 0; c < CHANNELS; c++) {
        assertThat(nans(output[c])).isEqualTo(nans(given[c]));
      }
      assertSound(Masked.of(result));
      assertThat(result.warnings()).anyMatch(warning -> warning.contains("E4"));
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("(?i)boundar|short");
    }
  }

  @Test
  void takesNothingFromTimeThatWasNotAcquired() {
    Recording skipped =
        recording.toBuilder().events(List.of(new Event(7, 1, Dropouts.SKIPPED))).build();
    assertUnaffected(
        skipped,
        (values, junk) ->
            Arrays.stream(values)
                .forEach(
                    row ->
                        Arrays.fill(row, 7 * TestRecordings.RATE, 8 * TestRecordings.RATE, junk)),
        output -> output.crop(new Span(8L * TestRecordings.RATE, output.span().end())));
  }

  @Test
  void spreadsNeitherADeadNorARailingElectrode() {
    for (int seconds : new int[] {1, 13}) {
      assertUnaffected(
          recording,
          (values, junk) ->
              Arrays.fill(
                  values[2], 11 * TestRecordings.RATE, (11 + seconds) * TestRecordings.RATE, junk),
          output -> output.pick(0, 1, 3, 4, 5, 6, 7));
    }
  }

  /**
   * Whether {@code fault} writes 0 or a rail must make no difference to {@code part} of the output.
   */
  private void assertUnaffected(
      Recording input, ObjDoubleConsumer<double[][]> fault, UnaryOperator<Recording> part) {
    try {
      List<Recording> outputs =
          DoubleStream.of(0, 187_500)
              .mapToObj(
                  junk ->
                      supplied(TestRecordings.edited(input, values -> fault.accept(values, junk)))
                          .output())
              .map(part)
              .toList();
      assertSame(outputs.get(0), outputs.get(1));
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("(?i)boundar|short|channels");
    }
  }

  @Test
  void isNotMisledByLargeOffsets() {
    // Samples on a grid of 1/16 µV stay exact in float32 beside the offsets.
    Recording level =
        TestRecordings.edited(
            recording,
            values ->
                Arrays.stream(values)
                    .forEach(row -> Arrays.setAll(row, t -> Math.rint(16 * row[t]) / 16)));
    Recording shifted =
        TestRecordings.edited(
            level,
            values ->
                IntStream.range(0, CHANNELS)
                    .forEach(c -> Arrays.setAll(values[c], t -> values[c][t] + 10_000 * (c - 3))));
    Recording expected = supplied(level).output();
    Recording actual = supplied(shifted).output();
    assertThat(actual.marks()).isEqualTo(expected.marks());
    for (double[] difference : TestRecordings.samples(actual.signal().minus(expected.signal()))) {
      DoubleSummaryStatistics range = Arrays.stream(difference).summaryStatistics();
      assertThat(range.getMax() - range.getMin())
          .as("change, in µV, beyond a constant")
          .isLessThan(0.05);
    }
  }

  @Test
  void copesWithFourChannels() {
    assertSoundOrExplained(TestRecordings.withArtifacts(4), "channels");
  }

  @Test
  void copesWithNoMarks() {
    assertSoundOrExplained(recording.withMarks(Marks.NONE), "mark");
  }

  @Test
  void copesWithBoundaries() {
    assertSoundOrExplained(
        recording.toBuilder().boundaries(List.of(700L, 701L, 710L, 1700L)).build(),
        "boundar|short");
  }

  @Test
  void copesWithARecordingTooShort() {
    for (int samples : new int[] {1, 5, 40}) {
      Recording brief = TestRecordings.of(recording.signal().read(new Span(0, samples)));
      assertSoundOrExplained(
          brief.withMarks(Marks.of(List.of(new Mark(samples / 2, samples, Mark.Kind.ARTIFACT)))),
          "short|few");
    }
  }

  private void assertSoundOrExplained(Recording input, String cause) {
    try {
      assertSound(supplied(input));
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("(?i)" + cause);
    }
  }

  private static void assertSound(Result result) {
    Signal input = result.input().signal();
    Signal output = result.output().signal();
    assertThat(output.channels()).isEqualTo(input.channels());
    assertThat(output.samples()).isEqualTo(input.samples());
    assertThat(TestRecordings.energy(output))
        .as("energy of the output")
        .isFinite()
        .isLessThanOrEqualTo(10 * TestRecordings.energy(input));
  }

  private static void assertSame(Recording actual, Recording expected) {
    assertThat(TestRecordings.samples(actual.signal()))
        .isDeepEqualTo(TestRecordings.samples(expected.signal()));
    assertThat(actual.marks()).isEqualTo(expected.marks());
  }

  private static List<Integer> nans(double[] values) {
    return IntStream.range(0, values.length).filter(t -> Double.isNaN(values[t])).boxed().toList();
  }
}
