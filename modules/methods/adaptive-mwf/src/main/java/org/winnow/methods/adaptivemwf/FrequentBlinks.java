package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Recording;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Eigen;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Statistics;

/**
 * Finds blinks that come so often that nothing stands out, and that are part of what was taken for
 * clean time. They all go one way, which EEG does not.
 */
final class FrequentBlinks {

  private static final double SKEWNESS = 0.5;

  private FrequentBlinks() {}

  /** Their unit pattern, if the {@code pieces} of clean time are full of them. */
  static Optional<double[]> pattern(
      Recording eeg, List<Episode> pieces, EyeField field, RunContext context) {
    Frames frames = new Frames(eeg);
    DMatrixRMaj slow =
        Matrices.centred(
            CommonOps_DDRM.concatColumnsMulti(
                context
                    .map(
                        pieces.size(),
                        i -> frames.slow(pieces.get(i).span(), pieces.get(i).segment()))
                    .toArray(DMatrixRMaj[]::new)));
    Eigen eigen = LinearAlgebra.eigen(LinearAlgebra.gram(slow));
    double[] course = Vectors.times(slow.get2DData(), eigen.vectors(1).data);
    double[] squares = Arrays.stream(course).map(x -> x * x).toArray();
    double skewness =
        Vectors.dot(course, squares) / course.length / Math.pow(Statistics.sd(course), 3);
    // The EEG has no part in this third moment, as it has in the eigenvector.
    double[] pattern = Vectors.upright(LinearAlgebra.multiply(slow, new DMatrixRMaj(squares)).data);
    return Optional.of(pattern).filter(any -> skewness > SKEWNESS && field.fits(pattern));
  }
}
