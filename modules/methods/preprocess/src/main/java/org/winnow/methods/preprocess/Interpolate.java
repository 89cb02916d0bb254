package org.winnow.methods.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Decider;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.numerics.SphericalSpline;

/** Rebuilds the bad EEG channels from the good ones, by Perrin's spherical splines. */
@ServiceProvider(service = Method.class, position = 2055)
public final class Interpolate implements Decider {
  private static final int FEWEST_SOURCES = 3;
  private static final int BLOCK = 2048;
  private static final MethodInfo INFO =
      MethodInfo.of(
              "interpolate",
              "Interpolate bad channels",
              MethodInfo.Role.PREPARATION,
              "Rebuilds the bad EEG channels by spherical splines, and marks them good.")
          .withMissingSamples(true);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Decision decide(Recording recording, RunContext context) {
    Predicate<Channel> bad = channel -> channel.type() == Channel.Type.EEG && channel.isBad();
    Predicate<Channel> located = channel -> channel.position().isPresent();
    if (rows(recording, bad).length == 0) {
      context.warn("No EEG channel is marked bad, so nothing was changed.");
      return (same, any) -> same;
    }
    int[] targets = rows(recording, bad.and(located));
    int[] sources = rows(recording, located.and(Channel::isGoodEeg));
    String lost = names(recording, bad.and(located.negate()));
    String unused = names(recording, located.negate().and(Channel::isGoodEeg));
    if (targets.length == 0) {
      throw new InputException(
          "No position is known for "
              + lost
              + ", so nothing can be rebuilt. Use a file with positions or with 10-05 names, or"
              + " leave this step out.");
    }
    if (sources.length < FEWEST_SOURCES) {
      throw new InputException(
          "It needs at least "
              + FEWEST_SOURCES
              + " good EEG channels with positions, and the recording has "
              + sources.length
              + ". Mark fewer channels bad, or leave this step out.");
    }
    if (!lost.isEmpty()) {
      context.warn("These have no position, so they were not rebuilt and stay bad: " + lost + ".");
    }
    if (!unused.isEmpty()) {
      context.warn("These have no position, so nothing was rebuilt from them: " + unused + ".");
    }
    return (input, run) -> rebuild(input, sources, targets, run);
  }

  private static int[] rows(Recording recording, Predicate<Channel> test) {
    return IntStream.range(0, recording.channels().size())
        .filter(row -> test.test(recording.channels().get(row)))
        .toArray();
  }

  private static String names(Recording recording, Predicate<Channel> test) {
    return recording.channels().stream()
        .filter(test)
        .map(Channel::name)
        .collect(Collectors.joining(", "));
  }

  private static Recording rebuild(
      Recording recording, int[] sources, int[] targets, RunContext context) {
    Signal signal = recording.signal();
    SignalBuffer output = context.newBuffer(signal.channels(), signal.samples());
    Map<List<Integer>, double[][]> splines = new ConcurrentHashMap<>();
    List<Span> blocks = recording.span().blocks(BLOCK);
    context.forEach(
        blocks.size(),
        index -> {
          double[][] x = signal.read(blocks.get(index));
          for (Span run : runs(x, sources)) {
            List<Integer> present =
                Arrays.stream(sources)
                    .filter(row -> Double.isFinite(x[row][(int) run.start()]))
                    .boxed()
                    .toList();
            if (present.size() >= FEWEST_SOURCES) {
              double[][] weights =
                  splines.computeIfAbsent(present, rows -> weights(recording, rows, targets));
              for (int i = 0; i < targets.length; i++) {
                mix(x, present, weights[i], run, x[targets[i]]);
              }
            } else if (!present.isEmpty()) {
              context.warn(
                  "Where fewer than "
                      + FEWEST_SOURCES
                      + " good channels have a signal, the bad ones keep their own samples.");
            }
          }
          for (int c = 0; c < x.length; c++) {
            output.write(c, blocks.get(index).start(), x[c]);
          }
        });
    List<Channel> channels = new ArrayList<>(recording.channels());
    Arrays.stream(targets).forEach(row -> channels.set(row, channels.get(row).withBad(false)));
    return recording.toBuilder().signal(output).channels(channels).build();
  }

  /** The stretches of a block in each of which the same sources have a signal. */
  private static List<Span> runs(double[][] x, int[] sources) {
    long[] cuts =
        LongStream.concat(
                LongStream.of(0, x[0].length),
                Arrays.stream(sources)
                    .boxed()
                    .flatMap(row -> Missing.in(x[row], 0).stream())
                    .flatMapToLong(span -> LongStream.of(span.start(), span.end())))
            .distinct()
            .sorted()
            .toArray();
    return IntStream.range(1, cuts.length).mapToObj(i -> new Span(cuts[i - 1], cuts[i])).toList();
  }

  /** Targets × sources. */
  private static double[][] weights(Recording recording, List<Integer> sources, int[] targets) {
    IntFunction<Position> position = row -> recording.channels().get(row).position().orElseThrow();
    List<Position> electrodes = sources.stream().map(position::apply).toList();
    return Arrays.stream(targets)
        .mapToObj(row -> SphericalSpline.weights(electrodes, position.apply(row)))
        .toArray(double[][]::new);
  }

  private static void mix(
      double[][] x, List<Integer> sources, double[] weights, Span run, double[] into) {
    Arrays.fill(into, (int) run.start(), (int) run.end(), 0);
    for (int i = 0; i < weights.length; i++) {
      double[] source = x[sources.get(i)];
      for (int t = (int) run.start(); t < run.end(); t++) {
        into[t] += weights[i] * source[t];
      }
    }
  }
}
