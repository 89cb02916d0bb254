package org.winnow.formats.common;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Units of voltage and time, however they are spelled. */
public final class Units {
  private static final String MICRO = "u|mu|mc|mi[ck]ro|мк";

  /** EDF cuts a unit to eight letters, as in {@code microvol}. */
  private static final Pattern VOLT =
      Pattern.compile("(?:(" + MICRO + ")|(m|mill?i|м)|(n|nano|н))?(?:v|vo|vol|volt(?:s|ios?)?|в)");

  private static final Pattern SECOND =
      Pattern.compile("(?:(" + MICRO + ")|(m|mill?i)|(n|nano))?(?:s|secs?|seconds?)");

  /** The micro sign also comes as UTF-8 or Shift-JIS read as Latin-1, or not decoded at all. */
  private static final Pattern GARBLED_MICRO = Pattern.compile("Âµ|Î¼|ƒÊ|\\uFFFD");

  private static final Pattern PUNCTUATION = Pattern.compile("[\\s._()\\[\\]-]");

  private Units() {}

  /**
   * The µV in one of this unit; null if it is no voltage. MV is taken as mV, written in capitals.
   */
  public static @Nullable Double microvolts(String unit) {
    return size(VOLT, unit, 1, 1e3, 1e-3, 1e6);
  }

  /** The seconds in one of this unit; null if it is no time. */
  public static @Nullable Double seconds(String unit) {
    return size(SECOND, unit, 1e-6, 1e-3, 1e-9, 1);
  }

  /** {@code sizes} are those with micro, milli, nano and no prefix. */
  private static @Nullable Double size(Pattern pattern, String unit, double... sizes) {
    String composed =
        Normalizer.normalize(GARBLED_MICRO.matcher(unit).replaceAll("u"), Normalizer.Form.NFKC);
    Matcher found =
        pattern.matcher(
            PUNCTUATION
                .matcher(composed.toLowerCase(Locale.ROOT).replace('μ', 'u'))
                .replaceAll(""));
    if (!found.matches()) {
      return null;
    }
    return sizes[
        IntStream.range(0, 3).filter(i -> found.group(i + 1) != null).findFirst().orElse(3)];
  }
}
