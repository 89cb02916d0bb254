package org.winnow.verification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Band;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Figure;
import org.winnow.charts.Focus;
import org.winnow.charts.Table;
import org.winnow.charts.Theme;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.evaluation.simulation.Demo;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.TestRecordings;

class ViewsTest {
  private static final Recording DEMO = Demo.recording();

  /** Halves every sample, which takes a quarter of the power and lowers it by 6.02 dB. */
  private static final Result HALVED =
      new Result(
          "Half",
          DEMO,
          DEMO.toBuilder()
              .signal(
                  TestRecordings.edited(
                          DEMO,
                          values ->
                              Arrays.stream(values)
                                  .forEach(row -> Arrays.setAll(row, t -> row[t] / 2)))
                      .signal())
              .build(),
          List.of());

  private static List<Figure> draw(String id, Focus focus, Map<String, String> settings) {
    return ViewRequest.of(List.of(HALVED))
        .withFocus(focus)
        .withSettings(settings)
        .drawWith(view(id));
  }

  private static DoubleStream lastColumn(Figure figure) {
    return figure.table().rows().stream().mapToDouble(row -> (Double) row.get(row.size() - 1));
  }

  @Test
  void topographiesGiveTheAnalyticShareAndChangeInEveryBand() {
    assertThat(draw("topography", Focus.NONE, Map.of("measure", "share", "bands", "each")))
        .hasSize(5)
        .allSatisfy(
            map ->
                assertThat(lastColumn(map))
                    .hasSize(19)
                    .allMatch(share -> Math.abs(share - 25) < 1e-6));
    assertThat(lastColumn(draw("topography", Focus.NONE, Map.of("measure", "change")).get(0)))
        .allMatch(change -> Math.abs(change + 6.0206) < 1e-3);
  }

  @Test
  void theViewsOfOneMethodAreWorkingsAndThoseOfAnyResultAreNot() {
    assertThat(View.all()).allMatch(view -> view.showsWorkings() != view.suits(HALVED));
  }

  @Test
  void aBoxOnAMuscleBurstMapsToTheTemples() {
    Event burst = DEMO.events().get(1);
    List<Figure> spectrograms = draw("spectrogram", Focus.NONE, Map.of("show", "all"));
    assertThat(spectrograms)
        .hasSize(3)
        .extracting(Figure::scale)
        .containsOnly(spectrograms.get(0).scale());
    Focus boxed =
        spectrograms
            .get(0)
            .probe()
            .orElseThrow()
            .drag(new Rectangle2D.Double(burst.onset(), 25, burst.duration(), 30), Focus.NONE)
            .orElseThrow();
    Figure map = draw("topography", boxed, Map.of()).get(0);
    assertThat(map.table().rows().get(Statistics.argmax(lastColumn(map).toArray())).get(0))
        .isIn("T7", "T8", "F7", "F8");
    assertThat(map.probe().orElseThrow().click(-0.8, 0, boxed).channel()).contains("T7");
  }

  @Test
  void everyViewDrawsAndExportsAwkwardResults() {
    Recording bare = TestRecordings.withArtifacts(3);
    List<Result> results =
        List.of(
            Shared.run(bare, "none"),
            Shared.run(bare, "crop:end=0.3+highpass"),
            Shared.run(bare, "resample:hz=50+mwf"),
            Shared.run(bare, "adaptive-mwf+adaptive-mwf:ratio=100000"),
            Shared.run(bare, "star:split=3+star-online"),
            Shared.run(
                TestRecordings.withArtifacts(4),
                "regression:references=E1+asr:calibration=resting"),
            Shared.run(
                TestRecordings.withArtifacts(4),
                "faster+bss-cca:remove=1+ica:remove=none+wica:remove=all"),
            Shared.run(bare, "detect-mlp+cca-eemd:ensemble=2+wptica+wptemd"),
            Shared.run(bare.withMarks(Marks.NONE), "detect-bhattacharyya"));
    Focus elsewhere =
        Focus.NONE
            .withChannel("Xx")
            .withPage(new Focus.Period(20, 30))
            .withPeriod(new Focus.Period(50, 60))
            .withBand(Band.between(90, 95));
    for (View view : View.all()) {
      for (Focus focus : List.of(Focus.NONE, elsewhere)) {
        assertThat(ViewRequest.of(results).withFocus(focus).withTheme(Theme.DARK).drawWith(view))
            .as(view.id())
            .isNotEmpty()
            .allSatisfy(
                figure -> {
                  assertThat(new String(figure.svg(300, 200, Theme.DARK), UTF_8)).contains("</svg");
                  Table table = figure.table();
                  assertThat(table.rows()).allMatch(row -> row.size() == table.columns().size());
                });
      }
    }
  }

