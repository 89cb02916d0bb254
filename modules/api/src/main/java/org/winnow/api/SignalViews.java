package org.winnow.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The implementations behind {@link Signal}'s own methods. */
final class SignalViews {
  private SignalViews() {}

  static void requireSameShape(Signal a, Signal b) {
    if (a.channels() != b.channels() || a.samples() != b.samples()) {
      throw new IllegalArgumentException(
          "signals differ in shape: "
              + a.channels()
              + " × "
              + a.samples()
              + " and "
              + b.channels()
              + " × "
              + b.samples());
    }
  }

  static final class OnHeap implements Signal {
    private final float[][] rows;

    OnHeap(double[][] values) {
      rows = new float[values.length][values.length == 0 ? 0 : values[0].length];
      for (int c = 0; c < rows.length; c++) {
        if (values[c].length != rows[c].length) {
          throw new IllegalArgumentException("channel " + c + " differs in length from channel 0");
        }
        for (int t = 0; t < rows[c].length; t++) {
          rows[c][t] = (float) values[c][t];
        }
      }
    }

    @Override
    public int channels() {
      return rows.length;
    }

    @Override
    public long samples() {
      return rows.length == 0 ? 0 : rows[0].length;
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int length) {
      float[] row = rows[channel];
      int first = Math.toIntExact(from);
      for (int i = 0; i < length; i++) {
        into[offset + i] = row[first + i];
      }
    }
  }

  static final class Picked implements Signal {
    private final Signal source;
    private final int[] picks;

    Picked(Signal source, int[] picks) {
      this.source = source;
      this.picks = picks.clone();
      Arrays.stream(picks).forEach(pick -> Objects.checkIndex(pick, source.channels()));
    }

    @Override
    public int channels() {
      return picks.length;
    }

    @Override
    public long samples() {
      return source.samples();
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int length) {
      source.read(picks[channel], from, into, offset, length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Picked that
          && source.equals(that.source)
          && Arrays.equals(picks, that.picks);
    }

    @Override
    public int hashCode() {
      return 31 * source.hashCode() + Arrays.hashCode(picks);
    }
  }

  record Difference(Signal left, Signal right) implements Signal {
    Difference {
      requireSameShape(left, right);
    }

    @Override
    public int channels() {
      return left.channels();
    }

    @Override
    public long samples() {
      return left.samples();
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int length) {
      double[] subtracted = new double[length];
      left.read(channel, from, into, offset, length);
      right.read(channel, from, subtracted, 0, length);
      for (int i = 0; i < length; i++) {
        into[offset + i] -= subtracted[i];
      }
    }
  }

  record Cropped(Signal source, Span span) implements Signal {
    Cropped {
      Objects.checkFromToIndex(span.start(), span.end(), source.samples());
    }

    @Override
    public int channels() {
      return source.channels();
    }

    @Override
    public long samples() {
      return span.length();
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int length) {
      Objects.checkFromIndexSize(from, length, samples());
      source.read(channel, span.start() + from, into, offset, length);
    }
  }
}
