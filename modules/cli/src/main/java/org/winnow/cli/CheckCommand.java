package org.winnow.cli;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.evaluation.checkup.CheckUp;
import org.winnow.evaluation.checkup.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Look for faulty channels, gaps, hum, low rank and a wrong unit.")
final class CheckCommand extends Subcommand {
  @Mixin Input input;

  @Override
  public void run() {
    Recording recording = input.read(cli.terminal::warn);
    CheckUp checkUp = CheckUp.of(recording, cli.terminal);
    List<String> checked = names(recording, Channel::isGoodEeg);
    if (cli.json) {
      cli.terminal.json(
          Json.object(
              "recording",
              recording.name(),
              "checked",
              checked,
              "rank",
              checkUp.rank().isPresent() ? checkUp.rank().getAsInt() : JsonNull.INSTANCE,
              "findings",
              checkUp.findings().stream().map(each -> json(each, recording.rate())).toList()));
      return;
    }
    List<String> bad = names(recording, each -> each.type() == Channel.Type.EEG && each.isBad());
    cli.terminal.print(
        recording.name()
            + ": checked "
            + checked.size()
            + (checked.size() == 1 ? " EEG channel" : " EEG channels")
            + (checkUp.rank().isPresent() ? ", rank " + checkUp.rank().getAsInt() : "")
            + (bad.isEmpty() ? "." : ". Already flagged as bad: " + String.join(", ", bad) + "."));
    if (checkUp.findings().isEmpty()) {
      cli.terminal.print("Nothing was found.");
    } else {
      cli.terminal.table(
          checkUp.findings().stream()
              .map(each -> List.of(each.severity().id(), each.kind().id(), each.message()))
              .toList(),
          3);
    }
  }

  private static List<String> names(Recording recording, Predicate<Channel> wanted) {
    return recording.channels().stream().filter(wanted).map(Channel::name).toList();
  }

  private static JsonObject json(Finding finding, double rate) {
    return Json.object(
        Stream.concat(
                Stream.of(
                    "kind", finding.kind().id(),
                    "severity", finding.severity().id(),
                    "channels", finding.channels(),
                    "message", finding.message(),
                    "times",
                        finding.spans().stream()
                            .map(
                                span ->
                                    Json.object(
                                        "onset",
                                        span.start() / rate,
                                        "duration",
                                        span.length() / rate))
                            .toList()),
                new TreeMap<>(finding.figures())
                    .entrySet().stream()
                        .flatMap(each -> Stream.<Object>of(each.getKey(), each.getValue())))
            .toArray());
  }
}
