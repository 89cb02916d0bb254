package org.winnow.methods.external;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.winnow.api.InputException;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;

/**
 * A parameter that a script declares.
 *
 * @param name as the script spells it, such as {@code n_components} for the key {@code
 *     n-components}
 * @param initial its default, a {@link Literal}
 */
record Setting(String name, Object initial, Parameter<?> parameter) {
  private static final String NONE = "None";

  /** {@code values} are the ends of a number's range, the words that a text may be, or none. */
  static Setting of(String name, Object initial, List<?> values, String help) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("_+", "-").replaceAll("-$", "");
    if (!key.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new InputException(
          "'"
              + name
              + "' cannot name a parameter. Use letters from a to z, digits and underscores.");
    }
    if (External.owns(key)) {
      throw new InputException(
          "The parameter '"
              + name
              + "' clashes with external's own "
              + key
              + ". Rename it"
              + (key.equals("seed") ? ", or give it the default 0 to get Winnow's seed." : "."));
    }
    // Swing would take such a tip for markup.
    String plain = help.strip().replaceAll("\\s+", " ").replaceFirst("(?i)^(<html>)+", "");
    try {
      Parameter<?> parameter =
          parameter(key, initial, values, plain.isEmpty() ? "Declared by the script." : plain);
      return new Setting(name, initial, parameter);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException(
          "The default of "
              + name
              + ", "
              + initial
              + ", does not fit its values"
              + (values.isEmpty() ? "" : " " + values)
              + ". Give a number's lowest and highest, or the words that a text may be. A whole"
              + " number has at most 9 digits.",
          e);
    }
  }

  private static Parameter<?> parameter(String key, Object initial, List<?> values, String help) {
    if (initial instanceof Number number) {
      double[] ends =
          values.isEmpty()
              ? new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}
              : values.stream()
                  .mapToDouble(end -> end instanceof Number at ? at.doubleValue() : Double.NaN)
                  .toArray();
      if (ends.length != 2 || !(ends[0] <= ends[1])) {
        throw new IllegalArgumentException("not a range");
      }
      return number instanceof BigInteger whole
              && values.stream().noneMatch(Double.class::isInstance)
          ? Parameter.integer(key, whole.intValueExact(), (int) ends[0], (int) ends[1], help)
          : Parameter.decimal(key, number.doubleValue(), ends[0], ends[1], help);
    }
    if (values.isEmpty()) {
      return initial instanceof Boolean flag
          ? Parameter.bool(key, flag, help)
          : Parameter.text(key, initial instanceof String text ? text.strip() : NONE, help);
    }
    if (!(initial instanceof String word)
        || !values.stream()
            .allMatch(each -> each instanceof String text && text.matches("\\w[\\w.-]*"))) {
      throw new IllegalArgumentException("not words");
    }
    return Parameter.choice(key, word, values.stream().map(String::valueOf).toList(), help);
  }

  /** The value for the script. Where the default is None, the type follows from what was typed. */
  Object value(RunContext context) {
    Object value = context.get(parameter);
    if (!(value instanceof String text)) {
      return value;
    }
    if (initial instanceof String own) {
      // A parameter's text has no spaces at its ends, but the script's default may.
      return text.equals(own.strip()) ? own : text;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "none" -> Literal.None.NONE;
      case "true", "false" -> Boolean.valueOf(text);
      default -> Literal.number(text).orElse(text);
    };
  }
}
