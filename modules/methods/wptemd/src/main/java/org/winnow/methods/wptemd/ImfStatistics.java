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
}
