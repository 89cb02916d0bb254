package org.winnow.golden;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.Method;
import org.winnow.api.method.Parameter;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;

/** What one quantity of a step on {@code input} must be, to a relative {@code tolerance}. */
record Pin(Recording input, Step step, String quantity, double tolerance, Sketch expected) {
  /** A lost parameter must miss by this many tolerances, so that no rounding can hide it. */
  private static final int MARGIN = 2;

  /** Runs are repeatable, so this need only exceed the rounding of a float. */
  private static final double ROUNDING = 1e-6;

  /** From a row of {@code golden.tsv}. */
  static Pin parse(String[] row) {
    return new Pin(
        GoldenInput.RECORDING,
        step(row[0]),
        row[1],
        Double.parseDouble(row[2]),
        Sketch.parse(row[3]));
  }

  static Step step(String text) {
    return Chain.parse(text).steps().get(0);
  }

  /** A pin to the method's own result. It can show only that a parameter has an effect. */
  static Pin toItself(Method method, Step step, String quantity) {
    return toItself(GoldenInput.RECORDING, method, step, quantity);
  }

  static Pin toItself(Recording input, Method method, Step step, String quantity) {
    return new Pin(input, step, quantity, ROUNDING, run(input, method, step, quantity));
  }

  double error(Method method) {
    return run(input, method, step, quantity).errorFrom(expected);
  }

  /**
   * The method's parameters, and the choices of each, that could be ignored with no pin failing.
   */
  static List<String> unpinned(Method method, List<Pin> pins) {
    return method.info().parameters().stream()
        .flatMap(parameter -> unpinned(method, parameter, pins))
        .toList();
  }

  private static Stream<String> unpinned(Method method, Parameter<?> parameter, List<Pin> pins) {
    if (parameter.choices().isEmpty()) {
      return Stream.of(parameter.key())
          .filter(key -> pins.stream().noneMatch(pin -> pin.needs(method, key)));
    }
    return parameter.choices().stream()
        .filter(choice -> !choice.equals(parameter.defaultText()))
        .filter(
            choice ->
                pins.stream()
                    .filter(pin -> choice.equals(pin.step.parameters().get(parameter.key())))
                    .noneMatch(pin -> pin.needs(method, parameter.key())))
        .map(choice -> parameter.key() + "=" + choice);
  }

  /** Whether this pin sets the parameter, and fails if the method takes the default instead. */
  private boolean needs(Method method, String key) {
    Map<String, String> others = new LinkedHashMap<>(step.parameters());
    try {
      return others.remove(key) != null
          && run(input, method, new Step(step.method(), others), quantity).errorFrom(expected)
              > MARGIN * tolerance;
    } catch (InputException e) {
      // The default does not suit this input, which no case could fail to notice.
      return true;
    }
  }

  private static Sketch run(Recording input, Method method, Step step, String quantity) {
    return Sketch.of(Runner.shared().run(input, method, step, Monitor.SILENT), quantity);
  }
}
