package org.winnow.golden;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.FileIca;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Metadata;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;

/** The simulated recording of every golden case, as {@code statement/make.py} wrote it. */
public final class GoldenInput {
  /** 8 located channels, 24 s at 128 Hz, with marked blinks, muscle and pops. */
  public static final Recording RECORDING = read();

  private GoldenInput() {}

  /** Runs a chain, written as on the command line, on the recording. */
  public static Result run(String chain) {
    return Runner.shared().run(RECORDING, Chain.parse(chain), Monitor.SILENT);
  }

  /** The recording with an EOG that repeats its first channel, and an ICA of one channel each. */
  public static Recording withEogAndIca() {
    List<Channel> eeg = RECORDING.channels();
    double[][] identity = new double[eeg.size()][eeg.size()];
    IntStream.range(0, eeg.size()).forEach(c -> identity[c][c] = 1);
    return RECORDING.toBuilder()
        .signal(RECORDING.signal().pick(0, 1, 2, 3, 4, 5, 6, 7, 0))
        .channels(
            Stream.concat(
                    eeg.stream(), Stream.of(Channel.of("EOG", Channel.Type.EOG, Channel.MICROVOLT)))
                .toList())
        .metadata(
            Metadata.NONE.with(
                new FileIca(eeg.stream().map(Channel::name).toList(), null, identity)))
        .build();
  }

  private static Recording read() {
    List<Channel> channels =
        table(GoldenInput.class, "channels.tsv").stream()
            .map(
                row ->
                    Channel.eeg(row[0])
                        .withPosition(
                            new Position(
                                Double.parseDouble(row[1]),
                                Double.parseDouble(row[2]),
                                Double.parseDouble(row[3]))))
            .toList();
    List<Mark> marks =
        table(GoldenInput.class, "marks.tsv").stream()
            .map(
                row ->
                    new Mark(
                        Long.parseLong(row[0]),
                        Long.parseLong(row[1]),
                        Mark.Kind.valueOf(row[2].toUpperCase(Locale.ROOT))))
            .toList();
    FloatBuffer file =
        ByteBuffer.wrap(bytes(GoldenInput.class, "input.f32"))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    double[][] values = new double[channels.size()][file.remaining() / channels.size()];
    Arrays.stream(values).forEach(row -> Arrays.setAll(row, t -> file.get()));
    return Recording.builder(Signal.of(values), 128, channels).marks(Marks.of(marks)).build();
  }

  /** The rows of a TSV resource, without its head. */
  static List<String[]> table(Class<?> owner, String name) {
    return new String(bytes(owner, name), StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.split("\t"))
        .toList();
  }

  private static byte[] bytes(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is missing. Run modules/golden/statement/make.py.");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
