package org.winnow.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.engine.Chain;
import org.winnow.engine.Scorers;
import org.winnow.evaluation.Caveats;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.Metrics;
import org.winnow.evaluation.Protocol;
import org.winnow.evaluation.Report;
import org.winnow.evaluation.ScoreFiles;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.formats.MarksFile;
import org.winnow.formats.OutputFiles;
import picocli.CommandLine.Option;

/** Runs a comparison, writes its files and prints its scores. */
abstract class ComparingCommand extends Subcommand {
  /** A table wider than this many characters goes on below. */
  private static final int WIDTH = 110;

  @Option(
      names = "--probe",
      paramLabel = "KIND",
      split = ",",
      arity = "0..1",
      fallbackValue = "evoked,alpha,chirp",
      description =
          "Measure how much of a weak evoked, alpha or chirp signal survives; all three if none is"
              + " named.")
  List<ProbeSignal> probes = new ArrayList<>();

  @Option(
      names = "--score",
      paramLabel = "ID:KEY=VALUE",
      description = "Settings for a scorer; repeat it for each.")
  List<String> scorers = new ArrayList<>();

  private Scoring scoring() {
    Scoring scoring = Scoring.DEFAULT.with(Probes.settings(probes));
    for (String text : scorers) {
      scoring = scoring.with(Scorers.parse(text));
    }
    return scoring;
  }

  /** With no {@code methods}, compares all that are installed. Commits {@code output}. */
  void compare(
      Recording recording,
      Chain preparation,
      List<Chain> methods,
      Path folder,
      OutputFiles output) {
    Path report = folder.resolve("report.html");
    Path scores = folder.resolve("scores.tsv");
    Path channelScores = folder.resolve("channel-scores.tsv");
    Path marks = folder.resolve("detected.marks.tsv");
    boolean detecting = recording.marks().artifact().isEmpty();
    (detecting
            ? List.of(marks, channelScores, scores, report)
            : List.of(channelScores, scores, report))
        .forEach(output::claim);
    List<Chain> chains = methods.isEmpty() ? Protocol.defaultMethods() : methods;
    Scoring scoring = scoring();
    loadLinearAlgebra(chains);
    Comparison comparison =
        Comparison.prepare(recording, preparation, cli.terminal, cli.terminal::note)
            .run(chains, scoring, cli.terminal);
    comparison.scored().values().forEach(each -> cli.terminal.warnings(each.result()));
    if (chains.stream().noneMatch(comparison.scored()::containsKey)) {
      throw new InputException(
          "No method could run. " + String.join(" ", comparison.failed().values()));
    }
    comparison
        .failed()
        .forEach((chain, reason) -> cli.terminal.warn(chain + " did not run. " + reason));
    if (detecting) {
      output.writeText(
          marks, MarksFile.format(comparison.prepared().marks(), comparison.prepared().rate()));
    }
    output.writeText(scores, ScoreFiles.overall(List.of(comparison)));
    output.writeText(channelScores, ScoreFiles.byChannel(comparison));
    output.writeText(report, Report.of(comparison));
    output.commit();
    if (cli.json) {
      cli.terminal.json(json(comparison, report));
    } else {
      print(List.copyOf(comparison.scored().values()));
    }
    cli.terminal.note("Wrote " + report + " and " + scores);
  }

  private void print(List<Scores> scores) {
    int lead =
        scores.stream().mapToInt(each -> each.label().length()).max().orElse(0)
            + scores.stream().mapToInt(each -> each.given().length()).max().orElse(0);
    List<Metric> columns = new ArrayList<>();
    for (Metric metric : Metrics.of(scores)) {
      if (Metrics.info(metric).rank() < MetricInfo.PRINTED) {
        int width =
            Stream.concat(columns.stream(), Stream.of(metric))
                .mapToInt(each -> Metrics.heading(each).length() + 2)
                .sum();
        if (lead + width > WIDTH && columns.size() > 2) {
          print(scores, columns);
          columns.clear();
        }
        columns.add(metric);
      }
    }
    print(scores, columns);
    Caveats.of(scores).forEach(cli.terminal::print);
  }

  private void print(List<Scores> scores, List<Metric> metrics) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("Method", "Given"), metrics.stream().map(Metrics::heading))
            .toList());
    scores.forEach(
        each ->
            rows.add(
                Stream.concat(
                        Stream.of(each.label(), each.given()),
                        metrics.stream().map(metric -> Metrics.display(each.value(metric))))
                    .toList()));
    cli.terminal.table(rows, 2);
    cli.terminal.print("");
  }

  private static JsonObject json(Comparison comparison, Path report) {
    return Json.object(
        "recording",
        comparison.prepared().name(),
        "report",
        report,
        "notes",
        comparison.notes(),
        "caveats",
        Caveats.of(List.copyOf(comparison.scored().values())),
        "results",
        comparison.scored().entrySet().stream()
            .map(
                entry ->
                    Json.object(
                        "method",
                        entry.getKey(),
                        "given",
                        entry.getValue().given(),
                        "steps",
                        Json.steps(entry.getValue().result()),
                        "scores",
                        Json.object(
                            entry.getValue().ranked().stream()
                                .flatMap(
                                    score -> Stream.<Object>of(score.metric().id(), score.value()))
                                .toArray())))
            .toList(),
        "failed",
        comparison.failed().entrySet().stream()
            .map(entry -> Json.object("method", entry.getKey(), "reason", entry.getValue()))
            .toList());
  }
}
