package org.winnow.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.engine.Companion;

/** How two readings of the same files differ, in words. */
final class Differences {
  private static final int BLOCK = 1 << 16;
  private static final int NAMED = 6;

  private Differences() {}

  /** Phrases to follow "it would differ in"; none if the two are the same. */
  static List<String> between(Recording then, Recording now) {
    List<String> found = new ArrayList<>();
    if (then.rate() != now.rate()) {
      found.add("its rate, which would be " + Numbers.rounded(now.rate(), 4) + " Hz");
    }
    List<String> changed =
        then.channels().stream()
            .filter(channel -> !now.channels().contains(channel))
            .map(Channel::name)
            .toList();
    if (!then.channels().equals(now.channels())) {
      found.add(
          changed.isEmpty()
              ? "its channels"
              : "the type, label or unit of "
                  + String.join(", ", changed.subList(0, Math.min(NAMED, changed.size())))
                  + (changed.size() > NAMED ? " and " + (changed.size() - NAMED) + " more" : ""));
    }
    if (!then.events().equals(now.events())
        || !then.boundaries().equals(now.boundaries())
        || !then.marks().equals(now.marks())) {
      found.add("its events, marks or boundaries");
    }
    if (!same(then.signal(), now.signal())) {
      found.add("its samples");
    }
    for (Companion companion : Companion.values()) {
      if (companion
          .of(then)
          .filter(signal -> !same(signal, companion.of(now).orElseThrow()))
          .isPresent()) {
        found.add("its " + companion.noun());
      }
    }
    return found;
  }

  private static boolean same(Signal a, Signal b) {
    return a.channels() == b.channels()
        && a.samples() == b.samples()
        && new Span(0, a.samples())
            .blocks(BLOCK).stream()
                .allMatch(
                    block ->
                        IntStream.range(0, a.channels())
                            .allMatch(c -> Arrays.equals(a.read(c, block), b.read(c, block))));
  }
}
