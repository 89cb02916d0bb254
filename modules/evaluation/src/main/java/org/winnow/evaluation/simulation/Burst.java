package org.winnow.evaluation.simulation;

import java.util.List;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;

/**
 * One source of an artifact: a time course from sample {@code start}, with a weight for each
 * channel.
 */
final class Burst implements Source {
  static final int BLOCK = 1 << 14;

  final long start;
  final double[] weights;
  final double[] course;

  Burst(long start, double[] weights, double[] course) {
    this.start = start;
    this.weights = weights;
    this.course = course;
  }

  @Override
  public void addTo(double[] samples, long from, int channel, double gain) {
    double weight = gain * weights[channel];
    for (long t = Math.max(from, start);
        t < Math.min(from + samples.length, start + course.length);
        t++) {
      samples[(int) (t - from)] += weight * course[(int) (t - start)];
    }
  }

  /** {@code signal} plus {@code gain} times all these sources. */
  static Signal sum(Signal signal, List<? extends Source> bursts, double gain, RunContext context) {
    SignalBuffer sum = context.newBuffer(signal.channels(), signal.samples());
    context.forEach(
        signal.channels(),
        c -> {
          for (Span block : new Span(0, signal.samples()).blocks(BLOCK)) {
            double[] samples = signal.read(c, block);
            bursts.forEach(burst -> burst.addTo(samples, block.start(), c, gain));
            sum.write(c, block.start(), samples);
          }
        });
    return sum;
  }
}
