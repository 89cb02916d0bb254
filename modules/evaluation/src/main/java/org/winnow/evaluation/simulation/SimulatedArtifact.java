package org.winnow.evaluation.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Position;
import org.winnow.api.Span;

/** The kinds of artifact that can be simulated, at typical sizes in µV. */
enum SimulatedArtifact {
  BLINK(0.45) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      // The lid closes faster than it opens.
      double[] course =
          course(span, phase -> Math.pow(Math.sin(Math.PI * Math.pow(phase, 0.7)), 3));
      double peak = 130 + 60 * random.nextDouble();
      return Stream.of(-1, 1)
          .map(
              side -> new Burst(span.start(), eye(electrodes, 0.33 * side, 0.93, 2 * peak), course))
          .toList();
    }
  },

  EYE_MOVEMENT(1.2) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      // A glance aside and back: each saccade takes a twentieth of it.
      double[] course =
          course(
              span,
              phase ->
                  0.5 - 0.5 * Math.cos(Math.PI * Math.min(1, 20 * Math.min(phase, 1 - phase))));
      double size = (random.nextBoolean() ? 1 : -1) * (120 + 100 * random.nextDouble());
      return Stream.of(-1, 1)
          .map(
              side ->
                  new Burst(span.start(), eye(electrodes, 0.75 * side, 0.65, side * size), course))
          .toList();
    }
  },
  MUSCLE(1.2) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      double[] envelope = course(span, phase -> Math.sqrt(Math.sin(Math.PI * phase)));
      List<Burst> units = new ArrayList<>();
      for (int unit = 0; unit < 4; unit++) {
        double[] burst =
            SimulatedEeg.noise(
                Math.min(20, rate / 4), Math.min(100, 0.45 * rate), rate, span.size(), random);
        Arrays.setAll(burst, t -> burst[t] * envelope[t]);
        units.add(
            new Burst(
                span.start(),
                SimulatedEeg.spread(
                    electrodes,
                    new Position(unit % 2 == 0 ? -1 : 1, unit < 2 ? 0.4 : -0.1, 0.2),
                    0.35,
                    30 + 15 * random.nextDouble()),
                burst));
      }
      return units;
    }
  },
  POP(0.6) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      double[] weights = new double[electrodes.size()];
      weights[random.nextInt(weights.length)] =
          (random.nextBoolean() ? 1 : -1) * (200 + 150 * random.nextDouble());
      return List.of(
          new Burst(
              span.start(), weights, course(span, phase -> Math.exp(-5 * phase) * (1 - phase))));
    }
  },
  MOTION(1.8) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      Position direction = new Position(random.nextGaussian(), random.nextGaussian(), 0.3);
      double cycles = 2 + 2 * random.nextDouble();
      double[] weights =
          electrodes.stream()
              .mapToDouble(
                  electrode -> 110 * electrode.cosine(direction) + 15 * random.nextGaussian())
              .toArray();
      return List.of(
          new Burst(
              span.start(),
              weights,
              course(
                  span,
                  phase ->
                      Math.pow(Math.sin(Math.PI * phase), 2)
                          * Math.sin(2 * Math.PI * cycles * phase))));
    }
  };

  /** The usual length. */
  private final double seconds;

  SimulatedArtifact(double seconds) {
    this.seconds = seconds;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A length near the usual, in samples. */
  int length(double rate, Random random) {
    return (int) Math.max(3, Math.round(seconds * rate * (0.85 + 0.3 * random.nextDouble())));
  }

  /** The sources of one artifact that fills {@code span}. */
  abstract List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random);

  /** The same, with a pattern that moves by {@code angle} radians, in a random direction. */
  List<Burst> wandering(
      List<Position> electrodes, Span span, double rate, double angle, Random random) {
    Position axis =
        new Position(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    long seed = random.nextLong();
    List<Burst> both = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      // One artifact, seen from two places of the cap, fades from the first into the second.
      double[] share = course(span, phase -> 0.5 - 0.5 * side * Math.cos(Math.PI * phase));
      for (Burst burst :
          bursts(
              electrodes.stream()
                  .map(electrode -> turned(electrode, axis, side * angle / 2))
                  .toList(),
              span,
              rate,
              new Random(seed))) {
        both.add(
            new Burst(
                burst.start,
                burst.weights,
                IntStream.range(0, share.length)
                    .mapToDouble(t -> share[t] * burst.course[t])
                    .toArray()));
      }
    }
    return both;
  }

  /** By Rodrigues's formula. */
  private static Position turned(Position p, Position axis, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double along = (1 - cos) * p.cosine(axis);
    return new Position(
        cos * p.x() + sin * (axis.y() * p.z() - axis.z() * p.y()) + along * axis.x(),
        cos * p.y() + sin * (axis.z() * p.x() - axis.x() * p.z()) + along * axis.y(),
        cos * p.z() + sin * (axis.x() * p.y() - axis.y() * p.x()) + along * axis.z());
  }

  /** The field of a source just below the hairline, which falls off exponentially. */
  private static double[] eye(List<Position> electrodes, double x, double y, double peak) {
    Position source = new Position(x, y, -0.1);
    return electrodes.stream()
        .mapToDouble(electrode -> peak * Math.exp(-Math.acos(electrode.cosine(source)) / 0.42))
        .toArray();
  }

  static double[] course(Span span, DoubleUnaryOperator ofPhase) {
    return IntStream.range(0, span.size())
        .mapToDouble(t -> ofPhase.applyAsDouble(t / (double) span.size()))
        .toArray();
  }
}
