package org.winnow.methods.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.winnow.numerics.Statistics;

/**
 * Tells one line's hum from the EEG under it. All channels share the mains, so their common course
 * is followed first. Each channel's multiple of that then changes slowly, and takes little EEG.
 */
final class HumTracker {
  /** In Hz. The widest still spares the EEG 2 Hz away. */
  private static final double[] BANDWIDTHS = {0.8, 0.4, 0.2, 0.1, 0.05, 0.02};

  /** The price of a degree of freedom, in units of the noise. Mallows's 2 would often overfit. */
  private static final double PRICE = 3;

  /** Overlapping frames are correlated, which puts this much more noise at slow changes. */
  private static final double SLOW_NOISE = 1.5;

  private static final int FEWEST_FRAMES = 5;
  private static final int ITERATIONS = 4;

  private record Fit(Phasors hum, double cost) {}

  private HumTracker() {}

  /** Each channel's hum, from what was measured in it. */
  static List<Phasors> track(List<Phasors> channels) {
    double[] noise = channels.stream().mapToDouble(HumTracker::noise).toArray();
    Phasors pooled = pooled(channels, noise);
    Phasors common = best(pooled, pooled, fit -> fit, noise(pooled)).hum;
    List<Phasors> hum = new ArrayList<>();
    for (int c = 0; c < noise.length; c++) {
      Phasors z = channels.get(c);
      Fit shared = best(z, z.over(common), fit -> fit.times(common), noise[c]);
      Fit own = best(z, z, fit -> fit, noise[c]);
      hum.add(shared.cost < own.cost ? shared.hum : own.hum);
    }
    return hum;
  }

  /** The smoothing of {@code series} that, as {@code hum}, predicts {@code z} best. */
  private static Fit best(Phasors z, Phasors series, UnaryOperator<Phasors> hum, double noise) {
    Phasors steady = hum.apply(series.constant());
    Fit best = new Fit(steady, z.distance(steady) + PRICE * noise);
    if (z.totalWeight() >= FEWEST_FRAMES) {
      for (double bandwidth : BANDWIDTHS) {
        Phasors fit = hum.apply(series.smoothed(bandwidth / Carrier.FRAME_RATE));
        double cost = z.distance(fit) + PRICE * noise * freedom(z, bandwidth);
        best = cost < best.cost ? new Fit(fit, cost) : best;
      }
    }
    return best;
  }

  /** The trace of the smoother, nearly. */
  private static double freedom(Phasors z, double bandwidth) {
    return Math.max(
        2, 1 + Math.PI / Math.sqrt(2) * z.totalWeight() * bandwidth / Carrier.FRAME_RATE);
  }

  /** The EEG's power in a frame, from what changes too fast to be hum. */
  private static double noise(Phasors z) {
    double widest = BANDWIDTHS[0];
    return SLOW_NOISE
        * z.distance(z.smoothed(widest / Carrier.FRAME_RATE))
        / Math.max(1, z.totalWeight() - SLOW_NOISE * freedom(z, widest));
  }

  /** The first principal component, by alternating least squares: channels may lack frames. */
  private static Phasors pooled(List<Phasors> channels, double[] noise) {
    int frames = channels.get(0).frames();
    Phasors none = new Phasors(frames);
    double[] clarity = new double[noise.length];
    Arrays.setAll(clarity, c -> noise[c] > 0 ? channels.get(c).distance(none) / noise[c] : 0);
    Phasors pooled = channels.get(Statistics.argmax(clarity));
    for (int i = 0; i < ITERATIONS; i++) {
      Phasors sum = new Phasors(frames);
      for (int c = 0; c < noise.length; c++) {
        Phasors z = channels.get(c);
        Phasors share = z.over(pooled).constant();
        double x = share.re[0];
        double y = share.im[0];
        for (int j = 0; j < frames && noise[c] > 0; j++) {
          double weight = z.weight[j] / noise[c];
          sum.re[j] += weight * (z.re[j] * x + z.im[j] * y);
          sum.im[j] += weight * (z.im[j] * x - z.re[j] * y);
          sum.weight[j] += weight * (x * x + y * y);
        }
      }
      double most = Arrays.stream(sum.weight).max().orElseThrow();
      for (int j = 0; j < frames; j++) {
        if (sum.weight[j] > 0) {
          sum.re[j] /= sum.weight[j];
          sum.im[j] /= sum.weight[j];
          sum.weight[j] /= most;
        }
      }
      pooled = sum;
    }
    return pooled;
  }
}
