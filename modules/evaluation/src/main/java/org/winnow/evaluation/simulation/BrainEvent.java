package org.winnow.evaluation.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.winnow.api.Position;
import org.winnow.api.Span;

/** Brain activity that stands out as an artifact does, with peaks in SD of the EEG around it. */
enum BrainEvent {
  SEIZURE(20) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      double side = random.nextBoolean() ? 1 : -1;
      Position focus = new Position(side, 0.6 * random.nextGaussian(), 0.6 * random.nextDouble());
      double first = 5.5 + 2 * random.nextDouble();
      List<Burst> sources = new ArrayList<>();
      // It slows down as it spreads, and each part that it recruits lags the one before.
      for (int part = 0; part < 3; part++) {
        double onset = 0.2 * part;
        double[] jitter = SimulatedEeg.noise(0.2, 1, rate, span.size(), random);
        double[] course = new double[span.size()];
        double turn = -1.2 * part;
        for (int t = 0; t < course.length; t++) {
          double phase = t / (double) course.length;
          turn += 2 * Math.PI * first * (1 - 0.65 * phase) * (1 + 0.1 * jitter[t]) / rate;
          double envelope =
              Math.max(0, Math.min(1, Math.min(4 * (phase - onset), 20 * (1 - phase))));
          course[t] =
              envelope
                  * (1 + 0.2 * jitter[course.length - 1 - t])
                  * (Math.sin(turn) + 0.35 * Math.sin(2 * turn) + 0.15 * Math.sin(3 * turn));
        }
        Position place =
            new Position(
                focus.x() - 0.35 * side * part,
                focus.y() + 0.3 * random.nextGaussian(),
                focus.z() + 0.25 * part);
        sources.add(
            new Burst(
                span.start(), SimulatedEeg.spread(electrodes, place, 0.45, 5 - part), course));
      }
      return sources;
    }
  },
  SPIKE_WAVE(6) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      double cycles = span.length() / rate * (2.8 + 0.6 * random.nextDouble());
      DoubleUnaryOperator envelope = phase -> Math.min(1, 12 * Math.min(phase, 1 - phase));
      return List.of(
          new Burst(
              span.start(),
              SimulatedEeg.spread(electrodes, new Position(0, 0.7, 0.7), 0.8, -9),
              SimulatedArtifact.course(
                  span,
                  phase -> envelope.applyAsDouble(phase) * bump(cycles * phase % 1, 0.12, 0.04))),
          new Burst(
              span.start(),
              SimulatedEeg.spread(electrodes, new Position(0, 0.5, 0.85), 1, 7),
              SimulatedArtifact.course(
                  span,
                  phase ->
                      envelope.applyAsDouble(phase)
                          * Math.cos(2 * Math.PI * (cycles * phase - 0.15)))));
    }
  },
  K_COMPLEX(1.4) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      Position focus =
          new Position(0.1 * random.nextGaussian(), 0.6 + 0.15 * random.nextGaussian(), 0.8);
      return List.of(
          new Burst(
              span.start(),
              SimulatedEeg.spread(electrodes, focus, 0.8, 7 + 4 * random.nextDouble()),
              SimulatedArtifact.course(
                  span, phase -> 0.6 * bump(phase, 0.58, 0.12) - bump(phase, 0.3, 0.07))));
    }
  },
  SPINDLE(1.4) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      double cycles = span.length() / rate * (12 + 2 * random.nextDouble());
      return List.of(
          new Burst(
              span.start(),
              SimulatedEeg.spread(
                  electrodes, new Position(0, 0.2 * random.nextGaussian(), 1), 0.7, 3),
              SimulatedArtifact.course(
                  span,
                  phase ->
                      Math.pow(Math.sin(Math.PI * phase), 2)
                          * Math.sin(2 * Math.PI * cycles * phase))));
    }
  },
  SPIKE(0.6) {
    @Override
    List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random) {
      Position focus = new Position(random.nextBoolean() ? 1 : -1, 0.3, 0.4);
      return List.of(
          new Burst(
              span.start(),
              SimulatedEeg.spread(electrodes, focus, 0.45, -8 - 4 * random.nextDouble()),
              SimulatedArtifact.course(
                  span,
                  phase ->
                      bump(phase, 0.15, 0.02)
                          - 0.4 * bump(phase, 0.24, 0.04)
                          + 0.45 * bump(phase, 0.55, 0.12))));
    }
  };

  /** The usual length. */
  final double seconds;

  BrainEvent(double seconds) {
    this.seconds = seconds;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The sources of one event that fills {@code span}. */
  abstract List<Burst> bursts(List<Position> electrodes, Span span, double rate, Random random);

  private static double bump(double phase, double centre, double width) {
    return Math.exp(-0.5 * Math.pow((phase - centre) / width, 2));
  }
}
