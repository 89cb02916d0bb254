package org.winnow.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.engine.Stitched;

/** Small seeded recordings with a known artifact, for testing methods. */
public final class TestRecordings {
  /** The sampling rate, in Hz. */
  public static final int RATE = 128;

  private static final int SECONDS = 24;
  private static final int SOURCES = 6;

  private TestRecordings() {}

  /**
   * 24 s of correlated noise with four large slow bumps on all channels and a glitch on one. All
   * are marked, the first 4 s are resting, and the truth is known.
   */
  public static Recording withArtifacts(int channels) {
    Random random = new Random(channels);
    double[][] truth = background(channels, random);
    double[][] values = Arrays.stream(truth).map(double[]::clone).toArray(double[][]::new);
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                new Mark(0, 4L * RATE, Mark.Kind.RESTING),
                new Mark(20L * RATE, (long) SECONDS * RATE, Mark.Kind.CLEAN)));
    for (int second = 5; second < 20; second += 4) {
      marks.add(new Mark((long) second * RATE, (second + 1L) * RATE, Mark.Kind.ARTIFACT));
      for (int t = 0; t < RATE; t++) {
        double bump = 300 * Math.exp(-Math.pow((t - RATE / 2.0) / (0.1 * RATE), 2));
        for (int c = 0; c < channels; c++) {
          values[c][second * RATE + t] += bump / (1 + c);
        }
      }
    }
    marks.add(new Mark(19L * RATE, 20L * RATE, Mark.Kind.ARTIFACT));
    for (int t = 0; t < RATE / 4; t++) {
      values[channels - 1][19 * RATE + RATE / 4 + t] += 150 * Math.sin(t * Math.PI / 4);
    }
    return of(values).toBuilder().marks(Marks.of(marks)).truth(Signal.of(truth)).build();
  }

  /**
   * Reference channels for {@link #withArtifacts}: an EOG that holds its bumps, an ECG and an EMG.
   */
  public static Recording references() {
    Recording blinks = withArtifacts(2);
    double[] bumps = blinks.signal().minus(blinks.truth().orElseThrow()).read(0, blinks.span());
    Random random = new Random(0);
    double[][] values = new double[3][bumps.length];
    for (int t = 0; t < bumps.length; t++) {
      values[0][t] = 2 * bumps[t] + random.nextGaussian();
      values[1][t] = 800 * Math.exp(-Math.pow((t % 107 - 50) / 2.0, 2)) + random.nextGaussian();
      values[2][t] = 10 * random.nextGaussian();
    }
    return Recording.builder(
            Signal.of(values),
            RATE,
            Stream.of(Channel.Type.EOG, Channel.Type.ECG, Channel.Type.EMG)
                .map(type -> Channel.of(type.name(), type, Channel.MICROVOLT))
                .toList())
        .build();
  }

  /** {@code recording} with the channels of {@code more}, which is no shorter, after its own. */
  public static Recording joined(Recording recording, Recording more) {
    double[][] added = more.signal().read(recording.span());
    UnaryOperator<Signal> join =
        signal -> new Joined(signal, Stitched.repeated(Signal.of(added), signal.samples()));
    return recording.toBuilder()
        .signal(join.apply(recording.signal()))
        .truth(recording.truth().map(join).orElse(null))
        .restingEeg(recording.restingEeg().map(join).orElse(null))
        .channels(Stream.concat(recording.channels().stream(), more.channels().stream()).toList())
        .build();
  }

  private record Joined(Signal first, Signal second) implements Signal {
    @Override
    public int channels() {
      return first.channels() + second.channels();
    }

    @Override
    public long samples() {
      return first.samples();
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int length) {
      if (channel < first.channels()) {
        first.read(channel, from, into, offset, length);
      } else {
        second.read(channel - first.channels(), from, into, offset, length);
      }
    }
  }

  /** EEG channels named E1, E2, … with the given values, channels × samples in µV, and no marks. */
  public static Recording of(double[][] values) {
    return Recording.builder(
            Signal.of(values),
            RATE,
            IntStream.rangeClosed(1, values.length).mapToObj(c -> Channel.eeg("E" + c)).toList())
        .build();
  }

  /** A copy of {@code recording} without its truth, after {@code change} has edited its samples. */
  public static Recording edited(Recording recording, Consumer<double[][]> change) {
    double[][] values = samples(recording.signal());
    change.accept(values);
    return recording.toBuilder().signal(Signal.of(values)).truth(null).build();
  }

  /** All of a small signal, channels × samples. */
  public static double[][] samples(Signal signal) {
    return signal.read(new Span(0, signal.samples()));
  }

  /** The sum of squares of a small signal. */
  public static double energy(Signal signal) {
    return Arrays.stream(samples(signal))
        .flatMapToDouble(Arrays::stream)
        .map(value -> value * value)
        .sum();
  }

  /** ‖actual − expected‖ / ‖expected‖, and 0 if they are equal. */
  public static double relativeError(Signal actual, Signal expected) {
    double error = energy(actual.minus(expected));
    return error == 0 ? 0 : Math.sqrt(error / energy(expected));
  }

  private static double[][] background(int channels, Random random) {
    double[][] values = new double[channels][SECONDS * RATE];
    for (int source = 0; source < SOURCES; source++) {
      double[] pattern = random.doubles(channels, -1, 1).toArray();
      double memory = 0.5 + 0.08 * source;
      double level = 0;
      for (int t = 0; t < values[0].length; t++) {
        level = memory * level + 10 * (random.nextDouble() - 0.5) * Math.abs(random.nextGaussian());
        for (int c = 0; c < channels; c++) {
          values[c][t] += pattern[c] * level + 0.3 * random.nextGaussian();
        }
      }
    }
    return values;
  }

  /** 10 log₁₀ of the error's energy before over after, in dB, for a result whose truth is known. */
  public static double gainDb(Result result) {
    Signal truth = result.input().truth().orElseThrow();
    return 10
        * Math.log10(
            energy(result.input().signal().minus(truth))
                / energy(result.output().signal().minus(truth)));
  }

  /** A view of {@code signal} that adds to {@code read} the number of samples read. */
  public static Signal counting(Signal signal, AtomicLong read) {
    return new Signal() {
      @Override
      public int channels() {
        return signal.channels();
      }

      @Override
      public long samples() {
        return signal.samples();
      }

      @Override
      public void read(int channel, long from, double[] into, int offset, int length) {
        read.addAndGet(length);
        signal.read(channel, from, into, offset, length);
      }
    };
  }
}
