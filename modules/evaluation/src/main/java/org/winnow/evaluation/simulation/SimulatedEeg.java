package org.winnow.evaluation.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.engine.Storage;
import org.winnow.formats.Montage;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.ZeroPhaseFilter;

/** Artifact-free EEG: 1/f sources that spread over the scalp, posterior alpha, and sensor noise. */
public final class SimulatedEeg {
  public static final Parameter<Integer> CHANNELS =
      Parameter.integer("channels", 19, 2, 512, "Number of channels.");
  public static final Parameter<Double> RATE =
      Parameter.decimal("rate", 250, 50, 20_000, "Sampling rate.").withUnit("Hz");
  public static final Parameter<Double> SECONDS =
      Parameter.decimal("seconds", 90, 2, 86_400, "Length.").withUnit("s");

  static final List<String> TEN_TWENTY =
      List.of(
          "Fp1", "Fp2", "F7", "F3", "Fz", "F4", "F8", "T7", "C3", "Cz", "C4", "T8", "P7", "P3",
          "Pz", "P4", "P8", "O1", "O2");

  /** Of one channel. A source is filtered whole, on the heap, before it is stored. */
  private static final int MAX_SAMPLES = 25_000_000;

  /** Values of sensor noise that are held at once. */
  private static final int NOISE_VALUES = 1 << 24;

  private static final int BLOCK = 1 << 11;
  private static final int SOURCES = 24;
  private static final double SOURCE_UV = 6;
  private static final double ALPHA_UV = 12;
  private static final double SENSOR_UV = 0.7;

  /** Takes one channel's samples, in µV, from sample {@code from}. */
  interface Sink {
    void accept(int channel, int from, double[] block);
  }

  private SimulatedEeg() {}

  /**
   * A clean recording. 19 channels are the 10-20 system's, and any other number is spread evenly.
   */
  public static Recording recording(int channels, double rate, double seconds, long seed) {
    long samples = Math.round(rate * seconds);
    if (samples > MAX_SAMPLES) {
      throw new InputException(
          "Simulated EEG can have "
              + MAX_SAMPLES
              + " samples per channel, and this would have "
              + samples
              + ". Shorten it, or lower the rate.");
    }
    List<Channel> cap =
        channels == TEN_TWENTY.size()
            ? TEN_TWENTY.stream()
                .map(
                    label -> Channel.eeg(label).withPosition(Montage.position(label).orElseThrow()))
                .toList()
            : IntStream.range(0, channels)
                .mapToObj(c -> Channel.eeg("E" + (c + 1)).withPosition(spiral(c, channels)))
                .toList();
    SignalBuffer eeg = Storage.allocate(channels, samples);
    generate(
        positions(cap),
        rate,
        (int) samples,
        new Random(new SplittableRandom(seed).nextLong()),
        eeg::write);
    return Recording.builder(eeg, rate, cap).name("Clean EEG (simulated)").build();
  }

  /** The channels' positions, with an arbitrary one where there is none. */
  static List<Position> positions(List<Channel> channels) {
    return IntStream.range(0, channels.size())
        .mapToObj(c -> channels.get(c).position().orElse(spiral(c, channels.size())))
        .toList();
  }

  /** The same, with a warning if there was need of one. */
  static List<Position> positions(Recording eeg, RunContext context) {
    if (eeg.channels().stream().anyMatch(channel -> channel.position().isEmpty())) {
      context.warn("Channels without a position were given an arbitrary one.");
    }
    return positions(eeg.channels());
  }

  /** Points of equal area over the scalp, the first on the forehead. */
  private static Position spiral(int index, int count) {
    double z = 0.2 + 0.8 * (index + 0.5) / count;
    double angle = index * Math.PI * (3 - Math.sqrt(5));
    return new Position(
        Math.sqrt(1 - z * z) * Math.sin(angle), Math.sqrt(1 - z * z) * Math.cos(angle), z);
  }

