package org.winnow.methods.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.method.Result;
import org.winnow.charts.Charts;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Figure;
import org.winnow.charts.Topography;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.charts.Workings;

/** How much of each reference was subtracted at each electrode. */
@ServiceProvider(service = View.class, position = 1905)
public final class WeightsView implements View {
  private static final Set<String> METHODS = Set.of("regression");

  @Override
  public String id() {
    return "regression-weights";
  }

  @Override
  public String name() {
    return "Regression: weights";
  }

  @Override
  public String caption() {
    return "The multiple of each reference that was subtracted from each channel. Whatever EEG the"
        + " reference picked up went with it.";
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
        workings ->
            IntStream.range(0, workings.step().references().size())
                .mapToObj(r -> map(workings, r))
                .toList());
  }

  private static Figure map(Workings workings, int reference) {
    double[] weights =
        Arrays.stream(workings.diagnostic(Regression.WEIGHTS))
            .mapToDouble(row -> row[reference])
            .toArray();
    return Topography.of(
        workings.title(workings.step().references().get(reference)),
        workings.byChannel(weights),
        ColourScale.diverging(
            Charts.roundUp(Arrays.stream(weights).map(Math::abs).max().orElse(1)), "weight"),
        workings.request());
  }
}
