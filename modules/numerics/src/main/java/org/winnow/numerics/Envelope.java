package org.winnow.numerics;

import java.util.Arrays;

/**
 * The natural cubic spline through a series' peaks or troughs, two of them mirrored about each end.
 */
final class Envelope {
  private static final double HUGE = 0x1p500;

  private final int length;
  private final double[] reciprocals;
  private final int[] knots;
  private final double[] heights;
  private final double[] slopes;
  private final double[] pivots;

  /** A sixth of the second derivative at each knot, and of the third after it. */
  private final double[] curvatures;

  private final double[] cubics;

  /** The last knot that lies two or more samples before each block. */
  private final int[] before;

  private int last;

  /** For a series of {@code length} samples. */
  Envelope(int length) {
    this.length = length;
    knots = new int[length / 2 + 6];
    heights = new double[knots.length];
    slopes = new double[knots.length];
    pivots = new double[knots.length];
    curvatures = new double[knots.length];
    cubics = new double[knots.length];
    before = new int[Sifter.blocks(length)];
    reciprocals = new double[2 * length + 1];
    Arrays.setAll(reciprocals, width -> 1.0 / width);
  }

  /**
   * Takes for knots the samples of {@code x} at which a run ends, and says whether there are two.
   *
   * @param runs a word per block, with a bit for each sample that continues a run from the last
   */
  boolean findKnots(double[] x, long[] runs) {
    int k = 1;
    long carry = 0;
    for (int block = 0; block < runs.length; block++) {
      int first = block * Sifter.BLOCK;
      before[block] = k;
      long ends = (runs[block] << 1 | carry) & ~runs[block];
      carry = runs[block] >>> 63;
      for (ends &= -1L >>> Math.max(0, first + Sifter.BLOCK - length);
          ends != 0;
          ends &= ends - 1) {
        int t = first + Long.numberOfTrailingZeros(ends) - 1;
        knots[++k] = t;
        heights[k] = x[t];
      }
    }
    last = k + 2;
    return k >= 3;
  }

  /** Adds half of the spline to {@code mean}, and {@code sign} times that to {@code amplitude}. */
  void addTo(Spline mean, Spline amplitude, int sign) {
    for (int k = 0; k < 2; k++) {
      knots[k] = -knots[3 - k];
      heights[k] = heights[3 - k];
      knots[last - k] = 2 * (length - 1) - knots[last - 3 + k];
      heights[last - k] = heights[last - 3 + k];
    }
    eliminate();
    substitute(mean.jumps, amplitude.jumps, sign);
    for (int block = 0; block < before.length; block++) {
      int first = block * Sifter.BLOCK;
      int k = before[block] + ((knots[before[block] + 1] - first) >>> 31);
      double u = first - knots[k];
      double start = curvatures[k];
      double linear = slopes[k] - (knots[k + 1] - knots[k]) * (2 * start + curvatures[k + 1]);
      double curvature = start + cubics[k] * u;
      double value = heights[k] + u * (linear + u * (2 * start + curvature));
      double slope = linear + 3 * u * (start + curvature);
      mean.add(block, 0.5, value, slope, curvature, cubics[k]);
      amplitude.add(block, 0.5 * sign, value, slope, curvature, cubics[k]);
    }
  }

  /**
   * The first half of the Thomas algorithm. Its pivots are taken as ratios of leading minors, so
   * that no step waits for a division.
   */
  private void eliminate() {
    double left = knots[1] - knots[0];
    double slope = (heights[1] - heights[0]) / left;
    double minor = 1;
    double earlier = 0;
    double solved = 0;
    for (int k = 1; k < last; k++) {
      int width = knots[k + 1] - knots[k];
      double right = width;
      double next = 2 * (left + right) * minor - left * left * earlier;
      double inverse = minor / next;
      earlier = minor;
      minor = next;
      if (minor > HUGE) {
        earlier /= HUGE;
        minor /= HUGE;
      }
      double onward = (heights[k + 1] - heights[k]) * reciprocals[width];
      solved = (onward - slope) * inverse - left * inverse * solved;
      slopes[k] = onward;
      pivots[k] = right * inverse;
      curvatures[k] = solved;
      slope = onward;
      left = right;
    }
  }

  /** The second half. No sample is both a peak and a trough, so each jump has its own place. */
  private void substitute(double[] meanJumps, double[] amplitudeJumps, double sign) {
    double solved = curvatures[last - 1];
    double onward = 0;
    for (int k = last - 2; k > 0; k--) {
      int end = knots[k + 1];
      double next = curvatures[k] - pivots[k] * solved;
      double cubic = (solved - next) * reciprocals[end - knots[k]];
      curvatures[k] = next;
      cubics[k] = cubic;
      if (end < length) {
        double jump = 0.5 * (onward - cubic);
        meanJumps[end] = jump;
        amplitudeJumps[end] = sign * jump;
      }
      solved = next;
      onward = cubic;
    }
  }
}
