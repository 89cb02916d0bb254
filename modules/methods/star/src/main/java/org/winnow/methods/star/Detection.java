package org.winnow.methods.star;

import org.winnow.api.Numbers;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.RunContext;

/**
 * One round of phase 1, and what it judged by.
 *
 * @param sigma the scale of each channel's residual, in the model's units
 */
record Detection(CleanModel model, double theta, double[] sigma, Partition time) {
  void warnIfRaised(RunContext context) {
    if (theta > context.get(Star.THRESHOLD)) {
      context.warn(
          "The threshold was raised to "
              + Numbers.rounded(theta, 2)
              + " to leave enough clean time.");
    }
  }

  /** Reports what the eccentricity view needs to draw this round again. */
  void report(RunContext context) {
    context.report(new Diagnostic("threshold", "", new double[] {theta}));
    context.report(new Diagnostic("residual-weights", "1/µV", model.residualWeights(sigma)));
  }
}
