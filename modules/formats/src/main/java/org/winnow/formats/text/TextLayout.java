package org.winnow.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.InputException;

/**
 * How a text file is laid out, judged from its first lines.
 *
 * @param title the lines above the table
 * @param names a name for each column, empty where the file has none
 * @param units a unit for each column, from a row of them under the names
 * @param firstRow the index of the first line of samples
 * @param sample the first rows of samples
 */
record TextLayout(
    char separator,
    String title,
    List<String> names,
    List<String> units,
    int firstRow,
    List<List<String>> sample) {
  /** In order of preference, since a comma or space may also lie inside a cell. */
  private static final String SEPARATORS = "\t;|, ";

  static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("%")
        || text.startsWith("//")
        || (text.startsWith("#") && !text.matches("#(N/A|[A-Z/0]+[!?]|##).*"));
  }

  static TextLayout of(List<String> lines, boolean firstRules) {
    List<String> content =
        lines.stream()
            .filter(line -> !isComment(line) && line.chars().anyMatch(Character::isDigit))
            .toList();
    List<String> last = content.subList(Math.max(0, content.size() - 20), content.size());
    char separator =
        SEPARATORS
            .chars()
            .mapToObj(code -> (char) code)
            .max(Comparator.comparingDouble(candidate -> fit(last, candidate)))
            .orElseThrow();
    List<List<String>> rows =
        lines.stream()
            .map(line -> isComment(line) ? List.<String>of() : Cells.split(line, separator))
            .toList();
    List<Integer> numeric =
        IntStream.range(0, rows.size()).filter(i -> values(rows.get(i)) > 0).boxed().toList();
    // The table's rows have the commonest count of numbers, which a title or header does not reach.
    long usual =
        numeric.stream()
            .map(i -> values(rows.get(i)))
            .sorted()
            .skip(numeric.size() / 2)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        lines.isEmpty()
                            ? "It is empty. Export it again."
                            : "There is no table of numbers at its start. Check that it is a"
                                + " recording."));
    List<Integer> table =
        numeric.stream()
            .dropWhile(
                i ->
                    2 * values(rows.get(i)) <= usual
                        || rows.get(i).size() < usual
                        || (isCounting(rows.get(i))
                            && rows.subList(0, i).stream().allMatch(row -> row.size() < 2))
                        || isNamed(rows.get(i), rows.get(numeric.get(numeric.size() / 2))))
            .toList();
    if (table.isEmpty()) {
      throw new InputException("It has a header and no samples. Export it again.");
    }
    int first = table.get(0);
    return under(
        lines.subList(0, first), separator, table.stream().map(rows::get).toList(), firstRules);
  }

  private static TextLayout under(
      List<String> lines, char separator, List<List<String>> sample, boolean firstRules) {
    int first = lines.size();
    List<List<String>> above =
        lines.stream()
            .map(line -> Cells.split(line.replaceFirst("^\\s*(#|%|//)\\s*", ""), separator))
            .filter(cells -> cells.stream().anyMatch(cell -> !cell.isEmpty()))
            .collect(Collectors.toCollection(ArrayList::new));
    List<String> units =
        above.size() > 1
                && above.get(above.size() - 1).stream()
                    .allMatch(cell -> Heading.isUnitCell(cell, firstRules))
            ? above.remove(above.size() - 1)
            : List.of();
    List<String> header = above.isEmpty() ? List.of() : above.get(above.size() - 1);
    boolean commented =
        IntStream.range(0, first)
            .map(i -> first - 1 - i)
            .mapToObj(lines::get)
            .filter(line -> !line.isBlank())
            .findFirst()
            .filter(TextLayout::isComment)
            .isPresent();
    return new TextLayout(
        separator,
        String.join("\n", lines),
        names(header, sample.get(0), commented),
        units,
        first,
        sample);
  }

  /**
   * The share of cells that are values. A separator that does not occur comes just behind one that
   * does.
   */
  private static double fit(List<String> lines, char separator) {
    List<List<String>> rows = lines.stream().map(line -> Cells.split(line, separator)).toList();
    long filled = rows.stream().flatMap(List::stream).filter(cell -> !cell.isEmpty()).count();
    double share = rows.stream().mapToLong(TextLayout::values).sum() / (double) Math.max(1, filled);
    boolean occurs = filled > rows.size() * 1.5;
    // Tabs, semicolons and bars never lie inside a number, so they settle it.
    return !occurs
        ? share - 0.01
        : separator != ',' && separator != ' ' && share > 0.2 ? 2 + share : share;
  }

  private static long values(List<String> cells) {
    return cells.stream()
        .filter(cell -> Cells.isNumber(cell) || Cells.isClock(cell) || cell.equalsIgnoreCase("nan"))
        .count();
  }

  /** Whether a row is a header of numbered channels, such as {@code time, 1, 2, 3}. */
  private static boolean isNamed(List<String> row, List<String> later) {
    return !row.isEmpty()
        && !later.isEmpty()
        && Cells.isNumber(later.get(0))
        && !Cells.isNumber(row.get(0))
        && row.get(0).matches("(?i)time.*|t|index|sample.*");
  }

  /** The header 0, 1, 2, … that pandas gives unnamed columns. */
  private static boolean isCounting(List<String> cells) {
    int skipped = cells.get(0).isEmpty() ? 1 : 0;
    return cells.size() - skipped > 2
        && IntStream.range(skipped, cells.size())
            .allMatch(i -> cells.get(i).equals(String.valueOf(i - skipped)));
  }

  private static List<String> names(List<String> header, List<String> row, boolean commented) {
    int width = row.size();
    if (header.size() == width - 1 && !commented && width > 2) {
      // Either the rows end in a separator, or R wrote row names without a heading.
      return (row.get(width - 1).isEmpty()
              ? Stream.concat(header.stream(), Stream.of(""))
              : Stream.concat(Stream.of("row"), header.stream()))
          .toList();
    }
    // A title that a spreadsheet padded with separators is mostly empty.
    boolean fits =
        (header.size() == width
                || (header.size() > width && !commented && header.size() < 2 * width))
            && 2 * header.stream().filter(cell -> !cell.isEmpty()).count()
                >= header.size() + (width > 2 ? 1 : 0);
    if (fits && header.get(0).isEmpty() && row.get(0).matches("[01]")) {
      // pandas and R number their rows under an empty heading.
      return Stream.concat(Stream.of("row"), header.stream().skip(1)).toList();
    }
    return fits ? header : Collections.nCopies(width, "");
  }
}
