package org.winnow.methods.ica;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.charts.ComponentView;
import org.winnow.charts.View;
import org.winnow.numerics.ArtifactComponents;
import org.winnow.numerics.SpatialFilter;
import org.winnow.numerics.Unmixing;

/**
 * Independent component analysis of the whole recording, with the components chosen from the marks
 * or by their labels.
 */
@ServiceProvider(service = Method.class, position = 910)
public final class Ica implements Learner {
  private static final Parameter<Unmixing.Algorithm> ALGORITHM =
      Unmixing.algorithm(Unmixing.Algorithm.FASTICA);
  private static final MethodInfo INFO =
      ArtifactComponents.declare(
          MethodInfo.of(
                  "ica",
                  "ICA",
                  MethodInfo.Role.ARTIFACT_REMOVAL,
                  "Removes, at all times, the independent components that are large inside the"
                      + " marks, or without marks those labelled as artifacts.")
              .withCitation(
                  "Hyvärinen A, Oja E (2000). Independent component analysis: algorithms and"
                      + " applications. Neural Networks 13, 411–430.")
              .withParameters(ALGORITHM, Unmixing.REMOVE, Unmixing.RATIO, Parameter.SEED));

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Filter fit(Recording eeg, RunContext context) {
    return SpatialFilter.reported(
        ArtifactComponents.find(eeg, context.get(ALGORITHM), context).projection(), context);
  }

  @Override
  public Filter restore(Provenance fitted) {
    return SpatialFilter.restore(fitted);
  }

  @Override
  public Optional<String> outcome(Provenance step) {
    return ArtifactComponents.outcome(step);
  }

  /** Shows the components. */
  @ServiceProvider(service = View.class, position = 1910)
  public static final class Display extends ComponentView {
    public Display() {
      super(INFO.id(), INFO.name());
    }
  }
}
