package org.winnow.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.FilterFile;
import org.winnow.engine.Methods;
import org.winnow.evaluation.Export;
import org.winnow.evaluation.checkup.CheckUp;
import org.winnow.evaluation.checkup.Finding;
import org.winnow.formats.OutputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "clean",
    description = "Run exactly the chain given, and write the cleaned recording.")
final class CleanCommand extends Subcommand {
  @Mixin Input input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; its ending chooses the format.")
  Path out;

  @Option(
      names = "--method",
      required = true,
      paramLabel = "CHAIN",
      description = "The steps to run.")
  String method;

  @Option(names = "--removed", paramLabel = "OUT2", description = "Also write input minus cleaned.")
  @Nullable Path removed;

  @Option(
      names = "--save-filter",
      paramLabel = "JSON",
      description = "Also save the filter that the chain learnt, for apply-filter.")
  @Nullable Path filter;

  @Override
  public void run() {
    Chain chain = Chain.parse(method);
    if (filter != null
        && chain.steps().stream()
            .noneMatch(step -> Methods.get(step.method()) instanceof Learner)) {
      throw new InputException(
          "No step of "
              + chain
              + " learns a filter. Leave out --save-filter, or add one that does.");
    }
    if (removed != null) {
      chain.requireRemovedSignal();
    }
    Recording recording = input.read(cli.terminal::warn);
    try (OutputFiles output = new OutputFiles(cli.force, input.files(recording, chain))) {
      Export cleaned = new Export(out, output, cli.terminal::warn);
      Optional<Export> difference =
          Optional.ofNullable(removed).map(file -> new Export(file, output, cli.terminal::warn));
      Optional.ofNullable(filter).ifPresent(output::claim);
      Result result = runChain(recording, chain);
      warnOfFaults(recording, result);
      if (filter != null) {
        output.writeText(filter, FilterFile.of(result).orElseThrow().toJson());
      }
      List<Path> sources = input.files(recording, chain);
      cleaned.write(result.output(), "output", sources, input.options.answers(), result.steps());
      difference.ifPresent(
          export ->
              export.write(
                  result.output().toBuilder().signal(result.removed()).build(),
                  "removed",
                  sources,
                  input.options.answers(),
                  result.steps()));
      output.commit();
      cli.terminal.note("Wrote " + out + (removed == null ? "" : " and " + removed));
      if (cli.json) {
        cli.terminal.json(Json.object("steps", Json.steps(result)));
      }
    }
  }

  private void warnOfFaults(Recording recording, Result result) {

    for (Finding finding : CheckUp.of(recording, cli.terminal).unheeded(result)) {
      if (finding.kind() != Finding.Kind.MAINS && !finding.channels().isEmpty()) {
        cli.terminal.warn(
            finding.message()
                + (finding.condemnsChannel()
                    ? " To leave it out, name it in --bad, or start the chain with find-bad."
                    : ""));
      }
    }
  }
}
