package org.winnow.methods.star;

import java.util.Arrays;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.ZeroPhaseFilter;

/** Sparse time artifact removal: de Cheveigné (2016), section 2.2. */
@ServiceProvider(service = Method.class, position = 200)
public final class Star implements Cleaner {
  enum NeighboursBy {
    CORRELATION,
    POSITION
  }

  enum Variant {
    PAPER,
    NOISETOOLS
  }

  static final Parameter<Double> THRESHOLD =
      Parameter.decimal(
          "threshold",
          2,
          0.1,
          100,
          "Eccentricity above which a sample is contaminated. Lower repairs more.");
  static final Parameter<Integer> NEIGHBOURS =
      Parameter.integer(
          "neighbours",
          10,
          0,
          1024,
          "Number of channels each is rebuilt from. 0 takes all the others.");
  static final Parameter<NeighboursBy> NEIGHBOURS_BY =
      Parameter.choice("neighbours-by", NeighboursBy.CORRELATION, "How the neighbours are chosen.");
  static final Parameter<Integer> DEPTH =
      Parameter.integer("depth", 1, 1, 64, "Most channels repaired at one sample.");
  static final Parameter<Integer> SMOOTH =
      Parameter.integer(
              "smooth", 10, 1, 1000, "Boxcar run forward and backward over the eccentricity.")
          .withUnit("samples");
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer(
          "iterations", 3, 1, 50, "Times the clean part and its covariance are estimated.");
  static final Parameter<Double> MIN_CLEAN =
      Parameter.decimal(
          "min-clean",
          0.3,
          0,
          0.99,
          "The threshold rises by 10% until this share of the time is clean.");
  static final Parameter<Integer> PASSES =
      Parameter.integer("passes", 1, 1, 20, "Times the whole method is applied.");
  static final Parameter<Variant> VARIANT =
      Parameter.choice(
          "variant",
          Variant.PAPER,
          "noisetools detects as NoiseTools' nt_star does, which depends on channel order.");

  static final Parameter<Double> SPLIT =
      Parameter.decimal(
              "split",
              0,
              0,
              10_000,
              "Only activity above this frequency is repaired, and the rest is left as it is. 0"
                  + " repairs all.")
          .withUnit("Hz");

  private static final MethodInfo INFO =
      MethodInfo.of(
              "star",
              "STAR",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Finds brief artifacts on single channels, and rebuilds those samples from the other"
                  + " channels.")
          .withCitation(
              "de Cheveigné A (2016). Sparse time artifact removal. Journal of Neuroscience Methods"
                  + " 262, 14–20. doi:10.1016/j.jneumeth.2016.01.005")
          .withMinChannels(3)
          .withAlternatives("threshold=1", "threshold=3", "threshold=1,depth=3", "neighbours=0")
          .withParameters(
              THRESHOLD,
              NEIGHBOURS,
              NEIGHBOURS_BY,
              DEPTH,
              SMOOTH,
              ITERATIONS,
              MIN_CLEAN,
              PASSES,
              SPLIT,
              VARIANT);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    if (context.get(SPLIT) == 0) {
      return passes(eeg, context);
    }
    // Section 4.2: slow drift on one channel is not sparse in time, so it goes around the method.
    Signal high = splitter(context.get(SPLIT), eeg.rate()).apply(eeg, context);
    return eeg.signal().minus(high.minus(passes(eeg.toBuilder().signal(high).build(), context)));
  }

  static ZeroPhaseFilter splitter(double hertz, double rate) {
    return ZeroPhaseFilter.highPass(2, hertz, rate);
  }

  private static Signal passes(Recording eeg, RunContext context) {
    Recording current = eeg;
    for (int pass = 0; pass < context.get(PASSES); pass++) {
      current = current.toBuilder().signal(pass(current, pass, context)).build();
    }
    return current.signal();
  }

  private static Signal pass(Recording eeg, int pass, RunContext context) {
    // Phase 1. The covariance, and from it each channel's projection x̄ on the others, come first
    // from the entire data, and then from the part that was found free of artifacts.
    CleanModel whole = CleanModel.ofWhole(eeg, context);
    double theta = context.get(THRESHOLD);
    Detection found = detect(whole, theta, context);
    while (found.time().cleanShare() < context.get(MIN_CLEAN)) {
      theta *= 1.1;
      found = detect(whole, theta, context);
    }
    found.warnIfRaised(context);
    int iterations = context.get(ITERATIONS);
    for (int iteration = 1; iteration < iterations; iteration++) {
      context.progress((pass + iteration / (iterations + 1.0)) / context.get(PASSES));
      found = detect(whole.refit(found.time(), context), theta, context);
    }
    if (pass == 0) {
      found.report(context);
    }
    // Phase 2. The most eccentric channel owns a contaminated sample, and is replaced there by x̄.
    return Repair.apply(whole.refit(found.time(), context), found.time(), theta, context);
  }

  /**
   * Fits each channel's x̄ − x by a zero-mean Gaussian of SD σ. The union, over the channels, of
   * the samples beyond θσ is contaminated.
   */
  private static Detection detect(CleanModel model, double theta, RunContext context) {
    Residuals residuals = new Residuals(model, context);
    Partition time = Partition.allClean(model.eeg);
    double[] sigma = new double[model.scale.length];
    if (context.get(VARIANT) == Variant.PAPER) {
      Arrays.setAll(sigma, model::residualRms);
      residuals.flagAll(j -> theta * sigma[j], time);
    } else {
      for (int j = 0; j < sigma.length; j++) {
        sigma[j] = residuals.meanWhereClean(j, time); // Without what earlier channels flagged.
        residuals.flag(j, theta * sigma[j], time);
      }
    }
    return new Detection(model, theta, sigma, time);
  }
}
