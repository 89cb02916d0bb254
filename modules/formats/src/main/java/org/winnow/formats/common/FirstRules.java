package org.winnow.formats.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;

/**
 * What the readers of the first release decided, for the workspaces that it saved. Never change
 * these. That release also lacked the steps that {@link ReadContext#byFirstRules} turns off.
 */
public final class FirstRules {
  /** A column's heading with its unit. */
  public static final Pattern HEADING =
      Pattern.compile(
          "(.*?)\\s*(?:[(\\[]\\s*([uµμmnk]?(?:[VvsSAg]|Ohm)|sec|seconds|%|[°o]C|degC|mmHg|bpm)\\s*[)\\]]|[_"
              + " ]([uµμmn]V|ms|s))");

  /** A cell in a row of units. */
  public static final Pattern UNIT_CELL =
      Pattern.compile("(?i)[(\\[]?([uµμmn]?v|m?s|sec|g|-|)[)\\]]?");

  /** The name of a column of times, in lower case and without signs. */
  public static final Pattern TIME =
      Pattern.compile(
          "t|times?|secs?|seconds|ms|millis|milliseconds|datetime|date|time(in)?(s|ms|sec|seconds|\\d+hz)"
              + "|.*timestamp.*|unixtime|elapsed.*");

  /** The name of a counter, in lower case and without signs. */
  public static final Pattern INDEX =
      Pattern.compile(
          "n|row|idx|index|unnamed0|(eeg)?counter|frame"
              + "|(sample|packet|package)s?(index|number|num|no|id|count|counter)?");

  private static final Map<String, Double> MICROVOLTS =
      Map.of(
          "v", 1e6, "mv", 1e3, "uv", 1.0, "microvolt", 1.0, "microvolts", 1.0, "nv", 1e-3, "", 1.0);
  private static final Pattern TRIGGER =
      Pattern.compile("(STATUS|TRIG(GERS?)?|STIM?|MARKERS?|EVENTS?)([^A-Z].*)?");
  private static final Pattern OTHER =
      Pattern.compile(
          "(POL|EXG|ERG[O0-9]|GSR|EDA|RESP|PLET|PPG|PULSE|TEMP|SAO2|SPO2|AUX|MISC|ACC|GYRO|MEG|MCG"
              + "|LIGHT|SOUND|PHOTIC).*");

  private FirstRules() {}

  static @Nullable Double microvolts(String unit) {
    return MICROVOLTS.get(unit.replaceAll("Â?µ|μ|Î¼|ƒÊ|\\uFFFD", "u").toLowerCase(Locale.ROOT));
  }

  static Channel.Type type(String label, boolean voltage) {
    String word = label.toUpperCase(Locale.ROOT);
    if (TRIGGER.matcher(word).matches()) {
      return Channel.Type.TRIGGER;
    }
    if (!voltage) {
      return Channel.Type.MISC;
    }
    if (word.contains("ECG") || word.contains("EKG")) {
      return Channel.Type.ECG;
    }
    if (word.contains("EMG")) {
      return Channel.Type.EMG;
    }
    if (word.contains("EOG") && !word.matches("EOG\\d+")) {
      return Channel.Type.EOG;
    }
    return OTHER.matcher(word).matches() ? Channel.Type.MISC : Channel.Type.EEG;
  }

  /** One encoding for a whole text, judged by all of its bytes or by its start. */
  static Charset charset(byte[] bytes, boolean whole) {
    return UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
            .isError()
        ? TextDecoder.WESTERN
        : UTF_8;
  }

  /** The seconds in one unit of a column of numbers that are times; 0 if that is not clear. */
  public static double timeUnit(String words, double first, double period) {
    return words.matches("(.*[^a-z]|time(in)?)?(ms|milli[a-z]*) ?")
        ? 1e-3
        : words.matches(".* [uµμ]s")
            ? 1e-6
            : words.endsWith(" ns")
                ? 1e-9
                : words.matches("(.*[^a-z])?(s|secs?|seconds) ?")
                    ? 1
                    : first > 1e9
                        ? Math.pow(1000, -Math.floor(Math.log10(first / 1e8) / 3))
                        : period <= 1.0 / 16 ? 1 : 0;
  }
}
