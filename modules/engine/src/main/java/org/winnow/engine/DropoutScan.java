package org.winnow.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;

/** Finds {@link Dropouts} in one pass, and reads again only around what it finds. */
final class DropoutScan {
  /** A value that is held this long, in seconds and in samples, is no EEG. */
  private static final double FRAME_SECONDS = 0.25;

  private static final int MIN_FRAME = 16;

  /** A dead electrode may still show the amplifier's noise: under this share of the usual range. */
  private static final double FAINT_SHARE = 0.02;

  private static final double FAINT_MICROVOLTS = 1;
  private static final int FAINT_FRAMES = 4;

  /**
   * A channel that jumps by this many usual ranges to its extreme is at a rail, however briefly.
   */
  private static final double RAIL_JUMP = 100;

  /** One channel in one block: its runs, and each frame's extremes. */
  private record Part(List<Span> invalid, List<Run> held, float[] lows, float[] highs) {}

  private record Run(Span span, double value) {}

  /** Of a channel's finite frames: the extremes, and the median middle and range. 0 of none. */
  private record Summary(double lowest, double highest, double level, double range) {
    static Summary of(Part part) {
      double[] middles = new double[part.lows.length];
      double[] ranges = new double[middles.length];
      double lowest = 0;
      double highest = 0;
      int count = 0;
      for (int f = 0; f < middles.length; f++) {
        double low = part.lows[f];
        double high = part.highs[f];
        if (Double.isFinite(low) && Double.isFinite(high)) {
          lowest = count == 0 || low < lowest ? low : lowest;
          highest = count == 0 || high > highest ? high : highest;
          middles[count] = (low + high) / 2;
          ranges[count++] = high - low;
        }
      }
      return new Summary(lowest, highest, median(middles, count), median(ranges, count));
    }
  }

  private final Signal signal;
  private final int frame;

  private DropoutScan(Signal signal, double rate) {
    this.signal = signal;
    this.frame = (int) Math.max(MIN_FRAME, Math.min(1 << 16, FRAME_SECONDS * rate));
  }

  static Dropouts of(Signal signal, double rate, RunContext context) {
    return new DropoutScan(signal, rate).scan(context);
  }

  /** One channel's usual value, as in {@link Dropouts#levels}, without looking for dropouts. */
  static double level(Signal signal, int channel, double rate, RunContext context) {
    return Summary.of(new DropoutScan(signal.pick(channel), rate).channels(context).get(0)).level;
  }

  private List<Part> channels(RunContext context) {
    List<Span> blocks = new Span(0, signal.samples()).blocks(frame * (1 + 4096 / frame));
    // Time outermost: a multiplexed file is then read once, and not once for each channel.
    List<List<Part>> parts =
        context.map(
            blocks.size(),
            index -> {
              Span block = blocks.get(index);
              double[] values = new double[block.size()];
              List<Part> each = new ArrayList<>();
              for (int c = 0; c < signal.channels(); c++) {
                signal.read(c, block.start(), values, 0, values.length);
                each.add(part(values, block.start()));
              }
              return each;
            });
    return context.map(
        signal.channels(), c -> join(parts.stream().map(each -> each.get(c)).toList()));
  }

  private Dropouts scan(RunContext context) {
    List<Part> channels = channels(context);
    List<Summary> summaries = context.map(channels.size(), c -> Summary.of(channels.get(c)));
    double usual =
        median(summaries.stream().mapToDouble(Summary::range).toArray(), summaries.size());
    return new Dropouts(
        channels.stream().map(Part::invalid).toList(),
        context.map(channels.size(), c -> flat(c, channels.get(c), summaries.get(c), usual)),
        summaries.stream().mapToDouble(Summary::level).toArray(),
        summaries.stream().map(summary -> !(summary.lowest < summary.highest)).toList());
  }

  private Part part(double[] x, long start) {
    int frames = -Math.floorDiv(-x.length, frame);
    Part part =
        new Part(new ArrayList<>(), new ArrayList<>(), new float[frames], new float[frames]);
    int doubts = 0;
    for (int f = 0; f < frames; f++) {
      doubts += measure(x, f, part);
    }
    // Runs that touch an end of the block may go on in the next.
    boolean plain = doubts < frame / 2;
    for (int t = 0, end; t < x.length; t = end) {
      if (plain && t > 0 && t < x.length - frame) {
        t = x.length - frame;
      }
      boolean finite = Double.isFinite(x[t]);
      end = t + 1;
      while (end < x.length && (finite ? x[end] == x[t] : !Double.isFinite(x[end]))) {
        end++;
      }
      if (!finite) {
        part.invalid.add(new Span(start + t, start + end));
      } else if (t == 0 || end == x.length || end - t >= frame) {
        part.held.add(new Run(new Span(start + t, start + end), x[t]));
      }
    }
    return part;
  }

