package org.winnow.api.method;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Recording;

/** The value of a {@link Parameter#channels} parameter: channel names, or a word. Immutable. */
public final class ChannelNames {
  private final String text;

  ChannelNames(String text) {
    this.text = text;
  }

  /** The list of exactly these channels, even if one has a slash or a word for its name. */
  public static ChannelNames of(List<String> names, List<String> words) {
    String slashed = String.join("/", names);
    boolean plain =
        names.stream().noneMatch(name -> name.contains("/"))
            && words.stream().noneMatch(slashed::equalsIgnoreCase);
    return new ChannelNames(
        plain ? slashed : String.join(",", names) + (names.size() == 1 ? "," : ""));
  }

  /** Whether the user gave this word, in any letter case, in place of names. */
  public boolean is(String word) {
    return text.equalsIgnoreCase(word);
  }

  /**
   * The rows named, in the user's order and each once. Throws {@link InputException} for a name
   * that the recording lacks, so ask {@link #is} about the parameter's words first.
   */
  public int[] rows(Recording recording) {
    // A name may itself hold a slash, so commas win where there are any.
    return recording.indexOf(text).isPresent()
        ? new int[] {recording.row(text)}
        : Arrays.stream(text.split(text.contains(",") ? "," : "/"))
            .filter(name -> !name.isBlank())
            .mapToInt(recording::row)
            .distinct()
            .toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChannelNames that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The list as it is written in a chain. */
  @Override
  public String toString() {
    return text;
  }
}
