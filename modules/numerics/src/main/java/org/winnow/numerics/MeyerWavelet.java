package org.winnow.numerics;

import java.util.function.IntUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Span;

/**
 * One level of the discrete Meyer transform, with symmetric extension as in PyWavelets. It takes
 * many series at once, one per column, so that the filtering is a matrix product.
 */
final class MeyerWavelet {
  /** The low-pass filter is a zero, then these taps mirrored about the last. */
  private static final double[] HALF = {
    -1.009999956941423e-12,
    8.519459636796214e-09,
    -1.111944952595278e-08,
    -1.0798819539621958e-08,
    6.066975741351135e-08,
    -1.0866516536735883e-07,
    8.200680650386481e-08,
    1.1783004497663934e-07,
    -5.506340565252278e-07,
    1.1307947017916706e-06,
    -1.489549216497156e-06,
    7.367572885903746e-07,
    3.20544191334478e-06,
    -1.6312699734552807e-05,
    6.554305930575149e-05,
    -0.0006011502343516092,
    -0.002704672124643725,
    0.002202534100911002,
    0.006045814097323304,
    -0.006387718318497156,
    -0.011061496392513451,
    0.015270015130934803,
    0.017423434103729693,
    -0.03213079399021176,
    -0.024348745906078023,
    0.0637390243228016,
    0.030655091960824263,
    -0.13284520043622938,
    -0.035087555656258346,
    0.44459300275757724,
    0.7445855923188063
  };

  /** The length of the filters. */
  private static final int TAPS = 2 * HALF.length;

  /** The rows that one frame of input gives. */
  private static final int STEP = 32;

  /** The columns of one product, which then stays in the processor's cache. */
  private static final int COLUMNS = 512;

  private static final DMatrixRMaj ANALYSIS = new DMatrixRMaj(STEP, STEP + TAPS - 2);
  private static final DMatrixRMaj SLOW = new DMatrixRMaj(STEP, (STEP + TAPS) / 2 - 1);
  private static final DMatrixRMaj FAST = SLOW.createLike();

  static {
    double[] low = new double[TAPS];
    for (int j = 0; j < HALF.length; j++) {
      low[1 + j] = HALF[j];
      low[TAPS - 1 - j] = HALF[j];
    }
    for (int row = 0; row < STEP; row++) {
      for (int j = 0; j < TAPS; j++) {
        double high = j % 2 == 0 ? -low[TAPS - 1 - j] : low[TAPS - 1 - j];
        ANALYSIS.set(row, row - row % 2 + TAPS - 1 - j, row % 2 == 0 ? low[j] : high);
        if ((row + j) % 2 == 1) {
          SLOW.set(row, (row + j - 1) / 2, low[j]);
          FAST.set(row, (row + j - 1) / 2, high);
        }
      }
    }
  }

  private MeyerWavelet() {}

  /** The coefficients in each half of {@code length} samples. */
  static int halved(int length) {
    return (length + TAPS - 1) / 2;
  }

  /** A bound on the energy of any node so many {@code levels} under one of energy 1. */
  static double mostGain(int length, int levels) {
    if (levels == 0) {
      return 1;
    }
    // The extension repeats samples, and the filters are orthogonal only to within a hundredth.
    int copies = length >= 2 * TAPS ? 2 : 1 - 2 * Math.floorDiv(-TAPS, length);
    return 1.02 * copies * mostGain(halved(length), levels - 1);
  }

  /** The approximations of the columns of {@code x}, with their details to the right of them. */
  static DMatrixRMaj split(DMatrixRMaj x) {
    int n = x.numRows;
    int count = halved(n);
    IntUnaryOperator reflected =
        row -> {
          int folded = Math.floorMod(row - (TAPS - 2), 2 * n);
          return folded < n ? folded : 2 * n - 1 - folded;
        };
    return DMatrixRMaj.wrap(count, 2 * x.numCols, filter(ANALYSIS, STEP, x, reflected, 2 * count));
  }

  /** The approximations or the details in what {@link #split} gave. */
  static DMatrixRMaj half(DMatrixRMaj both, boolean detail) {
    return Matrices.columns(both, detail ? both.numCols / 2 : 0, both.numCols / 2);
  }

  /** The {@code length} rows that one half stands for, with the other half zero. */
  static DMatrixRMaj merge(DMatrixRMaj half, boolean detail, int length) {
    return DMatrixRMaj.wrap(
        length,
        half.numCols,
        filter(
            detail ? FAST : SLOW, STEP / 2, half, row -> Math.min(row, half.numRows - 1), length));
  }

  /**
   * Applies {@code band} to frames of {@code x} that start {@code hop} rows apart, and gives the
   * first {@code rows} rows of the outcome. {@code extension} maps a frame's rows to those of
   * {@code x}.
   */
  private static double[] filter(
      DMatrixRMaj band, int hop, DMatrixRMaj x, IntUnaryOperator extension, int rows) {
    int width = x.numCols;
    double[] out = new double[rows * width];
    DMatrixRMaj frames = new DMatrixRMaj(0, 0);
    for (Span batch : new Span(0, (rows + STEP - 1) / STEP).blocks(Math.max(1, COLUMNS / width))) {
      int first = (int) batch.start();
      frames.reshape(band.numCols, batch.size() * width);
      for (int f = 0; f < batch.size(); f++) {
        for (int r = 0; r < band.numCols; r++) {
          System.arraycopy(
              x.data,
              extension.applyAsInt((first + f) * hop + r) * width,
              frames.data,
              r * frames.numCols + f * width,
              width);
        }
      }
      DMatrixRMaj product = LinearAlgebra.multiply(band, frames);
      for (int row = first * STEP; row < Math.min(rows, batch.end() * STEP); row++) {
        System.arraycopy(
            product.data,
            row % STEP * product.numCols + (row / STEP - first) * width,
            out,
            row * width,
            width);
      }
    }
    return out;
  }
}
