package org.winnow.methods.external;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.ChannelNames;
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
  private static final MethodInfo INFO = info(Declarations.NONE);
  private static final String CALL_FUNCTION = "from winnow_eeg._method import main; main()";

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public MethodInfo info(Map<String, String> set) {
    String name = set.getOrDefault(SCRIPT.key(), "");
    // Only the script could explain other keys, so its absence is their cause.
    return name.isBlank() || set.keySet().stream().allMatch(External::owns)
        ? Script.find(name).map(script -> script.info).orElse(INFO)
        : script(name).info;
  }

  static MethodInfo info(Declarations declared) {
    Parameter<ChannelNames> references = references(declared);
    return MethodInfo.of(
            "external",
            declared.name().isEmpty() ? "External script" : declared.name(),
            MethodInfo.Role.ARTIFACT_REMOVAL,
            "Runs your own Python, Octave or MATLAB script on the signal and marks.")
        .withNeeds(
            Stream.of(MethodInfo.Need.MARKS, MethodInfo.Need.RESTING)
                .filter(
                    need -> need == MethodInfo.Need.MARKS ? declared.marks() : declared.resting())
                .toArray(MethodInfo.Need[]::new))
        .withDefaultComparison(false)
        .withRunsPrograms(true)
        .withReferences(references, 0)
        .withParameters(
            Stream.<Stream<Parameter<?>>>of(
                    Stream.of(SCRIPT),
                    declared.settings().stream().map(Setting::parameter),
                    Stream.of(
                        PROGRAM, OPTIONS, TIMEOUT, references, Parameter.LEARNS, Parameter.SEED))
                .flatMap(part -> part)
                .toArray(Parameter<?>[]::new));
  }

  static Parameter<ChannelNames> references(Declarations declared) {
    return Parameter.references(
        declared.references(),
        "Channels that the script gets to read: eog, ecg, emg, or names as in VEOG/HEOG.");
  }

  /** Whether a key has a meaning to this method or to the host, whatever the script. */
  static boolean owns(String key) {
    return Stream.concat(INFO.parameters().stream(), Stream.of(Parameter.USE_MARKS))
        .anyMatch(own -> own.key().equals(key));
  }

  private static Script script(String name) {
    return Script.find(name)
        .orElseThrow(
            () -> new InputException("There is no script '" + name + "'. Set script to its path."));
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    Script script = script(context.get(SCRIPT));
    if (script.isFunction() && !context.get(OPTIONS).isEmpty()) {
      throw new InputException(
          "A decorated function gets no options. Set its parameters by their own names.");
    }
    try (Exchange exchange = new Exchange(script, eeg, context)) {
      exchange.write();
      Child.run(
          command(script, context.get(PROGRAM), exchange.folder()),
          environment(),
          exchange.folder(),
          context.get(TIMEOUT),
          context);
      return exchange.read();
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

  /** Lets Python find the installation's package, after all that the user has put on the path. */
  private static Map<String, String> environment() {
    String platform = System.getProperty("netbeans.home");
    if (platform == null) {
      return Map.of();
    }
    String own =
        Path.of(platform).toAbsolutePath().resolveSibling("sdk").resolve("python").toString();
    String users = Objects.requireNonNullElse(System.getenv("PYTHONPATH"), "");
    return Map.of("PYTHONPATH", users.isEmpty() ? own : users + File.pathSeparator + own);
  }

  private static List<String> command(Script read, String program, Path folder) {
    Path script = read.path;
    String name = script.toString().toLowerCase(Locale.ROOT);
    String runner =
        !program.equals("auto")
            ? program
            : switch (read.isFunction() ? "py" : name.substring(name.lastIndexOf('.') + 1)) {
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
            read.isFunction() ? "-c" : "",
            read.isFunction() ? CALL_FUNCTION : "",
            script.toString(),
            folder.toString())
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
