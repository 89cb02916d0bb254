package org.winnow.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.io.FileFormat;
import org.winnow.api.io.Question;
import org.winnow.api.io.RecordingReader;
import org.winnow.api.io.RecordingWriter;
import org.winnow.api.method.Extensions;
import org.winnow.api.method.Parameter;
import org.winnow.formats.bids.Bids;
import org.winnow.formats.common.Annotations;
import org.winnow.formats.common.Missing;
import org.winnow.formats.common.ReadContext;
import org.winnow.formats.matlab.EeglabReader;

/** Opens and saves recordings, choosing the format by the file's ending. */
public final class Recordings {
  /** The key of the answer, true or false, that leaves a recording's start unread. */
  public static final String ANONYMISE = "anonymise";

  private Recordings() {}

  /** The readers installed now. */
  public static List<RecordingReader> readers() {
    return Extensions.of(RecordingReader.class);
  }

  /** The writers installed now. */
  public static List<RecordingWriter> writers() {
    return Extensions.of(RecordingWriter.class);
  }

  /** Reads a file, or throws an {@link InputException} that names it. */
  public static Recording read(Path file, Consumer<String> warnings) {
    return read(file, Map.of(), warnings);
  }

  /**
   * Reads a file with the user's answers to what it does not say, by the keys of {@link Question}.
   */
  public static Recording read(Path file, Map<String, String> answers, Consumer<String> warnings) {
    Reading reading = attempt(file, answers);
    Recording recording = reading.recording();
    reading.warnings().forEach(warnings);
    return recording;
  }

  /** What {@code reader}, which need not be installed, gives, under the rules for every file. */
  public static Recording read(Path name, RecordingReader reader, Consumer<String> warnings) {
    Reading reading =
        new Reading(
            name,
            Map.of(),
            context ->
                guarded(name, reader, () -> readWith(name, reader, ReadContext.of(context))));
    Recording recording = reading.recording();
    reading.warnings().forEach(warnings);
    return recording;
  }

  /** Tries to read a file, and learns what its reader would ask. */
  public static Reading attempt(Path file, Map<String, String> answers) {
    // A folder that is given as . or .. is named in messages and results by its own name.
    Path named =
        isFolder(file) && (file.endsWith(".") || file.endsWith(".."))
            ? file.toAbsolutePath().normalize()
            : file;
    return new Reading(named, answers, context -> readWith(named, ReadContext.of(context)));
  }

  /** Whether {@code path} is a folder that is one recording. */
  public static boolean isFolder(Path path) {
    return Files.isDirectory(path)
        && named(readers(), path).anyMatch(RecordingReader::readsFolders);
  }

  /** Whether a reader has the ending of {@code path}. */
  public static boolean hasReader(Path path) {
    return named(readers(), path).findAny().isPresent();
  }

  /** The endings of the files that can be opened, the parts of recordings among them. */
  public static List<String> endings() {
    return Stream.concat(
            readers().stream().flatMap(reader -> reader.extensions().stream()),
            Parts.endings().stream().sorted())
        .distinct()
        .toList();
  }

  private static Recording readWith(Path file, ReadContext context) {
    if (!isFolder(file)) {
      InputFiles.require(file);
    }
    try {
      for (RecordingReader reader : named(readers(), file).toList()) {
        if (guarded(file, reader, () -> reader.recognises(file, context))) {
          return guarded(file, reader, () -> readWith(file, reader, context));
        }
      }
      Optional<Path> whole = Parts.whole(file);
      if (whole.isPresent()) {
        context.warn(
            "It is a part of a recording, so " + whole.get().getFileName() + " was opened.");
        return readWith(whole.get(), context);
      }
      throw new InputException(
          file
              + ": "
              + Foreign.explain(file)
                  .or(() -> Parts.orphaned(file))
                  .orElseGet(() -> unknown(readers(), "read")));
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private static Recording readWith(Path file, RecordingReader reader, ReadContext context)
      throws IOException {
    Recording recording =
        Annotations.interpret(
            Bids.describe(
                file,
                Annotations.interpret(reader.read(file, context), context),
                context,
                (table, read) ->
                    PositionsFile.place(table, read, context.byFirstRules(), context::warn)),
            context);
    return EeglabReader.assume(
        recording.toBuilder()
            .name(InputFiles.stem(file))
            .metadata(
                isAnonymised(context) ? recording.metadata().anonymised() : recording.metadata())
            .build(),
        locate(file, context.settle(recording.channels()), context));
  }

  private interface Work<T> {
    T get() throws IOException;
  }

  /** Turns whatever a reader throws into an error that names the file. */
  private static <T> T guarded(Path file, RecordingReader reader, Work<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file
              + " does not fit in "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory, or is damaged. Allow more with WINNOW_OPTS=-Xmx8g, or save it as"
              + " EDF, BrainVision or .set with .fdt, which are read in place.",
          e);
    } catch (UncheckedIOException e) {
      throw InputFiles.unreadable(file, requireNonNull(e.getCause()));
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(
          file
              + ": the "
              + reader.name()
              + " reader failed with "
              + e
              + ". Check that the file is whole; if it is, report this.",
          e);
    }
  }

  private static boolean isAnonymised(ReadContext context) {
    return context.answer(ANONYMISE).map(Parameter.bool(ANONYMISE, false, "")::parse).orElse(false);
  }

  private static List<Channel> locate(
      Path file, List<Channel> channels, RecordingReader.Context context) {
    Optional<String> layout =
        BioSemi.matching(channels)
            .filter(
                any ->
                    file.toString().matches("(?is).*\\.bdf")
                        && channels.stream().allMatch(channel -> channel.position().isEmpty()));
    layout.ifPresent(
        name ->
            context.warn(
                "Its labels are those of the " + name + " cap, whose positions were assumed."));
    return layout
        .map(name -> PositionsFile.read(Path.of(name), channels, context::warn))
        .orElseGet(() -> Montage.locate(channels));
  }

  /**
   * Claims in {@code output} the files that {@code file} stands for, and gives the way to write
   * them.
   */
  public static Consumer<Recording> claim(
      Path file, OutputFiles output, Consumer<String> warnings) {
    RecordingWriter writer =
        named(writers(), file)
            .findFirst()
            .orElseThrow(() -> new InputException(file + ": " + unknown(writers(), "write")));
    writer.files(file).forEach(output::claim);
    return recording ->
        output.write(
            file,
            staged -> {
              Losses losses =
                  new Losses(
                      recording,
                      writer,
                      message -> warnings.accept(file.getFileName() + ": " + message));
              writer.write(withGaps(recording), staged, losses);
              losses.report();
            });
  }

  /**
   * The recording as it is written: with an event over the time that is missing on all channels.
   */
  public static Recording withGaps(Recording recording) {
    return Missing.annotate(recording);
  }

  private static <F extends FileFormat> Stream<F> named(List<F> formats, Path file) {
    String name =
        String.valueOf(file.toAbsolutePath().normalize().getFileName()).toLowerCase(Locale.ROOT);
    return formats.stream()
        .filter(
            format -> format.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)));
  }

  private static String unknown(List<? extends FileFormat> formats, String verb) {
    return "Winnow does not "
        + verb
        + " files with this ending. Use "
        + formats.stream()
            .map(
                format ->
                    "." + String.join(", .", format.extensions()) + " (" + format.name() + ")")
            .collect(Collectors.joining(", "))
        + ".";
  }
}
