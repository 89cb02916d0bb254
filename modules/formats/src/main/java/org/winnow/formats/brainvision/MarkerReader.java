package org.winnow.formats.brainvision;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Annotation;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.formats.common.Annotations;
import org.winnow.formats.common.ChannelList;
import org.winnow.formats.common.HeaderFields;
import org.winnow.formats.common.ReadContext;

/** The events, boundaries and start in a marker file. */
final class MarkerReader {

  private static final Pattern CHANNEL = Pattern.compile("[1-9]\\d{0,8}");
  private static final Pattern ALL_CHANNELS = Pattern.compile("0*|-1");
  private static final Pattern NO_DATE = Pattern.compile("0*");

  final List<Annotation> annotations = new ArrayList<>();
  final List<Long> boundaries = new ArrayList<>();
  @Nullable LocalDateTime start;
  boolean opened;

  private final List<Channel> channels;
  private final double rate;
  private final ReadContext context;
  private final Set<String> faults = new LinkedHashSet<>();

  /** The date of the latest segment, and its first sample. */
  private @Nullable LocalDateTime segmentDate;

  private long segmentStart;

  MarkerReader(List<Channel> channels, double rate, ReadContext context) {
    this.channels = channels;
    this.rate = rate;
    this.context = context;
  }

  void read(BrainVisionText file) {
    Map<String, List<BrainVisionProperties.Property>> properties =
        BrainVisionProperties.read(file, Marker.PROPERTIES);
    file.entries("Marker Infos")
        .forEach((key, line) -> add(line, properties.getOrDefault(key, List.of())));
    file.remarks()
        .forEach(
            remark ->
                Annotations.markFromText(remark, 0)
                    .map(Annotation::of)
                    .ifPresent(annotations::add));
    if (!faults.isEmpty()) {
      context.warn("Left out of its markers: " + ChannelList.some(List.copyOf(faults)) + ".");
    }
  }

  private void add(String line, List<BrainVisionProperties.Property> properties) {
    List<String> fields = BrainVisionText.fields(line, 6);
    long sample =
        Math.max(
            0,
            HeaderFields.whole(
                    fields.get(2), "position of the marker '" + line + "'", 0, Long.MAX_VALUE)
                - 1);
    long size =
        fields.get(3).isEmpty()
            ? 0
            : HeaderFields.whole(
                fields.get(3), "size of the marker '" + line + "'", 0, Long.MAX_VALUE);
    String type = fields.get(0);
    String label =
        BrainVisionProperties.values(properties, Marker.LABEL)
            .findFirst()
            .orElse(
                type.equalsIgnoreCase(Marker.NEW_SEGMENT)
                    ? Annotations.BOUNDARY
                    : Marker.label(type, fields.get(1)));
    Marker marker =
        new Marker(
            label,
            type,
            fields.get(1),
            size,
            date(fields.get(5)),
            BrainVisionProperties.foreign(properties));
    if (marker.isNewSegment()) {
      segment(marker, sample);
      return;
    }
    // A size of 1 is a mere moment, except that a gap cannot be shorter than a sample.
    boolean gap = label.startsWith(Annotations.SKIP) && !context.byFirstRules();
    Annotation annotation =
        Annotation.of(new Event(sample / rate, size > 1 || gap ? size / rate : 0, label))
            .withOriginal(marker)
            .withChannels(channels(fields.get(4), properties))
            .withFields(fields(properties));
    OptionalLong code =
        BrainVisionProperties.values(properties, Marker.CODE)
            .mapToLong(
                text ->
                    HeaderFields.whole(
                        text, "code of the marker '" + line + "'", Long.MIN_VALUE, Long.MAX_VALUE))
            .findFirst();
    code = code.isPresent() ? code : marker.code();
    annotations.add(code.isPresent() ? annotation.withCode(code.getAsLong()) : annotation);
  }

  /** The time missing before a segment is what its date is later than the samples suggest. */
  private void segment(Marker marker, long sample) {
    LocalDateTime date = marker.date().orElse(null);
    if (sample == 0) {
      opened = true;
      start = start == null ? date : start;
    } else {
      double missing =
          date == null || segmentDate == null
              ? 0
              : ChronoUnit.MICROS.between(segmentDate, date) / 1e6 - (sample - segmentStart) / rate;
      boundaries.add(sample);
      annotations.add(
          Annotation.of(
                  new Event(
                      sample / rate, Math.max(0, Math.rint(missing * 1e6) / 1e6), marker.label()))
              .asBoundary()
              .withOriginal(marker));
    }
    segmentDate = date;
    segmentStart = sample;
  }

  private Optional<LocalDateTime> date(String text) {
    if (NO_DATE.matcher(text).matches()) {
      return Optional.empty();
    }
    try {
      return Optional.of(text)
          .filter(any -> text.length() == 20)
          .map(any -> LocalDateTime.parse(text, Marker.DATE));
    } catch (DateTimeException e) {
      faults.add("the date '" + text + "'");
      return Optional.empty();
    }
  }

  private List<String> channels(String number, List<BrainVisionProperties.Property> properties) {
    List<String> names = new ArrayList<>();
    for (String each :
        Stream.concat(Stream.of(number), BrainVisionProperties.values(properties, Marker.CHANNEL))
            .toList()) {
      if (CHANNEL.matcher(each).matches() && Integer.parseInt(each) <= channels.size()) {
        names.add(channels.get(Integer.parseInt(each) - 1).name());
      } else if (!ALL_CHANNELS.matcher(each).matches()) {
        faults.add("the channel number '" + each + "'");
      }
    }
    return names;
  }

  private static Map<String, Object> fields(List<BrainVisionProperties.Property> properties) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (BrainVisionProperties.Property property : properties) {
      if (property.ours() && property.name().startsWith(Marker.FIELD)) {
        String name = property.name().substring(Marker.FIELD.length());
        fields.put(
            name,
            property.type().equals("double")
                ? HeaderFields.number(property.value(), "markers' " + name)
                : property.value());
      }
    }
    return fields;
  }
}
