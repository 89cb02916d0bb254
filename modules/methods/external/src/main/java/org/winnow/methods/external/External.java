package org.winnow.methods.external;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;

/** Hands the signal to a script in a folder of files, and reads the cleaned signal back. */
@ServiceProvider(service = Method.class, position = 990)
public final class External implements Cleaner {
  private static final Parameter<String> SCRIPT =
      Parameter.requiredFile("script", "The script, or a program of its own.");
  private static final Parameter<String> PROGRAM =
      Parameter.text(
          "program",
          "auto",
          "What runs the script, by name or path. auto takes Python for .py, Octave for .m, Rscript"
              + " for .R and Julia for .jl.");
  static final Parameter<String> OPTIONS =
      Parameter.text("options", "", "Settings for the script, as in cutoff=3/mode=fast.");
  private static final Parameter<Double> TIMEOUT =
      Parameter.decimal("timeout", 600, 0.1, 1e6, "The script is stopped after this long.")
          .withUnit("s");
  private static final MethodInfo INFO =
      MethodInfo.of(
              "external",
              "External script",
              MethodInfo.Role.ARTIFACT_REMOVAL,
              "Runs your own Python, Octave or MATLAB script on the signal and marks.")
          .withNeeds(MethodInfo.Need.MARKS)
          .withDefaultComparison(false)
          .withRunsPrograms(true)
          .withParameters(SCRIPT, PROGRAM, OPTIONS, TIMEOUT, Parameter.LEARNS, Parameter.SEED);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  static boolean owns(String key) {
    return INFO.parameters().stream().anyMatch(own -> own.key().equals(key));
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    Path script = Path.of(context.get(SCRIPT)).toAbsolutePath();
    if (!Files.isRegularFile(script)) {
      throw new InputException(
          "There is no script '" + context.get(SCRIPT) + "'. Set script to its path.");
    }
    try (Exchange exchange = new Exchange()) {
      exchange.write(eeg, context);
      Child.run(
          command(script, context.get(PROGRAM), exchange.folder()),
          exchange.folder(),
          context.get(TIMEOUT),
          context);
      return exchange.read(eeg, context);
    } catch (IOException e) {
      throw new InputException(
          "The files for the script could not be exchanged ("
              + e
              + "). Check the free space in "
              + System.getProperty("java.io.tmpdir")
              + ".",
          e);
    }
  }

  private static List<String> command(Path script, String program, Path folder) {
    String name = script.toString().toLowerCase(Locale.ROOT);
    String runner =
        !program.equals("auto")
            ? program
            : switch (name.substring(name.lastIndexOf('.') + 1)) {
              case "py" -> File.separatorChar == '\\' ? "python" : "python3";
              case "m" -> "octave";
              case "r" -> "Rscript";
              case "jl" -> "julia";
              default -> "";
            };
    String base = runner.replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT);
    if (base.startsWith("matlab")) {
      // run() would change to the script's own folder.
      return List.of(
          runner, "-batch", "eval(fileread('" + script.toString().replace("'", "''") + "'))");
    }
    // A relative path to the program means the user's folder, not the one the script runs in.
    String found =
        runner.equals(runner.replaceFirst(".*[/\\\\]", ""))
            ? runner
            : Path.of(runner).toAbsolutePath().toString();
    return Stream.of(
            found,
            base.startsWith("octave") ? "--no-window-system" : "",
            base.startsWith("octave") ? "--no-history" : "",
            script.toString(),
            folder.toString())
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
