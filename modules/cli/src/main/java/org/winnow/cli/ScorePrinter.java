package org.winnow.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.evaluation.Caveats;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.Metrics;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Verdict;

/** Prints a comparison: the verdict, the scores behind it, and then the others. */
final class ScorePrinter {
  /** A table wider than this many characters goes on below. */
  private static final int WIDTH = 110;

  private final Terminal terminal;
  private final List<Scores> scores;

  private ScorePrinter(Terminal terminal, List<Scores> scores) {
    this.terminal = terminal;
    this.scores = scores;
  }

  static void print(Comparison comparison, Terminal terminal) {
    ScorePrinter printer = new ScorePrinter(terminal, List.copyOf(comparison.scored().values()));
    Verdict.of(comparison).sentences().forEach(terminal::print);
    terminal.print("");
    printer.tables(rank -> rank < Metrics.LEADING);
    printer.tables(rank -> rank >= Metrics.LEADING && rank < MetricInfo.PRINTED);
    Caveats.of(printer.scores).forEach(terminal::print);
  }

  private void tables(IntPredicate ranks) {
    List<List<String>> lead =
        List.of(column("Method", Scores::label), column("Given", Scores::given));
    List<List<String>> columns = new ArrayList<>(lead);
    for (Metric metric : Metrics.shown(scores)) {
      if (ranks.test(Metrics.info(metric).rank())) {
        List<String> next = column(Metrics.heading(metric), each -> each.display(metric));
        if (width(columns) + width(List.of(next)) > WIDTH && columns.size() > 4) {
          table(columns);
          columns = new ArrayList<>(lead);
        }
        columns.add(next);
      }
    }
    if (columns.size() > lead.size()) {
      table(columns);
    }
  }

  private List<String> column(String heading, Function<Scores, String> cell) {
    return Stream.concat(Stream.of(heading), scores.stream().map(cell)).toList();
  }

  private static int width(List<List<String>> columns) {
    return columns.stream()
        .mapToInt(cells -> 2 + cells.stream().mapToInt(String::length).max().orElse(0))
        .sum();
  }

  private void table(List<List<String>> columns) {
    terminal.table(
        IntStream.rangeClosed(0, scores.size())
            .mapToObj(row -> columns.stream().map(cells -> cells.get(row)).toList())
            .toList(),
        2);
    terminal.print("");
  }
}
