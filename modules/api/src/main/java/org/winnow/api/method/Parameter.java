package org.winnow.api.method;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;

/**
 * One setting of a method. The property sheet, the command line, validation and the reference all
 * derive from this declaration.
 *
 * @param <T> the type of the value
 */
public final class Parameter<T> {
  /** The kind of value, which decides how it is edited. */
  public enum Type {
    INTEGER,
    DECIMAL,
    BOOLEAN,
    CHOICE,
    TEXT,
    FILE
  }

  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  /** Declare this to let users choose the streams of {@link RunContext#random}. */
  public static final Parameter<Integer> SEED =
      integer("seed", 0, 0, Integer.MAX_VALUE, "The same seed gives the same result.");

  /**
   * Declare this if the method can find artifacts itself. When it is false, heed no marks but
   * {@code ignore}. A comparison turns it off where the only marks are those that the default
   * detector has just made.
   */
  public static final Parameter<Boolean> USE_MARKS =
      bool(
          "use-marks",
          true,
          "Turn off to see what the method does with no marks. Ignored time is still not learnt"
              + " from.");

  /**
   * Declare this in a cleaner that may learn from the marks but cannot be a {@link Learner}. While
   * it is true, the host also runs the method with parts marked {@code ignore}, for held-out
   * scores.
   */
  public static final Parameter<Boolean> LEARNS =
      bool(
          "learns",
          true,
          "Whether it learns from the marks, and so runs five more times for held-out scores.");

  private final String key;
  private final T defaultValue;
  private final String help;
  private final String unit;
  private final Domain<T> domain;
  private boolean required;
  private @Nullable List<String> channelWords;

  /** The values allowed. {@code parser} is empty, or throws NumberFormatException, for others. */
  private record Domain<T>(
      Type type,
      String range,
      List<String> choices,
      Function<String, Optional<T>> parser,
      Function<T, String> formatter) {}

  private Parameter(String key, T defaultValue, String help, String unit, Domain<T> domain) {
    this.key = requireId(key);
    this.defaultValue = defaultValue;
    this.help = help;
    this.unit = unit;
    this.domain = domain;
    if (domain.parser().apply(domain.formatter().apply(defaultValue)).isEmpty()) {
      throw new IllegalArgumentException("the default of " + key + " is out of its range");
    }
  }

  /** A whole number from {@code min} to {@code max}, both included. */
  public static Parameter<Integer> integer(
      String key, int defaultValue, int min, int max, String help) {
    return new Parameter<>(
        key,
        defaultValue,
        help,
        "",
        new Domain<>(
            Type.INTEGER,
            min + " to " + max,
            List.of(),
            text -> whole(text, min, max),
            String::valueOf));
  }

  /** A whole number, or {@code auto}: the default, and an empty value. */
  public static Parameter<Optional<Integer>> integerOrAuto(
      String key, int min, int max, String help) {
    return new Parameter<>(
        key,
        Optional.empty(),
        help,
        "",
        new Domain<Optional<Integer>>(
            Type.INTEGER,
            "auto, or " + min + " to " + max,
            List.of(),
            text -> {
              Optional<Integer> value =
                  text.equals("auto") ? Optional.empty() : whole(text, min, max);
              return Optional.of(value).filter(given -> given.isPresent() || text.equals("auto"));
            },
            value -> value.map(String::valueOf).orElse("auto")));
  }

  /** A number from {@code min} to {@code max}, both included. */
  public static Parameter<Double> decimal(
      String key, double defaultValue, double min, double max, String help) {
    return new Parameter<>(
        key,
        defaultValue,
        help,
        "",
        new Domain<Double>(
            Type.DECIMAL,
            Numbers.exact(min) + " to " + Numbers.exact(max),
            List.of(),
            text ->
                Optional.of(new BigDecimal(text).doubleValue())
                    .filter(value -> value >= min && value <= max),
            Numbers::exact));
  }

  /** Any text. The method checks it. */
  public static Parameter<String> text(String key, String defaultValue, String help) {
    return new Parameter<>(
        key,
        defaultValue,
        help,
        "",
        new Domain<String>(Type.TEXT, "text", List.of(), Optional::of, text -> text));
  }

  /**
   * Channel names, as in {@code Fp1/Fp2}, or one of {@code words}, such as {@code all}. The window
   * offers a picker. Its {@link #type} is {@code TEXT}.
   */
  public static Parameter<ChannelNames> channels(
      String key, String defaultText, String help, String... words) {
    Parameter<ChannelNames> channels =
        new Parameter<>(
            key,
            new ChannelNames(defaultText),
            help,
            "",
            new Domain<ChannelNames>(
                Type.TEXT,
                "text",
                List.of(),
                text -> Optional.of(new ChannelNames(text)),
                ChannelNames::toString));
    channels.channelWords = List.of(words);
    return channels;
  }

