package org.winnow.evaluation;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Event;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.method.Provenance;
import org.winnow.formats.InputFiles;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.Recordings;

/** Writes a recording, and beside it a JSON file of where it came from and what was done to it. */
public final class Export {
  private static final String FORMAT = "winnow-history";
  private static final int VERSION = 1;
  private static final long MAX_HISTORY_BYTES = 64 << 20;

  /** The component names of these records are the file's keys: never rename one. */
  private record History(
      String format,
      int version,
      String content,
      List<Input> inputs,
      Map<String, String> answers,
      List<Done> steps,
      double rate,
      List<Electrode> channels,
      List<Double> boundaries,
      List<Event> events,
      List<Event> marks,
      @Nullable JsonElement earlier) {}

  private record Input(String file, String sha256) {}

  private record Done(
      String method, String version, Map<String, String> parameters, List<String> warnings) {}

  private record Electrode(
      String name, String type, String unit, boolean bad, @Nullable Position position) {}

  private final Path file;
  private final OutputFiles output;
  private final Consumer<Recording> writer;

  /** Claims the files now, so that a clash is found before the work is done. */
  public Export(Path file, OutputFiles output, Consumer<String> warnings) {
    this.file = file;
    this.output = output;
    output.claim(historyOf(file));
    this.writer = Recordings.claim(file, output, warnings);
  }

  /**
   * Writes {@code recording}.
   *
   * @param content what it is: "output" of the steps, or what they "removed"
   * @param sources the files that went into it, the recording first
   * @param answers what the user said about how to read that recording
   */
  public void write(
      Recording recording,
      String content,
      List<Path> sources,
      Map<String, String> answers,
      List<Provenance> steps) {
    writer.accept(recording);
    double rate = recording.rate();
    output.writeText(
        historyOf(file),
        new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(
                    new History(
                        FORMAT,
                        VERSION,
                        content,
                        sources.stream()
                            .distinct()
                            .filter(Files::isRegularFile)
                            .map(
                                source ->
                                    new Input(
                                        String.valueOf(source.getFileName()),
                                        InputFiles.sha256(source)))
                            .toList(),
                        new TreeMap<>(answers),
                        steps.stream()
                            .map(
                                step ->
                                    new Done(
                                        step.method(),
                                        step.version(),
                                        step.parameters(),
                                        step.warnings()))
                            .toList(),
                        rate,
                        recording.channels().stream()
                            .map(
                                channel ->
                                    new Electrode(
                                        channel.name(),
                                        channel.type().name().toLowerCase(Locale.ROOT),
                                        channel.unit(),
                                        channel.isBad(),
                                        channel.position().orElse(null)))
                            .toList(),
                        recording.boundaries().stream().map(at -> at / rate).toList(),
                        Recordings.withGaps(recording).events(),
                        recording.marks().list().stream()
                            .map(
                                mark ->
                                    new Event(
                                        mark.span().start() / rate,
                                        mark.span().length() / rate,
                                        mark.kind().id()))
                            .toList(),
                        sources.stream().findFirst().flatMap(Export::earlier).orElse(null)))
            + "\n");
  }

  private static Path historyOf(Path recording) {
    return recording.resolveSibling(recording.getFileName() + ".history.json");
  }

  /** The input's own history, if Winnow wrote the input. */
  private static Optional<JsonElement> earlier(Path input) {
    try {
      return Files.size(historyOf(input)) > MAX_HISTORY_BYTES
          ? Optional.empty()
          : Optional.of(JsonParser.parseString(Files.readString(historyOf(input))))
              .filter(JsonElement::isJsonObject);
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }
}
