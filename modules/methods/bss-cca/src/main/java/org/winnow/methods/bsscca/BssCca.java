package org.winnow.methods.bsscca;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.charts.ComponentView;
import org.winnow.charts.View;
import org.winnow.numerics.Cca;
import org.winnow.numerics.SpatialFilter;
import org.winnow.numerics.TrainingData;
import org.winnow.numerics.Unmixing;

/** Sources ordered by autocorrelation, of which muscle has the least. */
@ServiceProvider(service = Method.class, position = 920)
public final class BssCca implements Learner {
  private static final MethodInfo INFO =
      MethodInfo.of(
              "bss-cca",
              "BSS-CCA",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Removes, at all times, the canonical sources that are large inside the marks.")
          .withCitation(
              "De Clercq W, Vergult A, Vanrumste B, Van Paesschen W, Van Huffel S (2006). Canonical"
                  + " correlation analysis applied to remove muscle artifacts from the"
                  + " electroencephalogram. IEEE Transactions on Biomedical Engineering 53,"
                  + " 2583–2587.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withMinChannels(2)
          .withParameters(Unmixing.REMOVE, Unmixing.RATIO);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Filter fit(Recording eeg, RunContext context) {
    List<Span> spans = TrainingData.spans(eeg);
    Unmixing all =
        Unmixing.of(
            Cca.separate(
                TrainingData.read(eeg.signal(), spans),
                spans.stream().mapToInt(Span::size).toArray(),
                eeg.signal().channels()));
    return SpatialFilter.reported(
        all.choose(() -> all.largeInMarks(eeg, context), context).projection(), context);
  }

  @Override
  public Filter restore(Provenance fitted) {
    return SpatialFilter.restore(fitted);
  }

  /** Shows the sources. */
  @ServiceProvider(service = View.class, position = 1920)
  public static final class Display extends ComponentView {
    public Display() {
      super(INFO.id(), INFO.name());
    }
  }
}
