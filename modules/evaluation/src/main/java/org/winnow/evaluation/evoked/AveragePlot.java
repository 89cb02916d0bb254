package org.winnow.evaluation.evoked;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.winnow.api.Mark;
import org.winnow.api.Numbers;
import org.winnow.api.Span;
import org.winnow.charts.Charts;
import org.winnow.charts.Figure;
import org.winnow.charts.Table;
import org.winnow.charts.Theme;

/** Averages over time, each in a band of one standard error, with the window shaded. */
final class AveragePlot {
  private final double[] seconds;
  private final Theme theme;
  private final XYPlot plot;
  private final YIntervalSeriesCollection data = new YIntervalSeriesCollection();
  private final DeviationRenderer renderer = new DeviationRenderer(true, false);

  /** {@code opacity} is that of the bands, from 0 to 1. */
  AveragePlot(Locked locked, Range microvolts, float opacity, Theme theme) {
    this.seconds = locked.seconds();
    this.theme = theme;
    this.plot = Charts.plot("Time (s)", "µV", theme);
    plot.setDataset(data);
    plot.setRenderer(renderer);
    renderer.setAlpha(opacity);
    plot.getDomainAxis().setTickLabelInsets(new RectangleInsets(2, 4, 2, 4));
    plot.getRangeAxis().setRange(microvolts);
    plot.setDomainZeroBaselineVisible(true);
    plot.setDomainZeroBaselinePaint(theme.muted());
    plot.setRangeZeroBaselineVisible(true);
    plot.setRangeZeroBaselinePaint(theme.muted());
    Span window = locked.trials().window();
    Charts.shade(
        plot,
        window.start() / locked.rate(),
        window.end() / locked.rate(),
        theme.shade(Mark.Kind.RESTING));
  }

  /** A range that holds 0 and every band. */
  static Range range(Stream<Average> averages) {
    DoubleSummaryStatistics all =
        averages
            .flatMapToDouble(
                each ->
                    IntStream.range(0, each.mean.length)
                        .boxed()
                        .flatMapToDouble(
                            t ->
                                DoubleStream.of(
                                    each.mean[t] - each.error[t], each.mean[t] + each.error[t])))
            .filter(Double::isFinite)
            .summaryStatistics();
    Range range = new Range(Math.min(0, all.getMin()), Math.max(0, all.getMax()));
    return range.getLength() > 0 ? Range.expand(range, 0.04, 0.04) : new Range(-1, 1);
  }

  /** Adds an average over the earlier ones. A {@code dash} of 0 leaves its line solid. */
  void add(String name, Average average, Color colour, float width, int dash) {
    int index = data.getSeriesCount();
    YIntervalSeries series =
        new YIntervalSeries(
            data.indexOf(name) < 0 ? name : name + " (" + (index + 1) + ")", false, true);
    for (int t = 0; t < seconds.length; t++) {
      double mean = average.mean[t];
      if (Double.isFinite(mean)) {
        series.add(seconds[t], mean, mean - average.error[t], mean + average.error[t]);
      }
    }
    data.addSeries(series);
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesFillPaint(index, colour);
    renderer.setSeriesStroke(
        index, new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    Charts.dash(plot, index, dash);
  }

  Figure figure(String title, boolean legend) {
    Range time = DatasetUtils.findDomainBounds(data, false);
    if (time != null && time.getLength() > 0) {
      plot.getDomainAxis().setRange(time);
    }
    return Figure.of(Charts.chart(title, plot, legend, theme))
        .withTable(this::table)
        .withProbe(
            (x, level) ->
                Optional.of(Numbers.rounded(x, 3) + " s, " + Numbers.rounded(level, 2) + " µV"));
  }

  private Table table() {
    List<List<Object>> rows = new ArrayList<>();
    for (int series = 0; series < data.getSeriesCount(); series++) {
      for (int item = 0; item < data.getItemCount(series); item++) {
        double mean = data.getYValue(series, item);
        rows.add(
            List.of(
                data.getSeriesKey(series).toString(),
                data.getXValue(series, item),
                mean,
                data.getEndYValue(series, item) - mean));
      }
    }
    return new Table(List.of("series", "Time (s)", "Mean (µV)", "Standard error (µV)"), rows);
  }
}
