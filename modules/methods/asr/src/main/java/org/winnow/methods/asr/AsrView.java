package org.winnow.methods.asr;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Result;
import org.winnow.charts.Charts;
import org.winnow.charts.Figure;
import org.winnow.charts.Theme;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.charts.Workings;

/** When ASR acted and what it calibrated on, and its thresholds. */
@ServiceProvider(service = View.class, position = 1900)
public final class AsrView implements View {
  private static final Set<String> METHODS = Set.of("asr");

  @Override
  public String id() {
    return "asr-thresholds";
  }

  @Override
  public String name() {
    return "ASR: directions and thresholds";
  }

  @Override
  public String caption() {
    return "How many directions were rebuilt at each time, with the time that was calibrated on"
        + " shaded. A direction is rebuilt where its RMS, after the spectral weighting, is over the"
        + " thresholds of the components that it lies along.";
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
        request, METHODS, workings -> List.of(directions(workings), thresholds(workings)));
  }

  private static Figure directions(Workings workings) {
    Recording eeg = workings.eeg();
    Theme theme = workings.theme();
    double[] counts = workings.diagnostic(Reconstruction.DIRECTIONS)[0];
    XYPlot plot = Charts.plot("Time (s)", "Directions rebuilt", theme);
    Charts.addLine(
        plot,
        "directions",
        IntStream.range(0, counts.length)
            .mapToDouble(i -> (i + 0.5) * eeg.seconds() / counts.length)
            .toArray(),
        counts,
        workings.colour(),
        1.4f);
    plot.getDomainAxis().setRange(0, eeg.seconds());
    plot.getRangeAxis().setRange(0, 1 + Arrays.stream(counts).max().orElse(0));
    plot.getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    Optional<double[][]> spans =
        workings.step().diagnostic(Asr.CALIBRATION_TIME).map(Diagnostic::rows);
    Color grey = theme.muted();
    Color shade = new Color(grey.getRed(), grey.getGreen(), grey.getBlue(), 48);
    spans.stream()
        .flatMap(Arrays::stream)
        .forEach(span -> Charts.shade(plot, span[0] / eeg.rate(), span[1] / eeg.rate(), shade));
    String source =
        spans
            .map(
                rows ->
                    Numbers.rounded(
                            Arrays.stream(rows).mapToDouble(span -> span[1] - span[0]).sum()
                                / eeg.rate(),
                            0)
                        + " s")
            .orElse("the resting EEG");
    return Figure.of(Charts.chart(workings.title("calibrated on " + source), plot, false, theme));
  }

  private static Figure thresholds(Workings workings) {
    Theme theme = workings.theme();
    double[] thresholds = Asr.thresholds(workings.step());
    double[] numbers = IntStream.rangeClosed(1, thresholds.length).asDoubleStream().toArray();
    XYPlot plot = Charts.plot("Principal component", "", theme);
    plot.setRangeAxis(Charts.logAxis("Weighted RMS (µV)", theme));
    plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    Charts.addLine(plot, "threshold", numbers, thresholds, workings.colour(), 1.4f);
    Charts.addLine(
        plot,
        "calibration data",
        numbers,
        Calibration.restore(workings.step()).levels().stream()
            .mapToDouble(CleanLevel::mean)
            .toArray(),
        theme.muted(),
        1.4f);
    return Figure.of(Charts.chart(workings.title("thresholds"), plot, true, theme));
  }
}
