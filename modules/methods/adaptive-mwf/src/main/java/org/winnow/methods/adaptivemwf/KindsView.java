package org.winnow.methods.adaptivemwf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jfree.data.Range;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Numbers;
import org.winnow.api.method.Result;
import org.winnow.charts.Charts;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Figure;
import org.winnow.charts.Figures;
import org.winnow.charts.Table;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.charts.Workings;
import org.winnow.numerics.Matrices;

/** How much of each kind went or stayed, and when; and the eye patterns that were followed. */
@ServiceProvider(service = View.class, position = 1590)
public final class KindsView implements View {
  private static final Set<String> METHODS = Set.of("adaptive-mwf");

  @Override
  public String id() {
    return "adaptive-mwf-kinds";
  }

  @Override
  public String name() {
    return "Adaptive MWF: what it found";
  }

  @Override
  public String caption() {
    return "What stood out, by the kind that it was taken for. Look at the traces wherever"
        + " something unrecognised was removed: it may be movement, but also a K-complex or"
        + " a spike.";
  }

  @Override
  public boolean showsWorkings() {
    return true;
  }

  @Override
  public boolean suits(Result result) {
    return result.steps().stream()
        .anyMatch(
            step -> METHODS.contains(step.method()) && step.diagnostic(Tally.TOTALS).isPresent());
  }

  @Override
  public List<Figure> draw(ViewRequest request) {
    return Workings.drawEach(
        request,
        METHODS,
        workings ->
            workings.step().diagnostic(Tally.TOTALS).isPresent() ? figures(workings) : List.of());
  }

  private static List<Figure> figures(Workings workings) {
    double[][] totals = workings.diagnostic(Tally.TOTALS);
    List<String> names =
        Arrays.stream(Kind.values())
            .map(kind -> kind.id() + (totals[kind.row][3] > 0 ? "" : " (spared)"))
            .toList();
    double[][] sizes = workings.diagnostic(Tally.COURSES);
    double top =
        Charts.roundUp(Arrays.stream(sizes).flatMapToDouble(Arrays::stream).max().orElse(1));
    List<Figure> figures = new ArrayList<>();
    figures.add(
        Figures.byRow(
            workings,
            "what it found, over time",
            "kind",
            names,
            Arrays.stream(sizes)
                .map(row -> Arrays.stream(row).map(size -> size > 0 ? size : Double.NaN).toArray())
                .toArray(double[][]::new),
            "Time (s)",
            new Range(0, workings.eeg().seconds()),
            ColourScale.sequential(0, top, "RMS (µV)")));
    figures.add(
        Figures.table(
            workings.title("how much of each"),
            new Table(
                List.of("Kind", "Power (%)", "Stretches", "Seconds"),
                IntStream.range(0, totals.length)
                    .mapToObj(
                        i ->
                            List.<Object>of(
                                names.get(i),
                                Numbers.rounded(totals[i][0], 1),
                                (int) totals[i][1],
                                Numbers.rounded(totals[i][2], 1)))
                    .toList()),
            workings.theme()));
    DMatrixRMaj eyes =
        Eyes.ofRows(workings.diagnostic(AdaptiveFilter.EYES), workings.step().channels().size())
            .patterns();
    for (int i = 0; i < eyes.numRows; i++) {
      figures.add(GainView.map(workings, "eye pattern " + (i + 1), Matrices.row(eyes, i)));
    }
    return figures;
  }
}
