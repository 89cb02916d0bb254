package org.winnow.formats.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.io.RecordingWriter;
import org.winnow.formats.common.Annotations;
import org.winnow.formats.common.ChannelList;
import org.winnow.formats.common.Missing;
import org.winnow.formats.common.SampleType;

/** Writes EDF+C, or BDF+C with its 24 bits. */
public abstract class EdfWriter implements RecordingWriter {
  /** A step above this, in µV, is coarse beside the EEG. */
  private static final double COARSE = 0.5;

  private static final int LABEL = 16;

  private final String kind;
  private final SampleType type;

  private EdfWriter(String kind, SampleType type) {
    this.kind = kind;
    this.type = type;
  }

  /** 16 bits a sample. */
  @ServiceProvider(service = RecordingWriter.class, position = 200)
  public static final class Edf extends EdfWriter {
    public Edf() {
      super("EDF", SampleType.INT16);
    }
  }

  /** 24 bits a sample. */
  @ServiceProvider(service = RecordingWriter.class, position = 300)
  public static final class Bdf extends EdfWriter {
    public Bdf() {
      super("BDF", SampleType.INT24);
    }
  }

  @Override
  public String name() {
    return kind + "+";
  }

  @Override
  public List<String> extensions() {
    return List.of(kind.toLowerCase(Locale.ROOT));
  }

