package org.winnow.cli;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Findings;
import org.winnow.evaluation.batch.Batch;
import org.winnow.evaluation.batch.Clean;
import org.winnow.evaluation.batch.Destinations;
import org.winnow.formats.RecordingFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "clean",
    description =
        "Run exactly the chain given, and write the cleaned recording. Given a folder or several"
            + " files, clean each into the folder OUT, and go on past any that fails.")
final class CleanCommand extends Subcommand implements CommandLine.IExitCodeGenerator {
  @Mixin Input input;

  @Parameters(index = "1..*", paramLabel = "MORE", description = "More recordings or folders.")
  List<Path> more = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; its ending chooses the format. For several, a folder.")
  Path out;

  @Option(
      names = "--method",
      required = true,
      paramLabel = "CHAIN",
      description = "The steps to run.")
  String method;

  @Option(
      names = "--removed",
      paramLabel = "OUT2",
      description = "Also write input minus cleaned. For several, a folder.")
  @Nullable Path removed;

  @Option(
      names = "--save-filter",
      paramLabel = "JSON",
      description =
          "Also save the filter that the chain learnt, for apply-filter. For several, a folder.")
  @Nullable Path filter;

  @Option(
      names = "--found",
      paramLabel = "TSV",
      description =
          "Also write what the chain found, as marks to review and give to --marks. For several, a"
              + " folder.")
  @Nullable Path found;

  @Option(
      names = "--format",
      paramLabel = "ENDING",
      description =
          "The format of the files in the folder OUT, which is then a folder even for one"
              + " recording. Default: "
              + Destinations.DEFAULT_FORMAT
              + ".")
  @Nullable String format;

  @Option(
      names = "--bids",
      description =
          "Write the folder OUT as a BIDS derivative of the dataset that the recordings are in.")
  boolean bids;

  @Option(
      names = "--desc",
      paramLabel = "LABEL",
      description =
          "The desc- label of the files that --bids writes. Default: "
              + Destinations.DEFAULT_DESCRIPTION
              + ".")
  @Nullable String description;

  private boolean anyFailed;

  @Override
  public void run() {
    Chain chain = Chain.parse(method);
    Clean.Targets targets = new Clean.Targets(out, removed, filter, found);
    if (description != null && !bids) {
      throw new InputException("--desc names the files of a BIDS derivative. Add --bids.");
    }
    if (more.isEmpty() && !bids && format == null && !RecordingFolder.isOne(input.file)) {
      cleanOne(chain, targets);
    } else {
      cleanEach(chain, targets);
    }
  }

  @Override
  public int getExitCode() {
    return anyFailed ? CommandLine.ExitCode.SOFTWARE : CommandLine.ExitCode.OK;
  }

  private void cleanOne(Chain chain, Clean.Targets targets) {
    targets.requireFits(chain);
    List<String> notes = new ArrayList<>();
    Result result =
        new Clean(chain, input.particulars(), cli.force, List.of())
            .write(
                input.file,
                targets,
                recording -> {
                  Result ran = runChain(recording, chain);
                  if (found != null) {
                    notes.add(
                        "Wrote "
                            + found
                            + ". "
                            + Findings.of(ran, recording).summary(recording.marks()));
                  }
                  return ran;
                },
                cli.terminal,
                cli.terminal::warn);
    cli.terminal.note("Wrote " + out + (removed == null ? "" : " and " + removed));
    notes.forEach(cli.terminal::note);
    if (cli.json) {
      cli.terminal.json(Json.object("steps", Json.steps(result)));
    }
  }

  private void cleanEach(Chain chain, Clean.Targets folders) {
    Batch batch =
        new Batch(
            Stream.concat(Stream.of(input.file), more.stream()).toList(),
            chain,
            input.particulars(),
            new Destinations(
                folders,
                Objects.requireNonNullElse(format, Destinations.DEFAULT_FORMAT),
                bids
                    ? Objects.requireNonNullElse(description, Destinations.DEFAULT_DESCRIPTION)
                    : null),
            cli.force);
    batch.notes().forEach(cli.terminal::note);
    loadLinearAlgebra(List.of(chain));
    Batch.Summary summary = batch.run(cli.terminal, this::tell);
    anyFailed = !summary.failed().isEmpty();
    if (cli.json) {
      cli.terminal.note(summary.headline());
      cli.terminal.json(
          Json.object(
              "cleaned", summary.cleaned().size(),
              "failed", summary.failed().size(),
              "notes", batch.notes(),
              "recordings", summary.outcomes().stream().map(CleanCommand::json).toList()));
    } else {
      summary.lines().forEach(cli.terminal::print);
    }
  }

  private void tell(Batch.Outcome outcome) {
    outcome.namedWarnings().forEach(cli.terminal::warn);
    if (outcome.failed()) {
      cli.terminal.error(outcome.namedFailure());
    } else {
      cli.terminal.note("Wrote " + outcome.targets().cleaned());
    }
  }

  private static JsonObject json(Batch.Outcome outcome) {
    return Json.object(
        "input", outcome.input(),
        "output", outcome.failed() ? JsonNull.INSTANCE : outcome.targets().cleaned(),
        "error", outcome.failed() ? outcome.failure() : JsonNull.INSTANCE,
        "warnings", outcome.warnings(),
        "steps", Json.steps(outcome.steps()));
  }
}
