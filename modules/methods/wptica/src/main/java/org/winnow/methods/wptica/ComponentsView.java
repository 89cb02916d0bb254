package org.winnow.methods.wptica;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Numbers;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.charts.Figure;
import org.winnow.charts.Figures;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.charts.Workings;
import org.winnow.numerics.Components;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.WaveletPacketStage;
import org.winnow.numerics.Windows;

/** One window's wavelet leaves and independent components. */
@ServiceProvider(service = View.class, position = 1400)
public final class ComponentsView implements View {
  private static final Set<String> METHODS = Set.of("wptica");
  private static final Parameter<Integer> COMPONENTS =
      Parameter.integer("components", 4, 1, 64, "Number of components shown, the largest first.");

  @Override
  public String id() {
    return "wptica-components";
  }

  @Override
  public String name() {
    return "WPTICA: leaves and components";
  }

  @Override
  public String caption() {
    return "In one window, the leaf whose energy varies most across channels is removed. Of what is"
        + " left, so is the component with the largest SD inside the marks.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Workings.WINDOW, COMPONENTS);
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
          Map.Entry<Windows.Window, String> chosen = workings.window(Wptica.WINDOW);
          Separation parts =
              Separation.of(
                  chosen.getKey(),
                  WaveletPacketStage.level(workings, workings.eeg().rate()),
                  workings);
          Components components = parts.ica().components();
          List<Integer> shown =
              Arrays.stream(Statistics.descending(parts.sd()))
                  .limit(request.get(COMPONENTS))
                  .boxed()
                  .toList();
          List<String> names =
              IntStream.range(0, shown.size()).mapToObj(i -> "IC " + (i + 1)).toList();
          List<Figure> figures =
              new ArrayList<>(
                  List.of(
                      Figures.leaves(workings, parts.packets(), chosen.getValue()),
                      Figures.courses(
                          workings,
                          parts.ica().converged() ? "components" : "components, not settled",
                          names,
                          shown.stream().map(components::source).toList(),
                          chosen.getKey().span(),
                          Set.of(0))));
          figures.addAll(
              Figures.patterns(
                  workings,
                  IntStream.range(0, shown.size())
                      .mapToObj(
                          i ->
                              names.get(i)
                                  + ", "
                                  + (i == 0 ? "removed" : "kept")
                                  + ", SD "
                                  + Numbers.rounded(parts.sd()[shown.get(i)], 0)
                                  + " µV")
                      .toList(),
                  shown.stream().map(components::pattern).toList()));
          return figures;
        });
  }
}
