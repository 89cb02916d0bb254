package org.winnow.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Annotation;
import org.winnow.api.Channel;
import org.winnow.api.Digitisation;
import org.winnow.api.Event;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.io.ReaderKit;
import org.winnow.api.io.RecordingReader;
import org.winnow.formats.Recordings;

/**
 * A recording as a client describes it: by a {@code file} in the job's folder that Winnow reads, or
 * else by the other parts and a {@link SampleFile}.
 *
 * @param rate in Hz
 * @param epoch the samples in each epoch; 0 if it is continuous
 * @param triggers the rows whose steps are events; null for all trigger channels
 * @param highpass the cut-off that all channels have been through, in Hz, or 0; so is {@code
 *     lowpass}
 */
record Described(
    @Nullable String file,
    @Nullable String name,
    double rate,
    long samples,
    long epoch,
    List<Row> channels,
    @Nullable List<Note> events,
    @Nullable List<Integer> triggers,
    double highpass,
    double lowpass,
    @Nullable String reference) {

  /**
   * A channel.
   *
   * @param type null if the label is to decide
   * @param place in metres: x to the right ear, y to the nose, z up
   */
  record Row(
      String name,
      String unit,
      Channel.@Nullable Type type,
      boolean bad,
      Digitisation.@Nullable Point place) {}

  /** An event, in seconds from the first sample. */
  record Note(
      double onset,
      double duration,
      String label,
      @Nullable Long code,
      @Nullable List<String> channels) {
    Annotation annotation() {
      Annotation plain =
          Annotation.of(new Event(onset, duration, label))
              .withChannels(channels == null ? List.of() : channels);
      return code == null ? plain : plain.withCode(code);
    }
  }

  /** The recording, and each channel's factor from the client's unit to its own. */
  record Read(Recording recording, List<Double> factors) {}

  /** Reads it as a file is read, so that events, labels and positions mean what they do there. */
  Read read(Path folder, String role, Consumer<String> warnings) {
    if (file != null) {
      Recording recording = Recordings.read(folder.resolve(file), warnings);
      return new Read(recording, Collections.nCopies(recording.channels().size(), 1.0));
    }
    List<Double> factors = new ArrayList<>();
    RecordingReader reader =
        new RecordingReader() {
          @Override
          public String name() {
            return "array";
          }

          @Override
          public List<String> extensions() {
            return List.of();
          }

          @Override
          public Recording read(Path any, Context context) throws IOException {
            List<ReaderKit.Scaled> scaled =
                context
                    .kit()
                    .channels(
                        channels.stream()
                            .map(row -> new ReaderKit.Column(row.name, row.unit, row.type))
                            .toList());
            scaled.forEach(
                each ->
                    factors.add(each.channel().type() == Channel.Type.TRIGGER ? 1 : each.factor()));
            return build(SampleFile.of(folder, role).read(samples, factors), scaled, context.kit());
          }
        };
    Recording recording = Recordings.read(Path.of(role), reader, warnings);
    return new Read(name == null ? recording : recording.toBuilder().name(name).build(), factors);
  }

  private Recording build(Signal signal, List<ReaderKit.Scaled> scaled, ReaderKit kit) {
    List<Channel> rows = new ArrayList<>();
    Map<String, Digitisation.Point> places = new LinkedHashMap<>();
    for (int c = 0; c < scaled.size(); c++) {
      Channel channel = scaled.get(c).channel().withBad(channels.get(c).bad);
      rows.add(channel);
      Optional.ofNullable(channels.get(c).place)
          .ifPresent(place -> places.put(channel.name(), place));
    }
    Recording recording =
        Recording.builder(signal, rate, rows)
            .epoched(epoch > 0)
            .boundaries(
                epoch > 0
                    ? LongStream.range(1, samples / epoch).map(i -> i * epoch).boxed().toList()
                    : List.of())
            .annotations(
                events == null ? List.of() : events.stream().map(Note::annotation).toList())
            .metadata(metadata())
            .build();
    if (epoch == 0) {
      Recording lines =
          triggers == null
              ? recording
              : recording.pick(triggers.stream().mapToInt(row -> row).toArray());
      recording = recording.toBuilder().annotations(kit.withTriggers(lines).annotations()).build();
    }
    return kit.place(recording, places, "RAS", "m");
  }

  private Metadata metadata() {
    return Metadata.NONE
        .withReference(reference)
        .withFilters(
            Stream.of(
                    new Metadata.Filter(Metadata.Filter.Kind.HIGH_PASS, highpass, List.of(), ""),
                    new Metadata.Filter(Metadata.Filter.Kind.LOW_PASS, lowpass, List.of(), ""))
                .filter(filter -> filter.hertz() > 0 && filter.hertz() < rate / 2)
                .toList());
  }
}
