package org.winnow.evaluation.views;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.charts.Charts;
import org.winnow.charts.Figure;
import org.winnow.charts.Focus;
import org.winnow.charts.Theme;
import org.winnow.charts.TraceStack;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.engine.Findings;
import org.winnow.numerics.Moments;
import org.winnow.numerics.Statistics;

/**
 * A page of the channels that raised its marks and of those that changed most, before and after.
 */
@ServiceProvider(service = View.class, position = 300)
public final class TracesView implements View {
  private static final Parameter<Integer> CHANNELS =
      Parameter.integer("channels", 6, 1, 32, "Number of channels shown.");
  private static final double PAGE_SECONDS = 8;

  private static final int PAGES_TRIED = 200;

  /** A figure is a row of this width in points, with the same height for each channel. */
  private static final double WIDTH = 900;

  private static final double LANE_HEIGHT = 38;
  private static final double AXIS_HEIGHT = 70;

  /** The lanes' worth of room that peaks may take on each side. */
  private static final double MOST_ROOM = 1.5;

  @Override
  public String id() {
    return "traces";
  }

  @Override
  public String name() {
    return "Traces";
  }

  @Override
  public String caption() {
    return "Input in grey and cleaned in colour, on the channels that raised the detected marks on"
        + " this page, and then those that changed most. Artifact marks are shaded. All methods"
        + " share the page and the gain.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CHANNELS);
  }

  @Override
  public List<Figure> draw(ViewRequest request) {
    Result first = request.results().get(0);
    Focus.Period page =
        request
            .focus()
            .page()
            .orElseGet(() -> busiestPage(first.input(), first.marks().artifact()));
    Map<String, Double> change = new HashMap<>();
    for (Result result : request.results()) {
      for (int row : result.input().goodEeg()) {
        change.merge(
            result.input().channels().get(row).name(),
            variance(Part.main(result).of(result), row, page.in(result.input())),
            Double::sum);
      }
    }
    Set<String> shown =
        Stream.of(
                request.focus().channel().stream(),
                Raisers.channels(request, page).stream(),
                change.entrySet().stream()
                    .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                    .map(Map.Entry::getKey))
            .flatMap(names -> names)
            .distinct()
            .limit(request.get(CHANNELS))
            .collect(Collectors.toSet());
    double largest =
        rows(first.input(), shown)
            .mapToDouble(row -> variance(first.input().signal(), row, page.in(first.input())))
            .max()
            .orElse(0);
    // Rounding up to 1, 2 or 5 alone could waste over half of each row.
    double step = Charts.roundUp(4 * Math.sqrt(largest)) / 10;
    double spacing = step * Math.max(1, Math.ceil(4 * Math.sqrt(largest) / step));
    List<Figure> figures =
        request.results().stream()
            .map(
                result ->
                    figure(result, rows(result.input(), shown).toArray(), page, spacing, request))
            .toList();
    makeRoom(
        figures.stream()
            .map(figure -> figure.chart().getXYPlot())
            .filter(plot -> plot.getDataset() != null)
            .toList());
    return figures;
  }

  /** Widens all plots alike, so that a blink in the top or bottom lane is not cut off. */
  private static void makeRoom(List<XYPlot> plots) {
    double below = 0;
    double above = 0;
    for (XYPlot plot : plots) {
      Range lanes = plot.getRangeAxis().getRange();
      Range drawn = Range.combineIgnoringNaN(lanes, plot.getDataRange(plot.getRangeAxis()));
      below = Math.max(below, Math.min(MOST_ROOM, lanes.getLowerBound() - drawn.getLowerBound()));
      above = Math.max(above, Math.min(MOST_ROOM, drawn.getUpperBound() - lanes.getUpperBound()));
    }
    for (XYPlot plot : plots) {
      ValueAxis axis = plot.getRangeAxis();
      axis.setRange(axis.getLowerBound() - below, axis.getUpperBound() + above);
    }
  }