  @Override
  public void write(Recording recording, Path file, Context context) throws IOException {
    long length = recording.signal().samples();
    EdfRecords records = EdfRecords.of(length, recording.rate());
    List<EdfScale> scales =
        IntStream.range(0, recording.channels().size())
            .parallel()
            .mapToObj(row -> EdfScale.of(recording, row, type))
            .toList();
    warnOfLosses(recording, records, scales, context);
    List<String> labels = labels(recording.channels(), context);
    List<byte[]> notes =
        annotations(recording, records, EdfGaps.describe(recording, labels, scales, context));
    double[] standIns = scales.stream().mapToDouble(EdfScale::neutral).toArray();
    // Room for the longest time stamp, and for an even share of the lists.
    int share = (int) ((notes.size() + records.count() - 1) / records.count());
    int noteSamples =
        (String.valueOf((long) recording.seconds()).length()
                    + 12
                    + share * notes.stream().mapToInt(note -> note.length).max().orElse(0))
                / type.bytes
            + 1;
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      out.write(header(recording, records, scales, noteSamples, labels));
      for (long record = 0; record < records.count(); record++) {
        ByteBuffer bytes =
            ByteBuffer.allocate((scales.size() * records.samples() + noteSamples) * type.bytes);
        long start = record * records.samples();
        int real = (int) Math.min(records.samples(), length - start);
        double[] values = new double[records.samples()];
        for (int row = 0; row < scales.size(); row++) {
          recording.signal().read(row, start, values, 0, real);
          boolean trigger = recording.channels().get(row).type() == Channel.Type.TRIGGER;
          for (int t = 0; t < real; t++) {
            values[t] = Double.isFinite(values[t]) ? values[t] : standIns[row];
            // A trigger holds its code through a gap, since any step would be an event.
            standIns[row] = trigger ? values[t] : standIns[row];
          }
          Arrays.fill(values, real, values.length, values[real - 1]);
          scales.get(row).put(values, type.bytes, bytes);
        }
        bytes.put(("+" + records.start(record) + "\u0014\u0014\0").getBytes(UTF_8));
        notes
            .subList(
                (int) Math.min(notes.size(), record * share),
                (int) Math.min(notes.size(), (record + 1) * share))
            .forEach(bytes::put);
        out.write(bytes.array());
      }
    }
  }

  private void warnOfLosses(
      Recording recording, EdfRecords records, List<EdfScale> scales, Context context) {
    List<Integer> coarse =
        IntStream.range(0, scales.size())
            .filter(
                row ->
                    recording.channels().get(row).unit().equals(Channel.MICROVOLT)
                        && scales.get(row).step() > COARSE
                        && scales.get(row).step() != 1)
            .boxed()
            .toList();
    if (!coarse.isEmpty()) {
      context.warn(
          "The range of "
              + ChannelList.some(
                  coarse.stream().map(row -> recording.channels().get(row).name()).toList())
              + " is so wide that samples are rounded to steps of up to "
              + Numbers.rounded(
                  coarse.stream().mapToDouble(row -> scales.get(row).step()).max().orElseThrow(), 2)
              + " µV. Write .vhdr to keep them exactly.");
    }
    if (Math.abs(records.rate() / recording.rate() - 1) > 1e-9) {
      context.warn(
          "The header cannot give "
              + Numbers.exact(recording.rate())
              + " Hz, and gives "
              + Numbers.exact(records.rate())
              + " Hz.");
    }
    if (recording.isEpoched()) {
      context.warn(
          "The epochs are joined, with boundaries between them. Write .set to keep them as"
              + " epochs.");
    }
  }

  private static List<byte[]> annotations(
      Recording recording, EdfRecords records, List<Event> gaps) {
    List<Event> events = new ArrayList<>(gaps);
    for (Event event : Annotations.withMarks(recording)) {
      Span span = Annotations.span(event, recording.rate());
      // Running past the end, a gap would be taken for the padding.
      events.add(
          event.label().equals(Annotations.SKIP) && span.end() > recording.signal().samples()
              ? Annotations.event(
                  span.intersect(recording.span()), recording.rate(), Annotations.SKIP)
              : event);
    }
    recording
        .boundaries()
        .forEach(at -> events.add(new Event(at / recording.rate(), 0, Annotations.BOUNDARY)));
    long padding = records.count() * records.samples() - recording.signal().samples();
    if (padding > 0) {
      events.add(new Event(recording.seconds(), padding / recording.rate(), Annotations.SKIP));
    }
    return events.stream()
        .sorted(Comparator.comparingDouble(Event::onset))
        .map(
            event ->
                (event.onset() < 0 ? "-" : "+")
                    + Numbers.rounded(Math.abs(event.onset()), 9)
                    + (event.duration() > 0 ? "\u0015" + Numbers.rounded(event.duration(), 9) : "")
                    + "\u0014"
                    + (event.label().isEmpty()
                        ? "event"
                        : event.label().replaceAll("\\p{Cntrl}", " "))
                    + "\u0014\0")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  private byte[] header(
      Recording recording,
      EdfRecords records,
      List<EdfScale> scales,
      int noteSamples,
      List<String> labels) {
    long length = recording.signal().samples();
    boolean unpadded =
        length % records.samples() == 0
            && Missing.skipped(recording).stream().anyMatch(gap -> gap.end() == length);
    int signals = scales.size() + 1;
    StringBuilder header =
        new StringBuilder(type == SampleType.INT24 ? "\u00ffBIOSEMI" : pad("0", 8))
            .append(pad("X X X X", 80))
            .append(pad("Startdate X X X Winnow" + (unpadded ? " " + EdfHeader.UNPADDED : ""), 80))
            .append("01.01.8500.00.00")
            .append(pad(256 * (signals + 1), 8))
            .append(pad(kind + "+C", 44))
            .append(pad(records.count(), 8))
            .append(pad(records.duration(), 8))
            .append(pad(signals, 4));
    EdfScale first = scales.get(0);
    column(header, LABEL, labels.stream(), kind + " Annotations");
    column(header, 80, recording.channels().stream().map(EdfTransducer::of), "");
    column(
        header,
        8,
        recording.channels().stream()
            .map(
                channel ->
                    channel.unit().isEmpty() && channel.type() != Channel.Type.TRIGGER
                        ? "n/a"
                        : ascii(channel.unit())),
        "");
    column(header, 8, scales.stream().map(EdfScale::physicalMin), -1);
    column(header, 8, scales.stream().map(EdfScale::physicalMax), 1);
    column(header, 8, scales.stream().map(EdfScale::digitalMin), first.digitalMin());
    column(header, 8, scales.stream().map(EdfScale::digitalMax), first.digitalMax());
    column(header, 80, scales.stream().map(any -> ""), "");
    column(header, 8, scales.stream().map(any -> records.samples()), noteSamples);
    column(header, 32, scales.stream().map(any -> ""), "");
    return header.toString().getBytes(ISO_8859_1);
  }

  private static void column(
      StringBuilder header, int width, Stream<?> channels, Object annotations) {
    channels.forEach(value -> header.append(pad(value, width)));
    header.append(pad(annotations, width));
  }

  private static List<String> labels(List<Channel> channels, Context context) {
    Set<String> labels = new LinkedHashSet<>();
    List<String> changed = new ArrayList<>();
    for (Channel channel : channels) {
      String plain = ascii(channel.name()).replace("DF Annotations", "DF_Annotations");
      String label = pad(plain, LABEL).strip();
      for (int copy = 2; !labels.add(label); copy++) {
        label = pad(plain, LABEL - 1 - String.valueOf(copy).length()).strip() + "~" + copy;
      }
      if (!label.equals(channel.name())) {
        changed.add(channel.name() + " as " + label);
      }
    }
    if (!changed.isEmpty()) {
      context.warn(
          "A label can have 16 ASCII characters, so Winnow wrote "
              + ChannelList.some(changed)
              + ".");
    }
    return List.copyOf(labels);
  }

  private static String ascii(String text) {
    return Normalizer.normalize(text.replaceAll("[µμ]", "u"), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^ -~]", "_");
  }

  private static String pad(Object value, int width) {
    return (value + " ".repeat(width)).substring(0, width);
  }
}
