package org.winnow.numerics;

import java.util.Arrays;

/**
 * A cubic spline with its knots on samples, in a form that running sums evaluate without asking
 * where the knots are. With c a sixth of its second derivative, the spline is g + c, where g has
 * the second difference 6c, and c has {@link #jumps} for its own. The sums start afresh in each
 * block, which keeps their rounding to about 10⁻¹¹ of the spline's swings.
 */
final class Spline {
  /** The change in the cubic coefficient at each sample. */
  final double[] jumps;

  /** At each block's first sample: g, its step from the sample before, c, and its step. */
  final double[] starts;

  Spline(int length) {
    jumps = new double[length];
    starts = new double[4 * Sifter.blocks(length)];
  }

  void clear() {
    Arrays.fill(jumps, 0);
    Arrays.fill(starts, 0);
  }

  /** Adds to a block's start the cubic that leads up to it, by its derivatives there. */
  void add(int block, double weight, double value, double slope, double curvature, double cubic) {
    starts[4 * block] += weight * (value - curvature);
    starts[4 * block + 1] += weight * (slope - 3 * curvature);
    starts[4 * block + 2] += weight * curvature;
    starts[4 * block + 3] += weight * cubic;
  }
}
