package org.winnow.evaluation.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.method.Parameter;
import org.winnow.engine.Chain;
import org.winnow.engine.Step;

/**
 * A parameter of one method, and the values that it takes in turn while all else stays as planned.
 */
public record Sweep(String method, Parameter<?> parameter, List<String> values) {
  private static final int MAX_VALUES = 1000;
  private static final Pattern RANGE =
      Pattern.compile("([-+.\\d]\\S*)\\s+to\\s+(\\S+)(?:\\s+step\\s+(\\S+))?");
  private static final Parameter<Double> END = Parameter.decimal("range", 1, -1e9, 1e9, "");

  static Sweep of(String name, PlanNode node, List<Chain> chains) {
    String[] parts = name.split("\\.", 2);
    List<Step> steps =
        chains.stream()
            .flatMap(chain -> chain.steps().stream())
            .filter(step -> step.method().equals(parts[0]))
            .toList();
    if (parts.length < 2 || steps.isEmpty()) {
      throw node.error(
          "'"
              + name
              + "' is not a parameter of a step in this plan. Write it as mwf.delay or"
              + " simulate.snr.");
    }
    List<Parameter<?>> declared = steps.stream().flatMap(step -> step.declared().stream()).toList();
    Parameter<?> parameter =
        declared.stream()
            .filter(each -> each.key().equals(parts[1]) && each.type() != Parameter.Type.FILE)
            .findFirst()
            .orElseThrow(
                () ->
                    node.error(
                        parts[0]
                            + " has no parameter '"
                            + parts[1]
                            + "' to sweep. It takes: "
                            + declared.stream()
                                .map(Parameter::key)
                                .distinct()
                                .collect(Collectors.joining(", "))
                            + "."));
    List<String> values =
        node.isMap() ? range(node) : node.items().stream().map(PlanNode::text).toList();
    if (values.isEmpty()) {
      throw node.error("The sweep has no values. List some, or give from, to and step.");
    }
    try {
      // Each script has a parameter of its own under the key.
      declared.stream()
          .filter(each -> each.key().equals(parts[1]))
          .forEach(each -> values.forEach(each::parse));
      return checked(parts[0], parameter, values);
    } catch (InputException e) {
      throw node.error(String.valueOf(e.getMessage()));
    }
  }

  /** Reads values with commas between them, or a range such as {@code 0 to 10 step 2}. */
  public static Sweep parse(String method, Parameter<?> parameter, String text) {
    Matcher range = RANGE.matcher(text.strip());
    List<String> values =
        range.matches()
            ? range(
                END.parse(range.group(1)),
                END.parse(range.group(2)),
                END.parse(Objects.requireNonNullElse(range.group(3), "1")))
            : Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    if (values.isEmpty()) {
      throw new InputException(
          "Give values, as in 0, 2, 5, or a range of under "
              + MAX_VALUES
              + " values, as in 0 to 10 step 2.");
    }
    return checked(method, parameter, values);
  }

  /** Values to start from: all choices, or those around the step's own that the parameter takes. */
  public static Sweep around(Step step, Parameter<?> parameter) {
    boolean whole = parameter.type() == Parameter.Type.INTEGER;
    String own = step.text(parameter);
    if (!whole && parameter.type() != Parameter.Type.DECIMAL) {
      return checked(
          step.method(),
          parameter,
          parameter.choices().isEmpty() ? List.of(own) : parameter.choices());
    }
    double centre = Findings.setting(own) instanceof Double number ? number : 0;
    DoubleStream near =
        centre == 0
            ? DoubleStream.of(0, 1, 2, 4, 8)
            : DoubleStream.of(0.25, 0.5, 1, 1.5, 2).map(factor -> factor * centre);
    List<String> taken =
        near.sorted()
            .mapToObj(value -> Numbers.rounded(value, whole ? 0 : 9))
            .filter(value -> takes(parameter, value))
            .toList();
    return checked(
        step.method(),
        parameter,
        taken.contains(own) ? taken : Stream.concat(taken.stream(), Stream.of(own)).toList());
  }

  private static boolean takes(Parameter<?> parameter, String value) {
    try {
      parameter.parse(value);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static Sweep checked(String method, Parameter<?> parameter, List<String> values) {
    return new Sweep(
        method,
        parameter,
        values.stream()
            .map(value -> new Step(method).with(parameter, value).text(parameter))
            .distinct()
            .toList());
  }

  /** None if the steps do not lead from one end to the other, or are too many. */
  private static List<String> range(double from, double to, double step) {
    double steps = (to - from) / step;
    return steps >= 0 && steps < MAX_VALUES
        ? IntStream.rangeClosed(0, (int) (steps + 1e-9))
            .mapToObj(i -> Numbers.rounded(from + i * step, 9))
            .toList()
        : List.of();
  }

  private static List<String> range(PlanNode node) {
    node.entries("from", "to", "step");
    double[] range =
        Stream.of("from", "to", "step")
            .mapToDouble(key -> node.get(Parameter.decimal(key, 1, -1e9, 1e9, "")))
            .toArray();
    List<String> values = range(range[0], range[1], range[2]);
    if (node.get("from").isEmpty() || node.get("to").isEmpty() || values.isEmpty()) {
      throw node.error(
          "A range needs from, to and a step that leads from one to the other in under "
              + MAX_VALUES
              + " values.");
    }
    return values;
  }

  /** The name in plans and tables. */
  String name() {
    return method + "." + parameter.key();
  }

  /** The parameter and its unit, as on an axis. */
  public String heading() {
    return parameter.key() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
  }

  /** Whether the values have places on a line of numbers. */
  boolean isNumeric() {
    return values.stream().allMatch(value -> Findings.setting(value) instanceof Double);
  }

  /** The values from left to right. */
  List<String> ordered() {
    return isNumeric()
        ? values.stream().sorted(Comparator.comparingDouble(Double::parseDouble)).toList()
        : values;
  }

  boolean touches(Chain chain) {
    return chain.steps().stream().anyMatch(step -> own(step).isPresent());
  }

  /** The step's own parameter, whose default may differ from that of another step. */
  private Optional<Parameter<?>> own(Step step) {
    return step.method().equals(method) ? step.declared(parameter.key()) : Optional.empty();
  }

  Chain apply(Chain chain, String value) {
    return new Chain(
        chain.steps().stream()
            .map(step -> own(step).map(each -> step.with(each, value)).orElse(step))
            .toList());
  }
}
