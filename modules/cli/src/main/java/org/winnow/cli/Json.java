package org.winnow.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.winnow.api.Numbers;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.engine.Methods;
import org.winnow.engine.Step;

/** The parts of {@code --json} output that commands share. */
final class Json {
  private static final int MAX_DIAGNOSTIC = 1000;

  private Json() {}

  /**
   * An object from pairs of key and value. A number that is not finite becomes text: JSON has none.
   */
  static JsonObject object(Object... pairs) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < pairs.length; i += 2) {
      object.add(pairs[i].toString(), element(pairs[i + 1]));
    }
    return object;
  }

  private static JsonElement element(Object value) {
    if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(element(item)));
      return array;
    }
    if (value instanceof Number number) {
      String text = Numbers.exact(number.doubleValue());
      return Double.isFinite(number.doubleValue())
          ? new JsonPrimitive(new BigDecimal(text))
          : new JsonPrimitive(text);
    }
    return value instanceof JsonElement element
        ? element
        : value instanceof Boolean flag
            ? new JsonPrimitive(flag)
            : new JsonPrimitive(value.toString());
  }

  /** A parameter's value as a number, boolean or string. */
  static JsonElement value(Parameter<?> parameter, String text) {
    Object value = parameter.parse(text);
    Object plain =
        value instanceof Optional<?> optional && optional.isPresent() ? optional.get() : value;
    return element(plain instanceof Number || plain instanceof Boolean ? plain : text);
  }

  static List<JsonObject> steps(Result result) {
    return steps(result.steps());
  }

  static List<JsonObject> steps(List<Provenance> steps) {
    return steps.stream()
        .map(
            step -> {
              JsonObject parameters = new JsonObject();
              Step ran = new Step(step.method(), step.settings());
              ran.parameters()
                  .forEach(
                      (key, text) ->
                          parameters.add(
                              key,
                              ran.declared(key)
                                  .map(parameter -> value(parameter, text))
                                  .orElseGet(() -> element(text))));
              return object(
                  "method",
                  step.method(),
                  "version",
                  step.version(),
                  "parameters",
                  parameters,
                  "references",
                  step.references(),
                  "seconds",
                  step.seconds(),
                  "warnings",
                  step.warnings(),
                  "outcome",
                  Methods.outcome(step).orElse(""),
                  "diagnostics",
                  diagnostics(step));
            })
        .toList();
  }

  /**
   * Each diagnostic as rows of numbers. Those too large to read, such as filter weights, are left
   * out.
   */
  private static JsonObject diagnostics(Provenance step) {
    JsonObject all = new JsonObject();
    for (Diagnostic diagnostic : step.diagnostics()) {
      List<List<Double>> rows =
          Arrays.stream(diagnostic.rows()).map(row -> Arrays.stream(row).boxed().toList()).toList();
      if (rows.stream().mapToInt(List::size).sum() <= MAX_DIAGNOSTIC) {
        all.add(diagnostic.id(), element(rows));
      }
    }
    return all;
  }
}
