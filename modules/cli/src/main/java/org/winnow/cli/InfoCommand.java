package org.winnow.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Annotation;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Metadata;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.engine.workspace.Workspace;
import org.winnow.evaluation.Comparison;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "info",
    description = "Describe a recording, or list the nodes of a .winnow workspace.")
final class InfoCommand extends Subcommand {

  @Mixin Input input;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  /**
   * Just {@code info RECORDING}, for which setting up the parser would take longer than reading.
   */
  static Optional<InfoCommand> withoutOptions(Cli cli, String... arguments) {
    if (arguments.length != 2 || !arguments[0].equals("info") || arguments[1].startsWith("-")) {
      return Optional.empty();
    }
    InfoCommand command = new InfoCommand();
    command.cli = cli;
    command.input = new Input();
    command.input.options = new ReadOptions();
    try {
      command.input.file = Path.of(arguments[1]);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    return Workspace.isFile(command.input.file) ? Optional.empty() : Optional.of(command);
  }

  @Override
  public void run() {
    if (Workspace.isFile(input.file)) {
      listWorkspace();
      return;
    }
    Recording recording = input.read(cli.terminal::warn);
    if (cli.json) {
      cli.terminal.json(json(recording));
      return;
    }
    cli.terminal.print(
        recording.name()
            + ": "
            + recording.channels().size()
            + " channels, "
            + Numbers.rounded(recording.rate(), 4)
            + " Hz, "
            + recording.signal().samples()
            + " samples ("
            + Numbers.rounded(recording.seconds(), 3)
            + " s)");
    cli.terminal.print(
        "Events: "
            + recording.events().size()
            + ". Boundaries: "
            + recording.boundaries().size()
            + ". Marked: "
            + Comparison.describe(recording)
            + ".");
    Metadata metadata = recording.metadata();
    metadata.start().ifPresent(start -> cli.terminal.print("Start: " + iso(start)));
    metadata.reference().ifPresent(reference -> cli.terminal.print("Reference: " + reference));
    if (!metadata.filters().isEmpty()) {
      cli.terminal.print(
          "Filters: "
              + metadata.filters().stream()
                  .map(
                      filter ->
                          kind(filter)
                              + " "
                              + Numbers.rounded(filter.hertz(), 4)
                              + " Hz"
                              + (filter.channels().isEmpty()
                                  ? ""
                                  : " (" + filter.channels().size() + " of the channels)"))
                  .collect(Collectors.joining(", ")));
    }
    cli.terminal.print("");
    cli.terminal.table(
        Stream.concat(
                Stream.of(List.of("CHANNEL", "TYPE", "UNIT", "POSITION", "")),
                recording.channels().stream()
                    .map(
                        channel ->
                            List.of(
                                channel.name(),
                                type(channel),
                                channel.unit(),
                                channel.position().isPresent() ? "yes" : "no",
                                channel.isBad() ? "bad" : "")))
            .toList(),
        5);
  }

  private void listWorkspace() {
    for (CommandLine.Model.OptionSpec option :
        requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
      if (!option.inherited()) {
        throw new InputException(
            option.longestName()
                + " describes a recording, and a workspace keeps its own settings. Leave it out.");
      }
    }
    WorkspaceListing listing = new WorkspaceListing(input.file);
    if (cli.json) {
      cli.terminal.json(listing.json());
    } else {
      cli.terminal.table(listing.rows(), 4);
    }
  }

  private static String iso(LocalDateTime time) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }

  private static String type(Channel channel) {
    return channel.type().name().toLowerCase(Locale.ROOT);
  }

  private static String kind(Metadata.Filter filter) {
    return filter.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static JsonObject json(Annotation annotation) {
    Event event = annotation.event();
    JsonObject fields =
        Json.object(
            annotation.fields().entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray());
    return Json.object(
        "onset",
        event.onset(),
        "duration",
        event.duration(),
        "label",
        event.label(),
        "code",
        annotation.code().isPresent() ? (Object) annotation.code().getAsLong() : JsonNull.INSTANCE,
        "fields",
        fields,
        "channels",
        annotation.channels());
  }

  private static JsonObject json(Recording recording) {
    double rate = recording.rate();
    Metadata metadata = recording.metadata();
    return Json.object(
        "start",
        metadata.start().<Object>map(InfoCommand::iso).orElse(JsonNull.INSTANCE),
        "reference",
        metadata.reference().<Object>map(name -> name).orElse(JsonNull.INSTANCE),
        "filters",
        metadata.filters().stream()
            .map(
                filter ->
                    Json.object(
                        "kind", kind(filter), "hz", filter.hertz(), "channels", filter.channels()))
            .toList(),
        "epoched",
        recording.isEpoched(),
        "rate",
        rate,
        "samples",
        recording.signal().samples(),
        "channels",
        recording.channels().stream()
            .map(
                channel ->
                    Json.object(
                        "name",
                        channel.name(),
                        "type",
                        type(channel),
                        "unit",
                        channel.unit(),
                        "bad",
                        channel.isBad(),
                        "position",
                        channel
                            .position()
                            .<Object>map(at -> List.of(at.x(), at.y(), at.z()))
                            .orElse(JsonNull.INSTANCE)))
            .toList(),
        "events",
        recording.annotations().stream()
            .filter(each -> !each.isBoundary())
            .map(InfoCommand::json)
            .toList(),
        "boundaries",
        recording.boundaries().stream().map(sample -> sample / rate).toList(),
        "marks",
        recording.marks().list().stream()
            .map(
                mark ->
                    Json.object(
                        "onset",
                        mark.span().start() / rate,
                        "duration",
                        mark.span().length() / rate,
                        "trial_type",
                        mark.kind().id()))
            .toList());
  }
}
