package org.winnow.evaluation.netgain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.winnow.api.Band;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Spectrum;
import org.winnow.numerics.Welch;

/** A signal that went into a method, and what came out for it: the good EEG channels of each. */
record Passage(Signal in, double[] inMeans, Signal out, double[] outMeans) {
  private static final int BLOCK = 1 << 12;

  /** Sums over {@code samples} samples, in µV²: of in², of in · out and of out². */
  record Sums(double samples, double in, double cross, double out) {
    static final Sums ZERO = new Sums(0, 0, 0, 0);

    /** These and {@code times} the other's. */
    Sums plus(Sums other, double times) {
      return new Sums(
          samples + times * other.samples,
          in + times * other.in,
          cross + times * other.cross,
          out + times * other.out);
    }

    /** The share of the input's amplitude that came out. */
    double kept() {
      return cross / in;
    }
  }

  /**
   * @param byUnit over all channels, where {@code samples} counts each channel's
   * @param byChannel over all units
   */
  record Tally(List<Sums> byUnit, List<Sums> byChannel) {}

  /** The sums over some units of time, each a list of spans. */
  Tally tally(List<List<Span>> units, RunContext context) {
    List<Sums> byUnit = new ArrayList<>(Collections.nCopies(units.size(), Sums.ZERO));
    List<Sums> byChannel = new ArrayList<>(Collections.nCopies(in.channels(), Sums.ZERO));
    Blocks.inOrder(
        context,
        IntStream.range(0, units.size())
            .boxed()
            .flatMap(k -> Blocks.of(units.get(k), BLOCK).stream().map(block -> Map.entry(k, block)))
            .toList(),
        task -> IntStream.range(0, in.channels()).mapToObj(c -> sums(c, task.getValue())).toList(),
        (task, parts) -> {
          for (int c = 0; c < parts.size(); c++) {
            byUnit.set(task.getKey(), byUnit.get(task.getKey()).plus(parts.get(c), 1));
            byChannel.set(c, byChannel.get(c).plus(parts.get(c), 1));
          }
        });
    return new Tally(byUnit, byChannel);
  }

  private Sums sums(int channel, Span block) {
    double[] x = in.read(channel, block);
    double[] y = out.read(channel, block);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int t = 0; t < x.length; t++) {
      double a = x[t] - inMeans[channel];
      double b = y[t] - outMeans[channel];
      xx += a * a;
      xy += a * b;
      yy += b * b;
    }
    return new Sums(x.length, xx, xy, yy);
  }

  /**
   * One channel's mean powers over {@code spans} in each band, as sums over one sample. {@code x}
   * is the input's spectrum there.
   */
  List<Sums> bands(int channel, List<Span> spans, Spectrum x, List<Band> bands, Welch welch) {
    Spectrum difference = welch.of(in.minus(out), channel, spans);
    Spectrum y =
        bands.stream().allMatch(band -> difference.power(band) == 0)
            ? x
            : welch.of(out, channel, spans);
    return bands.stream()
        .map(
            band ->
                new Sums(
                    1,
                    x.power(band),
                    (x.power(band) + y.power(band) - difference.power(band)) / 2,
                    y.power(band)))
        .toList();
  }
}