  /**
   * The parameter {@code references}, for {@link MethodInfo#withReferences}. Its text is {@code
   * none}, or any of {@code eog}, {@code ecg}, {@code emg} and channel names, as in {@code
   * eog/Fp1}.
   */
  public static Parameter<ChannelNames> references(String defaultText, String help) {
    // A picker offers the words, and several types at once are one more.
    Stream<String> several =
        Stream.of(defaultText).filter(text -> text.matches("e[ocm]g(/e[ocm]g)+"));
    return channels(
        "references",
        defaultText,
        help,
        Stream.concat(several, Stream.of("eog", "ecg", "emg", "none")).toArray(String[]::new));
  }

  /**
   * The path of a file to read, or by default an empty string. The host never overwrites that file.
   */
  public static Parameter<String> file(String key, String help) {
    return new Parameter<>(
        key,
        "",
        help,
        "",
        new Domain<String>(Type.FILE, "a path", List.of(), Optional::of, text -> text));
  }

  /**
   * A {@link #file} that the method cannot do without. The window asks for it, and the host refuses
   * a run without it.
   */
  public static Parameter<String> requiredFile(String key, String help) {
    Parameter<String> file = file(key, help);
    file.required = true;
    return file;
  }

  /** {@code true} or {@code false}. */
  public static Parameter<Boolean> bool(String key, boolean defaultValue, String help) {
    return oneOf(key, defaultValue, help, Type.BOOLEAN, List.of(true, false));
  }

  /** A constant of an enum, written in lower case with hyphens for underscores. */
  public static <E extends Enum<E>> Parameter<E> choice(String key, E defaultValue, String help) {
    return oneOf(
        key,
        defaultValue,
        help,
        Type.CHOICE,
        List.of(defaultValue.getDeclaringClass().getEnumConstants()));
  }

  /** One of some words that are known only at run time, written like the constants of an enum. */
  public static Parameter<String> choice(
      String key, String defaultValue, List<String> words, String help) {
    Parameter<String> choice = oneOf(key, defaultValue, help, Type.CHOICE, List.copyOf(words));
    if (Set.copyOf(choice.choices()).size() < words.size() || !words.contains(defaultValue)) {
      throw new IllegalArgumentException(
          key + " needs distinct words, with its default among them");
    }
    return choice;
  }

  private static <T> Parameter<T> oneOf(
      String key, T defaultValue, String help, Type type, List<T> values) {
    Function<T, String> word = value -> value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    List<String> words = values.stream().map(word).toList();
    return new Parameter<>(
        key,
        defaultValue,
        help,
        "",
        new Domain<>(
            type,
            String.join(", ", words),
            words,
            text -> values.stream().filter(value -> word.apply(value).equals(text)).findFirst(),
            word));
  }

  private static Optional<Integer> whole(String text, int min, int max) {
    return Optional.of(Integer.parseInt(text)).filter(value -> value >= min && value <= max);
  }

  static String requireId(String id) {
    if (!ID.matcher(id).matches()) {
      throw new IllegalArgumentException("'" + id + "' is not lower-case words joined by hyphens");
    }
    return id;
  }

  /** This parameter with a unit, such as {@code s} or {@code Hz}. */
  public Parameter<T> withUnit(String newUnit) {
    Parameter<T> copy = new Parameter<>(key, defaultValue, help, newUnit, domain);
    copy.required = required;
    copy.channelWords = channelWords;
    return copy;
  }

  /** The name on the command line and in saved files. */
  public String key() {
    return key;
  }

  public Type type() {
    return domain.type();
  }

  /** Whether there is no default to fall back on. */
  public boolean isRequired() {
    return required;
  }

  public T defaultValue() {
    return defaultValue;
  }

  public String help() {
    return help;
  }

  /** The unit, or an empty string. */
  public String unit() {
    return unit;
  }

  /** The values allowed, in words. */
  public String range() {
    return domain.range();
  }

  /** The values allowed as text, for a choice or a boolean; otherwise empty. */
  public List<String> choices() {
    return domain.choices();
  }

  /** For a list of {@link #channels}, the words that it takes besides names; otherwise nothing. */
  public Optional<List<String>> channelWords() {
    return Optional.ofNullable(channelWords);
  }

  /** The value that {@code text} stands for. Throws {@link InputException} if it is not allowed. */
  public T parse(String text) {
    try {
      return domain
          .parser()
          .apply(
              type() == Type.TEXT || type() == Type.FILE
                  ? text.strip()
                  : text.strip().toLowerCase(Locale.ROOT))
          .orElseThrow(NumberFormatException::new);
    } catch (NumberFormatException e) {
      String kind =
          switch (type()) {
            case INTEGER -> "a whole number: ";
            case DECIMAL -> "a number with a decimal point: ";
            case BOOLEAN, CHOICE -> "one of: ";
            case TEXT, FILE -> "";
          };
      throw new InputException(
          key + " cannot be '" + text + "'. Give " + kind + (range() + " " + unit).strip() + ".",
          e);
    }
  }

  /** The text that {@link #parse} reads back as {@code value}. */
  public String format(T value) {
    return domain.formatter().apply(value);
  }

  /** The default as text. */
  public String defaultText() {
    return format(defaultValue);
  }
}
