package org.winnow.evaluation.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.FilterFile;
import org.winnow.engine.Findings;
import org.winnow.engine.Fingerprints;
import org.winnow.engine.Methods;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.Export;
import org.winnow.evaluation.checkup.CheckUp;
import org.winnow.evaluation.checkup.Finding;
import org.winnow.formats.Derivative;
import org.winnow.formats.MarksFile;
import org.winnow.formats.OutputFiles;

/**
 * Cleans one file into others, which appear whole or not at all.
 *
 * @param overwrite whether files that exist may be replaced, if they are not inputs
 * @param spared more files that count as inputs
 */
public record Clean(Chain chain, Particulars particulars, boolean overwrite, List<Path> spared) {
  /**
   * Where the cleaned signal goes, and if they are wanted, the removed one, the filter and the
   * findings.
   *
   * @param derivatives the BIDS derivative that a signal's file is part of, if any
   */
  public record Targets(
      Path cleaned,
      @Nullable Path removed,
      @Nullable Path filter,
      @Nullable Path found,
      Map<Path, Derivative> derivatives) {
    /** Files that stand alone. */
    public Targets(
        Path cleaned, @Nullable Path removed, @Nullable Path filter, @Nullable Path found) {
      this(cleaned, removed, filter, found, Map.of());
    }

    /** Throws {@link InputException} if {@code chain} cannot give all of these. */
    public void requireFits(Chain chain) {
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
    }

    List<Path> all() {
      return Stream.of(cleaned, removed, filter, found).filter(Objects::nonNull).toList();
    }
  }

  /** Reads {@code file}, has {@code runner} run the chain on it, and writes what came of that. */
  public Result write(
      Path file,
      Targets targets,
      Function<Recording, Result> runner,
      Monitor monitor,
      Consumer<String> warnings) {
    Recording recording = particulars.read(file, warnings);
    List<Path> sources = particulars.files(recording, chain);
    try (OutputFiles output =
        new OutputFiles(overwrite, Stream.concat(sources.stream(), spared.stream()).toList())) {
      Map<Path, Export> exports = new LinkedHashMap<>();
      Stream.of(targets.cleaned(), targets.removed())
          .filter(Objects::nonNull)
          .forEach(name -> exports.put(name, new Export(name, output, warnings)));
      Optional<Path> filter = Optional.ofNullable(targets.filter());
      filter.ifPresent(output::claim);
      Optional<Path> found = Optional.ofNullable(targets.found());
      found.ifPresent(output::claim);
      Result result = runner.apply(recording);
      warnOfFaults(CheckUp.of(recording, monitor), result, "--bad", warnings);
      filter.ifPresent(
          name -> output.writeText(name, FilterFile.of(result).orElseThrow().toJson()));
      found.ifPresent(name -> output.writeText(name, foundTable(recording, result, warnings)));
      Map<Path, String> shared = new LinkedHashMap<>();
      exports.forEach(
          (name, export) -> {
            boolean cleaned = name.equals(targets.cleaned());
            Recording written =
                cleaned
                    ? result.output()
                    : result.output().toBuilder().signal(result.removed()).build();
            Derivative derivative = targets.derivatives().get(name);
            export.write(
                derivative == null ? written : Derivative.forDataFile(written, name),
                cleaned ? "output" : "removed",
                sources,
                particulars.answers(),
                result.steps());
            if (derivative != null) {
              derivative.describe(
                  recording,
                  written,
                  name,
                  (cleaned ? "The output of " : "What was removed by ") + chain,
                  Fingerprints.version(this),
                  output,
                  shared);
            }
          });
      output.commit();
      replace(shared, sources);
      return result;
    }
  }

  /** The marks that were given and those of the findings, in the time of the input. */
  private String foundTable(Recording recording, Result result, Consumer<String> warnings) {
    Findings findings = Findings.of(result, recording);
    if (findings.list().isEmpty()) {
      warnings.accept(
          "No step of "
              + chain
              + " reported a finding, so --found adds no marks. Either nothing was found, or these"
              + " methods do not say what they find, as adaptive-mwf does. For a detector's marks,"
              + " use winnow detect.");
    }
    findings.cautions().forEach(warnings);
    return MarksFile.formatFound(
        findings.addTo(recording.marks()), recording.rate(), findings::describe);
  }

  /** These list all recordings of a derivative, so they grow without {@code overwrite}. */
  private static void replace(Map<Path, String> shared, List<Path> sources) {
    try (OutputFiles output = new OutputFiles(true, sources)) {
      shared.keySet().forEach(output::claim);
      shared.forEach(output::writeText);
      output.commit();
    }
  }

  /**
   * Names the faulty channels that a chain has cleaned like any other.
   *
   * @param flag where this user names a bad channel
   */
  public static void warnOfFaults(
      CheckUp checkUp, Result result, String flag, Consumer<String> warnings) {
    for (Finding finding : checkUp.unheeded(result)) {
      if (finding.kind() != Finding.Kind.MAINS && !finding.channels().isEmpty()) {
        warnings.accept(
            finding.message()
                + (finding.condemnsChannel()
                    ? " To leave it out, name it in " + flag + ", or start the chain with find-bad."
                    : ""));
      }
    }
  }
}
