package org.winnow.evaluation.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.engine.Chain;
import org.winnow.engine.MethodFailure;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.ComparisonNodes;
import org.winnow.evaluation.Metrics;
import org.winnow.evaluation.ScoreBoard;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.Tuning;
import org.winnow.evaluation.netgain.NetGain;

/**
 * One node's scores on its recording at each value of a {@link Sweep}. As in the table of scores,
 * the node counts with the artifact removers right above it as one chain.
 *
 * @param chain that chain, whose last step is swept
 * @param points those that are done, from left to right
 */
public record Curve(Recording input, Chain chain, Sweep sweep, List<Point> points) {
  /**
   * The scores at one value. They are kept without the cleaned signal, which may be large.
   *
   * @param margins half the width of each 95% interval; NaN for a metric that has none
   * @param notes why the step failed, or else its warnings and the scorers'
   */
  public record Point(
      String value, Map<Metric, Double> scores, Map<Metric, Double> margins, List<String> notes) {
    /** NaN if there is none. */
    public double score(Metric metric) {
      return scores.getOrDefault(metric, Double.NaN);
    }

    /** NaN if there is none. */
    public double margin(Metric metric) {
      return margins.getOrDefault(metric, Double.NaN);
    }

    /** A score for people to read, with its interval if it has one. */
    public String display(Metric metric) {
      return Metrics.withMargin(score(metric), margin(metric));
    }
  }

  /** The parameters of a node that can be swept. A step that cleans nothing has no scores. */
  public static List<Parameter<?>> parameters(Dataset node) {
    return node.step().stream()
        .filter(step -> node.method().orElse(null) instanceof Cleaner)
        .flatMap(step -> step.declared().stream())
        .filter(parameter -> parameter.type() != Parameter.Type.FILE)
        .toList();
  }

  /** A curve with no point yet. */
  public static Curve begin(Dataset node, Sweep sweep) {
    Dataset start = ComparisonNodes.start(node);
    if (start.state() != Dataset.State.READY) {
      throw new InputException(start.name() + " is not up to date. Run it first.");
    }
    return new Curve(
        start.recording().orElseThrow(), ComparisonNodes.scored(node), sweep, List.of());
  }

  /** Whether nothing but the swept parameter has changed about {@code node} since this began. */
  public boolean describes(Dataset node) {
    Dataset start = ComparisonNodes.start(node);
    String any = sweep.values().get(0);
    return start.state() == Dataset.State.READY
        && ScoreBoard.isSameInput(start.recording().orElseThrow(), input)
        && at(ComparisonNodes.scored(node), any).equals(at(chain, any));
  }

  /** The swept step at one value. */
  public Step step(String value) {
    return last(at(chain, value));
  }

  private Chain at(Chain base, String value) {
    List<Step> steps = new ArrayList<>(base.steps());
    steps.set(steps.size() - 1, last(base).with(sweep.parameter(), value));
    return new Chain(steps);
  }

  private static Step last(Chain chain) {
    return chain.steps().get(chain.steps().size() - 1);
  }

  /**
   * Scores every value, and tells {@code grown} of the curve after each. One that fails leaves a
   * gap. As in {@link Tuning}, the net gain has other noise than it is later reported with.
   */
  public Curve run(Scoring scoring, Monitor monitor, Consumer<Curve> grown) {
    List<Point> done = new ArrayList<>();
    Curve curve = this;
    for (String value : sweep.ordered()) {
      Monitor part =
          monitor
              .part(done.size(), sweep.values().size())
              .named(sweep.parameter().key() + " = " + value);
      done.add(point(value, Tuning.forChoosing(scoring), part));
      curve = new Curve(input, chain, sweep, List.copyOf(done));
      grown.accept(curve);
    }
    return curve;
  }

  private Point point(String value, Scoring scoring, Monitor monitor) {
    try {
      Result result = Runner.shared().run(input, at(chain, value), monitor.part(0, 4));
      Scores all =
          scoring.all(
              result,
              monitor.relabelled(
                  (activity, done) -> monitor.progress(activity, (1 + 3 * done) / 4)));
      Map<Metric, Double> scores = new LinkedHashMap<>();
      Map<Metric, Double> margins = new HashMap<>();
      for (Metric metric : Metrics.shown(List.of(all))) {
        scores.put(metric, all.value(metric));
        margins.put(metric, all.margin(metric));
      }
      return new Point(
          value,
          scores,
          margins,
          Stream.concat(result.warnings().stream(), all.notes().stream()).toList());
    } catch (InputException | MethodFailure e) {
      return new Point(value, Map.of(), Map.of(), List.of("It did not run. " + e.getMessage()));
    }
  }

  /** The metrics that any point has, in the order of tables. */
  public List<Metric> metrics() {
    return Metrics.ranked(
        points.stream().flatMap(point -> point.scores.keySet().stream()).toList());
  }

  /** The point with the highest net gain, if any has one. */
  public Optional<Point> best() {
    return points.stream()
        .filter(point -> !Double.isNaN(point.score(NetGain.NET_GAIN)))
        .max(Comparator.comparingDouble(point -> point.score(NetGain.NET_GAIN)));
  }

  /** How far the sweep is, and what it found. */
  public String summary() {
    String done =
        points.size() < sweep.values().size()
            ? points.size() + " of " + sweep.values().size() + " values are done. "
            : "";
    return done
        + best().map(this::finding).orElse("No value has a net gain; the notes below say why.");
  }

  private String finding(Point best) {
    Metric gain = NetGain.NET_GAIN;
    List<String> close =
        points.stream()
            .filter(point -> !point.value.equals(best.value))
            .filter(
                point ->
                    best.score(gain) - point.score(gain) <= best.margin(gain) + point.margin(gain))
            .map(Point::value)
            .toList();
    return "The net gain is highest at "
        + sweep.parameter().key()
        + " = "
        + best.value
        + (close.isEmpty()
            ? ""
            : ", but its 95% interval overlaps that at " + String.join(", ", close))
        + (best.score(gain) > 0 ? "." : ". No value does better than no cleaning.");
  }

  /** Each note once, after the values that it is about unless that is all of them. */
  public List<String> notes() {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    points.forEach(
        point ->
            point.notes.forEach(
                note ->
                    values.computeIfAbsent(note, any -> new LinkedHashSet<>()).add(point.value)));
    Stream<String> noise =
        best().stream()
            .map(
                any ->
                    "The net gain is estimated with other noise than in the table of scores, so a"
                        + " value chosen here cannot flatter that.");
    return Stream.concat(
            values.entrySet().stream()
                .map(
                    entry ->
                        entry.getValue().size() == points.size() && points.size() > 1
                            ? entry.getKey()
                            : "At " + String.join(", ", entry.getValue()) + ": " + entry.getKey()),
            noise)
        .toList();
  }
}