  /** Gives {@code sink} every sample of every electrode, in blocks. */
  static void generate(
      List<Position> electrodes, double rate, int samples, Random random, Sink sink) {
    List<double[]> weights = new ArrayList<>();
    List<Course> courses = new ArrayList<>();
    for (int i = 0; i < SOURCES; i++) {
      Position source =
          new Position(
              random.nextGaussian(), random.nextGaussian(), Math.abs(random.nextGaussian()));
      weights.add(spread(electrodes, source, 0.7, SOURCE_UV));
      courses.add(Course.of(pink(rate, samples, random)));
    }
    for (int side : new int[] {-1, 1}) {
      weights.add(spread(electrodes, new Position(0.3 * side, -0.85, 0.45), 0.6, ALPHA_UV));
      courses.add(Course.of(noise(8.5, 11.5, rate, samples, random)));
    }
    // A seed fixes the sensor noise channel after channel. Several are drawn ahead, so that they
    // share one pass over the sources.
    int group = Math.max(1, Math.min(electrodes.size(), NOISE_VALUES / samples));
    double[][] sensors = new double[group][samples];
    for (int first = 0; first < electrodes.size(); first += group) {
      int count = Math.min(group, electrodes.size() - first);
      for (int c = 0; c < count; c++) {
        Arrays.setAll(sensors[c], t -> SENSOR_UV * random.nextGaussian());
      }
      for (Span block : new Span(0, samples).blocks(BLOCK)) {
        int from = (int) block.start();
        double[][] eeg = new double[count][block.size()];
        for (int i = 0; i < courses.size(); i++) {
          double[] course = courses.get(i).read(block);
          for (int c = 0; c < count; c++) {
            add(eeg[c], weights.get(i)[first + c], course);
          }
        }
        for (int c = 0; c < count; c++) {
          add(eeg[c], 1, Arrays.copyOfRange(sensors[c], from, from + block.size()));
          sink.accept(first + c, from, eeg[c]);
        }
      }
    }
  }

  /**
   * A source's weight at each electrode: {@code peak}, falling as a Gaussian of {@code width}
   * radians.
   */
  static double[] spread(List<Position> electrodes, Position source, double width, double peak) {
    return electrodes.stream()
        .mapToDouble(
            electrode ->
                peak * Math.exp(-0.5 * Math.pow(Math.acos(electrode.cosine(source)) / width, 2)))
        .toArray();
  }

  private static void add(double[] sum, double weight, double[] course) {
    for (int t = 0; t < course.length; t++) {
      sum[t] += weight * course[t];
    }
  }

  /** Band-limited Gaussian noise with an SD of 1. */
  static double[] noise(double low, double high, double rate, int samples, Random random) {
    // The run-in keeps the filter's start-up out of the result.
    int margin = (int) (2 * rate / low);
    Signal white =
        Signal.of(
            new double[][] {
              DoubleStream.generate(random::nextGaussian).limit(samples + 2L * margin).toArray()
            });
    double[] filtered =
        ZeroPhaseFilter.bandPass(2, low, high, rate).apply(white, 0, new Span(0, white.samples()));
    return unitSd(Arrays.copyOfRange(filtered, margin, margin + samples));
  }

  /** Relaxation processes an octave apart, each of equal variance, sum to a 1/f spectrum. */
  private static double[] pink(double rate, int samples, Random random) {
    double[] sum = new double[samples];
    for (double hertz = 0.5; hertz < Math.min(20, rate / 2); hertz *= 2) {
      double memory = Math.exp(-2 * Math.PI * hertz / rate);
      double level = random.nextGaussian();
      for (int t = 0; t < samples; t++) {
        level = memory * level + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        sum[t] += level;
      }
    }
    return unitSd(sum);
  }

  private static double[] unitSd(double[] x) {
    double sd = Statistics.sd(x);
    return Arrays.stream(x).map(value -> value / sd).toArray();
  }
}
