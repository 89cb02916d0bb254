package org.winnow.methods.preprocess;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.numerics.ZeroPhaseFilter;

/**
 * One segment of a signal, carried on past both ends by reflection through a straight line's end.
 * Reflection through the last sample would turn that sample's noise into a step, which a slow band
 * takes for an artifact.
 */
final class Continued implements Signal {
  private static final double PAD_SECONDS = 1;
  private static final double FIT_SECONDS = 0.25;

  private final Signal segment;
  private final int pad;
  private final int fit;

  Continued(Signal segment, double rate) {
    this.segment = segment;
    pad = (int) Math.round(PAD_SECONDS * rate);
    fit = (int) Math.max(2, Math.round(FIT_SECONDS * rate));
  }

  /** One channel's samples in a {@code span} of the segment, filtered. */
  double[] filtered(ZeroPhaseFilter filter, int channel, Span span) {
    return filter.apply(
        this, channel, new Span(span.start() + pad, span.end() + pad), new Span(0, samples()));
  }

  @Override
  public int channels() {
    return segment.channels();
  }

  @Override
  public long samples() {
    return segment.samples() + 2L * pad;
  }

  @Override
  public void read(int channel, long from, double[] into, int offset, int length) {
    long n = segment.samples();
    Span wanted = new Span(from - pad, from - pad + length);
    Span inside = wanted.intersect(new Span(0, n));
    if (!inside.isEmpty()) {
      int at = offset + (int) (inside.start() - wanted.start());
      segment.read(channel, inside.start(), into, at, inside.size());
    }
    int reach = (int) Math.min(n, pad + 1);
    if (wanted.start() < 0) {
      double[] x = segment.read(channel, new Span(0, reach));
      double level = level(i -> x[i], reach);
      for (long t = wanted.start(); t < Math.min(0, wanted.end()); t++) {
        into[offset + (int) (t - wanted.start())] = -t < reach ? 2 * level - x[(int) -t] : level;
      }
    }
    if (wanted.end() > n) {
      double[] x = segment.read(channel, new Span(n - reach, n));
      double level = level(i -> x[reach - 1 - i], reach);
      for (long t = Math.max(n, wanted.start()); t < wanted.end(); t++) {
        into[offset + (int) (t - wanted.start())] =
            t - n + 1 < reach ? 2 * level - x[reach - 2 - (int) (t - n)] : level;
      }
    }
  }

  /**
   * The end of the line through the samples nearest to it. A taper keeps rhythms from tilting it.
   */
  private double level(IntToDoubleFunction inward, int available) {
    if (available < fit) {
      // Too few samples to tell a slope from noise.
      return IntStream.range(0, available).mapToDouble(inward).average().orElseThrow();
    }
    double middle = (fit - 1) / 2.0;
    double weights = 0;
    double sum = 0;
    double moment = 0;
    double spread = 0;
    for (int i = 0; i < fit; i++) {
      double weight = Math.sin(Math.PI * (i + 0.5) / fit);
      weights += weight;
      sum += weight * inward.applyAsDouble(i);
      moment += weight * (i - middle) * inward.applyAsDouble(i);
      spread += weight * (i - middle) * (i - middle);
    }
    return sum / weights - middle * moment / spread;
  }
}
