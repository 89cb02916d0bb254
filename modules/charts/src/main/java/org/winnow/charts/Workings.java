package org.winnow.charts;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.numerics.Windows;

/**
 * One step of a result as its method saw it, for that method's own views. It is also a {@link
 * RunContext} with the step's parameters and seed, so a view can repeat a piece of the work
 * exactly.
 */
public final class Workings implements RunContext {
  /** Lets the user choose among the windows of a windowed method. */
  public static final Parameter<Optional<Integer>> WINDOW =
      Parameter.integerOrAuto(
          "window",
          1,
          1_000_000,
          "The number of the window to show. auto takes the one nearest the selected time or page,"
              + " or else the one that lost the most.");

  private final Result result;
  private final Result stage;
  private final ViewRequest request;

  private Workings(Result result, Result stage, ViewRequest request) {
    this.result = result;
    this.stage = stage;
    this.request = request;
  }

  /** Whether a method ran for {@code result}. */
  public static boolean ran(Result result, Set<String> methodIds) {
    return result.steps().stream().anyMatch(step -> methodIds.contains(step.method()));
  }

  /**
   * The figures that {@code draw} makes of each step by one of these methods, each placed with its
   * result.
   */
  public static List<Figure> drawEach(
      ViewRequest request, Set<String> methodIds, Function<Workings, List<Figure>> draw) {
    return request.results().stream()
        .flatMap(
            result ->
                result.stages().stream()
                    .filter(stage -> ran(stage, methodIds))
                    .flatMap(stage -> draw.apply(new Workings(result, stage, request)).stream())
                    .map(figure -> figure.withResult(result)))
        .toList();
  }

  /** The step's parameters, warnings and diagnostics. */
  public Provenance step() {
    return stage.steps().get(0);
  }

  /** The rows of a diagnostic that the step always reports. */
  public double[][] diagnostic(String id) {
    return step()
        .diagnostic(id)
        .orElseThrow(
            () -> new InputException("This result has no " + id + " to show. Run it again."))
        .rows();
  }

  /** The channels that the method was given, with their marks. */
  public Recording eeg() {
    return stage.input().pick(rows());
  }

  /** What it made of those channels. */
  public Signal cleaned() {
    return stage.output().signal().pick(rows());
  }

  /** What it took from those channels. */
  public Signal removed() {
    return stage.removed().pick(rows());
  }

  private int[] rows() {
    return step().channels().stream().mapToInt(stage.input()::row).toArray();
  }

  public ViewRequest request() {
    return request;
  }

  public Theme theme() {
    return request.theme();
  }

  /** The method's colour. */
  public Color colour() {
    return theme().colour(step().method());
  }

  /** A title under the result's label. */
  public String title(String what) {
    return result.label() + "\n" + what;
  }

  /** A value per channel that the method was given, for a scalp map. */
  public Map<Channel, Double> byChannel(double[] values) {
    Map<Channel, Double> map = new LinkedHashMap<>();
    List<Channel> channels = eeg().channels();
    IntStream.range(0, values.length).forEach(c -> map.put(channels.get(c), values[c]));
    return map;
  }

  /**
   * The selected time or page, or else the first {@code seconds}; of that, at most the middle
   * {@code maxSamples}.
   */
  public Span page(double seconds, int maxSamples) {
    return Attended.page(request.focus(), eeg(), seconds, maxSamples);
  }

  /**
   * The window that the view's {@link #WINDOW} parameter chooses, and words that say which it is.
   */
  public Map.Entry<Windows.Window, String> window(Parameter<Double> length) {
    Recording eeg = eeg();
    List<Span> spans = Windows.spans(eeg, get(length), this);
    int index =
        request
            .get(WINDOW)
            .map(number -> Math.min(number, spans.size()) - 1)
            .orElseGet(
                () -> Attended.window(spans, Attended.time(request.focus(), eeg), removed()));
    return Map.entry(
        Windows.at(eeg, spans.get(index)), "window " + (index + 1) + " of " + spans.size());
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return step().value(parameter);
  }

  @Override
  public <T> List<T> map(int count, IntFunction<T> task) {
    return IntStream.range(0, count)
        .parallel()
        .peek(index -> checkCancelled())
        .mapToObj(task)
        .toList();
  }

  @Override
  public void checkCancelled() {
    request.checkCancelled();
  }

  @Override
  public void progress(double done) {
    checkCancelled();
  }

  /** A view repeats only small pieces of work. */
  @Override
  public SignalBuffer newBuffer(int channels, long samples) {
    throw new UnsupportedOperationException("a view has no storage for whole signals");
  }

  /** The run has given its warnings already. */
  @Override
  public void warn(String message) {}

  /** The run has given its diagnostics already. */
  @Override
  public void report(Diagnostic diagnostic) {}
}
