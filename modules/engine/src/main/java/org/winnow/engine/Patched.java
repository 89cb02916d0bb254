package org.winnow.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.winnow.api.Signal;
import org.winnow.api.Span;

/** A signal with some stretches of some channels replaced. */
final class Patched implements Signal {
  /** Gives the samples of a patch, by their place in the whole signal. */
  interface Source {
    void read(long from, double[] into, int offset, int length);

    static Source constant(double value) {
      return (from, into, offset, length) -> Arrays.fill(into, offset, offset + length, value);
    }

    static Source of(Signal signal, int channel) {
      return (from, into, offset, length) -> signal.read(channel, from, into, offset, length);
    }
  }

  record Patch(Span span, Source source) {}

  private final Signal base;
  private final List<NavigableMap<Long, Patch>> patches = new ArrayList<>();

  private Patched(Signal base) {
    this.base = base;
  }

  /** {@code base} itself if there is no patch. Those of one channel must not overlap. */
  static Signal of(Signal base, IntFunction<List<Patch>> byChannel) {
    Patched patched = new Patched(base);
    for (int c = 0; c < base.channels(); c++) {
      NavigableMap<Long, Patch> own = new TreeMap<>();
      byChannel.apply(c).forEach(patch -> own.put(patch.span.start(), patch));
      patched.patches.add(own);
    }
    return patched.patches.stream().allMatch(Map::isEmpty) ? base : patched;
  }

  static Signal of(Signal base, IntFunction<List<Span>> spans, IntFunction<Source> source) {
    return of(
        base, c -> spans.apply(c).stream().map(span -> new Patch(span, source.apply(c))).toList());
  }

  @Override
  public int channels() {
    return base.channels();
  }

  @Override
  public long samples() {
    return base.samples();
  }

  @Override
  public void read(int channel, long from, double[] into, int offset, int length) {
    base.read(channel, from, into, offset, length);
    NavigableMap<Long, Patch> own = patches.get(channel);
    Span wanted = new Span(from, from + length);
    for (Patch patch :
        own.subMap(Objects.requireNonNullElse(own.floorKey(from), from), wanted.end()).values()) {
      Span both = patch.span.intersect(wanted);
      if (!both.isEmpty()) {
        patch.source.read(both.start(), into, offset + (int) (both.start() - from), both.size());
      }
    }
  }
}
