package org.winnow.numerics;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrtri;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Optional;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** OpenBLAS, through direct buffers: JNI would copy a Java array again for every call. */
final class OpenBlasBackend implements Backend {
  private static final int KEPT_DOUBLES = 1 << 21;

  /**
   * Up to this many multiplications OpenBLAS does not repack its operands, and is a third quicker.
   */
  private static final int UNPACKED = 1_000_000;

  private static final ThreadLocal<DoubleBuffer[]> SCRATCH =
      ThreadLocal.withInitial(() -> new DoubleBuffer[3]);

  /** Loads the native library, or throws a LinkageError. */
  OpenBlasBackend() {
    Loader.load(openblas.class);
    // The host runs independent work in parallel, and results must not depend on its thread count.
    openblas_nolapack.blas_set_num_threads(1);
  }

  @Override
  public String name() {
    return "OpenBLAS";
  }

  @Override
  public DMatrixRMaj multiply(
      DMatrixRMaj a, boolean transposeA, DMatrixRMaj b, boolean transposeB) {
    int rows = transposeA ? a.numCols : a.numRows;
    int inner = transposeA ? a.numRows : a.numCols;
    int columns = transposeB ? b.numRows : b.numCols;
    if (inner != (transposeB ? b.numCols : b.numRows)) {
      throw new IllegalArgumentException("the inner dimensions of a product differ");
    }
    DoubleBuffer product = scratch(2, rows * columns);
    cblas_dgemm(
        CblasRowMajor,
        transposeA ? CblasTrans : CblasNoTrans,
        transposeB ? CblasTrans : CblasNoTrans,
        rows,
        columns,
        inner,
        1,
        upload(0, a),
        a.numCols,
        upload(1, b),
        b.numCols,
        0,
        product,
        columns);
    return download(product, rows, columns);
  }

  @Override
  public DMatrixRMaj gram(DMatrixRMaj a) {
    int n = a.numRows;
    DoubleBuffer lower = scratch(2, n * n);
    cblas_dsyrk(
        CblasRowMajor,
        CblasLower,
        CblasNoTrans,
        n,
        a.numCols,
        1,
        upload(0, a),
        a.numCols,
        0,
        lower,
        n);
    DMatrixRMaj gram = download(lower, n, n);
    CommonOps_DDRM.symmLowerToFull(gram);
    return gram;
  }

  @Override
  public DMatrixRMaj shiftedProducts(DMatrixRMaj block, int[] offsets, int count) {
    int m = block.numRows;
    int width = m * offsets.length;
    DoubleBuffer data = upload(0, block);
    DoubleBuffer byTime = upload(1, CommonOps_DDRM.transpose(block, null));
    DoubleBuffer products = scratch(2, m * width);
    int step = step(m * m, count);
    for (int t = 0; t < count; t += step) {
      for (int j = 0; j < offsets.length; j++) {
        cblas_dgemm(
            CblasRowMajor,
            CblasNoTrans,
            CblasNoTrans,
            m,
            m,
            Math.min(step, count - t),
            1,
            from(data, offsets[0] + t),
            block.numCols,
            from(byTime, (offsets[j] + t) * m),
            m,
            t == 0 ? 0 : 1,
            from(products, j * m),
            width);
      }
    }
    return download(products, m, width);
  }

  @Override
  public DMatrixRMaj shiftedSum(DMatrixRMaj weights, DMatrixRMaj block, int[] offsets, int count) {
    DoubleBuffer taps = upload(0, weights);
    DoubleBuffer data = upload(1, block);
    DoubleBuffer sum = scratch(2, weights.numRows * count);
    int step = step(weights.numRows * block.numRows, count);
    for (int t = 0; t < count; t += step) {
      for (int j = 0; j < offsets.length; j++) {
        cblas_dgemm(
            CblasRowMajor,
            CblasNoTrans,
            CblasNoTrans,
            weights.numRows,
            Math.min(step, count - t),
            block.numRows,
            1,
            from(taps, j * block.numRows),
            weights.numCols,
            from(data, offsets[j] + t),
            block.numCols,
            j == 0 ? 0 : 1,
            from(sum, t),
            count);
      }
    }
    return download(sum, weights.numRows, count);
  }

  @Override
  public HeldSamples hold(DMatrixRMaj z) {
    return new OpenBlasSamples(z);
  }

  @Override
  public Optional<DMatrixRMaj> inverseCholesky(DMatrixRMaj symmetric) {
    int n = symmetric.numRows;
    DoubleBuffer matrix = upload(0, symmetric);
    // The column-major upper triangle is our lower one.
    if (LAPACKE_dpotrf(LAPACK_COL_MAJOR, (byte) 'U', n, matrix, n) != 0
        || LAPACKE_dtrtri(LAPACK_COL_MAJOR, (byte) 'U', (byte) 'N', n, matrix, n) != 0) {
      return Optional.empty();
    }
    DMatrixRMaj inverse = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      matrix.get(i * n, inverse.data, i * n, i + 1);
    }
    return Optional.of(inverse);
  }

  @Override
  public Eigen eigen(DMatrixRMaj symmetric) {
    int n = symmetric.numRows;
    DoubleBuffer matrix = upload(0, symmetric);
    DoubleBuffer ascending = scratch(1, n);
    // Column-major eigenvectors are our rows, and spare LAPACKE two transpositions.
    int status = LAPACKE_dsyevd(LAPACK_COL_MAJOR, (byte) 'V', (byte) 'L', n, matrix, n, ascending);
    if (status != 0) {
      throw new ArithmeticException("the eigendecomposition failed with LAPACK status " + status);
    }
    double[] values = new double[n];
    DMatrixRMaj vectors = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      values[i] = ascending.get(n - 1 - i);
      matrix.get((n - 1 - i) * n, vectors.data, i * n, n);
    }
    return new Eigen(values, vectors);
  }

  /**
   * The samples per call, in whole vectors, for a product that costs {@code perSample}
   * multiplications each.
   */
  private static int step(int perSample, int count) {
    int fits = UNPACKED / perSample / 32 * 32;
    return fits < 128 ? count : fits;
  }

  private static DoubleBuffer from(DoubleBuffer buffer, int offset) {
    return buffer.slice(offset, buffer.capacity() - offset);
  }

  private static DoubleBuffer upload(int slot, DMatrixRMaj matrix) {
    return scratch(slot, matrix.getNumElements()).put(0, matrix.data, 0, matrix.getNumElements());
  }

  private static DMatrixRMaj download(DoubleBuffer buffer, int rows, int columns) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    buffer.get(0, matrix.data);
    return matrix;
  }

  private static DoubleBuffer scratch(int slot, int size) {
    DoubleBuffer[] kept = SCRATCH.get();
    if (kept[slot] != null && kept[slot].capacity() >= size) {
      return kept[slot];
    }
    // Room to spare, so that sizes that creep up do not each need a new buffer.
    int room = size <= KEPT_DOUBLES ? size + size / 8 : size;
    DoubleBuffer buffer =
        ByteBuffer.allocateDirect(Math.multiplyExact(room, Double.BYTES))
            .order(ByteOrder.nativeOrder())
            .asDoubleBuffer();
    if (size <= KEPT_DOUBLES) {
      kept[slot] = buffer;
    }
    return buffer;
  }
}
