package org.winnow.formats.edf;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.Numbers;
import org.winnow.api.Position;

/**
 * What EDF has no field for, kept as words in the transducer field: {@code EOG channel; bad; at 0 1
 * 0}.
 */
final class EdfTransducer {
  private static final String NUMBER = "(-?[01](?:\\.\\d+)?)";
  private static final Pattern WORDS =
      Pattern.compile(
          "(EEG|EOG|ECG|EMG|TRIGGER|MISC) channel(; bad)?(?:; at "
              + NUMBER
              + " "
              + NUMBER
              + " "
              + NUMBER
              + ")?");

  private EdfTransducer() {}

  static String of(Channel channel) {
    return channel.type()
        + " channel"
        + (channel.isBad() ? "; bad" : "")
        + channel
            .position()
            .map(
                at ->
                    "; at "
                        + Numbers.rounded(at.x(), 7)
                        + " "
                        + Numbers.rounded(at.y(), 7)
                        + " "
                        + Numbers.rounded(at.z(), 7))
            .orElse("");
  }

  /** Whether Winnow wrote the field. */
  static boolean statesType(String field) {
    return WORDS.matcher(field).matches();
  }

  /** {@code channel} as the field describes it; unchanged if another program wrote the field. */
  static Channel apply(String field, Channel channel) {
    Matcher words = WORDS.matcher(field);
    if (!words.matches()) {
      return channel;
    }
    double[] at =
        IntStream.of(3, 4, 5)
            .mapToDouble(
                group -> words.group(group) == null ? 0 : Double.parseDouble(words.group(group)))
            .toArray();
    return channel
        .withType(Channel.Type.valueOf(words.group(1)))
        .withBad(words.group(2) != null)
        .withPosition(
            Arrays.stream(at).anyMatch(value -> value != 0)
                ? new Position(at[0], at[1], at[2])
                : null);
  }
}
