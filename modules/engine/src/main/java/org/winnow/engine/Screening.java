package org.winnow.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.RunContext;

/** Checks what goes into a method and what comes out, so that no method has to. */
final class Screening {
  private static final int BLOCK = 1 << 12;

  /** {@code firstInvalid} is −1 if every sample is finite. */
  private record Scan(long firstInvalid, boolean flat) {
    Scan then(Scan later) {
      return new Scan(firstInvalid >= 0 ? firstInvalid : later.firstInvalid, flat && later.flat);
    }
  }

  private Screening() {}

  /** The rows that the method is given. */
  static int[] usableRows(Recording recording, MethodInfo info, RunContext context) {
    StoredSignal.requireSupported(recording.signal().samples());
    if (recording.signal().samples() < 2) {
      throw new InputException(
          "The recording is too short: it has "
              + recording.signal().samples()
              + " samples. Use a longer one.");
    }
    int[] good = recording.goodEeg();
    List<Scan> scans = scan(recording.signal().pick(good), context);
    List<Integer> usable = new ArrayList<>();
    List<Channel> flat = new ArrayList<>();
    for (int i = 0; i < good.length; i++) {
      Channel channel = recording.channels().get(good[i]);
      if (scans.get(i).firstInvalid() >= 0) {
        throw new InputException(
            "Channel "
                + channel.name()
                + " has a NaN or infinite sample at "
                + Numbers.rounded(scans.get(i).firstInvalid() / recording.rate(), 3)
                + " s. Mark the channel bad (--bad on the command line), or repair the file.");
      }
      if (scans.get(i).flat() && info.role() != MethodInfo.Role.PREPARATION) {
        flat.add(channel);
      } else {
        usable.add(good[i]);
      }
    }
    if (!flat.isEmpty()) {
      context.warn(
          "Flat channels were left as they are: "
              + flat.stream().map(Channel::name).collect(Collectors.joining(", "))
              + ".");
    }
    if (usable.size() < info.minChannels()) {
      throw new InputException(
          "It needs at least "
              + info.minChannels()
              + " EEG channels that are neither bad nor flat, and the recording has "
              + usable.size()
              + ". Check the channel types, or choose another method.");
    }
    return usable.stream().mapToInt(Integer::intValue).toArray();
  }

  /** What a method returned, in the host's own storage and known to be finite. */
  static Signal accept(
      @Nullable Signal output, Recording given, MethodInfo info, RunContext context) {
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
    List<Scan> scans = scan(stored, context);
    for (int channel = 0; channel < scans.size(); channel++) {
      if (scans.get(channel).firstInvalid() >= 0) {
        throw notFinite(info, given.channels().get(channel));
      }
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
    List<Scan> after = scan(output.signal(), context);
    if (after.stream().allMatch(scan -> scan.firstInvalid() < 0)) {
      return;
    }
    List<Scan> before = scan(input.signal(), context);
    List<String> inherited = new ArrayList<>();
    for (int c = 0; c < after.size(); c++) {
      Channel channel = output.channels().get(c);
      if (after.get(c).firstInvalid() >= 0) {
        OptionalInt row = input.indexOf(channel.name());
        if ((row.isPresent() ? List.of(before.get(row.getAsInt())) : before)
            .stream().allMatch(scan -> scan.firstInvalid() < 0)) {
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

  /** Time outermost: a multiplexed file is then read once, and not once for each channel. */
  private static List<Scan> scan(Signal signal, RunContext context) {
    double[][] first = signal.read(new Span(0, 1));
    List<Span> blocks = new Span(0, signal.samples()).blocks(BLOCK);
    List<List<Scan>> parts =
        context.map(
            blocks.size(),
            index -> {
              Span block = blocks.get(index);
              double[] values = new double[block.size()];
              return IntStream.range(0, first.length)
                  .mapToObj(
                      c -> {
                        signal.read(c, block.start(), values, 0, values.length);
                        return scan(values, block.start(), first[c][0]);
                      })
                  .toList();
            });
    return IntStream.range(0, first.length)
        .mapToObj(c -> parts.stream().map(part -> part.get(c)).reduce(Scan::then).orElseThrow())
        .toList();
  }

  private static Scan scan(double[] values, long start, double first) {
    boolean flat = true;
    for (int t = 0; t < values.length; t++) {
      if (!Double.isFinite(values[t])) {
        return new Scan(start + t, false);
      }
      flat = flat && values[t] == first;
    }
    return new Scan(-1, flat);
  }
}
