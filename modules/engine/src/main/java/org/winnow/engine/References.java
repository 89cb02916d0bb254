package org.winnow.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;

/** Finds the reference channels that a method asks for, and keeps them out of its scores. */
public final class References {
  private static final List<Channel.Type> TYPES =
      List.of(Channel.Type.EOG, Channel.Type.ECG, Channel.Type.EMG);

  private References() {}

  /** The rows that a step asks for. Throws {@link InputException} for a name that is not there. */
  static int[] rows(Recording input, Method method, RunContext context) {
    if (method instanceof ApplyFilter) {
      return ApplyFilter.references(context).stream().mapToInt(input::row).toArray();
    }
    return method
        .info()
        .references()
        .map(each -> rows(input, context.get(each)))
        .orElse(new int[0]);
  }

  private static int[] rows(Recording input, ChannelNames selection) {
    String text = selection.toString();
    // Commas are how a list says that it holds only names.
    if (text.contains(",") || (text.contains("/") && input.indexOf(text).isPresent())) {
      return selection.rows(input);
    }
    return Arrays.stream(text.split("/"))
        .map(String::strip)
        .filter(part -> !part.isEmpty() && !part.equalsIgnoreCase("none"))
        .flatMapToInt(part -> rows(input, part))
        .distinct()
        .toArray();
  }

  /** A word in lower case is a type. In any other case, a channel of just that name comes first. */
  private static IntStream rows(Recording input, String part) {
    boolean named = !part.equals(part.toLowerCase(Locale.ROOT)) && input.indexOf(part).isPresent();
    return TYPES.stream()
        .filter(type -> !named && type.name().equalsIgnoreCase(part))
        .findFirst()
        .map(
            type ->
                IntStream.range(0, input.channels().size())
                    .filter(
                        row ->
                            input.channels().get(row).type() == type
                                && !input.channels().get(row).isBad()))
        .orElseGet(() -> IntStream.of(input.row(part)));
  }

  /** Whether a recording has the references that a method needs at its defaults. */
  public static boolean suffice(Recording input, MethodInfo info) {
    try {
      return info.references().map(each -> rows(input, each.defaultValue()).length).orElse(0)
          >= info.minReferences();
    } catch (InputException e) {
      return false;
    }
  }

  /**
   * Those rows as a method gets them: filtered like the EEG, without any that hold no signal, and
   * level wherever one drops out. Nothing is said of dropouts in the EEG's {@code gaps}.
   */
  static Recording of(
      Recording input, int[] rows, MethodInfo info, List<Span> gaps, StepContext context) {
    Recording usable = rows.length == 0 ? input.references() : usable(input, rows, gaps, context);
    if (usable.channels().size() < info.minReferences()) {
      throw new InputException(
          "It needs "
              + (info.minReferences() == 1
                  ? "a reference channel"
                  : info.minReferences() + " reference channels")
              + ", and references="
              + info.references().map(context::get).orElseThrow()
              + " gives "
              + usable.channels().size()
              + " that "
              + (usable.channels().size() == 1 ? "is" : "are")
              + " neither bad nor flat. Name some, as in references=Fp1/Fp2, or check the channel"
              + " types.");
    }
    return usable;
  }

  private static Recording usable(
      Recording input, int[] rows, List<Span> gaps, StepContext context) {
    Dropouts dropouts = Dropouts.of(input, rows, context);
    List<Integer> alive = new ArrayList<>();
    List<List<Span>> missing = new ArrayList<>();
    for (int c = 0; c < rows.length; c++) {
      Channel channel = input.channels().get(rows[c]);
      // A trigger or a switch is flat by design.
      boolean steps =
          channel.type() == Channel.Type.TRIGGER || !channel.unit().equals(Channel.MICROVOLT);
      List<Span> out =
          steps && !dropouts.constant().get(c) ? dropouts.invalid().get(c) : dropouts.of(c);
      List<Span> own = Spans.subtract(out, gaps);
      if (!Coverage.isAlive(own, input.signal().samples() - Spans.length(gaps))) {
        context.warn(
            "The reference "
                + channel.name()
                + " is flat or NaN most of the time, and was left out.");
        continue;
      }
      if (!own.isEmpty()) {
        context.warn(
            "The reference "
                + channel.name()
                + " holds no signal "
                + Coverage.when(own, input.rate())
                + ". The method got a level line there, so the artifacts of that time may stay.");
      }
      alive.add(rows[c]);
      missing.add(Spans.union(Stream.concat(out.stream(), gaps.stream()).toList()));
    }
    Recording picked = input.pick(alive.stream().mapToInt(Integer::intValue).toArray());
    Signal filtered = Filtering.repeat(picked, context);
    Signal live = Patched.of(filtered, missing::get, c -> Patched.Source.constant(Double.NaN));
    double[] levels =
        IntStream.range(0, alive.size())
            .mapToDouble(
                c ->
                    missing.get(c).isEmpty()
                        ? 0
                        : DropoutScan.level(live, c, input.rate(), context))
            .toArray();
    return picked.toBuilder()
        .signal(Patched.of(filtered, missing::get, c -> Patched.Source.constant(levels[c])))
        .build();
  }

  /** The names of the references that the steps between a result's input and output were given. */
  public static List<String> names(Result result) {
    return Stages.of(result).stream()
        .flatMap(stage -> stage.steps().get(0).references().stream())
        .distinct()
        .toList();
  }

  /** Those of {@link #names} that are good EEG, and that other methods clean. */
  public static List<String> amongEeg(Result result) {
    List<String> names = names(result);
    return result.input().channels().stream()
        .filter(channel -> channel.isGoodEeg() && names.contains(channel.name()))
        .map(Channel::name)
        .toList();
  }

  /** Those of {@link #names}, as the steps got them. */
  public static Recording given(Result result) {
    Recording input = result.input();
    int[] rows = names(result).stream().mapToInt(input::row).toArray();
    return rows.length == 0
        ? input.references()
        : usable(input, rows, List.of(), Runner.shared().plainContext());
  }

  /** The {@code masked} form of a result, with the references among its EEG flagged bad. */
  static Result unscored(Result masked, Result result) {
    List<String> names = amongEeg(result);
    return names.isEmpty()
        ? masked
        : Result.ofStages(
            masked.label(),
            flagged(masked.input(), names, true),
            flagged(masked.output(), names, true),
            masked.stages());
  }

  /** A scorer's variation of an {@link #unscored} input, with the flags that the steps saw. */
  static Recording restored(Recording varied, Result result) {
    return flagged(varied, amongEeg(result), false);
  }

  private static Recording flagged(Recording recording, List<String> names, boolean bad) {
    return recording.toBuilder()
        .channels(
            recording.channels().stream()
                .map(channel -> names.contains(channel.name()) ? channel.withBad(bad) : channel)
                .toList())
        .build();
  }
}
