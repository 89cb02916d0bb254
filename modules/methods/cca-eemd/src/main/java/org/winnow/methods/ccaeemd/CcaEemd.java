package org.winnow.methods.ccaeemd;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Windows;

/** The removal stage of Moncada et al., section III-C. */
@ServiceProvider(service = Method.class, position = 300)
public final class CcaEemd implements Cleaner {
  enum Select {
    HIGHEST,
    THRESHOLD,
    SOURCE
  }

  static final Parameter<Double> WINDOW = Windows.length(1);
  static final Parameter<Integer> ENSEMBLE =
      Parameter.integer(
          "ensemble",
          100,
          2,
          10_000,
          "Noisy copies that EEMD averages. They come in pairs of opposite noise, so an odd number"
              + " is rounded down.");
  static final Parameter<Double> NOISE =
      Parameter.decimal("noise", 0.2, 0, 10, "SD of the added noise, as a share of the source's.");
  static final Parameter<Integer> SIFTS =
      Parameter.integer("sifts", 10, 1, 200, "Siftings per IMF.");
  static final Parameter<Integer> DROP =
      Parameter.integer("drop", 2, 1, 30, "Number of IMFs removed for select=highest.");
  static final Parameter<Select> SELECT =
      Parameter.choice(
          "select",
          Select.HIGHEST,
          "What is removed: the IMFs with the highest kurtosis, every IMF above a threshold, or the"
              + " whole source.");
  static final Parameter<Double> KURTOSIS =
      Parameter.decimal(
          "kurtosis",
          3,
          -2,
          1000,
          "Excess kurtosis (0 for a Gaussian) above which an IMF is removed for select=threshold.");

  private static final MethodInfo INFO =
      MethodInfo.of(
              "cca-eemd",
              "CCA+EEMD",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Takes the most kurtotic canonical source of each window, and removes its most"
                  + " kurtotic modes.")
          .withCitation(
              "Moncada F, González VM, Álvarez V, García B, Villar JR. A preliminary study on"
                  + " automatic detection and filtering of artifacts from EEG signals.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withMinChannels(2)
          .withAlternatives(
              "select=source",
              "window=2,select=source",
              "window=4,select=source",
              "window=8,select=source")
          .withParameters(
              WINDOW,
              Windows.SCOPE,
              ENSEMBLE,
              NOISE,
              SIFTS,
              SELECT,
              DROP,
              KURTOSIS,
              Parameter.SEED);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    return Windows.clean(eeg, context.get(WINDOW), context, window -> artifact(window, context));
  }

  private static DMatrixRMaj artifact(Windows.Window window, RunContext context) {
    Decomposition parts = Decomposition.of(window, context);
    if (parts.sources().count() == 0) {
      return window.samples().createLike();
    }
    double[] source = parts.sources().source(parts.worst());
    double[] removed =
        context.get(SELECT) == Select.SOURCE
            ? source
            : IntStream.range(0, source.length)
                .mapToDouble(
                    t ->
                        parts.dropped().stream().mapToDouble(imf -> parts.imfs().get(imf)[t]).sum())
                .toArray();
    return Matrices.outer(parts.sources().pattern(parts.worst()), removed);
  }
}
