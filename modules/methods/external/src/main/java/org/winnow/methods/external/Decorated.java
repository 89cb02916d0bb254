package org.winnow.methods.external;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.winnow.api.InputException;

/** Reads the declarations of a Python function that {@code winnow_eeg.method} decorates. */
final class Decorated {
  static final String PACKAGE = "winnow_eeg";

  private static final Map<String, Object> UNSAID =
      Map.of("name", "", "references", "none", "marks", true, "arrays", false);
  private static final Set<String> BY_PARAMETER = Set.of("help", "values");
  private static final Set<String> SUPPLIED = Set.of("seed", "resting");
  private static final Set<String> SUPPLIED_TO_ARRAYS =
      Set.of("rate", "mask", "references", "channels");

  private final Map<String, Object> decorator = new TreeMap<>(UNSAID);
  private final Map<String, Map<?, ?>> byParameter = new TreeMap<>();
  private final List<Setting> settings = new ArrayList<>();
  private final List<String> supplied = new ArrayList<>();
  private final List<String> fixed = new ArrayList<>();

  private Decorated() {}

  /** Empty if no function at the top level of the file has the decorator. */
  static Optional<Declarations> read(String text) {
    List<Tokens.Line> lines = text.contains(PACKAGE) ? Tokens.lines(text) : List.of();
    Set<String> spellings = spellings(lines);
    List<Tokens.Line> found =
        lines.stream()
            .filter(line -> !line.indented())
            .filter(
                line ->
                    spellings.contains(
                        line.tokens().stream()
                            .takeWhile(token -> !token.equals("("))
                            .collect(Collectors.joining())))
            .toList();
    if (found.size() > 1) {
      throw new InputException(
          "Lines "
              + found.get(0).number()
              + " and "
              + found.get(1).number()
              + " both make a method. Give each function a file of its own.");
    }
    return found.stream()
        .findFirst()
        .map(
            line -> {
              try {
                return new Decorated()
                    .function(
                        line.tokens(),
                        definition(lines.subList(lines.indexOf(line), lines.size())));
              } catch (InputException e) {
                throw new InputException("Line " + line.number() + ": " + e.getMessage(), e);
              }
            });
  }

  /** How the decorator can be written, given the file's imports. */
  private static Set<String> spellings(List<Tokens.Line> lines) {
    Set<String> spellings = new HashSet<>(Set.of("@" + PACKAGE + ".method"));
    for (Tokens.Line line : lines) {
      String words = String.join(" ", line.tokens());
      if (words.startsWith("import ")) {
        Pattern.compile("\\b" + PACKAGE + " as (\\S+)")
            .matcher(words)
            .results()
            .forEach(alias -> spellings.add("@" + alias.group(1) + ".method"));
      } else if (words.startsWith("from " + PACKAGE + " import ")) {
        Pattern.compile("(?:\\bmethod\\b|\\*)(?: as (\\S+))?")
            .matcher(words)
            .results()
            .forEach(
                alias -> spellings.add("@" + Objects.requireNonNullElse(alias.group(1), "method")));
      }
    }
    return spellings;
  }

  private static List<String> definition(List<Tokens.Line> lines) {
    return lines.stream()
        .map(Tokens.Line::tokens)
        .filter(tokens -> !tokens.get(0).equals("@"))
        .findFirst()
        .filter(tokens -> tokens.get(0).equals("def") && tokens.indexOf("(") > 1)
        .orElseThrow(
            () -> new InputException("No function follows the decorator. Put a def below it."));
  }

  private static List<List<String>> arguments(List<String> call) {
    return call.contains("(")
        ? Tokens.split(Tokens.inside(call, call.indexOf("(")), ",")
        : List.of();
  }

