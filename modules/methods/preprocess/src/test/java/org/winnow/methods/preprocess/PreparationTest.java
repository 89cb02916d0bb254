package org.winnow.methods.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.testkit.MethodContract;
import org.winnow.testkit.TestRecordings;

/** The expected values are SciPy's, for {@code 20 sin(t²/700) + 0.1 t + 5 cos(1.3 t)} at 128 Hz. */
class PreparationTest {
  private static final Recording CHIRP =
      TestRecordings.of(
          new double[][] {
            IntStream.range(0, 400)
                .mapToDouble(t -> 20 * Math.sin(t * t / 700.0) + 0.1 * t + 5 * Math.cos(1.3 * t))
                .toArray()
          });

  private final Recording recording =
      TestRecordings.withArtifacts(4).toBuilder()
          .events(List.of(new Event(1, 0, "early"), new Event(7, 0, "late")))
          .boundaries(List.of(1280L))
          .build();

  private static Recording run(Recording input, String chain) {
    return Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT).output();
  }

  @ParameterizedTest
  @CsvSource({
    "lowpass, 400, 4.99778602, 1.01859507, -12.9095565, 27.5618695, 54.0645213",
    "bandpass, 400, -0.398351082, -4.58572234, -21.5806613, 7.50604975, 2.11578869",
    "notch, 400, 4.96887425, 1.45063962, -12.9063923, 27.545796, 54.4416521",
    "resample:hz=100, 313, 5.00703863, -0.231747396, 30.8338577, 18.7805449, 55.1080617",
    "resample:hz=250, 782, 4.989342, 3.82072404, 26.5399467, 25.5107651, 54.4222723"
  })
  void matchesSciPy(
      String chain,
      int samples,
      double first,
      double second,
      double at57,
      double at200,
      double last) {
    double[] y = TestRecordings.samples(run(CHIRP, chain).signal())[0];
    assertThat(y).hasSize(samples);
    assertThat(new double[] {y[0], y[1], y[57], y[200], y[samples - 1]})
        .containsExactly(new double[] {first, second, at57, at200, last}, within(1e-5));
  }

  @Test
  void cropAndResampleCarryMarksEventsBoundariesAndTruth() {
    Recording output = run(recording, "crop:start=4.5,end=-12+resample:hz=64");
    assertThat(output.signal().samples()).isEqualTo(480);
    assertThat(output.marks().artifact()).containsExactly(new Span(32, 96), new Span(288, 352));
    assertThat(output.marks().unreviewed(480))
        .as("clean time that a later artifact implied")
        .isEmpty();
    assertThat(output.events()).containsExactly(new Event(2.5, 0, "late"));
    assertThat(output.boundaries()).containsExactly(352L);
    assertThat(output.signal().minus(output.truth().orElseThrow()).read(0, new Span(130, 260)))
        .containsExactly(new double[130], within(0.5));
  }

  @Test
  void cropSaysWhenItsEndLiesBeyondTheRecording() {
    assertThat(Fixtures.run(recording, "crop:end=24").warnings()).isEmpty();
    Result beyond = Fixtures.run(recording, "crop:start=20,end=25");
    assertThat(beyond.output().seconds()).isEqualTo(4);
    assertThat(beyond.warnings()).singleElement().asString().contains("beyond");
  }

  @Test
  void resamplingKeepsAOneSampleTrigger() {
    double[][] pulse = new double[1][128];
    pulse[0][33] = 7;
    Recording trigger =
        Recording.builder(
                Signal.of(pulse), 128, List.of(Channel.of("Status", Channel.Type.TRIGGER, "")))
            .build();
    assertThat(
            Arrays.stream(TestRecordings.samples(run(trigger, "resample:hz=32").signal())[0])
                .filter(code -> code != 0))
        .containsExactly(7.0);
  }

  @Test
  void pickTakesNamesInAnyCaseAndQuotedLists() {
    assertThat(run(recording, "pick:channels=e3/E1").channels())
        .extracting(Channel::name)
        .containsExactly("E3", "E1");
    Chain quoted = Chain.parse("pick:except=\"E1, E2\"+highpass");
    assertThat(Chain.parse(quoted.toString())).isEqualTo(quoted);
    assertThat(run(recording, quoted.toString()).channels())
        .extracting(Channel::name)
        .containsExactly("E3", "E4");
  }

  @Test
  void rereferencingSubtractsTheMeanOfTheReference() {
    Recording three = TestRecordings.of(new double[][] {{1, 2}, {3, 6}, {8, 1}});
    assertThat(TestRecordings.samples(run(three, "rereference").signal()))
        .isDeepEqualTo(new double[][] {{-3, -1}, {-1, 3}, {4, -2}});
    assertThat(TestRecordings.samples(run(three, "rereference:to=E1/E2").signal()))
        .isDeepEqualTo(new double[][] {{-1, -2}, {1, 2}, {6, -3}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "crop:start=30|24 s",
        "pick:channels=Xx|no channel 'Xx'",
        "pick:channels=E1,except=E1|No channel is left",
        "bandpass:low=30,high=10|lower edge",
        "notch:hz=64|under 64 Hz"
      })
  void whatCannotBeDoneIsExplained(String chain, String cause) {
    assertThatThrownBy(() -> run(recording, chain))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Nested
  class LowPassContract extends MethodContract {
    @Override
    protected Method method() {
      return new LowPass();
    }
  }

  @Nested
  class BandPassContract extends MethodContract {
    @Override
    protected Method method() {
      return new BandPass();
    }
  }

  @Nested
  class NotchContract extends MethodContract {
    @Override
    protected Method method() {
      return new Notch();
    }
  }

  @Nested
  class RereferenceContract extends MethodContract {
    @Override
    protected Method method() {
      return new Rereference();
    }
  }
}
