package org.winnow.evaluation.evoked;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.data.Range;
import org.winnow.api.InputException;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.charts.Charts;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Figure;
import org.winnow.charts.Theme;
import org.winnow.charts.Topography;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.engine.Chain;

/**
 * Each method's average and its topography: locked to the events that the settings name, with the
 * keys of {@link Response}, or else to the peaks of the artifacts. It is not a registered view,
 * because the host gives it the settings of the evoked scores.
 */
public final class AveragesView implements View {
  public static final String EVENTS =
      "Averages with one standard error to each side. The maps show the mean over the shaded"
          + " window, less any second condition.";
  public static final String ARTIFACTS =
      "The main kind of marked artifact, most often the blink, averaged at the same peaks for every"
          + " method, with one standard error to each side. The maps show the shaded crest. What is"
          + " left is the norm over all good EEG channels within 0.3 s of the peak, which the EEG"
          + " in the average keeps above 0.";

  @Override
  public String id() {
    return "averages";
  }

  @Override
  public String name() {
    return "Averages";
  }

  @Override
  public String caption() {
    return ARTIFACTS;
  }

  /** Throws {@link InputException} with the reason if there is nothing to average. */
  @Override
  public List<Figure> draw(ViewRequest request) {
    Optional<Response> asked = Response.of(request::get);
    Collection<List<Result>> groups =
        request.results().stream()
            .collect(
                Collectors.groupingBy(
                    result ->
                        List.of(
                            result.input().signal(),
                            result.input().channels(),
                            result.input().marks()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    List<Figure> figures = new ArrayList<>();
    for (List<Result> group : groups) {
      try {
        figures.addAll(
            figures(
                asked
                    .map(response -> Locked.toEvents(response, columns(group), request))
                    .orElseGet(() -> Locked.toArtifacts(columns(group), marks(group), request)),
                request));
      } catch (InputException e) {
        if (groups.size() == 1) {
          throw e;
        }
        figures.add(
            Figure.of(
                Charts.message(
                    group.get(0).input().name(), String.valueOf(e.getMessage()), request.theme())));
      }
    }
    return figures;
  }

  /** No cleaning, and then the methods. */
  private static List<Result> columns(List<Result> group) {
    Recording input = group.get(0).input();
    boolean anyCleaned = group.stream().anyMatch(Result::changesSignal);
    return Stream.concat(
            Stream.of(new Result(Chain.NONE.label(), input, input, List.of())),
            group.stream().filter(result -> anyCleaned && !result.steps().isEmpty()))
        .toList();
  }

  private static Marks marks(List<Result> group) {
    return group.stream()
        .map(Result::marks)
        .filter(marks -> !marks.artifact().isEmpty())
        .findFirst()
        .orElse(Marks.NONE);
  }

  private static List<Figure> figures(Locked locked, ViewRequest request) {
    Theme theme = request.theme();
    List<Locked.Column> columns = locked.columns();
    AveragePlot all =
        new AveragePlot(
            locked,
            AveragePlot.range(columns.stream().map(Locked.Column::contrast)),
            columns.size() > 3 ? 0.07f : 0.2f,
            theme);
    for (Locked.Column column : columns) {
      Result result = column.result();
      all.add(
          result.label(),
          column.contrast(),
          colour(result, theme),
          result.steps().isEmpty() ? 2.8f : 1.4f,
          result.steps().isEmpty() ? 0 : request.twinsBefore(result));
    }
    List<Figure> figures =
        new ArrayList<>(List.of(all.figure(locked.title(), true).withAspect(3.4)));
    Range range = AveragePlot.range(columns.stream().flatMap(each -> each.averages().stream()));
    ColourScale scale =
        ColourScale.diverging(
            columns.stream()
                .map(Locked.Column::map)
                .flatMap(map -> Topography.mapped(map).stream().map(map::get))
                .mapToDouble(Math::abs)
                .max()
                .orElse(1),
            "µV");
    for (Locked.Column column : columns) {
      Result result = column.result();
      AveragePlot own = new AveragePlot(locked, range, 0.25f, theme);
      for (int i = 0; i < column.averages().size(); i++) {
        own.add(
            locked.conditions().get(i),
            column.averages().get(i),
            i == 0 ? colour(result, theme) : theme.muted(),
            1.4f,
            i);
      }
      figures.add(
          own.figure(result.label() + "\n" + column.summary(), column.averages().size() > 1)
              .withAspect(1.2)
              .withResult(result));
      // A row of notices that there are no positions would only push the rest away.
      if (Topography.mapped(column.map()).size() >= 3) {
        figures.add(Topography.of(locked.when(), column.map(), scale, request).withResult(result));
      }
    }
    return figures;
  }

  private static Color colour(Result result, Theme theme) {
    return result.steps().isEmpty() ? theme.foreground() : theme.colour(result);
  }
}
