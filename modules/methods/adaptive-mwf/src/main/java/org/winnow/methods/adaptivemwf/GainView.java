package org.winnow.methods.adaptivemwf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.data.Range;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Numbers;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Figure;
import org.winnow.charts.Figures;
import org.winnow.charts.Topography;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.charts.Workings;
import org.winnow.numerics.Statistics;

/** The gain over time, by mode and by band, and the scalp patterns of the recurring modes. */
@ServiceProvider(service = View.class, position = 1600)
public final class GainView implements View {
  private static final Set<String> METHODS = Set.of("adaptive-mwf");
  private static final Parameter<Integer> MAPS =
      Parameter.integer("modes", 4, 0, 8, "Number of recurring modes mapped.");

  @Override
  public String id() {
    return "adaptive-mwf-modes";
  }

  @Override
  public String name() {
    return "Adaptive MWF: modes and gain";
  }

  @Override
  public String caption() {
    return "The gain is the share of a mode's amplitude that was removed in the episodes; between"
        + " them, only the eyes were followed. A recurring mode leads several artifacts, and"
        + " a one-off pattern was fitted to a single one.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAPS);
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
          double[][] patterns = workings.diagnostic("patterns");
          double[] episodes = workings.diagnostic("episodes-by-mode")[0];
          List<String> modes =
              Stream.concat(
                      IntStream.rangeClosed(1, patterns.length).mapToObj(i -> "mode " + i),
                      Stream.of("electrodes", "one-off"))
                  .toList();
          double[][] byBand = workings.diagnostic("gain-by-band");
          int[] downwards =
              IntStream.range(0, byBand.length).map(b -> byBand.length - 1 - b).toArray();
          List<Figure> figures = new ArrayList<>();
          figures.add(gain(workings, "mode", modes, workings.diagnostic("gain-by-mode")));
          figures.add(
              gain(
                  workings,
                  "octave",
                  Arrays.stream(downwards)
                      .mapToObj(b -> Numbers.rounded(Octaves.centre(b), 1) + " Hz")
                      .toList(),
                  Arrays.stream(downwards).mapToObj(b -> byBand[b]).toArray(double[][]::new)));
          for (int i = 0; i < Math.min(patterns.length, request.get(MAPS)); i++) {
            figures.add(
                map(
                    workings,
                    modes.get(i)
                        + ", in "
                        + (int) episodes[i]
                        + (episodes[i] == 1 ? " episode" : " episodes"),
                    patterns[i]));
          }
          return figures;
        });
  }

  /** A scalp pattern with a positive peak, as a share of that. */
  static Figure map(Workings workings, String title, double[] pattern) {
    return Topography.of(
        workings.title(title),
        workings.byChannel(Vectors.scaled(1 / pattern[Statistics.argmax(pattern)], pattern)),
        ColourScale.diverging(1, "of peak"),
        workings.request());
  }

  private static Figure gain(Workings workings, String by, List<String> names, double[][] gains) {
    return Figures.byRow(
            workings,
            "gain by " + by,
            by,
            names,
            Arrays.stream(gains)
                .map(row -> Arrays.stream(row).map(gain -> gain > 0 ? gain : Double.NaN).toArray())
                .toArray(double[][]::new),
            "Time (s)",
            new Range(0, workings.eeg().seconds()),
            ColourScale.sequential(0, 1, "Gain"))
        .withAspect(1.6);
  }
}
