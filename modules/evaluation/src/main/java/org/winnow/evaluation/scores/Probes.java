package org.winnow.evaluation.scores;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.api.score.Score;
import org.winnow.api.score.ScoreContext;
import org.winnow.api.score.Scorer;
import org.winnow.engine.Step;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.numerics.Blocks;

/** How much of a weak probe's amplitude is in the change that it makes to the output. */
@ServiceProvider(service = Scorer.class, position = 500)
public final class Probes implements Scorer {
  private static final String ID = "probes";

  private static final List<String> PLACES = List.of("inside", "outside");
  private static final int BLOCK = 1 << 14;

  /** The settings that ask for these probes. */
  public static Step settings(List<ProbeSignal> kinds) {
    return new Step(
        ID, kinds.stream().distinct().collect(Collectors.toMap(ProbeSignal::id, kind -> "true")));
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Arrays.stream(ProbeSignal.values()).<Parameter<?>>map(Probes::wanted).toList();
  }

  @Override
  public boolean reruns() {
    return true;
  }

  @Override
  public List<MetricInfo> metrics() {
    return Arrays.stream(ProbeSignal.values())
        .flatMap(
            kind -> PLACES.stream().map(place -> MetricInfo.of(metric(kind, place)).withRank(80)))
        .toList();
  }

  private static Parameter<Boolean> wanted(ProbeSignal kind) {
    return Parameter.bool(
        kind.id(), false, "Run each method again with the " + kind.id() + " probe.");
  }

  private static Metric metric(ProbeSignal kind, String place) {
    return new Metric(
        "probe_" + kind.id() + "_" + place + "_pct",
        kind.label() + " kept " + place,
        "%",
        "Amplitude of a weak "
            + kind.id()
            + " probe that survives "
            + place
            + " the artifact marks when the method runs again with it. 100 is all of it, and more"
            + " is distortion too.");
  }

  @Override
  public List<Score> score(Result result) {
    return List.of();
  }

  @Override
  public List<Score> score(Result result, ScoreContext context) {
    return Arrays.stream(ProbeSignal.values())
        .filter(kind -> context.get(wanted(kind)))
        .flatMap(kind -> survival(result, kind, context).stream())
        .toList();
  }

  private static List<Score> survival(Result result, ProbeSignal kind, ScoreContext context) {
    Recording input = result.input();
    Signal probe = kind.on(input);
    Signal negative = probe.minus(probe).minus(probe);
    Signal change =
        context
            .rerun(input.toBuilder().signal(input.signal().minus(negative)).build())
            .minus(result.output().signal());
    List<Span> inside = result.marks().artifact();
    List<List<Span>> times =
        List.of(
            inside,
            Spans.subtract(
                Spans.subtract(List.of(input.span()), inside), result.marks().ignored()));
    int[] rows = input.goodEeg();
    return IntStream.range(0, times.size())
        .filter(i -> !times.get(i).isEmpty())
        .mapToObj(
            i ->
                new Score(
                    metric(kind, PLACES.get(i)),
                    100
                        * dot(change, probe, rows, times.get(i))
                        / dot(probe, probe, rows, times.get(i))))
        .toList();
  }

  private static double dot(Signal a, Signal b, int[] rows, List<Span> spans) {
    double sum = 0;
    for (int row : rows) {
      for (Span block : Blocks.of(spans, BLOCK)) {
        double[] x = a.read(row, block);
        double[] y = b.read(row, block);
        for (int t = 0; t < x.length; t++) {
          sum += x[t] * y[t];
        }
      }
    }
    return sum;
  }
}
