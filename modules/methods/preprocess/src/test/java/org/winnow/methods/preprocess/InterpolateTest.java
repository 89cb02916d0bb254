package org.winnow.methods.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.golden.GoldenInput;
import org.winnow.testkit.TestRecordings;

class InterpolateTest {
  private static final Recording BAD =
      Fixtures.with(
          Fixtures.with(GoldenInput.RECORDING, 1, each -> each.withBad(true)),
          6,
          each -> each.withBad(true));

  /** From MNE 1.3's {@code interpolate_bads(origin=(0, 0, 0))} on the golden input. */
  @Test
  void matchesMne() {
    Result result = Fixtures.run(BAD, "interpolate");
    double[][] y = TestRecordings.samples(result.output().signal());
    assertThat(new double[] {y[1][0], y[1][700], y[1][1500], y[1][3071]})
        .containsExactly(
            new double[] {56.770321, -34.105127, -26.328637, -16.609745}, within(1e-4));
    assertThat(new double[] {y[6][0], y[6][700], y[6][1500], y[6][3071]})
        .containsExactly(new double[] {32.229963, -38.241449, -2.392135, -14.17148}, within(1e-4));
    assertThat(y[0]).isEqualTo(BAD.signal().read(0, BAD.span()));
    assertThat(result.output().goodEeg()).hasSize(8);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void theTruthIsRebuiltAlike() {
    Recording output =
        Fixtures.run(BAD.toBuilder().truth(BAD.signal()).build(), "interpolate").output();
    assertThat(TestRecordings.relativeError(output.truth().orElseThrow(), output.signal()))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {187_500, Double.NaN})
  void aSourceWithoutASignalIsLeftOutForThatTime(double junk) {
    Span out = new Span(1000, 1200);
    Signal actual =
        Fixtures.run(
                TestRecordings.edited(BAD, values -> Arrays.fill(values[0], 1000, 1200, junk)),
                "interpolate")
            .output()
            .signal();
    Signal without = Fixtures.run(BAD, "pick:channels=all,except=E1+interpolate").output().signal();
    assertThat(actual.read(1, out)).isEqualTo(without.read(0, out));
    assertThat(actual.read(0, out)).containsOnly(junk);
  }

  @Test
  void channelsWithoutPositionsAreNamed() {
    Recording one = Fixtures.with(BAD, 1, each -> each.withPosition(null));
    Result result = Fixtures.run(one, "interpolate");
    assertThat(result.warnings()).singleElement().asString().contains("stay bad: E2");
    assertThat(result.output().channels().get(1).isBad()).isTrue();
    assertThatThrownBy(
            () ->
                Fixtures.run(Fixtures.with(one, 6, each -> each.withPosition(null)), "interpolate"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("E2, E7");
  }

  @Test
  void aGoodChannelWithoutAPositionIsNamedAndNotUsed() {
    Result result =
        Fixtures.run(Fixtures.with(BAD, 0, each -> each.withPosition(null)), "interpolate");
    assertThat(result.warnings()).singleElement().asString().contains("from them: E1");
    Signal without = Fixtures.run(BAD, "pick:channels=all,except=E1+interpolate").output().signal();
    assertThat(result.output().signal().read(1, BAD.span())).isEqualTo(without.read(0, BAD.span()));
  }

  @Test
  void threeSourcesAreEnoughAndWhereOneDropsOutItSaysSo() {
    String chain = "pick:channels=E1/E2/E3/E4+interpolate";
    Result result =
        Fixtures.run(TestRecordings.edited(BAD, values -> values[0][1000] = Double.NaN), chain);
    double[] own = BAD.signal().read(1, BAD.span());
    double[] rebuilt = result.output().signal().read(1, BAD.span());
    assertThat(rebuilt[999]).isNotEqualTo(own[999]);
    assertThat(rebuilt[1000]).isEqualTo(own[1000]);
    assertThat(result.warnings()).anyMatch(text -> text.contains("keep their own samples"));
    assertThatThrownBy(() -> Fixtures.run(BAD, "pick:channels=E1/E2/E3+interpolate"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the recording has 2");
  }

  @Test
  void withNoBadChannelItSaysSo() {
    assertThat(Fixtures.run(GoldenInput.RECORDING, "interpolate").warnings())
        .singleElement()
        .asString()
        .contains("nothing was changed");
  }
}
