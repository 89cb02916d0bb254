package org.winnow.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.RunContext;

/** Checks what comes out of a method, so that nothing later has to. */
final class Screening {
  private static final int BLOCK = 1 << 12;

  private Screening() {}

  /**
   * What a method returned, in the host's own storage and finite but in the {@code excused} time.
   */
  static Signal accept(
      @Nullable Signal output,
      Recording given,
      List<Span> excused,
      MethodInfo info,
      RunContext context) {
    Signal input = given.signal();
    if (output == null
        || output.channels() != input.channels()
        || output.samples() != input.samples()) {
      throw new MethodFailure(
          info.name(),
          "returned "
              + (output == null
                  ? "nothing"
                  : output.channels() + " × " + output.samples() + " samples")
              + " for an input of "
              + input.channels()
              + " × "
              + input.samples(),
          null);
    }
    Signal stored = stored(output, context);
    int faulty =
        areFinite(stored, Spans.subtract(List.of(given.span()), excused), context).indexOf(false);
    if (faulty >= 0) {
      throw notFinite(info, given.channels().get(faulty));
    }
    return stored;
  }

  /** The samples in the host's own storage, where nobody can change them. */
  static Signal stored(Signal signal, RunContext context) {
    StoredSignal stored = signal instanceof StoredSignal own ? own : copy(signal, context);
    stored.seal();
    return stored;
  }

  /** A transform is given every channel, so NaN is its fault only where the input had none. */
  static void requireNoNewGaps(
      Recording input, Recording output, MethodInfo info, RunContext context) {
    List<Boolean> after = areFinite(output.signal(), List.of(output.span()), context);
    if (!after.contains(false)) {
      return;
    }
    List<Boolean> before = areFinite(input.signal(), List.of(input.span()), context);
    List<String> inherited = new ArrayList<>();
    for (int c = 0; c < after.size(); c++) {
      Channel channel = output.channels().get(c);
      if (!after.get(c)) {
        OptionalInt row = input.indexOf(channel.name());
        if (row.isPresent() ? before.get(row.getAsInt()) : !before.contains(false)) {
          throw notFinite(info, channel);
        }
        if (channel.isGoodEeg()) {
          inherited.add(channel.name());
        }
      }
    }
    if (!inherited.isEmpty()) {
      context.warn(
          "The input's NaN or infinite samples are still in " + String.join(", ", inherited) + ".");
    }
  }

  private static MethodFailure notFinite(MethodInfo info, Channel channel) {
    return new MethodFailure(
        info.name(), "returned NaN or infinite samples in " + channel.name(), null);
  }

  private static StoredSignal copy(Signal signal, RunContext context) {
    StoredSignal copy = StoredSignal.allocate(signal.channels(), signal.samples());
    List<Span> blocks = new Span(0, signal.samples()).blocks(BLOCK);
    context.forEach(
        signal.channels(),
        channel ->
            blocks.forEach(
                block -> copy.write(channel, block.start(), signal.read(channel, block))));
    return copy;
  }

  /** By channel. Time is outermost: a multiplexed file is then read once, and not once for each. */
  private static List<Boolean> areFinite(Signal signal, List<Span> spans, RunContext context) {
    List<Span> blocks = spans.stream().flatMap(span -> span.blocks(BLOCK).stream()).toList();
    Set<Integer> faulty = ConcurrentHashMap.newKeySet();
    context.forEach(
        blocks.size(),
        index -> {
          double[] values = new double[blocks.get(index).size()];
          for (int c = 0; c < signal.channels(); c++) {
            signal.read(c, blocks.get(index).start(), values, 0, values.length);
            if (!isFinite(values)) {
              faulty.add(c);
            }
          }
        });
    return IntStream.range(0, signal.channels()).mapToObj(c -> !faulty.contains(c)).toList();
  }

  private static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
