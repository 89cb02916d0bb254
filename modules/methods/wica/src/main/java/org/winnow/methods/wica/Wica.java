package org.winnow.methods.wica;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.charts.ComponentView;
import org.winnow.charts.View;
import org.winnow.numerics.ArtifactComponents;
import org.winnow.numerics.SpatialFilter;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.Unmixing;
import org.winnow.numerics.WaveletPacketStage;
import org.winnow.numerics.WaveletThreshold;

/**
 * Removes only the large wavelet coefficients of artifact components, and so keeps the EEG that
 * leaked into them.
 */
@ServiceProvider(service = Method.class, position = 930)
public final class Wica implements Cleaner {
  private static final Parameter<Unmixing.Algorithm> ALGORITHM =
      Unmixing.algorithm(Unmixing.Algorithm.INFOMAX);
  private static final Parameter<Double> THRESHOLD =
      Parameter.decimal(
          "threshold",
          1,
          0.01,
          100,
          "Multiple of the universal threshold above which a coefficient is artifact.");
  private static final MethodInfo INFO =
      ArtifactComponents.declare(
          MethodInfo.of(
                  "wica",
                  "wICA",
                  MethodInfo.Role.ARTIFACT_REMOVAL,
                  "Removes the large wavelet coefficients of the independent components that are"
                      + " large inside the marks, or without marks those labelled as artifacts.")
              .withCitation(
                  "Castellanos NP, Makarov VA (2006). Recovering EEG brain signals: artifact"
                      + " suppression with wavelet enhanced independent component analysis. Journal"
                      + " of Neuroscience Methods 158, 300–312.")
              .withParameters(
                  ALGORITHM,
                  Unmixing.REMOVE,
                  Unmixing.RATIO,
                  THRESHOLD,
                  WaveletPacketStage.LEVEL,
                  Parameter.SEED));

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    Unmixing chosen = ArtifactComponents.find(eeg, context.get(ALGORITHM), context);
    if (chosen.count() == 0) {
      return eeg.signal();
    }
    Signal sources = SpatialFilter.mix(chosen.filters(), eeg.signal(), context);
    SignalBuffer artifacts = context.newBuffer(sources.channels(), sources.samples());
    int levels = WaveletPacketStage.level(context, eeg.rate());
    context.forEach(
        sources.channels(),
        i ->
            eeg.segments()
                .forEach(
                    segment -> {
                      double[] source = sources.read(i, segment);
                      // Artifacts pull the mean away from the EEG's own level, and the median much
                      // less.
                      double level =
                          Statistics.quantileOfSorted(
                              Arrays.stream(source).sorted().toArray(), 0.5);
                      artifacts.write(
                          i,
                          segment.start(),
                          WaveletThreshold.largePart(
                              Arrays.stream(source).map(value -> value - level).toArray(),
                              levels,
                              context.get(THRESHOLD)));
                    }));
    // A steady artifact has no large coefficients.
    for (int i :
        ArtifactComponents.stillArtifacts(chosen, sources.minus(artifacts), eeg, context)) {
      eeg.segments()
          .forEach(segment -> artifacts.write(i, segment.start(), sources.read(i, segment)));
    }
    return eeg.signal()
        .minus(
            SpatialFilter.mix(
                CommonOps_DDRM.transpose(chosen.patterns(), null),
                artifacts,
                new double[artifacts.channels()],
                context));
  }

  @Override
  public Optional<String> outcome(Provenance step) {
    return ArtifactComponents.outcome(step);
  }

  /** Shows the components. */
  @ServiceProvider(service = View.class, position = 1930)
  public static final class Display extends ComponentView {
    public Display() {
      super(INFO.id(), INFO.name());
    }
  }
}
