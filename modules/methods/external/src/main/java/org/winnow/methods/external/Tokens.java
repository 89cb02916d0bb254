package org.winnow.methods.external;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Python into words, numbers, strings and signs. It takes any text without complaint. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<blank>[ \\t\\f]+|\\\\\\n|#[^\\n]*)"
              + "|[A-Za-z]{0,2}(?<quote>\"\"\"|'''|\"|')"
              + "|(?:\\d|\\.\\d)[\\w.]*(?:(?<=[eE])[-+]\\d+)?"
              + "|[\\p{L}_][\\p{L}\\p{N}_]*|.",
          Pattern.DOTALL);

  /** A logical line, which goes on while a bracket is open. {@code number} counts from 1. */
  record Line(int number, boolean indented, List<String> tokens) {}

  private Tokens() {}

  /** The lines that hold more than a comment. {@code text} ends its lines with a line feed. */
  static List<Line> lines(String text) {
    List<Line> lines = new ArrayList<>();
    Matcher matcher = TOKEN.matcher(text);
    Line open = null;
    int depth = 0;
    int number = 1;
    for (int at = 0; at < text.length() && matcher.find(at); ) {
      String quote = matcher.group("quote");
      String token =
          text.substring(at, quote == null ? matcher.end() : close(text, matcher.end(), quote));
      if (token.equals("\n")) {
        open = depth > 0 ? open : null;
      } else if (matcher.group("blank") == null) {
        if (open == null) {
          open = new Line(number, at > 0 && text.charAt(at - 1) != '\n', new ArrayList<>());
          lines.add(open);
        }
        open.tokens().add(token);
        depth = Math.max(0, depth + nesting(token));
      }
      number += (int) token.chars().filter(c -> c == '\n').count();
      at += token.length();
    }
    return lines;
  }

  /** Where a string ends. */
  private static int close(String text, int from, String quote) {
    int at = from;
    while (at < text.length() && !text.startsWith(quote, at)) {
      if (quote.length() == 1 && text.charAt(at) == '\n') {
        return at;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }

  private static int nesting(String token) {
    return switch (token) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }

  /** The parts between separators that are outside brackets. A last, empty part is left out. */
  static List<List<String>> split(List<String> tokens, String separator) {
    List<List<String>> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean lambda = false;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      depth += nesting(token);
      if (depth == 0 && (lambda || token.equals("lambda"))) {
        // Up to its colon, a lambda has commas and defaults of its own.
        lambda = !token.equals(":");
      } else if (depth == 0 && token.equals(separator)) {
        parts.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    if (start < tokens.size()) {
      parts.add(tokens.subList(start, tokens.size()));
    }
    return parts;
  }

  /** What stands between the bracket at {@code open} and its partner, or else the end. */
  static List<String> inside(List<String> tokens, int open) {
    int end = open + 1;
    for (int depth = 1; end < tokens.size(); end++) {
      depth += nesting(tokens.get(end));
      if (depth == 0) {
        break;
      }
    }
    return tokens.subList(open + 1, end);
  }
}
