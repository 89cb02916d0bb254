package org.winnow.formats.brainvision;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Numbers;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.io.RecordingWriter;
import org.winnow.formats.common.Annotations;
import org.winnow.formats.common.BinarySignal;
import org.winnow.formats.common.Siblings;

/** Writes BrainVision as multiplexed float32, so every sample is kept exactly. */
@ServiceProvider(service = RecordingWriter.class, position = 100)
public final class BrainVisionWriter implements RecordingWriter {

  @Override
  public String name() {
    return "BrainVision";
  }

  @Override
  public List<String> extensions() {
    return List.of("vhdr");
  }

  /** The header comes last, so it never names a file that is not there yet. */
  @Override
  public List<Path> files(Path file) {
    return List.of(
        file.resolveSibling(Siblings.stem(file) + ".eeg"),
        file.resolveSibling(Siblings.stem(file) + ".vmrk"),
        file);
  }

  @Override
  public void write(Recording recording, Path file, Context context) throws IOException {
    Path data = files(file).get(0);
    Path markers = files(file).get(1);
    try (OutputStream out = Files.newOutputStream(data)) {
      BinarySignal.write(recording.signal(), out);
    }
    List<String> common =
        List.of("", "[Common Infos]", "Codepage=UTF-8", "DataFile=" + data.getFileName());
    save(
        markers, "Brain Vision Data Exchange Marker File, Version 1.0", common, markers(recording));
    save(
        file,
        "Brain Vision Data Exchange Header File Version 1.0",
        common,
        header(recording, markers));
  }

  private static void save(Path file, String title, List<String> common, List<String> rest)
      throws IOException {
    Files.writeString(
        file,
        Stream.of(List.of(title), common, rest)
            .flatMap(List::stream)
            .collect(Collectors.joining("\r\n", "", "\r\n")));
  }

  private static List<String> header(Recording recording, Path markers) {
    List<Channel> channels = recording.channels();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "MarkerFile=" + markers.getFileName(),
                "DataFormat=BINARY",
                "DataOrientation=MULTIPLEXED",
                "NumberOfChannels=" + channels.size(),
                "SamplingInterval=" + Numbers.exact(1e6 / recording.rate())));
    if (recording.isEpoched()) {
      lines.add("SegmentationType=MARKERBASED");
    }
    lines.addAll(
        List.of("", "[Binary Infos]", "BinaryFormat=IEEE_FLOAT_32", "", "[Channel Infos]"));
    List<String> properties = new ArrayList<>(List.of("", "[Channel User Infos]"));
    List<String> coordinates = new ArrayList<>(List.of("", "[Coordinates]"));
    for (int c = 0; c < channels.size(); c++) {
      Channel channel = channels.get(c);
      String key = "Ch" + (c + 1);
      // An empty unit would mean µV.
      lines.add(
          key
              + "="
              + BrainVisionText.escape(channel.name())
              + ",,1,"
              + (channel.unit().isEmpty() ? "n/a" : BrainVisionText.escape(channel.unit())));
      properties.add(
          "Prop"
              + (properties.size() - 1)
              + "="
              + key
              + ",string,"
              + BrainVisionReader.TYPE
              + ","
              + channel.type());
      if (channel.isBad()) {
        properties.add(
            "Prop"
                + (properties.size() - 1)
                + "="
                + key
                + ",bool,"
                + BrainVisionReader.BAD
                + ",true");
      }
      coordinates.add(key + "=" + channel.position().map(BrainVisionWriter::polar).orElse("0,0,0"));
    }
    lines.addAll(properties);
    // MNE takes a channel at 0,0,0 for one that is not EEG.
    if (channels.stream()
        .allMatch(
            channel -> channel.type() != Channel.Type.EEG || channel.position().isPresent())) {
      lines.addAll(coordinates);
    }
    return lines;
  }

  /** Radius, theta and phi. Theta is negative over the left hemisphere. */
  private static String polar(Position at) {
    int side = at.x() < 0 ? -1 : 1;
    return "1,"
        + Numbers.rounded(side * Math.toDegrees(Math.acos(at.z())), 3)
        + ","
        + Numbers.rounded(Math.toDegrees(Math.atan2(side * at.y(), side * at.x())), 3);
  }

  private static List<String> markers(Recording recording) {
    List<String> markers = new ArrayList<>();
    recording
        .segments()
        .forEach(segment -> markers.add("New Segment,," + (segment.start() + 1) + ",1,0"));
    for (Event event : Annotations.withMarks(recording)) {
      String label = BrainVisionText.escape(event.label());
      // MNE puts the type first in the name, and its filters look at how the name starts.
      String typed =
          label.equals(Annotations.SKIP)
              ? label + ","
              : label.matches("(?i)(?!Comment/|New Segment/)[^/]+/.*")
                  ? label.replaceFirst("/", ",")
                  : "Comment," + label;
      markers.add(
          typed
              + ","
              + (Math.max(0, Math.round(event.onset() * recording.rate())) + 1)
              + ","
              + Math.max(1, Math.round(event.duration() * recording.rate()))
              + ",0");
    }
    List<String> lines = new ArrayList<>(List.of("", "[Marker Infos]"));
    IntStream.range(0, markers.size())
        .forEach(i -> lines.add("Mk" + (i + 1) + "=" + markers.get(i)));
    return lines;
  }
}
