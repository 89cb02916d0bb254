package org.winnow.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.io.RecordingReader;

/** Collects the rows of a text table into its columns. */
final class TextRows {
  final List<TextColumn> columns;

  /** Events, with their onsets in rows. */
  final List<Event> events = new ArrayList<>();

  int count;

  private final String[] words;

  /** For each column of words, how many of its events are numbers. */
  private final int[] numbers;

  private final int lastChannel;
  private final boolean firstRules;
  private long missing;
  private long firstMissing;

  /** A row with too few cells, which is forgiven only if it is the last. */
  private long shortLine;

  TextRows(List<TextColumn> columns, boolean firstRules) {
    this.firstRules = firstRules;
    this.columns = columns;
    this.words = new String[columns.size()];
    this.numbers = new int[columns.size()];
    this.lastChannel =
        IntStream.range(0, columns.size())
            .filter(c -> columns.get(c).role == TextColumn.Role.CHANNEL)
            .max()
            .orElseThrow(
                () ->
                    new InputException(
                        "None of its columns holds EEG. Check that it is a recording."));
  }

  void add(List<String> cells, long line) {
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (shortLine > 0 || cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw new InputException(
          "Line "
              + (shortLine > 0 ? shortLine : line)
              + " does not have the table's "
              + columns.size()
              + " cells. Check its separators, quotes and decimal commas.");
    }
    if (cells.size() <= lastChannel) {
      shortLine = line;
      return;
    }
    // A row without samples only carries an event.
    boolean sampled =
        IntStream.rangeClosed(0, lastChannel)
                .anyMatch(
                    c -> columns.get(c).role == TextColumn.Role.CHANNEL && !cells.get(c).isEmpty())
            || (!firstRules && isOnlyTimed(cells));
    for (int c = 0; c < columns.size(); c++) {
      String cell = c < cells.size() ? cells.get(c) : "";
      if (columns.get(c).role == TextColumn.Role.WORDS) {
        if (!Cells.isMissing(cell) && !cell.equals(words[c])) {
          events.add(new Event(count, 0, cell));
          numbers[c] += Cells.isNumber(cell) ? 1 : 0;
        }
        words[c] = cell;
      } else if (sampled && columns.get(c).role != TextColumn.Role.UNUSED) {
        columns.get(c).add(value(cell, c, line));
      }
    }
    count += sampled ? 1 : 0;
  }

  /** Whether a row has its time or index and nothing else, as pandas writes one of NaN. */
  private boolean isOnlyTimed(List<String> cells) {
    return IntStream.range(0, Math.min(cells.size(), columns.size()))
        .filter(c -> !cells.get(c).isEmpty())
        .allMatch(
            c ->
                (columns.get(c).role == TextColumn.Role.TIME
                        || columns.get(c).role == TextColumn.Role.INDEX)
                    && !Double.isNaN(Cells.value(cells.get(c))));
  }

  private double value(String cell, int column, long line) {
    double value = Cells.value(cell);
    if (Float.isFinite((float) value)) {
      return value;
    }
    if (!Cells.isMissing(cell)) {
      throw new InputException(
          "Line "
              + line
              + " has '"
              + cell.substring(0, Math.min(40, cell.length()))
              + "' in column "
              + (column + 1)
              + ". Write a plain number there, such as 12.5, or NaN.");
    }
    if (columns.get(column).role == TextColumn.Role.CHANNEL && missing++ == 0) {
      firstMissing = line;
    }
    return Double.NaN;
  }

  void finish(RecordingReader.Context context) {
    if (count == 0) {
      throw new InputException("It holds no whole row of samples. Export it again.");
    }
    IntStream.range(0, numbers.length)
        .filter(c -> numbers[c] > count / 10 + 1)
        .forEach(
            c ->
                context.warn(
                    "Column "
                        + (c + 1)
                        + " starts without numbers, so it was read as events. If it is a channel,"
                        + " give it a unit, as in Cz (uV)."));
    if (shortLine > 0) {
      context.warn("Its last row, on line " + shortLine + ", is cut short and was left out.");
    }
    if (missing > 0) {
      context.warn(
          "Missing samples were read as NaN ("
              + missing
              + ", the first on line "
              + firstMissing
              + ").");
    }
  }
}
