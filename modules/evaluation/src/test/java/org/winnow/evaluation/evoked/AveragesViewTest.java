package org.winnow.evaluation.evoked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.charts.Figure;
import org.winnow.charts.ViewRequest;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.evaluation.scores.Evoked;

class AveragesViewTest {
  private static final double[] BLINK = {100, 60, 10, 0};

  private static void bump(double[][] x, int at, double scale, double... pattern) {
    for (int c = 0; c < pattern.length; c++) {
      for (int t = -25; t <= 25; t++) {
        x[c][at + t] += scale * pattern[c] * Math.exp(-t * t / 72.0);
      }
    }
  }

  private static Recording marked(double[][] x) {
    return EvokedTest.recording(x, List.of())
        .withMarks(Marks.of(List.of(new Mark(new Span(0, x[0].length), Mark.Kind.ARTIFACT))));
  }

  private static Result result(Recording input, double[][] output) {
    Result run = Runner.shared().run(input, Chain.parse("project"), Monitor.SILENT);
    return new Result(
        "Mine", input, input.toBuilder().signal(Signal.of(output)).build(), run.steps());
  }

  @Property(tries = 15, seed = "13")
  void onlyPeaksOfTheMainKindAndSignAreAveraged(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] x = new double[4][];
    Arrays.setAll(x, c -> random.doubles(4200, -5, 5).toArray());
    List<Integer> blinks = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      int at = 150 + 200 * i + random.nextInt(60);
      switch (i % 5) {
        case 0 -> bump(x, at, -1, BLINK);
        case 1 -> bump(x, at, i == 6 ? 50 : 1, 0, 0, 0, 90);
        default -> {
          bump(x, at, 0.8 + 0.4 * random.nextDouble(), BLINK);
          blinks.add(at);
        }
      }
    }
    Recording input = marked(x);
    Trials trials = ArtifactPeaks.in(input, input.marks(), () -> {});
    assertThat(trials.rows()).containsExactly(0);
    assertThat(trials.onsets().get(0))
        .zipSatisfy(blinks, (found, made) -> assertThat(found).isBetween(made - 2L, made + 2L));
  }

  @Test
  void whatIsLeftIsMeasuredAtThePeaksOfTheInput() {
    double[][] x = new double[4][2000];
    double[][] quarter = new double[4][2000];
    for (int at = 200; at < 1900; at += 300) {
      bump(x, at, 1, BLINK);
      bump(quarter, at, 0.25, BLINK);
      bump(quarter, at + 150, 3, BLINK);
    }
    assertThat(ViewRequest.of(List.of(result(marked(x), quarter))).drawWith(new AveragesView()))
        .map(Figure::title)
        .containsExactly(
            "Mean artifact at E0 6 peaks of like pattern and sign",
            "No cleaning 100% left",
            "Mine 25% left");
  }

  @Test
  void withoutLikeArtifactsTheViewSaysSo() {
    double[][] x = new double[4][2000];
    bump(x, 500, 1, BLINK);
    bump(x, 900, -1, BLINK);
    assertThatThrownBy(
            () -> ViewRequest.of(List.of(result(marked(x), x))).drawWith(new AveragesView()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Fewer than three");
  }

  private static Figure overlay(Recording input) {
    return ViewRequest.of(List.of(new Result("x", input, input, List.of())))
        .withSettings(Evoked.settings("a", "", "0.3,0.5", "E0").parameters())
        .drawWith(new AveragesView())
        .get(0);
  }

  @Test
  void theCurveHasTheMeanAndErrorAndStopsAtTheEndOfTheEpochs() {
    double[][] x = new double[1][240];
    for (int i = 0; i < 3; i++) {
      x[0][80 * i + 60] = 2 + 2 * i;
    }
    List<List<Object>> rows =
        overlay(
                EvokedTest.recording(x, EvokedTest.events("a", 0.2, 1, 1.8)).toBuilder()
                    .epoched(true)
                    .boundaries(List.of(80L, 160L))
                    .build())
            .table()
            .rows();
    assertThat(rows).hasSize(80);
    assertThat(rows.get(60).subList(1, 3)).containsExactly(0.4, 4.0);
    assertThat((Double) rows.get(60).get(3)).isCloseTo(2 / Math.sqrt(3), offset(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"50,256", "60,256", "50,128", "60,160", "50,500", "60,1000"})
  void strongHumIsTakenOutOfTheDrawingAndNamed(int mains, double rate) {
    double[] x = new double[(int) (5 * rate)];
    Arrays.setAll(x, t -> 20 * Math.sin(2 * Math.PI * mains * t / rate));
    Figure figure =
        overlay(
            EvokedTest.recording(new double[][] {x}, EvokedTest.events("a", 1, 2, 3)).toBuilder()
                .rate(rate)
                .build());
    assertThat(figure.title()).contains(mains + " Hz hum");
    DoubleSummaryStatistics drawn =
        figure.table().rows().stream().mapToDouble(row -> (Double) row.get(2)).summaryStatistics();
    assertThat(drawn.getMax() - drawn.getMin()).isBetween(0.0, 1e-3);
  }
}
