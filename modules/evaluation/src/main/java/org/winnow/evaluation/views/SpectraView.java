package org.winnow.evaluation.views;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.charts.Charts;
import org.winnow.charts.Figure;
import org.winnow.charts.Theme;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.evaluation.Spectra;
import org.winnow.numerics.Welch;

/** Spectra before and after, and of what was removed. */
@ServiceProvider(service = View.class, position = 250)
public final class SpectraView implements View {
  private static final Parameter<Double> WINDOW =
      Parameter.decimal("window", 2, 0.05, 16, "Length of the Hann window.").withUnit("s");

  @Override
  public String id() {
    return "spectra";
  }

  @Override
  public String name() {
    return "Spectra";
  }

  @Override
  public String caption() {
    return "Welch spectra of the input, of each method's output, and of what it removed, beside"
        + " the truth where it is known.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WINDOW, SpectrogramView.TOP);
  }

  @Override
  public List<Figure> draw(ViewRequest request) {
    boolean anyCleaned = request.results().stream().anyMatch(Result::changesSignal);
    return (anyCleaned ? Stream.of(Part.CLEANED, Part.REMOVED) : Stream.of(Part.INPUT))
        .map(part -> figure(part, request))
        .toList();
  }

  private static Figure figure(Part part, ViewRequest request) {
    Theme theme = request.theme();
    XYPlot plot = Charts.plot("Frequency (Hz)", "dB re 1 µV²/Hz", theme);
    Set<Signal> drawn = new HashSet<>();
    for (Result result : request.results()) {
      Recording input = result.input();
      if (drawn.add(input.signal())) {
        add(plot, "Input", input, input.signal(), theme.muted(), 2.6f, request);
      }
    }
    request.results().stream()
        .filter(Result::changesSignal)
        .forEach(
            result ->
                Charts.dash(
                    plot,
                    add(
                        plot,
                        result.label(),
                        result.input(),
                        part.of(result),
                        theme.colour(result),
                        1.4f,
                        request),
                    request.twinsBefore(result)));
    Recording first = request.results().get(0).input();
    first
        .truth()
        .ifPresent(
            truth ->
                Charts.dash(
                    plot,
                    add(
                        plot,
                        part == Part.REMOVED ? "True artifact" : "Truth",
                        first,
                        part == Part.REMOVED ? first.signal().minus(truth) : truth,
                        theme.foreground(),
                        1.2f,
                        request),
                    1));
    plot.getDomainAxis()
        .setRange(
            0,
            Math.min(
                request.get(SpectrogramView.TOP),
                request.results().stream()
                    .mapToDouble(result -> result.input().rate() / 2)
                    .max()
                    .orElseThrow()));
    String title =
        (part == Part.CLEANED ? "Before and after" : part == Part.REMOVED ? "Removed" : "Input")
            + "\n"
            + SpectrogramView.channelName(first, request.focus());
    return Figure.of(Charts.chart(title, plot, true, theme))
        .withAspect(2.6)
        .withProbe(
            (hertz, level) ->
                Optional.of(
                    Numbers.rounded(hertz, 1) + " Hz, " + Numbers.rounded(level, 1) + " dB"));
  }

  private static int add(
      XYPlot plot,
      String name,
      Recording recording,
      Signal signal,
      Color colour,
      float width,
      ViewRequest request) {
    request.checkCancelled();
    Welch welch = Welch.ofSeconds(request.get(WINDOW), recording.rate());
    double[] decibels =
        Spectrogram.meanDecibels(
            Arrays.stream(request.focus().rows(recording))
                .parallel()
                .mapToObj(
                    Spectra.of(
                            signal,
                            request.focus().spans(recording),
                            request.get(WINDOW),
                            recording.rate())
                        ::of)
                .toList(),
            welch);
    // Bin 0 is left out, because each window's mean is removed.
    double[] hertz =
        IntStream.range(1, decibels.length)
            .mapToDouble(bin -> bin * recording.rate() / welch.window())
            .filter(f -> f <= request.get(SpectrogramView.TOP))
            .toArray();
    return Charts.addLine(
        plot,
        name,
        hertz,
        Arrays.stream(decibels, 1, hertz.length + 1)
            .map(level -> Double.isFinite(level) ? level : Double.NaN)
            .toArray(),
        colour,
        width);
  }
}
