package org.winnow.methods.faster;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.charts.ComponentView;
import org.winnow.charts.View;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.SpatialFilter;
import org.winnow.numerics.TrainingData;
import org.winnow.numerics.Unmixing;

/**
 * Interpolates channels, then removes components, whose statistics are outliers among their kind.
 */
@ServiceProvider(service = Method.class, position = 940)
public final class Faster implements Learner {
  private static final Parameter<Double> Z =
      Parameter.decimal(
          "z",
          3,
          1,
          20,
          "A channel or component is rejected if the z-score of one of its statistics exceeds this"
              + " in size.");
  private static final Parameter<Unmixing.Algorithm> ALGORITHM =
      Unmixing.algorithm(Unmixing.Algorithm.INFOMAX);
  private static final MethodInfo INFO =
      MethodInfo.of(
              "faster",
              "FASTER",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Interpolates outlying channels, and removes outlying independent components.")
          .withCitation(
              "Nolan H, Whelan R, Reilly RB (2010). FASTER: Fully Automated Statistical"
                  + " Thresholding for EEG artifact Rejection. Journal of Neuroscience Methods 192,"
                  + " 152–162.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withMinChannels(4)
          .withParameters(Z, ALGORITHM, Unmixing.REMOVE, Parameter.SEED);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Filter fit(Recording eeg, RunContext context) {
    int m = eeg.signal().channels();
    double z = context.get(Z);
    if ((m - 1) / Math.sqrt(m) <= z) {
      context.warn(
          "Among " + m + " channels no z-score can reach " + Numbers.exact(z) + ". Lower z.");
    }
    DMatrixRMaj x = Matrices.centred(TrainingData.read(eeg.signal(), TrainingData.spans(eeg)));
    int[] bad = Outliers.channels(x, z);
    if (bad.length > m / 2) {
      throw new InputException(
          bad.length + " of " + m + " channels are outliers, which leaves too few. Raise z.");
    }
    if (bad.length > 0) {
      context.warn(
          "Interpolated: "
              + Arrays.stream(bad)
                  .mapToObj(c -> eeg.channels().get(c).name())
                  .collect(Collectors.joining(", "))
              + ".");
    }
    DMatrixRMaj repair = Interpolation.matrix(eeg.channels(), bad, x, context);
    DMatrixRMaj repaired = LinearAlgebra.multiply(repair, x);
    Unmixing found = Unmixing.independent(repaired, context.get(ALGORITHM), context);
    Unmixing all = new Unmixing(LinearAlgebra.multiply(found.filters(), repair), found.patterns());
    Unmixing chosen =
        all.choose(() -> Outliers.components(all, x, repaired, eeg, z, context), context);
    DMatrixRMaj removed = CommonOps_DDRM.subtract(CommonOps_DDRM.identity(m), repair, null);
    return SpatialFilter.reported(CommonOps_DDRM.add(removed, chosen.projection(), null), context);
  }

  @Override
  public Filter restore(Provenance fitted) {
    return SpatialFilter.restore(fitted);
  }

  /** Shows the components. */
  @ServiceProvider(service = View.class, position = 1940)
  public static final class Display extends ComponentView {
    public Display() {
      super(INFO.id(), INFO.name());
    }
  }
}
