package org.winnow.methods.external;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a value that is written out as in Python. */
final class Literal {
  /** Python's {@code None}. */
  enum None {
    NONE
  }

  private static final Pattern STRING =
      Pattern.compile("([rRuU]?)(\"\"\"|'''|\"|')(.*)\\2", Pattern.DOTALL);
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5}|[0-7]{1,3}|.)", Pattern.DOTALL);

  private Literal() {}

  /**
   * A {@link BigInteger}, a {@link Double}, a {@link Boolean}, a {@link String}, {@link None}, or a
   * list or map of these. Empty for anything that would have to be computed.
   */
  static Optional<Object> of(List<String> tokens) {
    if (tokens.isEmpty()) {
      return Optional.empty();
    }
    if (Set.of("(", "[", "{").contains(tokens.get(0))) {
      List<String> inside = Tokens.inside(tokens, 0);
      return inside.size() == tokens.size() - 2
          ? bracketed(tokens.get(0), inside)
          : Optional.empty();
    }
    if (tokens.stream().allMatch(STRING.asMatchPredicate())) {
      return Optional.of(tokens.stream().map(Literal::string).collect(Collectors.joining()));
    }
    String text = String.join("", tokens);
    return switch (text) {
      case "True", "False" -> Optional.of(text.equals("True"));
      case "None" -> Optional.of(None.NONE);
      default -> text.matches("[-+]?[\\d.].*") ? number(text.replace("_", "")) : Optional.empty();
    };
  }

  /** A number in decimal notation, if {@code text} is one. */
  static Optional<Object> number(String text) {
    if (text.matches("[-+]?\\d+")) {
      return Optional.of(new BigInteger(text));
    }
    return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
            && Double.isFinite(Double.parseDouble(text))
        ? Optional.of(Double.valueOf(text))
        : Optional.empty();
  }

  private static Optional<Object> bracketed(String bracket, List<String> inside) {
    List<List<String>> items = Tokens.split(inside, ",");
    if (bracket.equals("(") && items.equals(List.of(inside))) {
      return of(inside);
    }
    if (!bracket.equals("{")) {
      List<Object> values = items.stream().flatMap(item -> of(item).stream()).toList();
      return values.size() == items.size() ? Optional.of(values) : Optional.empty();
    }
    Map<Object, Object> map = new LinkedHashMap<>();
    for (List<String> item : items) {
      List<List<String>> sides = Tokens.split(item, ":");
      List<Object> pair = sides.stream().flatMap(side -> of(side).stream()).toList();
      if (sides.size() != 2 || pair.size() != 2) {
        return Optional.empty();
      }
      map.put(pair.get(0), pair.get(1));
    }
    return Optional.of(map);
  }

  private static String string(String token) {
    String body = STRING.matcher(token).replaceFirst("$3");
    return Character.toLowerCase(token.charAt(0)) == 'r'
        ? body
        : ESCAPE
            .matcher(body)
            .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
  }

  private static String unescape(String code) {
    if (code.matches("[0-7]+")) {
      return Character.toString(Integer.parseInt(code, 8));
    }
    if (code.matches("[xuU].+")) {
      return Character.toString(Integer.parseInt(code.substring(1), 16));
    }
    int known = "\\'\"abfnrtv".indexOf(code);
    return known >= 0
        ? "\\'\"\007\b\f\n\r\t\013".substring(known, known + 1)
        : code.equals("\n") ? "" : "\\" + code;
  }
}