  private static List<Figure> draw(String id, Result result, Focus focus) {
    return ViewRequest.of(List.of(result)).withFocus(focus).drawWith(view(id));
  }

  @Test
  void starsEccentricityReachesTheThresholdExactlyWhereItRepaired() {
    Result star = Shared.run(DEMO, "highpass+star");
    Focus.Period page = new Focus.Period(10, 18);
    double[] eccentricity =
        lastColumn(draw("star-eccentricity", star, Focus.NONE.withPage(page)).get(0)).toArray();
    double[][] removed = star.stages().get(1).removed().read(page.in(DEMO));
    double threshold = star.steps().get(1).diagnostic("threshold").orElseThrow().row(0)[0];
    assertThat(IntStream.range(0, eccentricity.length).filter(t -> eccentricity[t] >= threshold))
        .isNotEmpty()
        .isEqualTo(
            IntStream.range(0, eccentricity.length)
                .filter(t -> Arrays.stream(removed).anyMatch(row -> row[t] != 0))
                .boxed()
                .toList());
  }

  @Test
  void mwfsLeadingModeIsTheBlinkWhenOnlyBlinksAreMarked() {
    List<Mark> marks =
        new ArrayList<>(
            DEMO.marks().list().stream()
                .map(
                    mark ->
                        mark.kind() == Mark.Kind.ARTIFACT
                                && DEMO.events().stream()
                                    .noneMatch(
                                        event ->
                                            event.label().endsWith("blink")
                                                && mark.span()
                                                    .contains(
                                                        Math.round(event.onset() * DEMO.rate())))
                            ? new Mark(mark.span(), Mark.Kind.IGNORE)
                            : mark)
                .toList());
    Figure mode =
        draw("mwf-modes", Shared.run(DEMO.withMarks(Marks.of(marks)), "mwf"), Focus.NONE).get(1);
    assertThat(mode.table().rows().get(Statistics.argmax(lastColumn(mode).toArray())).get(0))
        .isIn("Fp1", "Fp2");
  }

  @Test
  void theImfsShownAsDroppedAreWhatTheRunRemoved() {
    Span mark = DEMO.marks().artifact().get(0);
    Result result =
        Shared.run(
            DEMO.withMarks(Marks.of(List.of(new Mark(mark, Mark.Kind.ARTIFACT)))),
            "cca-eemd:ensemble=4,seed=7,drop=1");
    Figure imfs = draw("cca-eemd-sources", result, Focus.NONE).get(1);
    String dropped =
        imfs.table().rows().stream()
            .map(row -> (String) row.get(0))
            .max(Comparator.comparingDouble(name -> Double.parseDouble(name.split(" k ")[1])))
            .orElseThrow();
    Span inside = new Span(mark.start() + 10, mark.end() - 10);
    double[] shown =
        imfs.table().rows().stream()
            .filter(
                row ->
                    row.get(0).equals(dropped)
                        && inside.contains(Math.round((Double) row.get(1) * DEMO.rate())))
            .mapToDouble(row -> (Double) row.get(2))
            .toArray();
    double[] removed = result.removed().read(0, inside);
    int peak = Statistics.argmax(shown);
    assertThat(Arrays.stream(shown).map(value -> value * removed[peak] / shown[peak]).toArray())
        .containsExactly(removed, within(1e-3));
  }

  @Test
  void oneDecibelScaleShowsAStrongPatternAndOneTenThousandTimesWeaker() {
    Recording plain =
        TestRecordings.edited(DEMO, x -> Arrays.stream(x).forEach(row -> Arrays.fill(row, 0)));
    BiFunction<String, Double, Result> removing =
        (channel, amplitude) ->
            new Result(
                channel,
                TestRecordings.edited(
                    plain,
                    x ->
                        Arrays.setAll(
                            x[DEMO.row(channel)], t -> t % 2 == 0 ? amplitude : -amplitude)),
                plain,
                List.of());
    List<Figure> maps =
        ViewRequest.of(List.of(removing.apply("Fp1", 100.0), removing.apply("T7", 1.0)))
            .drawWith(view("topography"));
    ColourScale scale = maps.get(0).scale().orElseThrow();
    assertThat(maps.get(1).scale()).contains(scale);
    assertThat(lastColumn(maps.get(0)).max().orElseThrow()).isCloseTo(40, within(1e-6));
    assertThat(lastColumn(maps.get(1)).max().orElseThrow()).isCloseTo(0, within(1e-6));
    assertThat(List.of(scale.getLowerBound(), scale.getUpperBound())).containsExactly(-15.0, 40.0);
    assertThat(maps.get(1).probe().orElseThrow().describe(0, 0).orElseThrow())
        .startsWith("Cz")
        .endsWith("none");
  }

  private static View view(String id) {
    return View.all().stream().filter(view -> view.id().equals(id)).findFirst().orElseThrow();
  }
}
