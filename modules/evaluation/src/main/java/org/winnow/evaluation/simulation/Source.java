package org.winnow.evaluation.simulation;

/** A time course that reaches each channel with a weight of its own. */
interface Source {
  /** Adds this source, times {@code gain}, to one channel's samples from sample {@code from}. */
  void addTo(double[] samples, long from, int channel, double gain);
}
