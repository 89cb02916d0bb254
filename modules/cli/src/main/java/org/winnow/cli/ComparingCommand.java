package org.winnow.cli;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.score.Metric;
import org.winnow.engine.Chain;
import org.winnow.engine.Scorers;
import org.winnow.evaluation.Caveats;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.Protocol;
import org.winnow.evaluation.Report;
import org.winnow.evaluation.ScoreFiles;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.Tuning;
import org.winnow.evaluation.Verdict;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.formats.MarksFile;
import org.winnow.formats.OutputFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a comparison, writes its files and prints its scores. */
abstract class ComparingCommand extends Subcommand {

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

  @Option(
      names = "--tune",
      description =
          "Also report each method at the best of the settings that it declares, by net gain.")
  boolean tune;

  @Mixin EvokedOptions evoked;

  private Scoring scoring() {
    Scoring scoring = evoked.addTo(Scoring.DEFAULT.with(Probes.settings(probes)));
    for (String text : scorers) {
      scoring = scoring.with(Scorers.parse(text));
    }
    return scoring;
  }

  /**
   * With no {@code methods}, compares all that are installed. With no {@code preparation}, a
   * check-up decides on one that leaves the {@code kept} channels in. Commits {@code output}.
   */
  void compare(
      Recording recording,
      Optional<Chain> preparation,
      Set<String> kept,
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
    List<Chain> chains =
        methods.isEmpty()
            ? Protocol.defaultMethods(List.of(recording), cli.terminal::note)
            : methods;
    Scoring scoring = scoring();
    EvokedOptions.check(scoring, recording, preparation.orElse(Chain.NONE));
    loadLinearAlgebra(chains);
    Comparison ready =
        Comparison.checkAndPrepare(
            recording, preparation, kept, cli.terminal, cli.terminal::note, cli.terminal::warn);
    EvokedOptions.check(scoring, ready.prepared(), Chain.NONE);
    Comparison comparison = run(ready, chains, scoring);
    comparison.scored().values().forEach(each -> cli.terminal.warnings(each.result()));
    if (chains.stream().noneMatch(comparison.scored()::containsKey)
        && comparison.methods().isEmpty()) {
      throw new InputException(
          "No method could run. " + String.join(" ", comparison.failed().values()));
    }
    comparison
        .failed()
        .forEach((chain, reason) -> cli.terminal.warn(chain + " did not run. " + reason));
    if (detecting) {
      Recording marked = comparison.prepared();
      output.writeText(
          marks,
          MarksFile.format(
              marked.marks(), marked.rate(), mark -> comparison.causes().behind(mark, marked)));
    }
    output.writeText(scores, ScoreFiles.overall(List.of(comparison)));
    output.writeText(channelScores, ScoreFiles.byChannel(comparison));
    cli.terminal.note("Drawing the report…");
    output.writeText(report, Report.of(comparison, scoring));
    output.commit();
    if (cli.json) {
      cli.terminal.json(json(comparison, report));
    } else {
      ScorePrinter.print(comparison, cli.terminal);
    }
    cli.terminal.note("Wrote " + report + " and " + scores);
  }

  /** A tuned chain follows the one that it came from. */
  private Comparison run(Comparison ready, List<Chain> chains, Scoring scoring) {
    List<Chain> all = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    for (Chain chain : chains) {
      all.add(chain);
      if (tune && !chain.equals(Chain.NONE)) {
        Tuning tuning = Tuning.of(ready.prepared(), ready.detected(), chain, scoring, cli.terminal);
        all.add(tuning.chosen());
        if (notes.add(tuning.note())) {
          cli.terminal.note(tuning.note());
        }
      }
    }
    return ready
        .withNotes(List.copyOf(notes))
        .run(all, scoring, cli.terminal, new Updates(cli.terminal));
  }

  private static JsonObject json(Verdict verdict) {
    return Json.object(
        "text", verdict.text(),
        "metric", verdict.metric().<Object>map(Metric::id).orElse(JsonNull.INSTANCE),
        "best", verdict.best().<Object>map(chain -> chain).orElse(JsonNull.INSTANCE),
        "tied", verdict.tied(),
        "harmful", verdict.harmful());
  }

  private static JsonObject json(Comparison comparison, Path report) {
    return Json.object(
        "recording",
        comparison.prepared().name(),
        "verdict",
        json(Verdict.of(comparison)),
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
