package org.winnow.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;

/** The mean and variance of {@code count} samples; {@code variance} divides by the count. */
public record Moments(long count, double mean, double variance) {
  private static final int BLOCK = 1 << 12;

  /** The moments of one channel over {@code spans}, read in blocks. NaN if they are empty. */
  public static Moments of(Signal signal, int channel, List<Span> spans) {
    return of(signal, channel, spans, new double[(int) Math.min(BLOCK, Spans.length(spans))]);
  }

  private static Moments of(Signal signal, int channel, List<Span> spans, double[] values) {
    long count = 0;
    double origin = 0;
    double sum = 0;
    double squares = 0;
    for (Span span : spans) {
      for (Span block : span.blocks(BLOCK)) {
        int size = block.size();
        signal.read(channel, block.start(), values, 0, size);
        // Measuring from the first sample keeps a large offset from swamping the variance.
        origin = count == 0 ? values[0] : origin;
        for (int t = 0; t < size; t++) {
          sum += values[t] - origin;
          squares += (values[t] - origin) * (values[t] - origin);
        }
        count += size;
      }
    }
    double shift = sum / count;
    return new Moments(count, origin + shift, Math.max(0, squares / count - shift * shift));
  }

  /** The moments of every channel over the whole signal. */
  public static List<Moments> ofChannels(Signal signal, RunContext context) {
    return ofChannels(signal, List.of(new Span(0, signal.samples())), context);
  }

  static List<Moments> ofChannels(Signal signal, List<Span> spans, RunContext context) {
    List<Moments> all = new ArrayList<>();
    // Time outermost: a multiplexed file is then read once, and not once for each channel.
    Blocks.inOrder(
        context,
        Blocks.of(spans, BLOCK),
        block -> {
          double[] values = new double[block.size()];
          return IntStream.range(0, signal.channels())
              .mapToObj(c -> of(signal, c, List.of(block), values))
              .toList();
        },
        (block, parts) -> {
          if (all.isEmpty()) {
            all.addAll(parts);
          } else {
            IntStream.range(0, all.size()).forEach(c -> all.set(c, all.get(c).plus(parts.get(c))));
          }
        });
    return all;
  }

  private Moments plus(Moments other) {
    double share = other.count / (double) (count + other.count);
    double shift = other.mean - mean;
    return new Moments(
        count + other.count,
        mean + share * shift,
        (1 - share) * (variance + share * shift * shift) + share * other.variance);
  }

  /** The variance dividing by count − 1. */
  public double sampleVariance() {
    return variance * count / (count - 1);
  }

  /** The mean of the squares. */
  public double meanSquare() {
    return variance + mean * mean;
  }
}
