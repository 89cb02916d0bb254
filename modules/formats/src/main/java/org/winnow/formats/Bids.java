package org.winnow.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.formats.common.ChannelList;
import org.winnow.formats.common.ReadContext;
import org.winnow.formats.common.Siblings;
import org.winnow.formats.common.Text;
import org.winnow.formats.common.TextTable;

/**
 * The tables that BIDS keeps beside a recording, or above it for several: channels, events and
 * electrodes.
 */
final class Bids {
  private static final int LEVELS = 4;

  private final Path file;
  private final Set<String> entities;
  private final List<Path> sources;
  private final ReadContext context;

  private Bids(Path file, Recording recording, ReadContext context) {
    this.file = file;
    this.entities = entities(InputFiles.stem(file));
    this.sources = new ArrayList<>(recording.sources());
    this.context = context;
  }

  /**
   * {@code recording} as its tables describe it; unchanged if {@code file} is not named as BIDS
   * names one.
   */
  static Recording describe(Path file, Recording recording, ReadContext context)
      throws IOException {
    if (!InputFiles.stem(file).matches("sub-.*_i?eeg")) {
      return recording;
    }
    Bids bids = new Bids(file, recording, context);
    List<Channel> typed =
        bids.read("channels", "name", table -> bids.channels(table, recording.channels()))
            .orElse(recording.channels());
    return recording.toBuilder()
        .events(bids.read("events", "onset", Bids::events).orElse(recording.events()))
        .channels(bids.located(typed))
        .sources(bids.sources)
        .build();
  }

  private List<Channel> located(List<Channel> channels) throws IOException {
    Optional<Path> electrodes = find("electrodes");
    try {
      return electrodes
          .map(found -> PositionsFile.read(found, channels, context::warn))
          .orElse(channels);
    } catch (InputException e) {
      // Datasets often ship a table of n/a, and the recording is whole without it.
      context.warn("Its electrodes were left out. " + e.getMessage());
      return channels;
    }
  }

  private <T> Optional<T> read(String suffix, String key, Function<TextTable, T> use)
      throws IOException {
    Optional<Path> found = find(suffix);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          use.apply(
              TextTable.parse(Text.read(found.get(), context::decode), List.of(key))
                  .orElseThrow(
                      () ->
                          new InputException(
                              "No line names a column " + key + ". Add a header line."))));
    } catch (InputException e) {
      throw new InputException(found.get().getFileName() + ": " + e.getMessage(), e);
    }
  }

  /** The nearest table whose entities are all the recording's; of several, the most specific. */
  private Optional<Path> find(String suffix) throws IOException {
    List<Path> above =
        Stream.iterate(
                file.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
            .limit(LEVELS)
            .toList();
    int root =
        IntStream.range(0, above.size())
            .filter(i -> Files.exists(above.get(i).resolve("dataset_description.json")))
            .findFirst()
            .orElse(0);
    for (Path folder : above.subList(0, root + 1)) {
      Optional<Path> found =
          Siblings.names(folder).stream()
              .filter(
                  name ->
                      name.endsWith("_" + suffix + ".tsv") && entities.containsAll(entities(name)))
              .max(
                  Comparator.comparingInt((String name) -> entities(name).size())
                      .thenComparing(name -> name.contains("_space-")))
              .map(folder::resolve);
      if (found.isPresent()) {
        sources.add(found.get());
        return found;
      }
    }
    return Optional.empty();
  }

  private static Set<String> entities(String name) {
    return Arrays.stream(name.split("_"))
        .filter(part -> part.contains("-") && !part.startsWith("space-"))
        .collect(Collectors.toSet());
  }

  private List<Channel> channels(TextTable table, List<Channel> channels) {
    int name = table.column(List.of("name")).orElseThrow();
    int type = table.column(List.of("type")).orElse(Integer.MAX_VALUE);
    int status = table.column(List.of("status")).orElse(Integer.MAX_VALUE);
    Map<String, TextTable.Row> rows = new LinkedHashMap<>();
    table.rows().forEach(row -> rows.put(row.text(name), row));
    List<Channel> described = new ArrayList<>();
    for (Channel channel : channels) {
      TextTable.Row row = rows.remove(channel.name());
      if (row != null && !row.text(type).matches("(?i)|n/a")) {
        context.typeIsStated(channel.name());
      }
      described.add(
          row == null
              ? channel
              : channel
                  .withType(
                      ChannelList.type(row.text(type))
                          .orElse(
                              row.text(type).matches("(?i)|n/a")
                                  ? channel.type()
                                  : Channel.Type.MISC))
                  .withBad(channel.isBad() || row.text(status).equalsIgnoreCase("bad")));
    }
    if (!rows.isEmpty()) {
      context.warn(
          "Its channels.tsv lists channels that it does not have: "
              + ChannelList.some(List.copyOf(rows.keySet()))
              + ".");
    }
    return described;
  }

  private static List<Event> events(TextTable table) {
    int onset = table.column(List.of("onset")).orElseThrow();
    int duration = table.column(List.of("duration")).orElse(Integer.MAX_VALUE);
    int[] labels =
        Stream.of("trialtype", "value", "type", "eventtype")
            .flatMapToInt(name -> table.column(List.of(name)).stream())
            .toArray();
    Predicate<String> known = text -> !text.matches("(?i)|n/a|nan");
    return table.rows().stream()
        .filter(row -> known.test(row.text(onset)))
        .map(
            row ->
                new Event(
                    row.number(onset),
                    known.test(row.text(duration)) ? Math.max(0, row.number(duration)) : 0,
                    Arrays.stream(labels)
                        .mapToObj(row::text)
                        .filter(known)
                        .findFirst()
                        .orElse("event")))
        .sorted(Comparator.comparingDouble(Event::onset))
        .toList();
  }
}
