package org.winnow.methods.wptemd;

import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Emd;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.WaveletPacketStage;
import org.winnow.numerics.Windows;

/** WPTEMD: Bono et al. (2016), sections 2.4 and 2.5. Equation numbers are theirs. */
@ServiceProvider(service = Method.class, position = 500)
public final class Wptemd implements Cleaner {
  static final Parameter<Double> WINDOW = Windows.length(4);
  static final Parameter<Double> W =
      Parameter.decimal(
          "w", 0.5, 0, 1, "Weight of entropy, against standard deviation, in the index J.");
  static final Parameter<Double> THETA1 =
      Parameter.decimal(
          "theta1",
          0.05,
          0.001,
          1,
          "Rilling's rule: the envelopes' mean over their amplitude stays under this on most"
              + " samples.");
  static final Parameter<Double> THETA2 =
      Parameter.decimal(
          "theta2", 0.5, 0.001, 10, "Rilling's rule: that ratio stays under this everywhere.");
  static final Parameter<Double> ALPHA =
      Parameter.decimal(
          "alpha", 0.05, 0, 1, "Rilling's rule: the share of samples that may exceed theta1.");

  private static final int MAX_IMFS = 12;

  private static final MethodInfo INFO =
      MethodInfo.of(
              "wptemd",
              "WPTEMD",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Removes from each window the wavelet packet that varies most across channels, then"
                  + " each channel's mode least like resting EEG.")
          .withCitation(
              "Bono V, Das S, Jamal W, Maharatna K (2016). Hybrid wavelet and EMD/ICA approach for"
                  + " artifact suppression in pervasive EEG. Journal of Neuroscience Methods 267,"
                  + " 89–107.")
          .withNeeds(MethodInfo.Need.MARKS, MethodInfo.Need.RESTING)
          .withMinChannels(2)
          .withAlternatives("window=2", "window=8", "w=0", "w=1")
          .withParameters(
              WINDOW, Windows.SCOPE, WaveletPacketStage.LEVEL, W, THETA1, THETA2, ALPHA);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    int level = WaveletPacketStage.level(context, eeg.rate());
    RestingModes resting = RestingModes.of(eeg, context);
    resting.warnOfIdle(eeg.channels(), context);
    return Windows.clean(
        eeg,
        context.get(WINDOW),
        context,
        window -> {
          DMatrixRMaj leaf = WaveletPacketStage.of(window.samples(), level).part(); // (4)
          double[][] rejected =
              modes(
                      window.samples(),
                      leaf,
                      resting,
                      context,
                      channel -> channel.withHighestJ().orElseGet(() -> new double[leaf.numCols]))
                  .toArray(double[][]::new);
          return CommonOps_DDRM.add(leaf, new DMatrixRMaj(rejected), null);
        });
  }

  /**
   * Applies EMD to each channel of the WPT-cleaned signal, and keeps what {@code use} makes of it.
   */
  static <T> List<T> modes(
      DMatrixRMaj samples,
      DMatrixRMaj leaf,
      RestingModes resting,
      RunContext context,
      Function<Modes, T> use) {
    DMatrixRMaj x = CommonOps_DDRM.subtract(samples, leaf, null);
    double w = context.get(W);
    return context.map(
        x.numRows,
        c ->
            use.apply(
                new Modes(
                    resting.isIdle(c) ? List.of() : emd(Matrices.row(x, c), context),
                    i -> resting.twin(c, i),
                    w)));
  }

  /** J = w · H / H_resting + (1 − w) · σ / σ_resting. */
  static double indexJ(ImfStatistics imf, ImfStatistics resting, double w) {
    // H (6) crosses zero near 1 µV, so it counts by its size, with the resting variance as a floor.
    double restingEntropy = Math.max(Math.abs(resting.entropy()), resting.sd() * resting.sd());
    return w * Math.abs(imf.entropy()) / restingEntropy + (1 - w) * imf.sd() / resting.sd(); // (5)
  }

  /** The IMFs of a series, by Rilling's stopping rule. */
  static List<double[]> emd(double[] x, RunContext context) {
    return Emd.withRilling(context.get(THETA1), context.get(THETA2), context.get(ALPHA))
        .decompose(x, MAX_IMFS);
  }
}
