package org.winnow.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Recording;
import org.winnow.api.method.Cause;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.MarkCauses;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.Protocol;
import org.winnow.formats.MarksFile;
import org.winnow.formats.OutputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "detect", description = "Find artifacts, and write them as marks.")
final class DetectCommand extends Subcommand {
  @Mixin Input input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "TSV",
      description = "The marks file to write.")
  Path out;

  @Option(
      names = "--method",
      paramLabel = "CHAIN",
      description = "A chain with a detector in it. Default: " + Protocol.DEFAULT_DETECTOR)
  String method = Protocol.DEFAULT_DETECTOR;

  @Override
  public void run() {
    Chain chain = Chain.parse(method);
    if (!chain.has(MethodInfo.Role.DETECTION)) {
      throw new InputException(
          "--method "
              + method
              + " has no detector. End it with one, as in "
              + method
              + "+"
              + Protocol.DEFAULT_DETECTOR
              + ".");
    }
    Recording recording = input.read(cli.terminal::warn);
    try (OutputFiles output = new OutputFiles(cli.force, input.files(recording, chain))) {
      output.claim(out);
      Result result = runChain(recording, chain);
      Recording marked = result.output();
      MarkCauses causes = MarkCauses.of(result);
      output.writeText(
          out,
          MarksFile.format(marked.marks(), marked.rate(), mark -> causes.behind(mark, marked)));
      output.commit();
      cli.terminal.note("Wrote " + out + ": " + Comparison.describe(marked) + ".");
      causes.summary(marked).ifPresent(cli.terminal::note);
      if (cli.json) {
        cli.terminal.json(
            Json.object(
                "steps",
                Json.steps(result),
                "artifacts",
                marked.marks().artifact().size(),
                "marks",
                marked.marks().list().stream()
                    .filter(mark -> mark.kind() == Mark.Kind.ARTIFACT)
                    .map(mark -> json(mark, causes.behind(mark, marked), marked.rate()))
                    .toList()));
      }
    }
  }

  private static JsonObject json(Mark mark, List<Cause> causes, double rate) {
    return Json.object(
        "onset",
        mark.span().start() / rate,
        "duration",
        mark.span().length() / rate,
        "channels",
        causes.stream().map(Cause::channel).distinct().toList(),
        "bands",
        causes.stream().map(cause -> cause.band().name()).distinct().toList());
  }
}
