package org.winnow.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;
import org.winnow.api.method.Extensions;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Companion;
import org.winnow.engine.Step;
import org.winnow.evaluation.batch.Clean;
import org.winnow.evaluation.checkup.CheckUp;
import org.winnow.evaluation.checkup.Finding;
import picocli.CommandLine;

/**
 * One call from Python or MATLAB, as a folder. The client writes {@code request.json}, and {@link
 * SampleFile}s named after the recordings in it. The answer is {@code reply.json}, with the
 * warnings and either an error or the outcome.
 */
final class Job {
  private static final int VERSION = 1;
  private static final List<String> RECORDINGS = List.of("recording", "truth", "resting");
  private static final Set<String> RESHAPING = Set.of("resample", "crop", "pick");

  /**
   * What is asked.
   *
   * @param chain to clean with; null for a comparison
   * @param options as on the command line
   * @param badFlag where this client's user names a bad channel
   */
  private record Request(
      @Nullable String chain,
      List<String> options,
      String badFlag,
      boolean overwrite,
      Described recording,
      @Nullable Described truth,
      @Nullable Described resting) {}

  private final Path folder;
  private final StringWriter printed = new StringWriter();
  private final Terminal terminal;
  private final Cli cli;

  /** Progress goes to {@code log}. */
  Job(Path folder, PrintWriter log) {
    this.folder = folder;
    this.terminal = new Terminal(new PrintWriter(printed, true), log);
    this.cli = new Cli(terminal);
  }

  /** Writes the reply. False after a failure that may have left threads or a full heap behind. */
  boolean run() {
    JsonObject reply;
    boolean fit = true;
    try {
      Request request = request();
      Extensions.problems().forEach(terminal::warn);
      reply = request.chain == null ? compare(request) : clean(request, Chain.parse(request.chain));
    } catch (RuntimeException | VirtualMachineError | LinkageError | ServiceConfigurationError e) {
      fit = e instanceof InputException;
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      reply = Json.object("error", Cli.message(e, "Report it with this:\n" + trace));
    }
    reply.add("warnings", new Gson().toJsonTree(terminal.warned()));
    try {
      Files.writeString(folder.resolve("reply.json"), reply.toString());
    } catch (IOException e) {
      throw new UncheckedIOException("No reply could be written in " + folder + " (" + e + ").", e);
    }
    return fit;
  }

  /** A client that was killed cannot delete its copies of the user's recordings. */
  static void discardSamples(Path folder) {
    RECORDINGS.forEach(role -> SampleFile.of(folder, role).path().toFile().delete());
  }

  private Request request() {
    try {
      JsonObject json =
          JsonParser.parseString(Files.readString(folder.resolve("request.json")))
              .getAsJsonObject();
      if (!new JsonPrimitive(VERSION).equals(json.get("version"))) {
        throw new InputException(
            "This client belongs to another version of Winnow. Use the one in this Winnow's sdk"
                + " folder.");
      }
      return new Gson().fromJson(json, Request.class);
    } catch (IOException e) {
      throw new InputException("The request in " + folder + " cannot be read (" + e + ").", e);
    }
  }

  private static <T> T parse(T command, Request request) {
    try {
      new CommandLine(command)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(
              Stream.concat(Stream.of("recording"), request.options.stream())
                  .toArray(String[]::new));
      return command;
    } catch (CommandLine.ParameterException e) {
      throw new InputException(e.getMessage() + ". The options are those of the command line.", e);
    }
  }

  /** The recording with its companions, and with what the options say of it. */
  private Recording describe(Recording read, Request request, Input input) {
    if (!input.options.answers().isEmpty()) {
      throw new InputException(
          "The options for reading a file do not apply here: "
              + String.join(", ", input.options.answers().keySet())
              + ". Leave them out.");
    }
    Recording recording = input.describe(read, terminal::warn);
    if (request.truth != null) {
      recording = Companion.TRUTH.attach(recording, read(request.truth, "truth").recording());
    }
    return request.resting == null
        ? recording
        : Companion.RESTING.attach(recording, read(request.resting, "resting").recording());
  }

  private Described.Read read(Described described, String role) {
    return described.read(folder, role, terminal::warn);
  }

  private JsonObject compare(Request request) {
    CompareCommand command = parse(new CompareCommand(), request);
    command.cli = cli;
    cli.json = true;
    cli.force = request.overwrite;
    command.compare(
        () -> describe(read(request.recording, "recording").recording(), request, command.input));
    return JsonParser.parseString(printed.toString()).getAsJsonObject();
  }

  private JsonObject clean(Request request, Chain chain) {
    for (Step step : chain.steps()) {
      if (RESHAPING.contains(step.method())) {
        throw reshapes(step.method());
      }
    }
    Input input = parse(new Input(), request);
    Described.Read read = read(request.recording, "recording");
    Recording before = describe(read.recording(), request, input);
    Result result = Subcommand.runChain(before, chain, terminal);
    Recording after = result.output();
    if (after.rate() != before.rate()
        || after.startTime() != before.startTime()
        || !after.span().equals(before.span())
        || !names(after).equals(names(before))) {
      throw reshapes(chain.toString());
    }
    CheckUp checkUp = CheckUp.of(before, terminal);
    Clean.warnOfFaults(checkUp, result, request.badFlag, terminal::warn);
    // No header vouches for the unit of an array.
    checkUp.findings().stream()
        .filter(finding -> finding.kind() == Finding.Kind.UNIT)
        .forEach(finding -> terminal.warn(finding.message()));
    List<Integer> changed =
        SampleFile.of(folder, "recording").change(before.signal(), after.signal(), read.factors());
    return outcome(before, after, changed);
  }

  /** Channels are given by their rows, from 0. A cut-off of 0 is none. */
  private static JsonObject outcome(Recording before, Recording after, List<Integer> changed) {
    Optional<String> reference = after.metadata().reference();
    return Json.object(
        "changed", changed,
        "flagged", newly(before, after, Channel::isBad),
        "mended", newly(before, after, channel -> !channel.isBad()),
        "highpass",
            cutOffs(after, Metadata.Filter.Kind.HIGH_PASS).map(all -> all.max().orElse(0)).toList(),
        "lowpass",
            cutOffs(after, Metadata.Filter.Kind.LOW_PASS).map(all -> all.min().orElse(0)).toList(),
        "reference",
            reference.equals(before.metadata().reference()) ? "" : reference.orElse("unknown"));
  }

  private static List<Integer> newly(Recording before, Recording after, Predicate<Channel> holds) {
    return IntStream.range(0, after.channels().size())
        .filter(c -> holds.test(after.channels().get(c)) && !holds.test(before.channels().get(c)))
        .boxed()
        .toList();
  }

  private static Stream<DoubleStream> cutOffs(Recording recording, Metadata.Filter.Kind kind) {
    return recording.channels().stream()
        .map(
            channel ->
                recording.metadata().filters(channel).stream()
                    .filter(filter -> filter.kind() == kind)
                    .mapToDouble(Metadata.Filter::hertz));
  }

  private static List<String> names(Recording recording) {
    return recording.channels().stream().map(Channel::name).toList();
  }

  private static InputException reshapes(String steps) {
    return new InputException(
        steps
            + " changes the channels, the rate or the length, and here only the samples may change."
            + " Resample, crop or pick with your own tools first.");
  }
}
