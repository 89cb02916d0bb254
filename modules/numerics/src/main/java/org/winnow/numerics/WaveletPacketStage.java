package org.winnow.numerics;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;

/**
 * The first stage of WPTICA and WPTEMD (Bono et al., equation 4): the discrete Meyer packet leaf
 * whose energy varies most across channels.
 */
public final class WaveletPacketStage {
  /** The depth of the tree. */
  public static final Parameter<Optional<Integer>> LEVEL =
      Parameter.integerOrAuto(
          "level",
          1,
          12,
          "Depth of the wavelet packet tree. auto is round(log2(rate / 4)), which keeps leaves"
              + " about 2 Hz wide.");

  /** Samples × channels, centred. */
  private final DMatrixRMaj x;

  private final int level;
  private final int leaf;
  private final DMatrixRMaj part;

  private WaveletPacketStage(DMatrixRMaj x, int level) {
    this.x = x;
    this.level = level;
    LeafSearch search = new LeafSearch(x, level, false);
    leaf = search.leaf;
    // Only this leaf is rebuilt: the filter is not exactly orthogonal, so a round trip of all the
    // others would distort them.
    part = CommonOps_DDRM.transpose(rebuilt(search.coefficients, x.numRows, level), null);
  }

  /** The value of {@link #LEVEL} in a run at {@code rate} Hz. */
  public static int level(RunContext context, double rate) {
    return context
        .get(LEVEL)
        .orElse((int) Math.max(1, Math.round(Math.log(rate / 4) / Math.log(2))));
  }

  /** Analyses a window of at least two channels × samples. */
  public static WaveletPacketStage of(DMatrixRMaj window, int level) {
    return new WaveletPacketStage(CommonOps_DDRM.transpose(Matrices.centred(window), null), level);
  }

  /** The leaf chosen, counted from 0 in order of frequency. */
  public int leaf() {
    return leaf;
  }

  /** The SD across channels of each leaf's energy in µV², in order of frequency. */
  public double[] spread() {
    return new LeafSearch(x, level, true).spread;
  }

  /** A copy of the chosen leaf as a signal, channels × samples. */
  public DMatrixRMaj part() {
    return part.copy();
  }

  /** The leaf's part of its ancestor so many levels up, which has {@code length} rows. */
  private DMatrixRMaj rebuilt(DMatrixRMaj coefficients, int length, int levels) {
    if (levels == 0) {
      return coefficients;
    }
    // The path through the tree is the Gray code of the place in frequency.
    int path = leaf ^ (leaf >> 1);
    return MeyerWavelet.merge(
        rebuilt(coefficients, MeyerWavelet.halved(length), levels - 1),
        ((path >> (levels - 1)) & 1) == 1,
        length);
  }
}
