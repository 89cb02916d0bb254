package org.winnow.formats.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.io.RecordingReader;
import org.winnow.formats.common.Annotations;
import org.winnow.formats.common.ChannelList;
import org.winnow.formats.common.HeaderFields;
import org.winnow.formats.common.ReadContext;
import org.winnow.formats.common.Siblings;

/** Reads BrainVision: a header, its data file and its marker file. */
@ServiceProvider(service = RecordingReader.class, position = 200)
public final class BrainVisionReader implements RecordingReader {
  /** The names of the channel properties in which Winnow keeps what the format has no field for. */
  static final String TYPE = "Winnow.Type";

  static final String BAD = "Winnow.Bad";

  private static final String COMMON = "Common Infos";

  @Override
  public String name() {
    return "BrainVision";
  }

  @Override
  public List<String> extensions() {
    return List.of("vhdr");
  }

  @Override
  public Recording read(Path file, Context host) throws IOException {
    ReadContext context = ReadContext.of(host);
    BrainVisionText header = new BrainVisionText(file, context);
    double[] scale = new double[count(header)];
    String interval = header.get(COMMON, "SamplingInterval");
    double rate =
        HeaderFields.rate(
            1e6, HeaderFields.number(interval, "SamplingInterval"), "SamplingInterval", interval);
    ChannelList list = new ChannelList();
    for (int c = 0; c < scale.length; c++) {
      List<String> fields = BrainVisionText.fields(header.get("Channel Infos", "Ch" + (c + 1)), 4);
      if (!fields.get(2).isEmpty() && fields.get(3).matches("\\d+")) {
        throw HeaderFields.damaged(
            "resolution of Ch" + (c + 1),
            fields.get(2) + "," + fields.get(3),
            "a number with a decimal point");
      }
      double resolution =
          fields.get(2).isEmpty()
              ? 1
              : HeaderFields.number(fields.get(2), "resolution of Ch" + (c + 1));
      scale[c] = resolution;
      list.add(fields.get(0), fields.get(3).isEmpty() ? Channel.MICROVOLT : fields.get(3));
    }
    List<Channel> channels = new ArrayList<>(list.finish(context));
    double[] factors = list.factors();
    Arrays.setAll(scale, c -> scale[c] * factors[c]);
    describe(channels, header, context);
    String dataName = header.get(COMMON, "DataFile");
    Path data =
        Siblings.find(file, dataName, context)
            .orElseThrow(
                () ->
                    new InputException(
                        "Its data file "
                            + dataName
                            + " is missing. Put it in the same folder as the header."));
    Recording.Builder recording =
        Recording.builder(BrainVisionData.read(data, header, scale, context), rate, channels);
    List<Path> sources = new ArrayList<>(List.of(file, data));
    String markerName = header.find(COMMON, "MarkerFile").orElse("");
    Optional<Path> markers =
        markerName.isEmpty() ? Optional.empty() : Siblings.find(file, markerName, context);
    if (markers.isPresent()) {
      sources.add(markers.get());
      readMarkers(new BrainVisionText(markers.get(), context), rate, recording, context);
    } else if (!markerName.isEmpty()) {
      context.warn("The marker file " + markerName + " is missing, so there are no events.");
    }
    return recording
        .epoched(header.find(COMMON, "SegmentationType").orElse("").equalsIgnoreCase("MARKERBASED"))
        .sources(sources)
        .build();
  }

  private static int count(BrainVisionText header) {
    return (int)
        HeaderFields.whole(
            header.get(COMMON, "NumberOfChannels"),
            "NumberOfChannels",
            1,
            ChannelList.MAX_CHANNELS);
  }

  private static void describe(
      List<Channel> channels, BrainVisionText header, ReadContext context) {
    for (int c = 0; c < channels.size(); c++) {
      String field = "position of Ch" + (c + 1);
      List<String> polar =
          BrainVisionText.fields(header.find("Coordinates", "Ch" + (c + 1)).orElse("0"), 3);
      if (!polar.get(0).isEmpty() && HeaderFields.number(polar.get(0), field) != 0) {
        double theta = Math.toRadians(HeaderFields.number(polar.get(1), field) % 360);
        double phi = Math.toRadians(HeaderFields.number(polar.get(2), field) % 360);
        channels.set(
            c,
            channels
                .get(c)
                .withPosition(
                    new Position(
                        Math.sin(theta) * Math.cos(phi),
                        Math.sin(theta) * Math.sin(phi),
                        Math.cos(theta))));
      }
    }
    for (String property : header.values("Channel User Infos")) {
      List<String> fields = BrainVisionText.fields(property, 4);
      if (fields.get(2).equals(TYPE) || fields.get(2).equals(BAD)) {
        int c =
            (int)
                    HeaderFields.whole(
                        fields.get(0).replaceFirst("(?i)ch", ""),
                        "channel of a property",
                        1,
                        channels.size())
                - 1;
        if (fields.get(2).equals(TYPE)) {
          context.typeIsStated(channels.get(c).name());
        }
        channels.set(
            c,
            fields.get(2).equals(BAD)
                ? channels.get(c).withBad(Boolean.parseBoolean(fields.get(3)))
                : channels
                    .get(c)
                    .withType(
                        Arrays.stream(Channel.Type.values())
                            .filter(type -> type.name().equalsIgnoreCase(fields.get(3)))
                            .findFirst()
                            .orElse(Channel.Type.MISC)));
      }
    }
  }

  private static void readMarkers(
      BrainVisionText markers, double rate, Recording.Builder recording, ReadContext context) {
    List<Event> events = new ArrayList<>();
    List<Long> boundaries = new ArrayList<>();
    for (String marker : markers.values("Marker Infos")) {
      List<String> fields = BrainVisionText.fields(marker, 4);
      long sample =
          Math.max(
              0,
              HeaderFields.whole(
                      fields.get(2), "position of the marker '" + marker + "'", 0, Long.MAX_VALUE)
                  - 1);
      long points =
          fields.get(3).isEmpty()
              ? 0
              : HeaderFields.whole(
                  fields.get(3), "size of the marker '" + marker + "'", 0, Long.MAX_VALUE);
      if (fields.get(0).equalsIgnoreCase("New Segment")) {
        boundaries.add(sample);
      } else {
        String label =
            fields.get(0).equals("Comment") ? fields.get(1) : fields.get(0) + "/" + fields.get(1);
        // A size of 1 is a mere moment, except that a gap cannot be shorter than a sample.
        boolean gap = label.startsWith(Annotations.SKIP) && !context.byFirstRules();
        events.add(new Event(sample / rate, points > 1 || gap ? points / rate : 0, label));
      }
    }
    recording.events(events).boundaries(boundaries);
  }
}
