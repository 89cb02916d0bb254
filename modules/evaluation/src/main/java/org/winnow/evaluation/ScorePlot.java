package org.winnow.evaluation;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.winnow.api.score.Metric;
import org.winnow.charts.Charts;
import org.winnow.charts.Figure;
import org.winnow.charts.Table;
import org.winnow.charts.Theme;
import org.winnow.charts.ViewRequest;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.scores.SerArr;

/** One score against another, with a dot for each result. Up and to the right is better. */
public final class ScorePlot {
  /**
   * Harm beyond this net gain, in %, is drawn on a line of its own, or it would squash the rest.
   */
  private static final double WORST = -100;

  private final List<Scores> scored;
  private final Metric across;
  private final Metric up;

  private ScorePlot(List<Scores> all, Metric across, Metric up) {
    this.scored =
        all.stream()
            .filter(
                scores -> Double.isFinite(scores.value(across)) && !Double.isNaN(scores.value(up)))
            .toList();
    this.across = across;
    this.up = up;
  }

  /** Net gain against EEG kept, with their intervals, if any result has both. */
  public static Optional<Figure> tradeOff(List<Scores> all, Theme theme) {
    ScorePlot scores = new ScorePlot(all, NetGain.EEG_KEPT, NetGain.NET_GAIN);
    if (scores.scored.isEmpty()) {
      return Optional.empty();
    }
    XYPlot plot = Charts.plot("EEG kept (%)", "Net gain (%)", theme);
    DoubleUnaryOperator clamp = value -> Math.max(WORST, value);
    for (Scores each : scores.scored) {
      double x = each.value(scores.across);
      double y = each.value(scores.up);
      double dx = each.margin(scores.across);
      double dy = y < WORST ? 0 : each.margin(scores.up);
      double at = clamp.applyAsDouble(y);
      Color colour = theme.colour(each.result());
      for (double[] bar : new double[][] {{x - dx, at, x + dx, at}, {x, at - dy, x, at + dy}}) {
        plot.getRenderer()
            .addAnnotation(
                new XYLineAnnotation(bar[0], bar[1], bar[2], bar[3], new BasicStroke(1.2f), colour),
                Layer.BACKGROUND);
      }
    }
    Figure figure = scores.figure("Net gain against EEG kept", plot, clamp, theme);
    double lowest = Math.max(WORST, Math.min(0, scores.values(scores.up).min().orElseThrow()));
    plot.getRangeAxis()
        .setRange(lowest - 12, Math.max(100, scores.values(scores.up).max().orElseThrow()) + 10);
    plot.getDomainAxis()
        .setRange(
            Math.min(90, scores.values(scores.across).min().orElseThrow()) - 3,
            Math.max(100, scores.values(scores.across).max().orElseThrow()) + 2);
    Charts.rule(plot, 0, "", theme);
    if (lowest == WORST) {
      Charts.rule(plot, WORST, "−100 or worse", theme);
    }
    return Optional.of(figure);
  }

  /** SER against ARR, if any result has both. An infinite SER is drawn on a line of its own. */
  public static Optional<Figure> serAgainstArr(List<Scores> all, Theme theme) {
    ScorePlot scores = new ScorePlot(all, SerArr.ARR, SerArr.SER);
    if (scores.scored.isEmpty()) {
      return Optional.empty();
    }
    double edge =
        5 + 1.15 * Math.max(5, scores.values(SerArr.SER).filter(Double::isFinite).max().orElse(0));
    XYPlot plot =
        Charts.plot(
            "ARR (dB): more removed from the marks →", "SER (dB): clean time spared →", theme);
    Figure figure = scores.figure("SER against ARR", plot, value -> Math.min(edge, value), theme);
    if (scores.values(SerArr.SER).anyMatch(value -> value > edge)) {
      Charts.rule(plot, edge, "∞: not touched", theme);
    }
    Stream.of(plot.getDomainAxis(), plot.getRangeAxis())
        .forEach(
            axis -> {
              ((NumberAxis) axis).setAutoRangeIncludesZero(true);
              ((NumberAxis) axis).setAutoRangeStickyZero(false);
              axis.setUpperMargin(0.14);
            });
    return Optional.of(figure);
  }

  private DoubleStream values(Metric metric) {
    return scored.stream().mapToDouble(scores -> scores.value(metric));
  }

  /** Adds the dots, each at the {@code height} that its value is drawn at. */
  private Figure figure(String title, XYPlot plot, DoubleUnaryOperator height, Theme theme) {
    XYLineAndShapeRenderer dots = (XYLineAndShapeRenderer) plot.getRenderer();
    ViewRequest twins = ViewRequest.of(scored.stream().map(Scores::result).toList());
    for (Scores scores : scored) {
      int series =
          Charts.addPoints(
              plot,
              scores.result().label(),
              new double[] {scores.value(across)},
              new double[] {height.applyAsDouble(scores.value(up))},
              theme.colour(scores.result()));
      dots.setSeriesShapesFilled(series, twins.twinsBefore(scores.result()) == 0);
    }
    JFreeChart chart = Charts.chart(title, plot, true, theme);
    chart.getLegend().setPosition(RectangleEdge.RIGHT);
    return Figure.of(chart)
        .withAspect(2)
        .withTable(this::table)
        .withProbe(
            (x, y) ->
                scored.stream()
                    .min(
                        Comparator.comparingDouble(
                            scores ->
                                Math.hypot(
                                    (scores.value(across) - x)
                                        / plot.getDomainAxis().getRange().getLength(),
                                    (height.applyAsDouble(scores.value(up)) - y)
                                        / plot.getRangeAxis().getRange().getLength())))
                    .map(
                        scores ->
                            scores.result().label()
                                + "\n"
                                + describe(scores, up)
                                + "\n"
                                + describe(scores, across)));
  }

  private static String describe(Scores scores, Metric metric) {
    return Metrics.heading(metric) + ": " + scores.display(metric);
  }

  private Table table() {
    return new Table(
        List.of("method", up.id(), across.id()),
        scored.stream()
            .map(
                scores ->
                    List.<Object>of(
                        scores.result().label(), scores.value(up), scores.value(across)))
            .toList());
  }
}
