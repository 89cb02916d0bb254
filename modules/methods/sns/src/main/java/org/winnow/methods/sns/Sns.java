package org.winnow.methods.sns;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.SpatialFilter;
import org.winnow.numerics.Statistics;
import org.winnow.numerics.TrainingData;

/** Replaces every channel, at all times, by its regression on its neighbours. */
@ServiceProvider(service = Method.class, position = 950)
public final class Sns implements Learner {
  private static final Parameter<Integer> NEIGHBOURS =
      Parameter.integer(
          "neighbours",
          10,
          0,
          1024,
          "Number of most correlated channels that each is rebuilt from. 0 takes all the others.");

  // It needs no marks, but time that is marked ignore must stay out of its covariance.
  private static final MethodInfo INFO =
      MethodInfo.of(
              "sns",
              "SNS",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Removes from every channel whatever its neighbours do not share.")
          .withCitation(
              "de Cheveigné A, Simon JZ (2008). Sensor noise suppression. Journal of Neuroscience"
                  + " Methods 168, 195–202.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withMinChannels(3)
          .withParameters(NEIGHBOURS);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Filter fit(Recording eeg, RunContext context) {
    DMatrixRMaj covariance = Blocks.covariance(eeg.signal(), TrainingData.spans(eeg), context);
    int m = covariance.numRows;
    int count = context.get(NEIGHBOURS) == 0 ? m - 1 : Math.min(m - 1, context.get(NEIGHBOURS));
    DMatrixRMaj residual = CommonOps_DDRM.identity(m);
    for (int c = 0; c < m; c++) {
      int own = c;
      double[] closeness =
          IntStream.range(0, m)
              .mapToDouble(
                  k ->
                      k == own
                          ? -1
                          : Math.abs(covariance.get(own, k))
                              / Math.sqrt(covariance.get(k, k) + Double.MIN_NORMAL))
              .toArray();
      int[] neighbours = Arrays.copyOf(Statistics.descending(closeness), count);
      double[] weights = LinearAlgebra.regress(covariance, c, neighbours);
      IntStream.range(0, count).forEach(k -> residual.set(own, neighbours[k], -weights[k]));
    }
    return SpatialFilter.reported(residual, context);
  }

  @Override
  public Filter restore(Provenance fitted) {
    return SpatialFilter.restore(fitted);
  }
}
