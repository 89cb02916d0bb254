package org.winnow.methods.mwf;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Lags;
import org.winnow.numerics.StackedSignal;

/**
 * The multi-channel Wiener filter with a low-rank artifact model. Equation numbers are Somers et
 * al.'s.
 */
@ServiceProvider(service = Method.class, position = 100)
public final class Mwf implements Learner {
  enum Rank {
    POSEIG,
    FULL,
    FIRST,
    PCT
  }

  enum Unreviewed {
    IGNORE,
    ARTIFACT,
    CLEAN
  }

  static final Parameter<Integer> DELAY =
      Parameter.integer(
          "delay", 5, 0, 100, "Number of time lags on each side. 0 gives a purely spatial filter.");
  static final Parameter<Integer> SPACING =
      Parameter.integer("spacing", 1, 1, 100, "Distance between lags.").withUnit("samples");
  static final Parameter<Boolean> SINGLE_SIDED =
      Parameter.bool("single-sided", false, "Use past samples only.");
  static final Parameter<Rank> RANK =
      Parameter.choice(
          "rank",
          Rank.POSEIG,
          "Modes kept: poseig those with more power in artifacts than in clean time, full all,"
              + " first and pct as rank-option says.");
  static final Parameter<Double> RANK_OPTION =
      Parameter.decimal(
          "rank-option",
          1,
          0,
          100_000,
          "Number of modes for rank=first, or their percentage for rank=pct.");
  static final Parameter<Double> MU =
      Parameter.decimal(
          "mu", 1, 0.001, 1000, "Above 1, distorts the EEG less and leaves more of the artifact.");
  static final Parameter<Unreviewed> UNREVIEWED =
      Parameter.choice(
          "unreviewed",
          Unreviewed.IGNORE,
          "What the time after the last mark counts as in training.");

  /** The number of modes whose scalp patterns are kept. */
  static final int PATTERNS = 12;

  private static final MethodInfo INFO =
      MethodInfo.of(
              "mwf",
              "GEVD-MWF",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Learns a spatio-temporal Wiener filter from marked artifacts, and applies it at all"
                  + " times.")
          .withCitation(
              "Somers B, Francart T, Bertrand A (2018). A generic EEG artifact removal algorithm"
                  + " based on the multi-channel Wiener filter. Journal of Neural Engineering 15,"
                  + " 036007. doi:10.1088/1741-2552/aaac92")
          .withNeeds(MethodInfo.Need.MARKS)
          .withAlternatives("delay=0", "delay=2", "mu=5", "delay=0,mu=5", "delay=2,mu=5")
          .withParameters(DELAY, SPACING, SINGLE_SIDED, RANK, RANK_OPTION, MU, UNREVIEWED);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public void requireFits(int channels, RunContext context) {
    lags(context).requireFits(channels);
  }

  private static Lags lags(RunContext context) {
    return Lags.of(context.get(DELAY), context.get(SPACING), context.get(SINGLE_SIDED));
  }

  @Override
  public Filter fit(Recording eeg, RunContext context) {
    TrainingSets sets = TrainingSets.of(eeg, lags(context), context);
    return fit(
        new StackedSignal(eeg, lags(context), context), eeg.signal().channels(), sets, context);
  }

  /** As fit and then apply, which would each read the recording for its means. */
  @Override
  public Signal clean(Recording eeg, RunContext context) {
    TrainingSets sets = TrainingSets.of(eeg, lags(context), context);
    StackedSignal y = new StackedSignal(eeg, lags(context), context); // (13)
    return fit(y, eeg.signal().channels(), sets, context).apply(eeg, y, context);
  }

  private static WienerFilter fit(
      StackedSignal y, int channels, TrainingSets sets, RunContext context) {
    Lags lags = lags(context);
    List<DMatrixRMaj> r =
        context.map(2, i -> y.covariance(i == 0 ? sets.artifact() : sets.clean(), context));
    DMatrixRMaj ryy = r.get(0); // (7)
    DMatrixRMaj rnn = r.get(1); // (8)
    context.progress(0.4);
    Modes modes = Modes.solve(ryy, rnn, context); // (15)
    int rank = rank(modes, context);
    context.report(new Diagnostic("eigenvalues", "", modes.eigenvalues()));
    context.report(new Diagnostic("rank", "", new double[] {rank}));
    context.progress(0.6);
    DMatrixRMaj weights =
        modes.weights(rank, context.get(MU), lags.zeroIndex() * channels, channels); // (10), (16)
    context.report(
        new Diagnostic(
            "patterns",
            Channel.MICROVOLT,
            modes.patterns(
                Math.min(PATTERNS, modes.count()), lags.zeroIndex() * channels, channels)));
    context.report(new Diagnostic("weights", "", weights.get2DData()));
    return new WienerFilter(lags, weights);
  }

  @Override
  public Filter restore(Provenance fitted) {
    Lags lags = Lags.of(fitted.value(DELAY), fitted.value(SPACING), fitted.value(SINGLE_SIDED));
    double[][] weights = fitted.diagnostic("weights").orElseThrow().rows();
    int channels = fitted.channels().size();
    if (weights.length != channels
        || Arrays.stream(weights)
            .anyMatch(
                row ->
                    row.length != channels * lags.count()
                        || !Arrays.stream(row).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException("its weights do not fit its channels and lags");
    }
    return new WienerFilter(lags, new DMatrixRMaj(weights));
  }

  private static int rank(Modes modes, RunContext context) {
    double option = context.get(RANK_OPTION);
    int rank =
        switch (context.get(RANK)) {
          case POSEIG ->
              (int) Arrays.stream(modes.eigenvalues()).filter(lambda -> lambda > 1).count();
          case FULL -> modes.count();
          case FIRST -> {
            if (option != Math.rint(option) || option > modes.count()) {
              throw new InputException(
                  "rank-option cannot be "
                      + Numbers.exact(option)
                      + " with rank=first. Give a whole number of modes up to "
                      + modes.count()
                      + ".");
            }
            yield (int) option;
          }
          case PCT -> {
            if (option > 100) {
              throw new InputException(
                  "rank-option cannot be "
                      + Numbers.exact(option)
                      + " with rank=pct. Give a percentage up to 100.");
            }
            yield (int) Math.ceil(option * modes.count() / 100);
          }
        };
    if (rank == 0) {
      context.warn("No mode was kept, so nothing was removed.");
    }
    return rank;
  }
}
