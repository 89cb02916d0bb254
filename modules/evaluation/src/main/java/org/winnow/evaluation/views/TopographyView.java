package org.winnow.evaluation.views;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Band;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Figure;
import org.winnow.charts.Topography;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.evaluation.Spectra;
import org.winnow.numerics.Moments;

/** Where on the scalp each method removed power. */
@ServiceProvider(service = View.class, position = 100)
public final class TopographyView implements View {
  private enum Measure {
    REMOVED,
    SHARE,
    CHANGE
  }

  private enum Unit {
    DB,
    LINEAR
  }

  private enum Bands {
    SELECTED,
    EACH
  }

  private enum Scale {
    SHARED,
    OWN
  }

  private static final Parameter<Measure> MEASURE =
      Parameter.choice(
          "measure",
          Measure.REMOVED,
          "The power removed, that as a share of the input's, or the change from input to cleaned"
              + " in dB.");
  private static final Parameter<Unit> UNIT =
      Parameter.choice(
          "unit",
          Unit.DB,
          "Power in decibels, which show weak patterns beside strong ones, or in µV².");
  private static final Parameter<Bands> BANDS =
      Parameter.choice(
          "bands", Bands.SELECTED, "The selected band, or a row for each from delta to gamma.");
  private static final Parameter<Scale> SCALE =
      Parameter.choice(
          "scale",
          Scale.SHARED,
          "One colour scale for all methods, or each its own, to see the pattern of one that"
              + " removes little.");
  private static final double WINDOW_SECONDS = 2;

  /** A decibel scale reaches this far below the weakest map's peak, so that its pattern shows. */
  private static final double BELOW_WEAKEST_DB = 15;

  private static final double LEAST_RANGE_DB = 30;

  /** Further down lies rounding, which would take the colours from what matters. */
  private static final double MOST_RANGE_DB = 60;

  @Override
  public String id() {
    return "topography";
  }

  @Override
  public String name() {
    return "Topography";
  }

  @Override
  public String caption() {
    return "Power at each electrode, seen from above with the nose up and the left ear left. In"
        + " decibels, 10 more is ten times the power, and the darkest colour is little or"
        + " none.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BANDS, MEASURE, UNIT, SCALE);
  }

  @Override
  public List<Figure> draw(ViewRequest request) {
    // Beside results, a plain recording has only input power to show, which is another quantity.
    boolean anyCleaned = request.results().stream().anyMatch(Result::changesSignal);
    List<Result> results =
        request.results().stream().filter(result -> result.changesSignal() == anyCleaned).toList();
    Measure measure = anyCleaned ? request.get(MEASURE) : Measure.REMOVED;
    boolean decibels = measure == Measure.REMOVED && request.get(UNIT) == Unit.DB;

    List<Cell> cells = new ArrayList<>();
    for (Band band :
        request.get(BANDS) == Bands.EACH ? Band.STANDARD : List.of(request.focus().band())) {
      for (Result result : results) {
        Map<Channel, Double> values = map(result, measure, band, request);
        if (decibels) {
          values.replaceAll((channel, power) -> 10 * Math.log10(power));
        }
        cells.add(new Cell(result, band, values));
      }
    }
    // On a linear scale of power, delta would leave the other bands dark.
    Function<Cell, Object> sharing =
        cell ->
            request.get(SCALE) == Scale.OWN
                ? cells.indexOf(cell)
                : measure == Measure.REMOVED && !decibels ? cell.band : "all";
    Map<Object, ColourScale> scales =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    sharing,
                    Collectors.collectingAndThen(
                        Collectors.toList(),
                        shared -> decibels ? decibelScale(shared) : scale(shared, measure))));
    return cells.parallelStream()
        .map(
            cell -> {
              request.checkCancelled();
              return Topography.of(
                      cell.title(measure),
                      cell.values,
                      requireNonNull(scales.get(sharing.apply(cell))),
                      request)
                  .withResult(cell.result);
            })
        .toList();
  }

  /** One map. */
  private record Cell(Result result, Band band, Map<Channel, Double> values) {
    DoubleStream mapped() {
      return Topography.mapped(values).stream()
          .mapToDouble(channel -> requireNonNull(values.get(channel)));
    }

    String title(Measure measure) {
      String what = measure == Measure.CHANGE ? "change" : Part.main(result).word();
      return result.label()
          + "\n"
          + what
          + (band.equals(Band.ALL)
              ? measure == Measure.CHANGE ? "" : " power"
              : ", " + band.name());
    }
  }

  private static ColourScale decibelScale(List<Cell> cells) {
    double[] peaks = cells.stream().flatMapToDouble(cell -> cell.mapped().max().stream()).toArray();
    double top = Math.ceil(Arrays.stream(peaks).max().orElse(0));
    double weakest =
        Arrays.stream(peaks).filter(peak -> peak > top - MOST_RANGE_DB).min().orElse(top);
    double range =
        Math.max(LEAST_RANGE_DB, Math.min(MOST_RANGE_DB, top - weakest + BELOW_WEAKEST_DB));
    return ColourScale.sequential(Math.floor(top - range), top, "Power (dB re 1 µV²)");
  }

  private static ColourScale scale(List<Cell> cells, Measure measure) {
    double largest = cells.stream().flatMapToDouble(Cell::mapped).map(Math::abs).max().orElse(1);
    return switch (measure) {
      case REMOVED -> ColourScale.sequential(0, largest, "Power (µV²)");
      case SHARE -> ColourScale.sequential(0, largest, "Share of input (%)");
      case CHANGE -> ColourScale.diverging(largest, "Change (dB)");
    };
  }

  /** The measure for each good EEG channel. */
  private static Map<Channel, Double> map(
      Result result, Measure measure, Band band, ViewRequest request) {

    Recording input = result.input();
    List<Span> spans = request.focus().spans(input);

    return Arrays.stream(input.goodEeg())
        .parallel()
        .boxed()
        .collect(
            Collectors.toMap(
                input.channels()::get,
                row -> {
                  request.checkCancelled();
                  ToDoubleFunction<Part> power =
                      part ->
                          band.equals(Band.ALL)
                              ? Moments.of(part.of(result), row, spans).variance()
                              : Spectra.of(part.of(result), spans, WINDOW_SECONDS, input.rate())
                                  .of(row)
                                  .power(band);
                  return switch (measure) {
                    case REMOVED -> power.applyAsDouble(Part.main(result));
                    case SHARE ->
                        100 * power.applyAsDouble(Part.REMOVED) / power.applyAsDouble(Part.INPUT);
                    case CHANGE ->
                        10
                            * Math.log10(
                                power.applyAsDouble(Part.CLEANED)
                                    / power.applyAsDouble(Part.INPUT));
                  };
                },
                (a, b) -> a,
                LinkedHashMap::new));
  }
}
