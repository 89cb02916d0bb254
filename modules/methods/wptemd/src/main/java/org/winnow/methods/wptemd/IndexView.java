package org.winnow.methods.wptemd;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.charts.Charts;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Figure;
import org.winnow.charts.Figures;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.charts.Workings;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.WaveletPacketStage;
import org.winnow.numerics.Windows;

/** One window's wavelet leaves, and the index J of every channel's IMFs: Bono et al.'s figure 2. */
@ServiceProvider(service = View.class, position = 1500)
public final class IndexView implements View {
  private static final Set<String> METHODS = Set.of("wptemd");

  @Override
  public String id() {
    return "wptemd-index";
  }

  @Override
  public String name() {
    return "WPTEMD: leaves and index J";
  }

  @Override
  public String caption() {
    return "In one window, the leaf whose energy varies most across channels is removed. Then each"
        + " channel loses its IMF with the largest J (dotted), even if that is near 1 and so"
        + " no different from resting EEG.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Workings.WINDOW);
  }

  @Override
  public boolean showsWorkings() {
    return true;
  }

  @Override
  public boolean suits(Result result) {
    return Workings.ran(result, METHODS);
  }

  @Override
  public List<Figure> draw(ViewRequest request) {
    return Workings.drawEach(
        request,
        METHODS,
        workings -> {
          Map.Entry<Windows.Window, String> chosen = workings.window(Wptemd.WINDOW);
          WaveletPacketStage packets =
              WaveletPacketStage.of(
                  chosen.getKey().samples(),
                  WaveletPacketStage.level(workings, workings.eeg().rate()));
          return List.of(
              Figures.leaves(workings, packets, chosen.getValue()),
              index(
                  workings,
                  Wptemd.modes(
                      chosen.getKey().samples(),
                      packets.part(),
                      RestingModes.of(workings.eeg(), workings),
                      workings,
                      Modes::indexJ)));
        });
  }

  private static Figure index(Workings workings, List<double[]> modes) {
    int count = Math.max(1, modes.stream().mapToInt(channel -> channel.length).max().orElse(0));
    double[][] logJ =
        modes.stream()
            .map(
                channel ->
                    IntStream.range(0, count)
                        .mapToDouble(i -> i < channel.length ? Math.log10(channel[i]) : Double.NaN)
                        .toArray())
            .toArray(double[][]::new);
    double largest =
        Arrays.stream(logJ)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    Figure figure =
        Figures.byChannel(
            workings,
            "J by channel and IMF",
            logJ,
            "IMF",
            new Range(0.5, count + 0.5),
            ColourScale.sequential(Math.min(-0.5, largest - 1), largest, "log₁₀ J"));
    XYPlot plot = figure.chart().getXYPlot();
    plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    plot.setDomainGridlinesVisible(false);
    int series =
        Charts.addPoints(
            plot,
            "removed",
            modes.stream()
                .mapToDouble(
                    channel -> channel.length == 0 ? Double.NaN : Statistics.argmax(channel) + 1)
                .toArray(),
            IntStream.range(0, modes.size()).mapToDouble(c -> modes.size() - 1 - c).toArray(),
            new Color(0xFF3D7F));
    plot.getRenderer().setSeriesShape(series, new Ellipse2D.Double(-2, -2, 4, 4));
    return figure;
  }
}
