package org.winnow.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Cause;
import org.winnow.formats.common.Annotations;
import org.winnow.formats.common.Text;
import org.winnow.formats.common.TextDecoder;
import org.winnow.formats.common.TextTable;

/**
 * Marks as a BIDS-style table: {@code onset} and {@code duration} in seconds, and {@code
 * trial_type}.
 */
public final class MarksFile {
  private static final String FORMAT =
      "A marks file has the columns onset, duration and trial_type, with times in seconds.";
  private static final List<String> ONSET = List.of("onset", "start");
  private static final List<String> END = List.of("end", "stop", "offset");
  private static final List<String> KIND =
      List.of("trialtype", "type", "kind", "label", "description");

  /** A mask of doubles for 2.5 h at 512 Hz is about half of this. */
  private static final int MAX_BYTES = 256 << 20;

  private MarksFile() {}

  /** The table for marks of a recording at {@code rate} Hz. */
  public static String format(Marks marks, double rate) {
    return table(marks, rate, List.of(), mark -> List.of());
  }

  /**
   * The same table with the channels and bands that raised each mark.
   *
   * @param causes gives a mark's causes, strongest first
   */
  public static String format(Marks marks, double rate, Function<Mark, List<Cause>> causes) {
    return table(
        marks,
        rate,
        List.of("channels", "band"),
        causes.andThen(
            own ->
                List.of(listed(own, Cause::channel), listed(own, cause -> cause.band().name()))));
  }

  /**
   * The same table with a {@code cause} in words for each mark.
   *
   * @param cause gives the words for a mark's time, which may be none
   */
  public static String formatFound(Marks marks, double rate, Function<Span, String> cause) {
    return table(
        marks,
        rate,
        List.of("cause"),
        mark -> {
          String words = cause.apply(mark.span());
          return List.of(words.isEmpty() ? "n/a" : words);
        });
  }

  private static String table(
      Marks marks, double rate, List<String> more, Function<Mark, List<String>> cells) {
    Tsv table =
        new Tsv(
            Stream.concat(Stream.of("onset", "duration", "trial_type"), more.stream()).toList());
    for (Mark mark : marks.list()) {
      table.row(
          Stream.concat(
                  Stream.<Object>of(
                      seconds(mark.span().start(), rate),
                      seconds(mark.span().length(), rate),
                      mark.kind().id()),
                  cells.apply(mark).stream())
              .toArray());
    }
    return table.toString();
  }

  private static String listed(List<Cause> causes, Function<Cause, String> name) {
    return causes.isEmpty()
        ? "n/a"
        : causes.stream().map(name).distinct().collect(Collectors.joining(", "));
  }

  private static double seconds(long samples, double rate) {
    return Math.rint(samples / rate * 1e9) / 1e9;
  }

  /**
   * Reads marks or a mask for {@code recording}, or throws an {@link InputException} that names the
   * line.
   */
  public static Marks read(Path file, Recording recording, Consumer<String> warnings) {
    InputFiles.require(file);
    try {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".mat")) {
        return MaskFile.fromMat(file, recording.signal().samples());
      }
      String text =
          Text.read(
              file,
              MAX_BYTES,
              new TextDecoder(String.valueOf(file.getFileName()), warnings)::decode);
      return TextTable.parse(text, ONSET)
          .map(table -> fromTable(table, String.valueOf(file.getFileName()), recording, warnings))
          .or(() -> MaskFile.fromText(text, recording.signal().samples()))
          .orElseThrow(
              () ->
                  new InputException(
                      "No line names an onset column. "
                          + FORMAT
                          + " A mask has one 0, 1 or NaN per sample."));
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private static Marks fromTable(
      TextTable table, String name, Recording recording, Consumer<String> warnings) {
    List<Mark> marks = new ArrayList<>();
    List<Long> outside = new ArrayList<>();
    List<Long> empty = new ArrayList<>();
    int onset = table.column(ONSET).orElseThrow();
    OptionalInt duration = table.column(List.of("duration"));
    int extent =
        duration.isPresent()
            ? duration.getAsInt()
            : table
                .column(END)
                .orElseThrow(() -> new InputException("There is no duration column. " + FORMAT));
    int kind =
        table
            .column(KIND)
            .orElseThrow(() -> new InputException("There is no trial_type column. " + FORMAT));
    List<TextTable.Row> rows = annotationsOnly(table.rows(), kind, name, warnings);
    for (TextTable.Row row : rows) {
      // MNE's CSV gives onsets as dates, from 1970 where the recording has no date.
      double start =
          row.text(onset).matches("1970-01-01 \\d\\d:[0-5]\\d:[0-5]\\d(\\.\\d+)?")
              ? Duration.parse(
                          row.text(onset)
                              .substring(11)
                              .replaceFirst("(..):(..):(.{1,12}).*", "PT$1H$2M$3S"))
                      .toNanos()
                  / 1e9
              : row.number(onset);
      double end = row.number(extent) + (duration.isPresent() ? start : 0);
      if (end < start) {
        throw new InputException(
            "The mark on line " + row.line() + " ends before it starts. " + FORMAT);
      }
      Span span =
          new Span(Math.round(start * recording.rate()), Math.round(end * recording.rate()));
      if (span.start() < 0 || span.end() > recording.signal().samples()) {
        outside.add(row.line());
      } else if (span.isEmpty()) {
        empty.add(row.line());
      }
      marks.add(new Mark(span.intersect(recording.span()), kind(row.text(kind), row.line())));
    }
    Marks read = Marks.of(marks);
    String length = "the recording's " + Numbers.rounded(recording.seconds(), 3) + " s";
    if (!outside.isEmpty() && read.list().isEmpty()) {
      throw new InputException("Every mark lies outside " + length + ". " + FORMAT);
    }
    if (marks.isEmpty()) {
      warnings.accept(name + " holds no marks.");
    }
    report(outside, name + ": marks that reach outside " + length + " were cut to it", warnings);
    report(empty, name + ": marks shorter than a sample were left out", warnings);
    return read;
  }

  /** In MNE's annotations, only BAD_ ones are marks: the rest are stimuli and the like. */
  private static List<TextTable.Row> annotationsOnly(
      List<TextTable.Row> rows, int kind, String name, Consumer<String> warnings) {
    if (rows.stream().noneMatch(row -> Annotations.kindOfBad(row.text(kind)).isPresent())) {
      return rows;
    }
    Map<Boolean, List<TextTable.Row>> known =
        rows.stream().collect(Collectors.partitioningBy(row -> kind(row.text(kind)).isPresent()));
    report(
        requireNonNull(known.get(false)).stream().map(TextTable.Row::line).toList(),
        name + ": annotations that are not marks were left out",
        warnings);
    return requireNonNull(known.get(true));
  }

  private static void report(List<Long> lines, String what, Consumer<String> warnings) {
    if (!lines.isEmpty()) {
      warnings.accept(what + " (" + lines.size() + ", the first on line " + lines.get(0) + ").");
    }
  }

  private static Optional<Mark.Kind> kind(String text) {
    String word =
        text.toLowerCase(Locale.ROOT).replace("artefact", "artifact").replaceFirst("^winnow_", "");
    return Annotations.kindOfBad(text)
        .or(
            () ->
                Arrays.stream(Mark.Kind.values())
                    .filter(kind -> kind.id().equals(word))
                    .findFirst());
  }

  private static Mark.Kind kind(String text, long line) {
    return kind(text)
        .orElseThrow(
            () ->
                new InputException(
                    "Line "
                        + line
                        + " has the type '"
                        + text
                        + "'. Use artifact, clean, ignore or resting."));
  }
}
