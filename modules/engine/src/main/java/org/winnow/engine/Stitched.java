package org.winnow.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.winnow.api.Signal;
import org.winnow.api.Span;

/** Pieces of signals with the same channels, one after another. */
public final class Stitched implements Signal {
  private final List<Signal> pieces;
  private final long[] starts;

  /** There is at least one piece, and none is empty. */
  public Stitched(List<Signal> pieces) {
    this.pieces = List.copyOf(pieces);
    starts = new long[pieces.size() + 1];
    for (int i = 0; i < pieces.size(); i++) {
      starts[i + 1] = starts[i] + pieces.get(i).samples();
    }
  }

  /** The first {@code samples} of {@code signal} repeated. */
  public static Signal repeated(Signal signal, long samples) {
    return new Stitched(Collections.nCopies((int) (samples / signal.samples()) + 1, signal))
        .crop(new Span(0, samples));
  }

  @Override
  public int channels() {
    return pieces.get(0).channels();
  }

  @Override
  public long samples() {
    return starts[pieces.size()];
  }

  @Override
  public void read(int channel, long from, double[] into, int offset, int length) {
    int found = Arrays.binarySearch(starts, from);
    for (int i = found >= 0 ? found : -found - 2, done = 0; done < length; i++) {
      int count = (int) Math.min(length - done, starts[i + 1] - from - done);
      pieces.get(i).read(channel, from + done - starts[i], into, offset + done, count);
      done += count;
    }
  }
}
