package org.winnow.methods.wptemd;

import org.winnow.numerics.Statistics;

/** An IMF's entropy per sample (equation 6, of values in µV) and its SD in µV. */
record ImfStatistics(double entropy, double sd) {
  static ImfStatistics of(double[] imf) {
    double entropy = 0;
    for (double value : imf) {
      double energy = value * value;
      entropy -= energy > 0 ? energy * Math.log(energy) : 0;
    }
    return new ImfStatistics(entropy / imf.length, Statistics.sd(imf));
  }

  /**
   * With a bound on the entropy's size in place of the entropy. Over energies with mean m, the mean
   * of e·ln e is at least m·ln m, and at most m·ln(Σe²/Σe), both by Jensen's inequality.
   */
  static ImfStatistics atMost(double[] imf) {
    double sum = 0;
    double squares = 0;
    for (double value : imf) {
      double energy = value * value;
      sum += energy;
      squares += energy * energy;
    }
    double mean = sum / imf.length;
    double logarithm = Math.max(Math.abs(Math.log(mean)), Math.abs(Math.log(squares / sum)));
    return new ImfStatistics(sum > 0 ? mean * logarithm : 0, Statistics.sd(imf));
  }
}
