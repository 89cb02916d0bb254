package org.winnow.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Event;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;

/**
 * Where channels hold no signal: NaN or infinite samples, and stretches that are flat or at a rail.
 * Lists are in the order of the rows that were scanned.
 *
 * @param levels each channel's usual value, in µV
 * @param constant whether it has one value throughout
 */
public record Dropouts(
    List<List<Span>> invalid, List<List<Span>> flat, double[] levels, List<Boolean> constant) {
  /** MNE's name for an event under which no samples were acquired. */
  public static final String SKIPPED = Event.SKIPPED;

  private static final Map<Signal, Map<Object, Dropouts>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Reads the rows once, and remembers what it found for as long as the signal lives. */
  public static Dropouts of(Recording recording, int[] rows, RunContext context) {
    Map<Object, Dropouts> known =
        KNOWN.computeIfAbsent(recording.signal(), any -> new ConcurrentHashMap<>());
    Object key = List.of(recording.rate(), Arrays.toString(rows));
    Dropouts found = known.get(key);
    if (found == null) {
      found = DropoutScan.of(recording.signal().pick(rows), recording.rate(), context);
      known.put(key, found);
    }
    return found;
  }

  /** The time that the recording's own events say was not acquired. */
  public static List<Span> skipped(Recording recording) {
    return recording.skipped();
  }

  /** All the time in which one of the channels holds no signal. */
  public List<Span> of(int channel) {
    return Spans.union(
        Stream.concat(invalid.get(channel).stream(), flat.get(channel).stream()).toList());
  }

  /** These, with the time of {@code other}'s counted as flat. */
  Dropouts plus(@Nullable Dropouts other) {
    return other == null || other.flat.size() != flat.size()
        ? this
        : new Dropouts(
            invalid,
            IntStream.range(0, flat.size())
                .mapToObj(
                    c ->
                        Spans.subtract(
                            Spans.union(
                                Stream.concat(flat.get(c).stream(), other.of(c).stream()).toList()),
                            invalid.get(c)))
                .toList(),
            levels,
            constant);
  }
}
