package org.winnow.api.io;

import java.util.List;

/**
 * Something a file does not say, which the host asks the user: in the import dialog, or as a flag.
 *
 * @param key the name of the answer in commands and saved files
 * @param text one sentence on what is missing
 * @param choices the answers allowed; empty for any text
 * @param fallback what the reader is given while there is no answer
 * @param required whether the fallback only serves the preview; otherwise it is assumed, with a
 *     warning
 */
public record Question(
    String key, String text, List<String> choices, String fallback, boolean required) {
  /** The key of the sampling rate, in Hz. */
  public static final String RATE = "rate";

  /** The key of the unit of voltages that have none: uV, mV, V or nV. */
  public static final String UNIT = "unit";

  /** The key of the variable that holds the samples. */
  public static final String VARIABLE = "variable";

  /** The key of the way a matrix lies: rows or columns. */
  public static final String CHANNELS_IN = "channels-in";

  /**
   * The key of the rules by which Winnow's own readers decide: 1 for those of the first release, or
   * 2 for today's. It is never asked.
   */
  public static final String READING = "reading";

  public Question {
    choices = List.copyOf(choices);
  }
}
