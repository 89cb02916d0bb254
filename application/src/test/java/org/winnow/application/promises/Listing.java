package org.winnow.application.promises;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a build promises, as facts about subjects. A later build must keep every fact and may add
 * others, with two exceptions: a {@code demands …} may go but not come, and a {@code takes A to B}
 * may widen.
 */
final class Listing {
  private static final String DEMANDS = "demands ";
  private static final String INDENT = "  ";
  private static final Pattern RANGE = Pattern.compile("takes (\\S+) to (\\S+)");

  private final SortedMap<String, SortedSet<String>> facts = new TreeMap<>();

  /** Reads what {@link #text} wrote. */
  static Listing parse(String text) {
    Listing listing = new Listing();
    String subject = null;
    for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
      if (line.startsWith(INDENT)) {
        listing.add(subject, line);
      } else {
        subject = line;
        listing.add(subject);
      }
    }
    return listing;
  }

  void add(String subject, String... more) {
    SortedSet<String> known = facts.computeIfAbsent(subject, key -> new TreeSet<>());
    for (String fact : more) {
      known.add(fact.strip());
    }
  }

  /** Notes something that a user of {@code subject} has to supply. */
  void demand(String subject, String what) {
    add(subject, DEMANDS + what);
  }

  /** Notes the numbers that {@code subject} takes, both ends included. */
  void range(String subject, Object min, Object max) {
    add(subject, "takes " + min + " to " + max);
  }

  Set<String> subjects() {
    return facts.keySet();
  }

  String text() {
    StringBuilder text = new StringBuilder();
    facts.forEach(
        (subject, known) -> {
          text.append(text.isEmpty() ? "" : "\n").append(subject).append('\n');
          known.forEach(fact -> text.append(INDENT).append(fact).append('\n'));
        });
    return text.toString();
  }

  /** Each way in which {@code later} breaks these promises. */
  List<String> brokenBy(Listing later) {
    List<String> breaks = new ArrayList<>();
    facts.forEach(
        (subject, before) -> {
          Set<String> now = later.facts.get(subject);
          if (now == null) {
            breaks.add(subject + " is gone");
            return;
          }
          before.stream()
              .filter(fact -> !fact.startsWith(DEMANDS) && !isKept(fact, now))
              .forEach(fact -> breaks.add(subject + " lost: " + fact));
          now.stream()
              .filter(fact -> fact.startsWith(DEMANDS) && !before.contains(fact))
              .forEach(fact -> breaks.add(subject + " now " + fact));
        });
    return breaks;
  }

  private static boolean isKept(String fact, Set<String> now) {
    Matcher range = RANGE.matcher(fact);
    if (!range.matches()) {
      return now.contains(fact);
    }
    return now.stream()
        .map(RANGE::matcher)
        .filter(Matcher::matches)
        .anyMatch(wider -> end(wider, 1) <= end(range, 1) && end(wider, 2) >= end(range, 2));
  }

  private static double end(Matcher range, int group) {
    return Double.parseDouble(range.group(group));
  }
}
