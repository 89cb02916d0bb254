package org.winnow.methods.asr;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.InputException;
import org.winnow.api.Span;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Eigen;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;

/**
 * What ASR knows of clean EEG after its spectral weighting, by principal component.
 *
 * @param components unit vectors, components × channels; fewer than the channels if the data have a
 *     lower rank
 * @param sizes the eigenvalues of M, the root of the robust covariance, in µV
 * @param levels of each component's windowed RMS
 * @param state of the weighting filter at the end of the calibration data, a row per component
 */
record Calibration(
    DMatrixRMaj components, double[] sizes, List<CleanLevel> levels, DMatrixRMaj state) {
  /** A direction with less of the largest one's power holds only rounding. */
  private static final double NULL_SPACE = 1e-7;

  /** Samples in a product, so that it stays in the processor's cache. */
  private static final int BLOCK = 1024;

  private static final String COMPONENTS = "components";
  private static final String LEVELS = "levels";
  private static final String STATE = "filter-state";

  /** From {@code clean}, channels × samples without offsets, which it overwrites. */
  static Calibration of(DMatrixRMaj clean, double rate, Weighting weighting, RunContext context) {
    DMatrixRMaj basis = subspace(clean, context);
    DMatrixRMaj y = basis.numRows == clean.numRows ? clean : project(basis, clean, context);
    double[][] state = new double[y.numRows][Weighting.ORDER];
    context.forEach(y.numRows, c -> weighting.run(y.data, c * y.numCols, y.numCols, state[c]));

    Eigen eigen = LinearAlgebra.eigen(RobustCovariance.of(y, context));
    DMatrixRMaj vectors = eigen.vectors(y.numRows);
    double[] powers = eigen.values();
    double[] sizes =
        Arrays.stream(powers).map(power -> Math.sqrt(Math.max(power, 1e-14 * powers[0]))).toArray();

    DMatrixRMaj courses = project(vectors, y, context);
    int size = (int) Math.round(rate / 2);
    int[] starts = Rms.starts(size, y.numCols - size);
    return new Calibration(
        LinearAlgebra.multiply(vectors, basis),
        sizes,
        context.map(
            y.numRows, i -> CleanLevel.fit(Rms.of(Matrices.row(courses, i), 0, starts, size))),
        LinearAlgebra.multiply(vectors, new DMatrixRMaj(state)));
  }

  /** {@code rows} · {@code x}. */
  private static DMatrixRMaj project(DMatrixRMaj rows, DMatrixRMaj x, RunContext context) {
    DMatrixRMaj y = new DMatrixRMaj(rows.numRows, x.numCols);
    List<Span> blocks = new Span(0, x.numCols).blocks(BLOCK);
    context.forEach(
        blocks.size(),
        i ->
            CommonOps_DDRM.insert(
                LinearAlgebra.multiply(rows, columns(x, blocks.get(i))),
                y,
                0,
                (int) blocks.get(i).start()));
    return y;
  }

  private static DMatrixRMaj columns(DMatrixRMaj x, Span block) {
    return Matrices.columns(x, (int) block.start(), block.size());
  }

  /** Unit rows that span the data: the channels themselves at full rank. */
  private static DMatrixRMaj subspace(DMatrixRMaj x, RunContext context) {
    DMatrixRMaj scatter = new DMatrixRMaj(x.numRows, x.numRows);
    Blocks.inOrder(
        context,
        new Span(0, x.numCols).blocks(BLOCK),
        block -> LinearAlgebra.gram(columns(x, block)),
        (block, part) -> CommonOps_DDRM.addEquals(scatter, part));
    // About the data's own mean, since an offset need not lie in their subspace.
    double[] sums = CommonOps_DDRM.sumRows(x, null).data;
    CommonOps_DDRM.addEquals(scatter, -1.0 / x.numCols, Matrices.outer(sums, sums));
    Eigen eigen = LinearAlgebra.eigen(scatter);
    double[] powers = eigen.values();
    int rank = (int) Arrays.stream(powers).filter(power -> power > NULL_SPACE * powers[0]).count();
    if (rank < 2) {
      throw new InputException(
          "The calibration data have a rank of "
              + rank
              + ", which leaves nothing to rebuild from. It needs at least two channels that"
              + " differ.");
    }
    return rank == x.numRows ? CommonOps_DDRM.identity(rank) : eigen.vectors(rank);
  }

  /** The RMS that each component may have, in µV. */
  double[] thresholds(double cutoff) {
    return levels.stream().mapToDouble(level -> level.mean() + cutoff * level.sd()).toArray();
  }

  List<Diagnostic> diagnostics() {
    return List.of(
        new Diagnostic(COMPONENTS, "", components.get2DData()),
        new Diagnostic(
            LEVELS,
            "µV",
            sizes,
            levels.stream().mapToDouble(CleanLevel::mean).toArray(),
            levels.stream().mapToDouble(CleanLevel::sd).toArray()),
        new Diagnostic(STATE, "µV", state.get2DData()));
  }

  static Calibration restore(Provenance fitted) {
    int count = fitted.diagnostic(COMPONENTS).orElseThrow().rows().length;
    double[][] levels = table(fitted, LEVELS, 3, count);
    return new Calibration(
        new DMatrixRMaj(table(fitted, COMPONENTS, count, fitted.channels().size())),
        levels[0],
        IntStream.range(0, count)
            .mapToObj(i -> new CleanLevel(levels[1][i], levels[2][i]))
            .toList(),
        new DMatrixRMaj(table(fitted, STATE, count, Weighting.ORDER)));
  }

  private static double[][] table(Provenance fitted, String id, int rows, int columns) {
    double[][] table = fitted.diagnostic(id).orElseThrow().rows();
    if (rows == 0
        || table.length != rows
        || Arrays.stream(table)
            .anyMatch(
                row -> row.length != columns || !Arrays.stream(row).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException("its " + id + " do not fit its channels");
    }
    return table;
  }
}
