package org.winnow.methods.external;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.api.InputException;

/** Reads declarations in any language, from comment lines such as {@code # @winnow name Mine}. */
final class CommentLines {
  private static final Pattern LINE =
      Pattern.compile(
          "\\h*(?:[#%]+|//+|--|;+|::|(?i:rem))\\h*(?i:@winnow)\\h+(\\S+)\\h*(.*?)\\h*",
          Pattern.DOTALL);
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(\\S+?)\\h*=\\h*(\"[^\"]*\"|'[^']*'|\\H+)(?:\\h+in\\h*([(\\[].*?[)\\]]))?(?:\\h+(.*))?");

  private final Map<String, String> said = new HashMap<>();
  private final List<Setting> settings = new ArrayList<>();

  private CommentLines() {}

  /** Empty if there is no such line. */
  static Optional<Declarations> read(String text) {
    CommentLines read = new CommentLines();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      try {
        if (line.matches()) {
          read.add(line.group(1).toLowerCase(Locale.ROOT), line.group(2));
        }
      } catch (InputException e) {
        throw new InputException("Line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return read.said.isEmpty() && read.settings.isEmpty()
        ? Optional.empty()
        : Optional.of(read.declarations());
  }

  private Declarations declarations() {
    return new Declarations(
        said.getOrDefault("name", ""),
        said.getOrDefault("references", "none"),
        Boolean.parseBoolean(said.getOrDefault("marks", "true")),
        Boolean.parseBoolean(said.get("resting")),
        List.copyOf(settings),
        Map.of());
  }

  private void add(String word, String rest) {
    if (word.equals("parameter")) {
      settings.add(setting(rest));
      return;
    }
    String allowed =
        switch (word) {
          case "layout" -> "2";
          case "marks", "resting" -> "true|false";
          case "name", "references" -> ".+";
          default ->
              throw new InputException(
                  "'"
                      + word
                      + "' is not a declaration. Choose from: layout, name, parameter, references,"
                      + " resting, marks.");
        };
    if (!rest.toLowerCase(Locale.ROOT).matches(allowed)) {
      throw new InputException(
          word
              + " cannot be '"
              + rest
              + "'. Give "
              + allowed.replace(".+", "a text").replace("|", " or ")
              + ".");
    }
    if (said.put(word, rest) != null) {
      throw new InputException(word + " is declared twice. Keep one line.");
    }
  }

  private static Setting setting(String text) {
    Matcher parts = PARAMETER.matcher(text);
    if (parts.matches()) {
      String written = parts.group(2);
      Optional<Object> initial =
          written.matches("(?i)true|false")
              ? Optional.of(Boolean.valueOf(written))
              : written.matches("\".*\"|'.*'")
                  ? Optional.of(written.substring(1, written.length() - 1))
                  : Literal.number(written);
      String values = Objects.requireNonNullElse(parts.group(3), "[]");
      if (initial.isPresent()
          && Literal.of(Tokens.lines(values).get(0).tokens()).orElse("") instanceof List<?> list) {
        return Setting.of(
            parts.group(1), initial.get(), list, Objects.requireNonNullElse(parts.group(4), ""));
      }
    }
    throw new InputException(
        "'"
            + text
            + "' does not declare a parameter. Write it as in: cutoff = 2.5 in (0, 10) What it"
            + " means. The default is a number, true, false or text in quotes.");
  }
}
