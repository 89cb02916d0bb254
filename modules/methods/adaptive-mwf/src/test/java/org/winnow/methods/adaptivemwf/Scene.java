package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.testkit.TestRecordings;

/** 40 s of noise on a cap of 12 electrodes, to which artifacts and brain events are added. */
final class Scene {
  static final int RATE = 128;

  private static final int SAMPLES = 40 * RATE;

  /** Name, angle from the vertex and angle from the nose to the right, in degrees. */
  private static final List<Channel> CAP =
      Stream.of(
              "Fp1 90 -18",
              "Fp2 90 18",
              "F7 90 -54",
              "F8 90 54",
              "Fz 45 0",
              "C3 45 -90",
              "Cz 0 0",
              "C4 45 90",
              "T7 90 -90",
              "T8 90 90",
              "Pz 45 180",
              "Oz 90 180")
          .map(text -> text.split(" "))
          .map(
              words ->
                  Channel.eeg(words[0])
                      .withPosition(at(Double.parseDouble(words[1]), Double.parseDouble(words[2]))))
          .toList();

  private static final double[] BLINK = {
    1, 1, 0.35, 0.35, 0.3, 0.1, 0.1, 0.1, 0.1, 0.1, 0.04, 0.02
  };

  final double[][] brain = new double[CAP.size()][SAMPLES];
  final double[][] artifact = new double[CAP.size()][SAMPLES];
  private final Random random;

  Scene() {
    this(1);
  }

  Scene(long seed) {
    random = new Random(seed);
    for (int source = 0; source < 16; source++) {
      double[] level = {0};
      add(
          brain,
          field(at(90 * random.nextDouble(), 360 * random.nextDouble()), 40),
          0,
          40,
          time -> level[0] = 0.93 * level[0] + 2 * random.nextGaussian());
    }
    Arrays.stream(brain).forEach(row -> Arrays.setAll(row, t -> row[t] + random.nextGaussian()));
  }

  private static Position at(double down, double round) {
    double ring = Math.sin(Math.toRadians(down));
    return new Position(
        ring * Math.sin(Math.toRadians(round)),
        ring * Math.cos(Math.toRadians(round)),
        Math.cos(Math.toRadians(down)));
  }

  private static double[] field(Position centre, double degrees) {
    return CAP.stream()
        .mapToDouble(
            channel ->
                Math.toDegrees(Math.acos(channel.position().orElseThrow().cosine(centre)))
                    / degrees)
        .map(distance -> Math.exp(-distance * distance / 2))
        .toArray();
  }

  /** {@code course} takes the seconds since {@code start}. */
  private Scene add(
      double[][] to, double[] pattern, double start, double seconds, DoubleUnaryOperator course) {
    for (int t = 0; t < seconds * RATE; t++) {
      double value = course.applyAsDouble(t / (double) RATE);
      for (int c = 0; c < pattern.length; c++) {
        to[c][(int) (start * RATE) + t] += pattern[c] * value;
      }
    }
    return this;
  }

  private static double bump(double time, double centre, double width) {
    return Math.exp(-Math.pow((time - centre) / width, 2) / 2);
  }

  Scene blinks(double... starts) {
    Arrays.stream(starts).forEach(start -> blink(start, 250));
    return this;
  }

  Scene blink(double start, double size) {
    return add(artifact, BLINK, start, 1, time -> size * bump(time, 0.5, 0.08));
  }

  Scene muscle(double start) {
    double[] last = {0};
    return add(
        artifact,
        field(at(90, -90), 30),
        start,
        1,
        time -> Math.sin(Math.PI * time) * (-last[0] + (last[0] = 50 * random.nextGaussian())));
  }

  Scene pop(double start) {
    return add(artifact, field(at(45, 90), 1), start, 1, time -> 300 * Math.exp(-8 * time));
  }

  /** One large heartbeat, whose course is {@link #beat}. */
  Scene heartbeat(double start) {
    return add(artifact, field(at(90, 150), 60), start, 1, time -> 200 * beat(time));
  }

  static double beat(double time) {
    return bump(time, 0.5, 0.015);
  }

  Scene kComplex(double start) {
    return add(
        brain,
        field(at(35, 0), 45),
        start,
        1.5,
        time -> 120 * bump(time, 0.85, 0.17) - 200 * bump(time, 0.45, 0.1));
  }

  Scene spike(double start) {
    return add(
        brain,
        field(at(80, 70), 35),
        start,
        1,
        time -> 70 * bump(time, 0.45, 0.08) - 250 * bump(time, 0.2, 0.013));
  }

  Scene rhythm(double start, double seconds, double hertz) {
    return add(
        brain,
        field(at(70, -100), 35),
        start,
        seconds,
        time ->
            120
                * Math.sqrt(Math.sin(Math.PI * time / seconds))
                * Math.sin(2 * Math.PI * hertz * time));
  }

  Recording recording() {
    double[][] sum = new double[brain.length][SAMPLES];
    IntStream.range(0, sum.length)
        .forEach(c -> Arrays.setAll(sum[c], t -> brain[c][t] + artifact[c][t]));
    return Recording.builder(Signal.of(sum), RATE, CAP).truth(Signal.of(brain)).build();
  }

  static Result run(Recording input, String settings) {
    return Runner.shared()
        .run(
            input,
            Chain.parse("adaptive-mwf" + (settings.isEmpty() ? "" : ":" + settings)),
            Monitor.SILENT);
  }

  /**
   * The energy that is left from {@code from} to {@code to} s of what the truth lacks, or is lost
   * of it.
   */
  static double error(Result result, double from, double to) {
    return TestRecordings.energy(
        result
            .output()
            .signal()
            .minus(result.input().truth().orElseThrow())
            .crop(seconds(from, to)));
  }

  static Span seconds(double from, double to) {
    return new Span((long) (from * RATE), (long) (to * RATE));
  }
}
