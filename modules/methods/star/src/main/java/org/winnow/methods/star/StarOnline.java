package org.winnow.methods.star;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Matrices;

/** The causal STAR of de Cheveigné (2016), section 4.4: no output depends on a later sample. */
@ServiceProvider(service = Method.class, position = 600)
public final class StarOnline implements Cleaner {
  static final Parameter<Integer> SMOOTH =
      Parameter.integer(
              "smooth", 10, 1, 1000, "Time constant of the running mean of the eccentricity.")
          .withUnit("samples");
  static final Parameter<Double> BOOTSTRAP =
      Parameter.decimal(
              "bootstrap",
              5,
              0.5,
              600,
              "Time at the start that is only learnt from, and is not cleaned.")
          .withUnit("s");
  static final Parameter<Double> MEMORY =
      Parameter.decimal(
              "memory", 30, 1, 100_000, "Time constant with which the covariance forgets.")
          .withUnit("s");
  static final Parameter<Double> UPDATE =
      Parameter.decimal("update", 0.5, 0.05, 10, "Time between updates of the projections.")
          .withUnit("s");

  private static final MethodInfo INFO =
      MethodInfo.of(
              "star-online",
              "STAR online",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "STAR without any look ahead, with a covariance that follows slow changes.")
          .withCitation(new Star().info().citation())
          .withMinChannels(3)
          .withDefaultComparison(false)
          .withParameters(
              Star.THRESHOLD,
              Star.NEIGHBOURS,
              Star.NEIGHBOURS_BY,
              SMOOTH,
              BOOTSTRAP,
              MEMORY,
              UPDATE);

  private static final int BOOTSTRAP_ROUNDS = 3;

  /** A period with less clean time than this counts toward a change that must be learnt anew. */
  private static final double LOCKED = 0.1;

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    Signal signal = eeg.signal();
    int window = (int) Math.max(32, context.get(BOOTSTRAP) * eeg.rate());
    if (signal.samples() <= window) {
      throw new InputException(
          "The recording is too short: it ends within the bootstrap of "
              + Numbers.rounded(window / eeg.rate(), 2)
              + " s. Lower bootstrap, or use star.");
    }
    SignalBuffer removed = context.newBuffer(signal.channels(), signal.samples());
    LeakyModel model = bootstrap(eeg, new Span(0, window), context);
    long locked = 0;
    for (Span period :
        Blocks.of(
            Spans.intersect(eeg.segments(), List.of(new Span(window, signal.samples()))),
            (int) Math.max(1, context.get(UPDATE) * eeg.rate()))) {
      context.progress(period.start() / (double) signal.samples());
      if (eeg.segmentAt(period.start()).start() == period.start()) {
        model.restartSmoothing();
      }
      DMatrixRMaj x = Matrices.read(signal, period);
      DMatrixRMaj artifact = x.createLike();
      boolean[] contaminated = model.scan(x, artifact);
      IntStream.range(0, x.numRows)
          .forEach(c -> removed.write(c, period.start(), artifact.data, c * x.numCols, x.numCols));
      locked = new Partition(contaminated).cleanShare() < LOCKED ? locked + period.length() : 0;
      if (locked >= window) {
        // Contaminated time teaches nothing, so after a lasting change the old model would flag
        // everything for ever.
        context.warn(
            "The channels' correlations changed for longer than the bootstrap, so they were learnt"
                + " anew.");
        model = bootstrap(eeg, new Span(period.end() - window, period.end()), context);
        locked = 0;
      } else {
        model.learn(x, contaminated, 1 / (context.get(MEMORY) * eeg.rate()));
      }
    }
    return signal.minus(removed);
  }

  /** Phase 1 of the offline method, on samples that have passed. */
  private static LeakyModel bootstrap(Recording eeg, Span span, RunContext context) {
    DMatrixRMaj x = Matrices.read(eeg.signal(), span);
    LeakyModel model = new LeakyModel(x, new boolean[x.numCols], eeg.channels(), context);
    for (int round = 0; round < BOOTSTRAP_ROUNDS; round++) {
      boolean[] contaminated = model.scan(x, x.createLike());
      if (new Partition(contaminated).cleanShare() >= Star.MIN_CLEAN.defaultValue()) {
        model = new LeakyModel(x, contaminated, eeg.channels(), context);
      }
    }
    model.restartSmoothing();
    return model;
  }
}
