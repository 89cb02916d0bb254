package org.winnow.methods.wptica;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.FastIca;
import org.winnow.numerics.WaveletPacketStage;
import org.winnow.numerics.Windows;

/** WPTICA: Bono et al. (2016), section 2.4. */
@ServiceProvider(service = Method.class, position = 400)
public final class Wptica implements Cleaner {
  static final Parameter<Double> WINDOW = Windows.length(4);

  /** Fewer unsettled windows than this share hardly move the result as a whole. */
  private static final double UNSETTLED_SHARE = 0.05;

  private static final MethodInfo INFO =
      MethodInfo.of(
              "wptica",
              "WPTICA",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Removes from each window the wavelet packet that varies most across channels, then"
                  + " the largest independent component.")
          .withCitation(
              "Bono V, Das S, Jamal W, Maharatna K (2016). Hybrid wavelet and EMD/ICA approach for"
                  + " artifact suppression in pervasive EEG. Journal of Neuroscience Methods 267,"
                  + " 89–107.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withMinChannels(2)
          .withAlternatives("window=2", "window=8")
          .withParameters(WINDOW, Windows.SCOPE, WaveletPacketStage.LEVEL, Parameter.SEED);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    int level = WaveletPacketStage.level(context, eeg.rate());
    AtomicInteger windows = new AtomicInteger();
    AtomicInteger unsettled = new AtomicInteger();
    Signal cleaned =
        Windows.clean(
            eeg,
            context.get(WINDOW),
            context,
            window -> {
              Separation parts = Separation.of(window, level, context);
              windows.incrementAndGet();
              unsettled.addAndGet(parts.ica().converged() ? 0 : 1);
              return parts.artifact();
            });
    warning(unsettled.get(), windows.get()).ifPresent(context::warn);
    return cleaned;
  }

  static Optional<String> warning(int unsettled, int windows) {
    return unsettled <= UNSETTLED_SHARE * windows
        ? Optional.empty()
        : Optional.of(
            "The component to remove did not settle in "
                + unsettled
                + " of "
                + windows
                + " windows within "
                + FastIca.MAX_ITERATIONS
                + " iterations of FastICA, so it is arbitrary there. A longer window gives it more"
                + " data.");
  }
}
