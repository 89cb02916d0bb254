package org.winnow.cli;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.winnow.api.InputException;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.SignalBuffer;
import org.winnow.engine.Storage;

/**
 * A client's samples in its own units: little-endian float64, channel after channel. They are never
 * mapped, since Windows could then not delete the file while Winnow runs.
 */
record SampleFile(Path path) {
  private static final int BLOCK = 1 << 14;

  static SampleFile of(Path folder, String role) {
    return new SampleFile(folder.resolve(role + ".f64"));
  }

  /** The samples, each channel times its factor. */
  Signal read(long samples, List<Double> factors) throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      requireSize(file, factors.size(), samples);
      SignalBuffer signal = Storage.allocate(factors.size(), samples);
      ByteBuffer bytes = buffer();
      double[] values = new double[BLOCK];
      for (int c = 0; c < factors.size(); c++) {
        double factor = factors.get(c);
        for (Span block : new Span(0, samples).blocks(BLOCK)) {
          fill(bytes, file, c * samples + block.start(), block.size());
          bytes.asDoubleBuffer().get(values, 0, block.size());
          for (int t = 0; t < block.size(); t++) {
            values[t] *= factor;
          }
          signal.write(c, block.start(), values, 0, block.size());
        }
      }
      return signal;
    }
  }

  /**
   * Takes from the file's samples what lies between {@code before} and {@code after}, so that they
   * keep the precision that float32 lacks, and the others every bit. Gives the rows that changed.
   */
  List<Integer> change(Signal before, Signal after, List<Double> factors) {
    try (FileChannel file =
        FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      requireSize(file, before.channels(), before.samples());
      Set<Integer> changed = new TreeSet<>();
      ByteBuffer bytes = buffer();
      for (int c = 0; c < before.channels(); c++) {
        for (Span block : new Span(0, before.samples()).blocks(BLOCK)) {
          double[] was = before.read(c, block);
          double[] now = after.read(c, block);
          if (!Arrays.equals(was, now)) {
            long first = c * before.samples() + block.start();
            fill(bytes, file, first, block.size());
            change(bytes.asDoubleBuffer(), was, now, factors.get(c));
            while (bytes.hasRemaining()) {
              file.write(bytes, first * Double.BYTES + bytes.position());
            }
            changed.add(c);
          }
        }
      }
      return List.copyOf(changed);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The result could not be written to " + path + " (" + e + ").", e);
    }
  }

  private static void change(DoubleBuffer own, double[] was, double[] now, double factor) {
    for (int t = 0; t < was.length; t++) {
      if (was[t] != now[t] && !(Double.isNaN(was[t]) && Double.isNaN(now[t]))) {
        own.put(
            t, Double.isFinite(was[t]) ? own.get(t) - (was[t] - now[t]) / factor : now[t] / factor);
      }
    }
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(BLOCK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void fill(ByteBuffer bytes, FileChannel file, long first, int count)
      throws IOException {
    bytes.clear().limit(count * Double.BYTES);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, first * Double.BYTES + bytes.position()) < 0) {
        throw new EOFException("the samples end early");
      }
    }
    bytes.flip();
  }

  private void requireSize(FileChannel file, int channels, long samples) throws IOException {
    if (file.size() != channels * samples * Double.BYTES) {
      throw new InputException(
          path
              + " does not hold "
              + channels
              + " channels of "
              + samples
              + " samples. Check that its disk is not full.");
    }
  }
}
