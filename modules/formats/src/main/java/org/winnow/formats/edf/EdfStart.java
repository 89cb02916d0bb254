package org.winnow.formats.edf;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.winnow.api.Metadata;
import org.winnow.api.io.RecordingWriter;
import org.winnow.formats.common.ReadContext;

/** The start as a header gives it: twice, and to the second. */
final class EdfStart {
  /** What stands for an unknown date. With a time other than midnight, that time is known. */
  private static final LocalDateTime UNKNOWN = LocalDateTime.of(1985, 1, 1, 0, 0);

  private static final DateTimeFormatter LONG =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("dd-")
          // MMM would load the locale's data, which takes longer than reading the header.
          .appendText(
              ChronoField.MONTH_OF_YEAR,
              Arrays.stream(Month.values())
                  .collect(
                      Collectors.toMap(
                          month -> (long) month.getValue(), month -> month.name().substring(0, 3))))
          .appendPattern("-uuuu")
          .toFormatter(Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final Pattern STARTDATE =
      Pattern.compile("Startdate (\\d\\d-\\w{3}-\\d{4})( .*)?");

  private final LocalDateTime start;

  /** The start to write: unknown if the header cannot hold the recording's. */
  EdfStart(Metadata metadata, RecordingWriter.Context context) {
    Optional<LocalDateTime> held =
        metadata.start().filter(at -> at.getYear() >= 1985 && at.getYear() <= 2084);
    if (!held.equals(metadata.start())) {
      context.leftOut("the start time, which is not in the years 1985 to 2084");
    }
    start = held.orElse(UNKNOWN);
  }

  /** The header's start. The year in the recording field wins, since it has four digits. */
  static Optional<LocalDateTime> read(EdfHeader header, ReadContext context) {
    if (header.date().isEmpty() && header.time().isEmpty()) {
      return Optional.empty();
    }
    try {
      Matcher full = STARTDATE.matcher(header.recording());
      int[] time = numbers(header.time());
      LocalDate date =
          full.matches() ? LocalDate.parse(full.group(1), LONG) : date(numbers(header.date()));
      return Optional.of(date.atTime(time[0], time[1], time[2])).filter(at -> !at.equals(UNKNOWN));
    } catch (DateTimeException e) {
      context.warn(
          "Its start, '"
              + header.date()
              + " "
              + header.time()
              + "', is no valid date and time, and was left out.");
      return Optional.empty();
    }
  }

  private static LocalDate date(int[] parts) {
    return LocalDate.of(parts[2] + (parts[2] < 85 ? 2000 : 1900), parts[1], parts[0]);
  }

  private static int[] numbers(String field) {
    if (!field.matches("\\d\\d?(\\D{1,2}\\d\\d?){2}")) {
      throw new DateTimeException(field);
    }
    return Pattern.compile("\\D+").splitAsStream(field).mapToInt(Integer::parseInt).toArray();
  }

  boolean isDated() {
    return !start.toLocalDate().equals(UNKNOWN.toLocalDate());
  }

  /** The first two words of the recording field. */
  String startdate() {
    return "Startdate " + (isDated() ? LONG.format(start) : "X");
  }

  /** The date and time fields. */
  String fields() {
    return DateTimeFormatter.ofPattern("dd.MM.uuHH.mm.ss", Locale.ROOT).format(start);
  }

  /** An onset in the file, which counts from the whole second. Strict readers count in 100 ns. */
  String onset(BigDecimal seconds) {
    BigDecimal onset =
        seconds.add(BigDecimal.valueOf(start.get(ChronoField.NANO_OF_SECOND) / 100, 7));
    return (onset.signum() < 0 ? "" : "+") + onset.stripTrailingZeros().toPlainString();
  }
}
