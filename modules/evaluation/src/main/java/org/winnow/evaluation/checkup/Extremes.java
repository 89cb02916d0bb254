package org.winnow.evaluation.checkup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;

/**
 * A channel's lowest and highest value in µV, and where it holds them.
 *
 * @param step the least change between two samples, which bounds the resolution
 */
record Extremes(Limit low, Limit high, double step) {
  private static final int BLOCK = 1 << 13;

  /** A limit clips if it is held for this many samples in a row, this many times. */
  private static final int LEAST_RUN = 3;

  private static final int LEAST_RUNS = 3;

  /** A signal that spans fewer steps than this holds its peaks by rounding. */
  private static final int LEAST_STEPS = 50;

  record Limit(double value, List<Span> held) {
    private static Limit in(double[] x, long start, double value) {
      List<Span> held = new ArrayList<>();
      for (int t = 0, since = 0; t <= x.length; t++) {
        if (t == x.length || x[t] != value) {
          if (t > since) {
            held.add(new Span(start + since, start + t));
          }
          since = t + 1;
        }
      }
      return new Limit(value, held);
    }

    private static Limit among(List<Limit> blocks, DoubleBinaryOperator further) {
      double value = blocks.stream().mapToDouble(Limit::value).reduce(further).orElseThrow();
      return new Limit(
          value,
          Spans.union(
              blocks.stream()
                  .filter(each -> each.value == value)
                  .flatMap(each -> each.held.stream())
                  .toList()));
    }
  }

  /** Of each channel, in one pass. */
  static List<Extremes> of(Signal signal, RunContext context) {
    List<Span> blocks = new Span(0, signal.samples()).blocks(BLOCK);
    List<List<Extremes>> parts =
        context.map(
            blocks.size(),
            index -> {
              Span block = blocks.get(index);
              double[] x = new double[block.size()];
              List<Extremes> each = new ArrayList<>();
              for (int c = 0; c < signal.channels(); c++) {
                signal.read(c, block.start(), x, 0, x.length);
                each.add(in(x, block.start()));
              }
              return each;
            });
    return IntStream.range(0, signal.channels())
        .mapToObj(c -> join(parts.stream().map(each -> each.get(c)).toList()))
        .toList();
  }

  private static Extremes in(double[] x, long start) {
    double low = Double.MAX_VALUE;
    double high = -Double.MAX_VALUE;
    double step = Double.MAX_VALUE;
    double before = Double.NaN;
    for (double value : x) {
      if (Double.isFinite(value)) {
        double change = Math.abs(value - before);
        low = value < low ? value : low;
        high = value > high ? value : high;
        step = change < step && change > 0 ? change : step;
        before = value;
      }
    }
    return new Extremes(Limit.in(x, start, low), Limit.in(x, start, high), step);
  }

  private static Extremes join(List<Extremes> blocks) {
    return new Extremes(
        Limit.among(blocks.stream().map(Extremes::low).toList(), Math::min),
        Limit.among(blocks.stream().map(Extremes::high).toList(), Math::max),
        blocks.stream().mapToDouble(Extremes::step).min().orElseThrow());
  }

  /** Whether {@code value} is one of the two. */
  boolean includes(double value) {
    return value == low.value || value == high.value;
  }

  /** The time at either limit, outside {@code dropouts}, if the channel clips. */
  List<Span> clipped(List<Span> dropouts) {
    List<Span> held =
        Spans.subtract(
            Spans.union(Stream.concat(low.held.stream(), high.held.stream()).toList()), dropouts);
    return high.value - low.value >= LEAST_STEPS * step
            && held.stream().filter(span -> span.length() >= LEAST_RUN).count() >= LEAST_RUNS
        ? held
        : List.of();
  }
}
