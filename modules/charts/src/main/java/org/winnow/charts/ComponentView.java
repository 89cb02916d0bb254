package org.winnow.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jfree.chart.plot.XYPlot;
import org.winnow.api.Span;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.numerics.ArtifactComponents;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Unmixing;

/**
 * The topographies and time courses of a method that uses {@link Unmixing#choose}, with a button on
 * each to remove or keep it. Those of {@link ArtifactComponents} also have labels and spectra.
 * Extend it, and register the subclass as a {@link View}.
 */
public abstract class ComponentView implements View {
  private static final Parameter<Integer> FIRST =
      Parameter.integer("first", 1, 1, 4096, "The first component shown.");
  private static final Parameter<Integer> COUNT =
      Parameter.integer(
          "count",
          9,
          1,
          64,
          "Number of components shown. Where they have labels, the first page adds removed ones.");
  private static final double PAGE_SECONDS = 20;
  private static final int MAX_SAMPLES = 30_000;

  private final String methodId;
  private final String methodName;

  protected ComponentView(String methodId, String methodName) {
    this.methodId = methodId;
    this.methodName = methodName;
  }

  @Override
  public final String id() {
    return methodId + "-components";
  }

  @Override
  public final String name() {
    return methodName + ": components";
  }

  @Override
  public final String caption() {
    return "Each component's time course and scalp pattern, and its label and spectrum if the"
        + " method labels them. Those removed are in colour. The method's remove parameter"
        + " overrules the choice.";
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return List.of(FIRST, COUNT);
  }

  @Override
  public boolean showsWorkings() {
    return true;
  }

  @Override
  public final boolean suits(Result result) {
    return Workings.ran(result, Set.of(methodId));
  }

  @Override
  public final List<Figure> draw(ViewRequest request) {
    return Workings.drawEach(request, Set.of(methodId), ComponentView::figures);
  }

  private static List<Figure> figures(Workings workings) {
    double[][] patterns = workings.diagnostic("patterns");
    List<Integer> removed =
        Arrays.stream(workings.diagnostic("removed-components")[0])
            .mapToObj(number -> (int) number)
            .toList();
    List<String> labels = ArtifactComponents.labels(workings.step());
    int first = Math.min(workings.request().get(FIRST), patterns.length);
    int count = workings.request().get(COUNT);
    // A report has only the first page, and labels also pick weak components.
    List<Integer> numbers =
        Stream.concat(
                IntStream.rangeClosed(first, patterns.length).limit(count).boxed(),
                removed.stream()
                    .filter(number -> first == 1 && number > count && !labels.isEmpty())
                    .limit(count))
            .toList();
    List<Figure> figures = new ArrayList<>(List.of(courses(workings, numbers, removed, labels)));
    for (int number : numbers) {
      boolean gone = removed.contains(number);
      String name =
          number
              + (gone ? ": removed" : ": kept")
              + (labels.isEmpty() ? "" : ", " + labels.get(number - 1));
      String toggled =
          IntStream.rangeClosed(1, patterns.length)
              .filter(other -> removed.contains(other) != (other == number))
              .mapToObj(String::valueOf)
              .collect(Collectors.joining("/"));
      figures.add(
          Figures.patterns(workings, List.of(name), List.of(patterns[number - 1]))
              .get(0)
              .withEdit(
                  new Figure.Edit(
                      (gone ? "Keep " : "Remove ") + number,
                      Unmixing.REMOVE,
                      toggled.isEmpty() ? "none" : toggled)));
      if (!labels.isEmpty()) {
        figures.add(spectrum(workings, number, gone));
      }
    }
    return figures;
  }

  private static Figure courses(
      Workings workings, List<Integer> numbers, List<Integer> removed, List<String> labels) {
    Span page = workings.page(PAGE_SECONDS, MAX_SAMPLES);
    DMatrixRMaj sources =
        LinearAlgebra.multiply(
            new DMatrixRMaj(workings.diagnostic("filters")),
            Matrices.centred(Matrices.read(workings.eeg().signal(), page)));
    return Figures.courses(
            workings,
            ArtifactComponents.outcome(workings.step())
                .orElse(removed.size() + " of " + sources.numRows + " components removed"),
            numbers.stream()
                .map(number -> number + (labels.isEmpty() ? "" : " " + labels.get(number - 1)))
                .toList(),
            numbers.stream().map(number -> Matrices.row(sources, number - 1)).toList(),
            page,
            IntStream.range(0, numbers.size())
                .filter(i -> removed.contains(numbers.get(i)))
                .boxed()
                .collect(Collectors.toSet()))
        .withAspect(5);
  }

  /** In decibels of the component's variance per hertz. */
  private static Figure spectrum(Workings workings, int number, boolean removed) {
    Theme theme = workings.theme();
    XYPlot plot = Charts.plot("Frequency (Hz)", "dB", theme);
    Charts.addLine(
        plot,
        "component " + number,
        workings.diagnostic("component-frequencies")[0],
        Arrays.stream(workings.diagnostic("component-spectra")[number - 1])
            .map(density -> density > 0 ? 10 * Math.log10(density) : Double.NaN)
            .toArray(),
        removed ? workings.colour() : theme.muted(),
        1.4f);
    plot.getRangeAxis().setRange(-50, 0);
    return Figure.of(Charts.chart(workings.title(number + ": spectrum"), plot, false, theme))
        .withAspect(1.3);
  }
}