  private Declarations function(List<String> call, List<String> definition) {
    arguments(call).forEach(this::addArgument);
    List<List<String>> parameters = arguments(definition);
    if (parameters.isEmpty()
        || parameters.indexOf(List.of("/")) > 1
        || parameters.stream().anyMatch(List::isEmpty)) {
      throw new InputException(
          "The function must take the recording first, and all else by name, as in def clean(raw,"
              + " cutoff=3.0).");
    }
    parameters.stream()
        .skip(1)
        .filter(each -> !Set.of("*", "/").contains(each.get(0)))
        .forEach(this::addParameter);
    Map<String, Object> defaults = new LinkedHashMap<>();
    settings.forEach(setting -> defaults.put(setting.name(), setting.initial()));
    byParameter.forEach(
        (argument, map) ->
            map.keySet().stream()
                .filter(key -> !defaults.containsKey(String.valueOf(key)))
                .findFirst()
                .ifPresent(
                    key -> {
                      throw new InputException(
                          argument
                              + " names '"
                              + key
                              + "', which is no parameter with a written-out default. Choose from: "
                              + defaults.keySet()
                              + ".");
                    }));
    String name = String.valueOf(decorator.get("name"));
    return new Declarations(
        name.isEmpty() ? definition.get(1) : name,
        String.valueOf(decorator.get("references")),
        isSet("marks"),
        supplied.contains("resting"),
        List.copyOf(settings),
        new TreeMap<>(
            Map.of(
                "def",
                definition.get(1),
                "decorator",
                decorator,
                "defaults",
                defaults,
                "supplied",
                supplied,
                "fixed",
                fixed)));
  }

  private boolean isSet(String flag) {
    return Boolean.TRUE.equals(decorator.get(flag));
  }

  private void addArgument(List<String> argument) {
    String key = argument.size() > 2 && argument.get(1).equals("=") ? argument.get(0) : "";
    if (!UNSAID.containsKey(key) && !BY_PARAMETER.contains(key)) {
      throw new InputException(
          "The decorator cannot take '"
              + String.join("", argument)
              + "'. It takes, by name: name, references, marks, arrays, help and values.");
    }
    Optional<Object> value = Literal.of(argument.subList(2, argument.size()));
    if (BY_PARAMETER.contains(key) && value.orElse("") instanceof Map<?, ?> map) {
      byParameter.put(key, map);
    } else if (value.isPresent() && value.get().getClass().isInstance(UNSAID.get(key))) {
      decorator.put(key, value.get());
    } else {
      throw new InputException(
          "Winnow reads the decorator without running it, so write "
              + key
              + " out as "
              + (BY_PARAMETER.contains(key)
                  ? "a dict by parameter name."
                  : UNSAID.get(key) instanceof String ? "one text in quotes." : "True or False."));
    }
  }

  private void addParameter(List<String> tokens) {
    String name = tokens.get(0);
    List<String> head = Tokens.split(tokens, "=").get(0);
    boolean required = head.size() == tokens.size();
    Object initial =
        required
            ? Literal.None.NONE
            : Literal.of(tokens.subList(head.size() + 1, tokens.size())).orElse(List.of());
    boolean open =
        initial.equals(Literal.None.NONE)
            || (name.equals("seed") && initial.equals(BigInteger.ZERO));
    if (open
        && (SUPPLIED.contains(name) || (isSet("arrays") && SUPPLIED_TO_ARRAYS.contains(name)))) {
      supplied.add(name);
    } else if (required) {
      throw new InputException("The parameter '" + name + "' has no default. Give it one.");
    } else if (initial instanceof List || initial instanceof Map || name.startsWith("_")) {
      fixed.add(name);
    } else {
      Object values = said("values", name).orElse(List.of());
      settings.add(
          Setting.of(
              name,
              initial instanceof Number number && head.indexOf("float") > 0
                  ? (Object) number.doubleValue()
                  : initial,
              values instanceof List<?> list ? list : List.of(values),
              String.valueOf(said("help", name).orElse(""))));
    }
  }

  private Optional<Object> said(String argument, String name) {
    return Optional.ofNullable(byParameter.getOrDefault(argument, Map.of()).get(name));
  }
}
