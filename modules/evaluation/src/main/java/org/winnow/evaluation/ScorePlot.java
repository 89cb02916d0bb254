package org.winnow.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.winnow.charts.Charts;
import org.winnow.charts.Figure;
import org.winnow.charts.Table;
import org.winnow.charts.Theme;
import org.winnow.charts.ViewRequest;
import org.winnow.evaluation.scores.SerArr;

/** SER against ARR: what a method spares against what it removes. */
public final class ScorePlot {
  private ScorePlot() {}

  /** The plot, if any result has both scores. An infinite SER is drawn on a line of its own. */
  public static Optional<Figure> of(List<Scores> all, Theme theme) {
    List<Scores> scored =
        all.stream()
            .filter(scores -> !Double.isNaN(ser(scores)) && Double.isFinite(arr(scores)))
            .toList();
    if (scored.isEmpty()) {
      return Optional.empty();
    }
    double edge =
        5
            + 1.15
                * Math.max(
                    5,
                    scored.stream()
                        .mapToDouble(ScorePlot::ser)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
    XYPlot plot =
        Charts.plot(
            "ARR (dB): more removed from the marks →", "SER (dB): clean time spared →", theme);
    XYLineAndShapeRenderer dots = (XYLineAndShapeRenderer) plot.getRenderer();
    ViewRequest twins = ViewRequest.of(scored.stream().map(Scores::result).toList());
    for (Scores scores : scored) {
      int series =
          Charts.addPoints(
              plot,
              scores.label(),
              new double[] {arr(scores)},
              new double[] {Math.min(edge, ser(scores))},
              theme.colour(scores.result()));
      dots.setSeriesShapesFilled(series, twins.twinsBefore(scores.result()) == 0);
    }
    if (scored.stream().anyMatch(scores -> ser(scores) > edge)) {
      Charts.rule(plot, edge, "∞: not touched", theme);
    }
    Stream.of(plot.getDomainAxis(), plot.getRangeAxis())
        .forEach(
            axis -> {
              ((NumberAxis) axis).setAutoRangeIncludesZero(true);
              ((NumberAxis) axis).setAutoRangeStickyZero(false);
              axis.setUpperMargin(0.14);
            });
    JFreeChart chart = Charts.chart("SER against ARR", plot, true, theme);
    chart.getLegend().setPosition(RectangleEdge.RIGHT);
    return Optional.of(
        Figure.of(chart)
            .withAspect(2)
            .withTable(() -> table(scored))
            .withProbe(
                (x, y) ->
                    scored.stream()
                        .min(
                            Comparator.comparingDouble(
                                scores ->
                                    Math.hypot(
                                        (arr(scores) - x)
                                            / plot.getDomainAxis().getRange().getLength(),
                                        (Math.min(edge, ser(scores)) - y) / edge)))
                        .map(
                            scores ->
                                scores.label()
                                    + ": SER "
                                    + Metrics.display(ser(scores))
                                    + " dB, ARR "
                                    + Metrics.display(arr(scores))
                                    + " dB")));
  }

  private static double ser(Scores scores) {
    return scores.value(SerArr.SER);
  }

  private static double arr(Scores scores) {
    return scores.value(SerArr.ARR);
  }

  private static Table table(List<Scores> scored) {
    return new Table(
        List.of("method", SerArr.SER.id(), SerArr.ARR.id()),
        scored.stream()
            .map(scores -> List.<Object>of(scores.result().label(), ser(scores), arr(scores)))
            .toList());
  }
}
