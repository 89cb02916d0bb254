package org.winnow.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.winnow.api.InputException;
import org.winnow.api.io.ScratchFolder;
import org.winnow.api.method.Extensions;
import org.winnow.engine.MethodFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code winnow} command. */
@Command(
    name = "winnow",
    versionProvider = Cli.Version.class,
    description =
        "Compares EEG artifact-removal methods. With no command, or with only a FILE, opens the"
            + " workbench.",
    customSynopsis = {"winnow [FILE]", "       winnow COMMAND [OPTIONS]"},
    footer = {
      "",
      "A CHAIN is steps joined by +, each id or id:key=value,key=value, as in",
      "highpass:hz=1+star+mwf:delay=5. `winnow methods` lists the ids."
    })
public final class Cli {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          MethodsCommand.class,
          InfoCommand.class,
          CheckCommand.class,
          ConvertCommand.class,
          CleanCommand.class,
          DetectCommand.class,
          CompareCommand.class,
          SimulateCommand.class,
          StudyCommand.class,
          PluginsCommand.class,
          ServeCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--json",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Print the outcome as one JSON object.")
  boolean json;

  @Option(
      names = "--force",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Replace existing output files.")
  boolean force;

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  final Terminal terminal;

  Cli(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a command and ends the process with its status. */
  public static void main(String[] arguments) {
    // picocli would load these at every start, and no option needs them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.net.*");
    System.setProperty("picocli.disable.closures", "true");
    ScratchFolder.sweep();
    Charset charset = Terminal.charset();
    System.exit(
        run(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            arguments));
  }

  /** Runs a command. The status is 0 on success, 2 for bad usage or input, and 1 otherwise. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Cli cli = new Cli(new Terminal(out, err));
    try {
      Optional<InfoCommand> info = InfoCommand.withoutOptions(cli, arguments);
      return info.isPresent()
          ? cli.execute(info.get())
          : parser(cli, out, err, arguments).execute(arguments);
    } catch (OutOfMemoryError | LinkageError | InternalError | ServiceConfigurationError e) {
      return cli.explain(e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int execute(Subcommand command) {
    try {
      command.run();
      return 0;
    } catch (RuntimeException e) {
      return explain(e);
    }
  }

  private static CommandLine parser(
      Cli cli, PrintWriter out, PrintWriter err, String... arguments) {
    return withCommands(cli, arguments)
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, given) -> {
              cli.terminal.error(String.valueOf(e.getMessage()));
              CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
              err.println(
                  "See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
              return BAD_INPUT;
            })
        .setExecutionStrategy(
            parsed -> {
              // Reading a file needs no method, and should not wait for them all to load.
              if (parsed.hasSubcommand()
                  && !parsed.subcommand().commandSpec().name().matches("info|convert|serve")) {
                Extensions.problems().forEach(cli.terminal::warn);
              }
              return new CommandLine.RunLast().execute(parsed);
            })
        .setExecutionExceptionHandler((e, command, parsed) -> cli.explain(e));
  }

  /** Reading the options of every command is slow, so only the one that is named is added. */
  private static CommandLine withCommands(Cli cli, String... arguments) {
    CommandLine line = new CommandLine(cli);
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command
                            .getSimpleName()
                            .toLowerCase(Locale.ROOT)
                            .equals(arguments[0] + "command"))
            .toList();
    (named.isEmpty() ? COMMANDS : named)
        .forEach(command -> line.addSubcommand(new CommandLine(command)));
    return line;
  }

  /** What the user is told of a failure. */
  static String message(Throwable problem, String howToReport) {
    if (problem instanceof OutOfMemoryError) {
      return "Out of memory. Give Java more, as with WINNOW_OPTS=-Xmx8g.";
    }
    return problem instanceof InputException
            || problem instanceof MethodFailure
            || problem instanceof UncheckedIOException
        ? String.valueOf(problem.getMessage())
        : "Unexpected failure: " + problem + ". " + howToReport;
  }

  private int explain(Throwable problem) {
    terminal.error(message(problem, "Run again with --debug, and report what it prints."));
    if (debug) {
      terminal.trace(problem);
    }
    return problem instanceof InputException ? BAD_INPUT : FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Winnow " + Cli.class.getPackage().getImplementationVersion()};
    }
  }
}
