package org.winnow.workbench.comparison;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.charts.Figure;
import org.winnow.charts.Focus;
import org.winnow.charts.Theme;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.engine.Masked;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.workbench.Latest;
import org.winnow.workbench.Selection;
import org.winnow.workbench.Session;
import org.winnow.workbench.ui.ParameterControl;
import org.winnow.workbench.ui.Widgets;

/** One view: its generated controls, its caption and its figures. */
final class ViewSection {
  private final View view;
  private final Section section;
  private final JTextArea caption;
  private final FigureGrid grid = new FigureGrid();
  private final Map<String, String> settings = new HashMap<>();
  private final Latest drawing = new Latest();
  private List<Result> results = List.of();
  private Focus focus = Focus.NONE;
  private Object drawn = "";
  private String explanation;

  ViewSection(View view) {
    this.view = view;
    this.section = new Section(view.id(), view.name(), this::draw);
    this.explanation = view.caption();
    this.caption = Widgets.caption(explanation);
    for (Parameter<?> parameter : view.parameters()) {
      settings.put(parameter.key(), parameter.defaultText());
      section.addControl(
          ParameterControl.of(
              parameter,
              parameter.defaultText(),
              text -> {
                settings.put(parameter.key(), text);
                draw();
              }));
    }
    section.body().add(grid);
    section.body().add(caption);
  }

  JComponent component() {
    return section.component();
  }

  void addControl(JComponent control) {
    section.addControl(control);
  }

  /** Takes settings that were chosen elsewhere, and the caption that goes with them. */
  void set(Map<String, String> chosen, String text) {
    settings.putAll(chosen);
    explanation = text;
    draw();
  }

  void show(List<Result> selected, Focus attended) {
    results = selected.stream().filter(this::suits).toList();
    focus = attended;
    // One method's workings would crowd a comparison of several.
    section.suggest(results.size() == selected.size());
    component().setVisible(!results.isEmpty());
    draw();
  }

  private void draw() {
    Object wanted = List.of(results, focus, Map.copyOf(settings));
    if (!section.isOpen() || wanted.equals(drawn)) {
      return;
    }
    drawn = wanted;
    grid.setOutdated();
    if (grid.getComponentCount() == 0) {
      caption.setText("Drawing…");
    }
    Map<Result, Dataset> datasets = new HashMap<>();
    Selection.datasets()
        .forEach(dataset -> dataset.result().ifPresent(result -> datasets.put(result, dataset)));
    List<Result> asked = results;
    Focus attended = focus;
    Map<String, String> chosen = Map.copyOf(settings);
    Theme theme = Session.theme();
    drawing.compute(
        replaced -> {
          Map<Result, Result> originals = new LinkedHashMap<>();
          asked.forEach(result -> originals.put(Masked.of(result), result));
          return ViewRequest.of(List.copyOf(originals.keySet()))
              .withFocus(attended)
              .withSettings(chosen)
              .withTheme(theme)
              .withCauses(
                  masked ->
                      Optional.ofNullable(originals.get(masked))
                          .flatMap(
                              result ->
                                  Optional.ofNullable(datasets.get(result))
                                      .map(dataset -> Marking.leading(dataset, result)))
                          .orElse(List.of()))
              .withCancellation(replaced)
              .drawWith(view);
        },
        figures -> finish(figures, explanation),
        failure -> finish(List.of(), Latest.explain(failure)));
  }

  private void finish(List<Figure> figures, String text) {
    grid.setFigures(figures);
    caption.setText(text);
  }

  /** A view that cannot even say is asked to draw, which shows its failure in its place. */
  private boolean suits(Result result) {
    try {
      return view.suits(result);
    } catch (RuntimeException | LinkageError e) {
      return true;
    }
  }
}
