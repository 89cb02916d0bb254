package org.winnow.engine;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.winnow.api.InputException;
import org.winnow.api.io.ReaderKit;
import org.winnow.api.method.SignalBuffer;

/** Float32 samples on the heap while there is room, and otherwise in a mapped temporary file. */
final class StoredSignal implements SignalBuffer {
  /** What one mapping can hold. */
  static final long MAX_SAMPLES = ReaderKit.MAX_SAMPLES;

  private static final HeapBudget HEAP = new HeapBudget(Runtime.getRuntime().maxMemory() / 4);

  /** Samples are copied in pieces of this size, which is far quicker than one by one. */
  private static final int PIECE = 2048;

  /**
   * Rows share arrays of up to this many samples, which are too large for the collector to copy.
   */
  private static final int SLAB = 1 << 28;

  private final FloatBuffer[] rows;
  private final long samples;
  private volatile boolean sealed;

  private StoredSignal(FloatBuffer[] rows, long samples) {
    this.rows = rows;
    this.samples = samples;
  }

  static StoredSignal allocate(int channels, long samples) {
    requireSupported(samples);
    FloatBuffer[] rows = new FloatBuffer[channels];
    if (!HEAP.claim(rows, channels * samples * Float.BYTES)) {
      return onDisk(channels, samples);
    }
    int length = (int) samples;
    int together = Math.max(1, SLAB / Math.max(1, length));
    for (int first = 0; first < channels; first += together) {
      int count = Math.min(together, channels - first);
      FloatBuffer slab = FloatBuffer.allocate(count * length);
      for (int c = 0; c < count; c++) {
        rows[first + c] = slab.slice(c * length, length);
      }
    }
    return new StoredSignal(rows, samples);
  }

  static void requireSupported(long samples) {
    if (samples > MAX_SAMPLES) {
      throw new InputException(
          "The recording has "
              + samples
              + " samples per channel, and the limit is "
              + MAX_SAMPLES
              + ". Split it.");
    }
  }

  /** The file loses its name at once, so the system reclaims it however the process ends. */
  static StoredSignal onDisk(int channels, long samples) {
    long rowBytes = samples * Float.BYTES;
    Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    String advice =
        " Free some space, or name another folder with WINNOW_OPTS=-Djava.io.tmpdir=FOLDER.";
    try {
      if (Files.getFileStore(folder).getUsableSpace() < channels * rowBytes) {
        throw new InputException(
            "A result needs "
                + ((channels * rowBytes) >> 20)
                + " MB, and "
                + folder
                + " has less."
                + advice);
      }
      try (FileChannel file =
          FileChannel.open(
              Files.createTempFile(folder, "winnow", ".f32"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE)) {
        FloatBuffer[] rows = new FloatBuffer[channels];
        for (int c = 0; c < channels; c++) {
          rows[c] =
              file.map(FileChannel.MapMode.READ_WRITE, c * rowBytes, rowBytes)
                  .order(ByteOrder.nativeOrder())
                  .asFloatBuffer();
        }
        return new StoredSignal(rows, samples);
      }
    } catch (IOException e) {
      throw new InputException(
          "A result could not be stored in " + folder + " (" + e + ")." + advice, e);
    }
  }

  /** Ends writing, so that the signal is as immutable as any other. */
  void seal() {
    sealed = true;
  }

  @Override
  public int channels() {
    return rows.length;
  }

  @Override
  public long samples() {
    return samples;
  }

  @Override
  public void read(int channel, long from, double[] into, int offset, int length) {
    Objects.checkFromIndexSize(from, length, samples);
    FloatBuffer row = rows[channel];
    int first = (int) from;
    if (row.hasArray()) {
      widen(row.array(), row.arrayOffset() + first, into, offset, length);
    } else {
      float[] piece = new float[Math.min(PIECE, length)];
      for (int done = 0; done < length; done += PIECE) {
        int count = Math.min(PIECE, length - done);
        row.get(first + done, piece, 0, count);
        widen(piece, 0, into, offset + done, count);
      }
    }
  }

  @Override
  public void write(int channel, long from, double[] values, int offset, int length) {
    if (sealed) {
      throw new IllegalStateException("the run that owned this buffer has ended");
    }
    Objects.checkFromIndexSize(from, length, samples);
    FloatBuffer row = rows[channel];
    int first = (int) from;
    if (row.hasArray()) {
      narrow(values, offset, row.array(), row.arrayOffset() + first, length);
    } else {
      float[] piece = new float[Math.min(PIECE, length)];
      for (int done = 0; done < length; done += PIECE) {
        int count = Math.min(PIECE, length - done);
        narrow(values, offset + done, piece, 0, count);
        row.put(first + done, piece, 0, count);
      }
    }
  }

  private static void widen(float[] from, int first, double[] into, int offset, int length) {
    for (int i = 0; i < length; i++) {
      into[offset + i] = from[first + i];
    }
  }

  static void narrow(double[] from, int first, float[] into, int offset, int length) {
    for (int i = 0; i < length; i++) {
      into[offset + i] = (float) from[first + i];
    }
  }
}
