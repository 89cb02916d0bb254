package org.winnow.methods.star;

import java.util.List;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.numerics.Statistics;

/**
 * Phase 2: the most eccentric channels own a contaminated sample, and are rebuilt there. For one
 * task only.
 */
final class Repair {
  private final CleanModel model;
  private final double threshold;
  private final int depth;
  private final double[][] x;
  private final double[][] samples;
  private final double[][] scores;
  private final double[] eccentricity;

  private Repair(CleanModel model, double threshold, RunContext context) {
    int m = model.scale.length;
    this.model = model;
    this.threshold = threshold;
    depth = Math.min(context.get(Star.DEPTH), m - 1);
    eccentricity = new double[Triangle.room(Triangle.BLOCK, context.get(Star.SMOOTH))];
    x = new double[m][eccentricity.length];
    samples = new double[m][Triangle.BLOCK];
    scores = new double[Triangle.BLOCK][m];
  }

  static Signal apply(CleanModel model, Partition time, double threshold, RunContext context) {
    Signal input = model.eeg.signal();
    SignalBuffer cleaned = context.newBuffer(input.channels(), input.samples());
    List<List<Triangle>> tasks = Triangle.over(model.eeg, context.get(Star.SMOOTH));
    context.forEach(
        tasks.size(),
        index -> {
          Repair repair = new Repair(model, threshold, context);
          tasks
              .get(index)
              .forEach(block -> repair.write(block, time.contaminatedIn(block.block()), cleaned));
        });
    return cleaned;
  }

  private void write(Triangle block, int[] flagged, SignalBuffer cleaned) {
    Span span = block.block();
    for (int j = 0; j < samples.length; j++) {
      model.eeg.signal().read(j, span.start(), samples[j], 0, span.size());
    }
    if (flagged.length > 0) {
      score(block, flagged);
    }
    int shift = (int) (span.start() - block.reach().start());
    for (int i = 0; i < flagged.length; i++) {
      for (int level = 0; level < depth; level++) {
        int owner = Statistics.argmax(scores[i]);
        if (level > 0 && scores[i][owner] < threshold) {
          break;
        }
        samples[owner][flagged[i]] += project(owner, flagged[i] + shift) * model.scale[owner];
        scores[i][owner] = Double.NEGATIVE_INFINITY;
      }
    }
    for (int j = 0; j < samples.length; j++) {
      cleaned.write(j, span.start(), samples[j], 0, span.size());
    }
  }

  private void score(Triangle block, int[] flagged) {
    model.read(block.reach(), x);
    for (int j = 0; j < x.length; j++) {
      double[] channel = x[j];
      double inverse = 1 / model.rms(j);
      for (int t = 0; t < eccentricity.length; t++) {
        eccentricity[t] = Math.abs(channel[t]) * inverse;
      }
      block.smooth(eccentricity);
      for (int i = 0; i < flagged.length; i++) {
        scores[i][j] = eccentricity[flagged[i]];
      }
    }
  }

  /**
   * Replaces one value by its projection, so that deeper repairs build on it. Returns the change.
   */
  private double project(int channel, int t) {
    double projection = 0;
    for (int k = 0; k < model.weights[channel].length; k++) {
      projection += model.weights[channel][k] * x[model.neighbours[channel][k]][t];
    }
    double change = projection - x[channel][t];
    x[channel][t] = projection;
    return change;
  }
}
