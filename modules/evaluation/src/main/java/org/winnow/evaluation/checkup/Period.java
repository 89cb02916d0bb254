package org.winnow.evaluation.checkup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Statistics;

/**
 * About ten {@link Frame}s that stand for a stretch of time. Its measures are quantiles or means of
 * bounded values, so that a blink, a pop or a burst decides nothing. They are NaN for a channel
 * that has no signal in most of the frames.
 */
final class Period {
  static final int LEAST_FRAMES = 4;
  static final int FRAMES = 10;

  /** Of a longer recording, this many seconds are taken, evenly spread. */
  private static final int MOST_FRAMES = 600;

  /** A channel counts as loud only if it is so in all but this share of the frames. */
  private static final double QUIET_SHARE = 0.25;

  final Span span;

  /** Each channel's frames, by their place in the period. */
  private final List<Map<Integer, Frame>> frames;

  final int count;
  private final float[][] correlation;
  private final float[][] distance;

  private Period(Span span, List<Map<Integer, Frame>> frames, int count) {
    this.span = span;
    this.frames = frames;
    this.count = count;
    int channels = frames.size();
    correlation = new float[channels][channels];
    distance = new float[channels][channels];
    for (int a = 0; a < channels; a++) {
      for (int b = 0; b < a; b++) {
        relate(a, b);
      }
    }
  }

  /** The periods of a recording, which cover it; none if it is too short or too slow. */
  static List<Period> sample(Recording eeg, Outages outages, RunContext context) {
    if (eeg.rate() < Frame.LEAST_RATE) {
      return List.of();
    }
    int length = (int) Math.round(eeg.rate());
    List<Span> all =
        Blocks.of(Spans.subtract(eeg.segments(), outages.leftOut()), length).stream()
            .filter(span -> span.length() == length)
            .toList();
    int taken = Math.min(all.size(), MOST_FRAMES);
    if (taken < LEAST_FRAMES) {
      return List.of();
    }
    List<Span> seconds =
        IntStream.range(0, taken)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / taken)))
            .toList();
    int periods = Math.max(1, taken / FRAMES);
    Frame.Analyser analyser = new Frame.Analyser(length);
    return context.map(
        periods,
        p -> {
          int end = (p + 1) * taken / periods;
          List<Span> own = seconds.subList(p * taken / periods, end);
          List<Map<Integer, Frame>> frames = new ArrayList<>();
          eeg.channels().forEach(any -> frames.add(new HashMap<>()));
          for (int f = 0; f < own.size(); f++) {
            for (int c = 0; c < frames.size(); c++) {
              if (outages.isLive(c, own.get(f))) {
                frames.get(c).put(f, analyser.of(eeg.signal().read(c, own.get(f))));
              }
            }
          }
          return new Period(
              new Span(
                  p == 0 ? 0 : own.get(0).start(),
                  end == taken ? eeg.signal().samples() : seconds.get(end).start()),
              frames,
              own.size());
        });
  }

  private void relate(int a, int b) {
    double alike = 0;
    double apart = 0;
    int shared = 0;
    for (int f = 0; f < count; f++) {
      Frame x = frames.get(a).get(f);
      Frame y = frames.get(b).get(f);
      if (x != null && y != null) {
        alike += Frame.dot(x.shape(), y.shape());
        apart += 1 - 2 * Frame.dot(x.wave(), y.wave()) / (x.power() + y.power());
        shared++;
      }
    }
    correlation[a][b] = 2 * shared > count ? (float) (alike / shared) : Float.NaN;
    distance[a][b] = 2 * shared > count ? (float) (apart / shared) : Float.NaN;
  }

  boolean has(int channel) {
    return 2 * frames.get(channel).size() > count;
  }

  /** The frames in which a channel has a signal. */
  Collection<Frame> frames(int channel) {
    return frames.get(channel).values();
  }

  /** The mean correlation of two channels from 2 to 20 Hz. */
  double correlation(int a, int b) {
    return correlation[Math.max(a, b)][Math.min(a, b)];
  }

  /**
   * The electrical distance: the power of two channels' difference, over the sum of their powers.
   */
  double distance(int a, int b) {
    return distance[Math.max(a, b)][Math.min(a, b)];
  }

  /** By channel, how many times the median channel's amplitude it has in most frames. */
  double[] loudness(ToDoubleFunction<Frame> power) {
    double[] usual = new double[count];
    Arrays.setAll(
        usual,
        f ->
            median(
                frames.stream()
                    .map(own -> own.get(f))
                    .filter(Objects::nonNull)
                    .mapToDouble(power)));
    return IntStream.range(0, frames.size())
        .mapToDouble(
            c ->
                has(c)
                    ? Statistics.quantileOfSorted(
                        frames.get(c).entrySet().stream()
                            .mapToDouble(
                                each ->
                                    Math.sqrt(
                                        power.applyAsDouble(each.getValue())
                                            / usual[each.getKey()]))
                            .sorted()
                            .toArray(),
                        QUIET_SHARE)
                    : Double.NaN)
        .toArray();
  }

  /** The waves of some channels, as channels × coefficients, in each frame that they all have. */
  Stream<double[][]> waves(int[] channels) {
    return IntStream.range(0, count)
        .filter(f -> Arrays.stream(channels).allMatch(c -> frames.get(c).containsKey(f)))
        .mapToObj(
            f ->
                Arrays.stream(channels)
                    .mapToObj(c -> requireNonNull(frames.get(c).get(f)).wave())
                    .toArray(double[][]::new));
  }

  /** The upper one of two, leaving out NaN; NaN of none. */
  static double median(DoubleStream values) {
    double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
