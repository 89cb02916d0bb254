package org.winnow.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Recording;
import org.winnow.engine.Chain;
import org.winnow.engine.Companion;
import org.winnow.evaluation.Protocol;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.Recordings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Run several methods on one recording, and write their scores and a report.")
final class CompareCommand extends ComparingCommand {
  @Mixin Input input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for report.html and scores.tsv.")
  Path folder;

  @Option(
      names = "--method",
      paramLabel = "CHAIN",
      description =
          "A chain to compare; repeat it for each. Default: every installed artifact remover.")
  List<String> methods = new ArrayList<>();

  @Option(
      names = "--prepare",
      paramLabel = "CHAIN",
      description =
          "Steps to run first, or none. Default: find-bad and mains if the check-up calls for them,"
              + " then "
              + Protocol.DEFAULT_PREPARATION
              + ",channels=voltages")
  @Nullable String prepare;

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "The same recording without its artifacts.")
  @Nullable Path truth;

  @Override
  public void run() {
    compare(() -> input.read(cli.terminal::warn));
  }

  /** Compares on a recording that is read only once the chains are known to be sound. */
  void compare(Supplier<Recording> source) {
    Optional<Chain> preparation = Optional.ofNullable(prepare).map(Chain::parse);
    List<Chain> chains = methods.stream().map(Chain::parse).toList();
    Recording recording = source.get();
    if (truth != null) {
      recording =
          Companion.TRUTH.attach(
              recording, Recordings.read(truth, input.options.answers(), cli.terminal::warn));
    }
    try (OutputFiles output =
        new OutputFiles(
            cli.force,
            input.files(
                recording,
                Stream.concat(preparation.stream(), chains.stream()).toArray(Chain[]::new)))) {
      compare(recording, preparation, input.kept(recording), chains, folder, output);
    }
  }
}
