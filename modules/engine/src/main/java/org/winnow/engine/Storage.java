package org.winnow.engine;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.security.DigestOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.SignalBuffer;

/** Signals to and from streams, as little-endian float32, channel after channel. */
public final class Storage {
  private static final int BLOCK = 1 << 16;

  private Storage() {}

  public static void write(Signal signal, OutputStream out) throws IOException {
    double[] values = new double[BLOCK];
    float[] floats = new float[BLOCK];
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int channel = 0; channel < signal.channels(); channel++) {
      for (Span block : new Span(0, signal.samples()).blocks(BLOCK)) {
        signal.read(channel, block.start(), values, 0, block.size());
        StoredSignal.narrow(values, 0, floats, 0, block.size());
        bytes.asFloatBuffer().put(floats, 0, block.size());
        out.write(bytes.array(), 0, block.size() * Float.BYTES);
      }
    }
  }

  /** Room for a signal: on the heap, or in a temporary file if it is large. */
  public static SignalBuffer allocate(int channels, long samples) {
    return StoredSignal.allocate(channels, samples);
  }

  /** Reads a signal into the host's storage: the heap, or a temporary file if it is large. */
  public static Signal read(InputStream in, int channels, long samples) throws IOException {
    StoredSignal signal = StoredSignal.allocate(channels, samples);
    for (int channel = 0; channel < channels; channel++) {
      for (Span block : new Span(0, samples).blocks(BLOCK)) {
        FloatBuffer floats =
            ByteBuffer.wrap(in.readNBytes(block.size() * Float.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        if (floats.remaining() < block.size()) {
          throw new EOFException("a stored signal ends early");
        }
        double[] values = new double[block.size()];
        Arrays.setAll(values, floats::get);
        signal.write(channel, block.start(), values);
      }
    }
    signal.seal();
    return signal;
  }

  /** The SHA-256, in hex, of what {@link #write} writes. */
  public static String sha256(Signal signal) {
    try (DigestOutputStream out =
        new DigestOutputStream(OutputStream.nullOutputStream(), Fingerprints.sha256())) {
      write(signal, out);
      return HexFormat.of().formatHex(out.getMessageDigest().digest());
    } catch (IOException e) {
      throw new IllegalStateException("hashing needs no file", e);
    }
  }
}
