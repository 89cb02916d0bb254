package org.winnow.formats.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.io.RecordingWriter;
import org.winnow.formats.common.Annotations;
import org.winnow.formats.common.BinarySignal;
import org.winnow.formats.common.ChannelList;
import org.winnow.formats.common.ReadContext;

/** Writes plain MATLAB variables, and reads back those that other programs' files lack. */
@ServiceProvider(service = RecordingWriter.class, position = 500)
public final class MatrixWriter implements RecordingWriter {
  private static final String VERSION_NAME = "winnow_version";
  private static final int VERSION = 1;

  @Override
  public String name() {
    return "MATLAB";
  }

  @Override
  public List<String> extensions() {
    return List.of("mat");
  }

  @Override
  public void write(Recording recording, Path file, Context context) throws IOException {
    List<Channel> channels = recording.channels();
    long bytes = channels.size() * recording.signal().samples() * Float.BYTES;
    if (bytes > MatFiles.MAX_LEVEL5_BYTES) {
      throw new InputException(
          "The samples take "
              + (bytes >> 20)
              + " MB, and a MAT variable can hold 2 GB. Write .set or .vhdr.");
    }
    MatArrays.write(
        MatArrays.fields(
            VERSION_NAME,
            VERSION,
            "fs",
            recording.rate(),
            "labels",
            channels.stream().map(Channel::name).toList(),
            "types",
            channels.stream().map(Channel::type).toList(),
            "units",
            channels.stream()
                .map(
                    channel ->
                        channel.unit().isEmpty()
                            ? "n/a"
                            : channel.unit().replace(Channel.MICROVOLT, "uV"))
                .toList(),
            "bad",
            channels.stream().mapToDouble(channel -> channel.isBad() ? 1 : 0).toArray(),
            "positions",
            channels.stream()
                .map(
                    channel ->
                        channel
                            .position()
                            .map(at -> new double[] {at.x(), at.y(), at.z()})
                            .orElse(new double[] {Double.NaN, Double.NaN, Double.NaN}))
                .toArray(double[][]::new),
            "boundaries",
            recording.boundaries().stream().mapToDouble(at -> at + 1).toArray(),
            "epoched",
            recording.isEpoched() ? 1 : 0,
            "events",
            new MatArrays.Table(
                List.of("onset", "duration", "label"),
                Annotations.withMarks(recording).stream()
                    .map(event -> List.<Object>of(event.onset(), event.duration(), event.label()))
                    .toList())),
        file);
    // The library would hold the whole matrix in memory, so this one variable is streamed.
    int padding = (int) (bytes % Long.BYTES);
    ByteBuffer head = ByteBuffer.allocate(56).order(ByteOrder.LITTLE_ENDIAN);
    head.putInt(14).putInt((int) (48 + bytes + padding)); // A matrix, and its length.
    head.putInt(6).putInt(8).putInt(7).putInt(0); // Its class is single.
    head.putInt(5).putInt(8).putInt(channels.size()).putInt((int) recording.signal().samples());
    head.putShort((short) 1).putShort((short) 4).put("data".getBytes(UTF_8));
    head.putInt(7).putInt((int) bytes);
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
      out.write(head.array());
      BinarySignal.write(recording.signal(), out);
      out.write(new byte[padding]);
    }
  }

  /** Whether this class wrote the variables. */
  static boolean wrote(MatValue variables) {
    double version = variables.field(VERSION_NAME).scalar().orElse(0);
    if (version > VERSION) {
      throw new InputException("It was written by a newer Winnow. Update Winnow to open it.");
    }
    return version == VERSION && variables.field("data").count() > 0;
  }

  /**
   * Adds what lies beside the matrix. Lists that no longer match it, after an edit in MATLAB, are
   * left out.
   */
  static Recording.Builder restore(
      MatValue variables, List<Channel> plain, Recording.Builder recording, ReadContext context) {
    int count = plain.size();
    List<String> types = variables.field("types").texts();
    if (types.size() == count) {
      plain.forEach(channel -> context.typeIsStated(channel.name()));
    }
    double[] bad = variables.field("bad").toArray();
    double[] xyz = variables.field("positions").toArray();
    return recording
        .channels(
            IntStream.range(0, count)
                .mapToObj(
                    c -> {
                      Channel channel = plain.get(c);
                      boolean located = xyz.length == 3 * count && Double.isFinite(xyz[c]);
                      return channel
                          .withType(
                              ChannelList.type(types.size() == count ? types.get(c) : "")
                                  .orElse(channel.type()))
                          .withBad(bad.length == count && bad[c] != 0)
                          .withPosition(
                              located
                                  ? new Position(xyz[c], xyz[count + c], xyz[2 * count + c])
                                  : null);
                    })
                .toList())
        .boundaries(
            Arrays.stream(variables.field("boundaries").toArray())
                .mapToObj(at -> Math.round(at) - 1)
                .toList())
        .epoched(variables.field("epoched").scalar().orElse(0) != 0)
        .events(
            variables.field("events").items().stream()
                .map(
                    event ->
                        new Event(
                            event.field("onset").scalar().orElse(0),
                            event.field("duration").scalar().orElse(0),
                            event.field("label").text()))
                .toList());
  }
}