  /**
   * Notes a frame's extremes. Gives how many samples repeat the last, or all if one is not finite.
   */
  private int measure(double[] x, int f, Part part) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double before = Double.NaN;
    int repeats = 0;
    double sum = 0;
    for (int t = f * frame, end = Math.min(x.length, t + frame); t < end; t++) {
      double value = x[t];
      low = value < low ? value : low;
      high = value > high ? value : high;
      repeats += value == before ? 1 : 0;
      sum += value;
      before = value;
    }
    part.lows[f] = (float) low;
    part.highs[f] = (float) high;
    return Double.isFinite(sum) ? repeats : frame;
  }

  private Part join(List<Part> parts) {
    List<Run> held = new ArrayList<>();
    int frames = parts.stream().mapToInt(part -> part.lows.length).sum();
    Part all =
        new Part(
            Spans.union(parts.stream().flatMap(part -> part.invalid.stream()).toList()),
            held,
            new float[frames],
            new float[frames]);
    int at = 0;
    for (Part part : parts) {
      System.arraycopy(part.lows, 0, all.lows, at, part.lows.length);
      System.arraycopy(part.highs, 0, all.highs, at, part.highs.length);
      at += part.lows.length;
      for (Run run : part.held) {
        Run last = held.isEmpty() ? null : held.get(held.size() - 1);
        if (last != null && last.value == run.value && last.span.end() == run.span.start()) {
          held.set(
              held.size() - 1, new Run(new Span(last.span.start(), run.span.end()), run.value));
        } else {
          held.add(run);
        }
      }
    }
    held.removeIf(run -> run.span.length() < Math.min(frame, signal.samples()));
    return all;
  }

  private List<Span> flat(int channel, Part part, Summary summary, double usual) {
    List<Span> flat = new ArrayList<>(part.held.stream().map(Run::span).toList());
    double faint = Math.min(FAINT_MICROVOLTS, FAINT_SHARE * usual);
    for (Span frames : framesWhere(part, range -> range >= 0 && range < faint)) {
      // A held value has exact ends already.
      if (frames.length() >= FAINT_FRAMES
          && !Spans.subtract(List.of(samples(frames)), flat).isEmpty()) {
        flat.add(widened(channel, frames, faint));
      }
    }

    for (Span frames : framesWhere(part, range -> usual > 0 && range > RAIL_JUMP * usual)) {
      Span around = samples(new Span(frames.start() - 1, frames.end() + 1));
      double[] x = signal.read(channel, around);
      for (int t = 1; t < x.length; t++) {
        if (x[t] == x[t - 1]
            && ((float) x[t] == summary.lowest || (float) x[t] == summary.highest)) {
          flat.add(new Span(around.start() + t - 1, around.start() + t + 1));
        }
      }
    }
    return Spans.subtract(Spans.union(flat), part.invalid);
  }

  /** The frames' samples, and those on each side that stay within {@code range} of the nearest. */
  private Span widened(int channel, Span frames, double range) {
    Span span = samples(frames);
    double[] before =
        signal.read(channel, samples(new Span(frames.start() - 1, frames.start() + 1)));
    double[] after = signal.read(channel, samples(new Span(frames.end() - 1, frames.end() + 1)));
    int first = frames.start() == 0 ? 0 : frame;
    int last = Math.min(frame, after.length) - 1;
    return new Span(
        span.start()
            - IntStream.rangeClosed(1, first)
                .takeWhile(i -> Math.abs(before[first - i] - before[first]) < range)
                .count(),
        span.end()
            + IntStream.range(last + 1, after.length)
                .takeWhile(i -> Math.abs(after[i] - after[last]) < range)
                .count());
  }

  private Span samples(Span frames) {
    return new Span(frames.start() * frame, frames.end() * frame)
        .intersect(new Span(0, signal.samples()));
  }

  private static List<Span> framesWhere(Part part, DoublePredicate range) {
    List<Span> frames = new ArrayList<>();
    for (int f = 0; f < part.lows.length; f++) {
      if (range.test(part.highs[f] - part.lows[f])) {
        frames.add(new Span(f, f + 1));
      }
    }
    return Spans.union(frames);
  }

  /** Of the first {@code count} values, which it reorders. The upper one of two; 0 of none. */
  static double median(double[] values, int count) {
    // Selection, because a sort would take a tenth of a short first run to compile.
    int middle = count / 2;
    for (int from = 0, to = count - 1; from < to; ) {
      int split = partition(values, from, to);
      from = split < middle ? split + 1 : from;
      to = split < middle ? to : split;
    }
    return count == 0 ? 0 : values[middle];
  }

  /** Hoare's: no value up to the index that it gives is larger than one after it. */
  private static int partition(double[] values, int from, int to) {
    double pivot = values[(from + to) >>> 1];
    for (int left = from, right = to; ; left++, right--) {
      while (values[left] < pivot) {
        left++;
      }
      while (values[right] > pivot) {
        right--;
      }
      if (left >= right) {
        return right;
      }
      double held = values[left];
      values[left] = values[right];
      values[right] = held;
    }
  }
}
