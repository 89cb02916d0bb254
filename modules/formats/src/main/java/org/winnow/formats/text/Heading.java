package org.winnow.formats.text;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;
import org.winnow.formats.common.FirstRules;
import org.winnow.formats.common.Units;

/** What a column's heading says: {@code Cz (mV)}, {@code time_us} or {@code Chest (uV) [eeg]}. */
record Heading(String label, String unit, Channel.@Nullable Type type) {
  private static final Pattern TYPED =
      Pattern.compile("(.+?)(?: \\(([^()]*)\\))? \\[(eeg|eog|ecg|emg|trigger|misc)]");
  private static final Pattern BRACKETED =
      Pattern.compile("(.*?\\S)\\s*[(\\[{]\\s*(?:in )?([^()\\[\\]]+?)\\s*[)\\]}]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(.*?[^\\s,])(?:(?i: in )|,? ?[_ /] ?)([^\\s_/]+)");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?iu)[uµμmnk]?(?:[VSAg]|Ohms?)|%|[°o]C|degC|mmHg|bpm");

  /** The parts of {@code text}. {@code unit} is from a row of units, for a heading without one. */
  static Heading of(String text, String unit, boolean firstRules) {
    String plain = text.replaceFirst("^'(?= *[=+@-])", "");
    Heading whole = new Heading(plain, unit.replaceAll("[()\\[\\]-]", ""), null);
    if (firstRules) {
      Matcher old = FirstRules.HEADING.matcher(plain);
      return old.matches() && !old.group(1).isEmpty()
          ? new Heading(old.group(1), Objects.requireNonNullElse(old.group(2), old.group(3)), null)
          : whole;
    }
    Matcher typed = TYPED.matcher(plain);
    if (typed.matches()) {
      return new Heading(
          typed.group(1),
          Objects.requireNonNullElse(typed.group(2), ""),
          Channel.Type.valueOf(typed.group(3).toUpperCase(Locale.ROOT)));
    }
    Matcher bracketed = BRACKETED.matcher(plain);
    if (bracketed.matches()
        && (isUnit(bracketed.group(2)) || OTHER_UNIT.matcher(bracketed.group(2)).matches())) {
      return new Heading(bracketed.group(1), bracketed.group(2), null);
    }
    Matcher suffixed = SUFFIXED.matcher(plain);
    // Without brackets a lone capital is part of the name, as in EOG_V.
    return suffixed.matches() && isUnit(suffixed.group(2)) && !suffixed.group(2).matches("[VvSВв]")
        ? new Heading(suffixed.group(1), suffixed.group(2), null)
        : whole;
  }

  /** Whether a cell can stand in a row of units. */
  static boolean isUnitCell(String cell, boolean firstRules) {
    return firstRules
        ? FirstRules.UNIT_CELL.matcher(cell).matches()
        : isUnit(cell) || cell.matches("(?i)[(\\[]?(g|-|)[)\\]]?");
  }

  private static boolean isUnit(String text) {
    return Units.microvolts(text) != null || Units.seconds(text) != null;
  }

  /** The heading of a channel, with its type if {@code typed}. */
  static String write(Channel channel, boolean typed) {
    String name = channel.name().replaceAll("\\p{Cntrl}|\\R", " ");
    // A spreadsheet would run these as a formula.
    return (name.matches(" *[=+@-].*") ? "'" : "")
        + name
        + (channel.unit().isEmpty() || channel.unit().equals("n/a")
            ? ""
            : " ("
                + channel.unit().replace(Channel.MICROVOLT, "uV").replaceAll("\\p{Cntrl}", " ")
                + ")")
        + (typed ? " [" + channel.type().name().toLowerCase(Locale.ROOT) + "]" : "");
  }
}
