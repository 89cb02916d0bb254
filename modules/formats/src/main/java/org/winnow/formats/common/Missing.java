package org.winnow.formats.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/**
 * Finds missing samples: those that are not finite, and those under an event named {@link
 * Annotations#SKIP}.
 */
public final class Missing {
  private static final int BLOCK = 1 << 16;

  private Missing() {}

  /** Whether a gap in this channel counts. Triggers and other sensors often run on through one. */
  public static boolean isElectrode(Channel channel) {
    return channel.type() != Channel.Type.TRIGGER && channel.type() != Channel.Type.MISC;
  }

  /** The time that events call missing. */
  public static List<Span> skipped(Recording recording) {
    return Spans.union(
        recording.events().stream()
            .filter(event -> event.label().equals(Annotations.SKIP))
            .map(event -> Annotations.span(event, recording.rate()).intersect(recording.span()))
            .toList());
  }

  /** The runs of one row's samples that are not finite, within the sorted spans {@code among}. */
  public static List<Span> notFinite(Signal signal, int row, List<Span> among) {
    List<Span> runs = new ArrayList<>();
    for (Span block : among.stream().flatMap(span -> span.blocks(BLOCK).stream()).toList()) {
      double[] values = signal.read(row, block);
      int start = 0;
      for (int t = 0; t <= values.length; t++) {
        if (t == values.length || Double.isFinite(values[t])) {
          if (start < t) {
            runs.add(new Span(block.start() + start, block.start() + t));
          }
          start = t + 1;
        }
      }
    }
    return Spans.union(runs);
  }

  /** The recording with an event over the time that all its electrodes lack, where none is yet. */
  public static Recording annotate(Recording recording) {
    List<Channel> channels = recording.channels();
    boolean any = channels.stream().anyMatch(Missing::isElectrode);
    List<Span> gaps = Spans.subtract(List.of(recording.span()), skipped(recording));
    for (int row = 0; row < channels.size(); row++) {
      if (!any || isElectrode(channels.get(row))) {
        gaps = notFinite(recording.signal(), row, gaps);
      }
    }
    if (gaps.isEmpty()) {
      return recording;
    }
    return recording.toBuilder()
        .events(
            Stream.concat(
                    recording.events().stream(),
                    // An event that ran from one epoch into the next would be cut off in the first.
                    Spans.intersect(gaps, recording.segments()).stream()
                        .map(gap -> Annotations.event(gap, recording.rate(), Annotations.SKIP)))
                .sorted(Comparator.comparingDouble(Event::onset))
                .toList())
        .build();
  }

  /** A view of {@code signal} with NaN in the given time of each row. */
  public static Signal blanked(Signal signal, IntFunction<List<Span>> timeOfRow) {
    List<NavigableMap<Long, Span>> rows = new ArrayList<>();
    for (int row = 0; row < signal.channels(); row++) {
      NavigableMap<Long, Span> byEnd = new TreeMap<>();
      Spans.union(timeOfRow.apply(row)).forEach(span -> byEnd.put(span.end(), span));
      rows.add(byEnd);
    }
    return rows.stream().allMatch(Map::isEmpty) ? signal : new Blanked(signal, rows);
  }

  private static final class Blanked implements Signal {
    private final Signal source;
    private final List<NavigableMap<Long, Span>> rows;

    Blanked(Signal source, List<NavigableMap<Long, Span>> rows) {
      this.source = source;
      this.rows = rows;
    }

    @Override
    public int channels() {
      return source.channels();
    }

    @Override
    public long samples() {
      return source.samples();
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int length) {
      source.read(channel, from, into, offset, length);
      for (Span span : rows.get(channel).tailMap(from, false).values()) {
        Span part = span.intersect(new Span(from, from + length));
        if (part.isEmpty()) {
          break;
        }
        Arrays.fill(
            into,
            offset + (int) (part.start() - from),
            offset + (int) (part.end() - from),
            Double.NaN);
      }
    }
  }
}
