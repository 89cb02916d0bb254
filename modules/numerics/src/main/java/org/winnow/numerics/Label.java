package org.winnow.numerics;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.winnow.api.InputException;

/** What a component is taken to be. Results store the codes. */
enum Label {
  /** Brain, or nothing that a rule knows. */
  OTHER(0),
  EYE(1),
  MUSCLE(2),
  HEART(3),
  CHANNEL(4),
  MOVEMENT(5);

  /** Those of artifacts, as the {@code labels} parameter lists them. */
  static final String ARTIFACTS = "eye/muscle/heart/channel/movement";

  final int code;

  Label(int code) {
    this.code = code;
  }

  static Label coded(double code) {
    return Arrays.stream(values()).filter(label -> label.code == code).findFirst().orElse(OTHER);
  }

  /** The labels in a list such as {@code eye/heart}. */
  static Set<Label> listed(String text) {
    return Arrays.stream(text.split("[\\s/,;]+"))
        .map(
            word ->
                Arrays.stream(values())
                    .filter(label -> label != OTHER && label.name().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "labels cannot hold '"
                                    + word
                                    + "'. Give any of "
                                    + ARTIFACTS
                                    + ".")))
        .collect(Collectors.toSet());
  }

  /** In words for the user. */
  String text() {
    return this == CHANNEL ? "channel noise" : name().toLowerCase(Locale.ROOT);
  }
}
