package org.winnow.numerics;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Goes through the wavelet packet tree of some channels, for the leaf whose energy varies most
 * across them. Most of the tree holds too little energy to have that leaf, and need not be made.
 */
final class LeafSearch {
  private final boolean everyLeaf;

  /** The SD across channels of each leaf's energy, in order of frequency; 0 where left out. */
  final double[] spread;

  /** The first leaf of the largest spread, and its coefficients × channels. */
  int leaf;

  DMatrixRMaj coefficients;

  /** Searches {@code x}, samples × channels, down to {@code level}. */
  LeafSearch(DMatrixRMaj x, int level, boolean everyLeaf) {
    this.everyLeaf = everyLeaf;
    spread = new double[1 << level];
    leaf = spread.length - 1;
    coefficients = x;
    visit(x, energies(x), 0, level);
  }

  /** {@code place} counts the nodes of a level in order of frequency. */
  private void visit(DMatrixRMaj node, double[] energies, int place, int levelsLeft) {
    int m = energies.length;
    if (levelsLeft == 0) {
      spread[place] = Statistics.sd(energies) * Math.sqrt(m / (m - 1.0));
      if (spread[place] > spread[leaf] || (spread[place] == spread[leaf] && place <= leaf)) {
        leaf = place;
        coefficients = node;
      }
      return;
    }
    // An SD is at most the root mean square.
    double most =
        MeyerWavelet.mostGain(node.numRows, levelsLeft) * size(energies) / Math.sqrt(m - 1.0);
    if (!everyLeaf && most < spread[leaf]) {
      return;
    }
    DMatrixRMaj both = MeyerWavelet.split(node);
    double[] all = energies(both);
    double[][] halves = {Arrays.copyOf(all, m), Arrays.copyOfRange(all, m, 2 * m)};
    int stronger = size(halves[1]) > size(halves[0]) ? 1 : 0;
    for (int half : new int[] {stronger, 1 - stronger}) {
      // Each detail mirrors the spectrum, so the children of every other node swap places.
      visit(
          MeyerWavelet.half(both, half == 1),
          halves[half],
          2 * place + (half ^ (place & 1)),
          levelsLeft - 1);
    }
  }

  private static double size(double[] x) {
    return Math.sqrt(Statistics.dot(x, x));
  }

  private static double[] energies(DMatrixRMaj columns) {
    double[] sums = new double[columns.numCols];
    for (int row = 0; row < columns.getNumElements(); row += sums.length) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += columns.data[row + i] * columns.data[row + i];
      }
    }
    return sums;
  }
}
