package org.winnow.formats.edf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.api.Event;
import org.winnow.api.Span;
import org.winnow.formats.common.FileBytes;
import org.winnow.formats.common.ReadContext;

/** The annotation signals of EDF+ and BDF+: events, and the times at which records start. */
final class EdfAnnotations {
  private static final Pattern TIMING =
      Pattern.compile("([+-]\\d{1,12}(?:\\.\\d*)?)(?:\u0015(\\d{1,12}(?:\\.\\d*)?))?");

  private final List<Event> onClock = new ArrayList<>();
  private final List<Long> afterGaps = new ArrayList<>();

  /**
   * The clock time at which each gapless stretch starts, and its place in the joined signal, in
   * seconds.
   */
  private final NavigableMap<Double, Span> stretches = new TreeMap<>();

  private final double recordSeconds;

  EdfAnnotations(FileBytes file, EdfHeader header, long records, double rate, ReadContext context) {
    recordSeconds = header.recordSeconds();
    List<EdfHeader.Entry> signals =
        header.signals().stream().filter(EdfHeader.Entry::isAnnotations).toList();
    double clock = 0;
    long first = 0;
    for (long record = 0; record < records && !signals.isEmpty(); record++) {
      OptionalDouble start = OptionalDouble.empty();
      for (EdfHeader.Entry signal : signals) {
        OptionalDouble stamp =
            parse(
                context.decode(
                    file.bytes(
                        header.recordStart(record) + signal.offset(),
                        signal.perRecord() * header.type().bytes)));
        start = start.isPresent() ? start : stamp;
      }
      double expected = clock + (record - first) * recordSeconds;
      if (record == 0) {
        clock = start.orElse(0);
      } else if (header.discontinuous()
          && Math.abs(start.orElse(expected) - expected) > 0.5 / rate) {
        stretches.put(clock, new Span(first, record));
        afterGaps.add(record);
        clock = start.orElseThrow();
        first = record;
      }
    }
    stretches.put(clock, new Span(first, records));
  }

  /** The records that follow a gap. */
  List<Long> afterGaps() {
    return afterGaps;
  }

  /** The events, timed in the joined signal. One inside a gap falls on its boundary. */
  List<Event> events() {
    return onClock.stream()
        .map(
            event -> {
              Map.Entry<Double, Span> stretch =
                  Objects.requireNonNullElse(
                      stretches.floorEntry(event.onset()), stretches.firstEntry());
              double into =
                  Math.min(
                      event.onset() - stretch.getKey(),
                      stretch.getValue().length() * recordSeconds);
              return new Event(
                  stretch.getValue().start() * recordSeconds + into,
                  event.duration(),
                  event.label());
            })
        .toList();
  }

  /** Collects a record's events, and gives the onset of its first list: the record's own start. */
  private OptionalDouble parse(String text) {
    OptionalDouble start = OptionalDouble.empty();
    for (String list : text.split("\0+", -1)) {
      String[] parts = list.split("\u0014", -1);
      Matcher timing = TIMING.matcher(parts[0]);
      if (timing.matches()) {
        double onset = Double.parseDouble(timing.group(1));
        double duration = timing.group(2) == null ? 0 : Double.parseDouble(timing.group(2));
        start = start.isPresent() ? start : OptionalDouble.of(onset);
        Arrays.stream(parts)
            .skip(1)
            .filter(label -> !label.isEmpty())
            .forEach(label -> onClock.add(new Event(onset, duration, label)));
      }
    }
    return start;
  }
}