  private static IntStream rows(Recording recording, Set<String> names) {
    return IntStream.range(0, recording.channels().size())
        .filter(row -> names.contains(recording.channels().get(row).name()));
  }

  private static double variance(Signal signal, int row, Span span) {
    double variance = Moments.of(signal, row, List.of(span)).variance();
    return Double.isFinite(variance) ? variance : 0;
  }

  /**
   * The page whose artifacts have the most energy. Each counts for at most a second, and for no
   * more than a usual large one, so that neither one long artifact nor one huge one decides.
   */
  private static Focus.Period busiestPage(Recording recording, List<Span> all) {
    List<Span> marks = all.stream().limit(PAGES_TRIED).toList();
    double[] energies = marks.stream().mapToDouble(mark -> energy(recording, mark)).toArray();
    double most =
        marks.isEmpty()
            ? 0
            : Statistics.quantileOfSorted(Arrays.stream(energies).sorted().toArray(), 0.95);
    long length = Math.round(PAGE_SECONDS * recording.rate());
    Span page =
        marks.stream()
            .map(
                mark ->
                    new Span(mark.start() - length / 16, mark.start() - length / 16 + length)
                        .centred(length, recording.span()))
            .max(
                Comparator.comparingDouble(
                    candidate ->
                        IntStream.range(0, marks.size())
                            .filter(i -> candidate.contains(marks.get(i).start()))
                            .filter(
                                i -> candidate.contains(head(recording, marks.get(i)).end() - 1))
                            .mapToDouble(i -> Math.min(most, energies[i]))
                            .sum()))
            .orElse(new Span(0, length).intersect(recording.span()));
    return new Focus.Period(page.start() / recording.rate(), page.end() / recording.rate());
  }

  /** A mark's first second. */
  private static Span head(Recording recording, Span mark) {
    return mark.intersect(
        new Span(mark.start(), mark.start() + (long) Math.ceil(recording.rate())));
  }

  /** That of the strongest channel in the mark's {@link #head}. */
  private static double energy(Recording recording, Span mark) {
    Span head = head(recording, mark);
    return head.length()
        * Arrays.stream(recording.goodEeg())
            .mapToDouble(row -> variance(recording.signal(), row, head))
            .max()
            .orElse(0);
  }

  private static Figure figure(
      Result result, int[] rows, Focus.Period page, double spacing, ViewRequest request) {
    Theme theme = request.theme();
    Recording input = result.input();
    Span span = page.in(input);
    if (span.isEmpty() || rows.length == 0) {
      return Figure.of(
              Charts.message(result.label(), "This recording has no EEG on the page shown.", theme))
          .withResult(result);
    }
    // Under a cleaned trace the input is paler, or thin lines of the two could not be told apart.
    Color grey = Theme.mix(theme.muted(), theme.background(), result.changesSignal() ? 0.2 : 0);
    TraceStack stack = new TraceStack(Channel.MICROVOLT);
    for (int row : rows) {
      String name = input.channels().get(row).name();
      stack.addLane(name);
      for (Part part :
          result.changesSignal() ? List.of(Part.INPUT, Part.CLEANED) : List.of(Part.INPUT)) {
        stack.addTrace(
            name + " " + part.word(),
            part.of(result),
            row,
            span,
            sample -> sample / input.rate(),
            part == Part.INPUT ? grey : theme.colour(result),
            true);
      }
    }
    List<Focus.Period> marks =
        Spans.intersect(result.marks().artifact(), List.of(span)).stream()
            .map(mark -> new Focus.Period(mark.start() / input.rate(), mark.end() / input.rate()))
            .toList();
    String kinds = Findings.of(result, input).describe(span);
    return stack
        .figure(
            result.label()
                + (kinds.isEmpty() ? "" : ", which found " + kinds)
                + Raisers.subtitle(request, result, page),
            page,
            spacing,
            marks,
            theme)
        .withResult(result)
        .withAspect(WIDTH / (AXIS_HEIGHT + LANE_HEIGHT * rows.length));
  }
}
