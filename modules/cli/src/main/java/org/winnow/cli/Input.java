package org.winnow.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;
import org.winnow.api.Mark;
import org.winnow.api.Recording;
import org.winnow.engine.Chain;
import org.winnow.engine.Companion;
import org.winnow.formats.EventMarks;
import org.winnow.formats.MarksFile;
import org.winnow.formats.PositionsFile;
import org.winnow.formats.Reading;
import org.winnow.formats.Recordings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The recording a command reads, and what the user says about it. */
final class Input {
  @Parameters(index = "0", paramLabel = "IN", description = "The recording.")
  Path file;

  @Option(
      names = "--marks",
      paramLabel = "TSV",
      description =
          "Marks (onset, duration and trial_type), or a mask with one 0, 1 or NaN per sample as"
              + " text or .mat.")
  @Nullable Path marks;

  @Option(
      names = "--bad",
      paramLabel = "CHANNEL",
      split = ",",
      description = "Channels to pass through uncleaned.")
  List<String> bad = new ArrayList<>();

  @Option(
      names = "--good",
      paramLabel = "CHANNEL",
      split = ",",
      description = "Channels to clean although the file or the check-up calls them bad.")
  List<String> good = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "CHANNEL=TYPE",
      split = ",",
      description = "Correct a channel's type: eeg, eog, ecg, emg, trigger or misc.")
  Map<String, Channel.Type> types = new LinkedHashMap<>();

  @Option(
      names = "--positions",
      paramLabel = "FILE",
      description =
          "Electrode positions: .locs, .ced, .sfp, .elc, a BIDS table, or biosemi32, biosemi64 or"
              + " biosemi128.")
  @Nullable Path positions;

  @Option(
      names = "--resting",
      paramLabel = "FILE",
      description = "Resting EEG in a second recording from the same cap.")
  @Nullable Path resting;

  @Option(
      names = "--mark-events",
      paramLabel = "LABEL",
      description = "Mark the events with this label, in which * is any text.")
  List<String> events = new ArrayList<>();

  @Option(
      names = "--mark-as",
      paramLabel = "KIND",
      description = "What those marks say: artifact (default), clean, ignore or resting.")
  Mark.Kind kind = Mark.Kind.ARTIFACT;

  @Option(
      names = "--mark-before",
      paramLabel = "S",
      description = "Seconds to mark before each event.")
  double before;

  @Option(names = "--mark-after", paramLabel = "S", description = "Seconds to mark after its end.")
  double after;

  @Mixin ReadOptions options;

  Recording read(Consumer<String> warnings) {
    Reading reading = Recordings.attempt(file, options.answers());
    Recording recording = reading.recording();
    reading.warnings().forEach(warnings);
    reading
        .unused()
        .forEach(
            key ->
                warnings.accept(
                    file.getFileName()
                        + " leaves no question about its "
                        + key
                        + ", so that option was not used."));
    return describe(recording, warnings);
  }

  /** {@code recording} with what the options say about it. */
  Recording describe(Recording recording, Consumer<String> warnings) {
    List<Channel> channels = new ArrayList<>(recording.channels());
    bad.stream()
        .map(recording::row)
        .forEach(row -> channels.set(row, channels.get(row).withBad(true)));
    good.stream()
        .map(recording::row)
        .forEach(row -> channels.set(row, channels.get(row).withBad(false)));
    types.forEach(
        (name, type) ->
            channels.set(recording.row(name), channels.get(recording.row(name)).withType(type)));
    Recording described =
        recording.toBuilder()
            .channels(
                positions == null ? channels : PositionsFile.read(positions, channels, warnings))
            .build();
    if (resting != null) {
      described =
          Companion.RESTING.attach(
              described, Recordings.read(resting, options.answers(), warnings));
    }
    if (marks != null) {
      described = described.withMarks(MarksFile.read(marks, described, warnings));
    }
    for (String label : events) {
      described =
          described.withMarks(
              new EventMarks(label, kind, before, after).addTo(described, warnings));
    }
    return described;
  }

  /** The channels that the user calls good, as {@code recording} spells them. */
  Set<String> kept(Recording recording) {
    return good.stream()
        .map(name -> recording.channels().get(recording.row(name)).name())
        .collect(Collectors.toSet());
  }

  /** Every file that was read for {@code recording}, none of which may be overwritten. */
  List<Path> files(Recording recording, Chain... chains) {
    return Stream.of(
            recording.sources().stream(),
            Stream.of(marks, positions).filter(Objects::nonNull),
            Arrays.stream(chains).flatMap(chain -> chain.files().stream()))
        .flatMap(paths -> paths)
        .toList();
  }
}
