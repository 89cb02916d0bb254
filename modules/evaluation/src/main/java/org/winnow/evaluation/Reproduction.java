package org.winnow.evaluation;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.io.Question;
import org.winnow.api.method.MethodInfo;
import org.winnow.engine.Chain;
import org.winnow.engine.Companion;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.formats.MarksFile;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.PositionsFile;
import org.winnow.formats.Reading;
import org.winnow.formats.Recordings;

/** The shell command that computes a dataset again. */
public final class Reproduction {
  /** How a shell takes a word as it is. */
  public enum Shell {
    POSIX,
    WINDOWS;

    /** The shell of this system. */
    public static Shell here() {
      return File.separatorChar == '\\' ? WINDOWS : POSIX;
    }

    /** {@code word}, quoted if it needs to be. */
    public String quote(String word) {
      if (word.matches(this == POSIX ? "[\\w./:=+,-]+" : "[\\w.\\\\:+-]+")) {
        return word;
      }
      // cmd expands %NAME% even inside quotes, so each % steps outside them.
      return this == POSIX
          ? "'" + word.replace("'", "'\\''") + "'"
          : '"' + word.replace("\"", "\"\"").replace("%", "\"^%\"") + '"';
    }
  }

  private final Path folder;
  private final OutputFiles files;
  private final List<List<String>> commands = new ArrayList<>();

  private Reproduction(Path folder, OutputFiles files) {
    this.folder = folder;
    this.files = files;
  }

  /**
   * The commands, as arguments to {@code winnow}. What exists only in the workspace (marks, loaded
   * positions, a simulated recording) is written into the new folder {@code folder}.
   */
  public static List<List<String>> of(Dataset dataset, Path folder) {
    try (OutputFiles files = new OutputFiles(false, List.of())) {
      Reproduction reproduction = new Reproduction(folder.toAbsolutePath(), files);
      reproduction.follow(dataset);
      files.commit();
      return reproduction.commands;
    }
  }

  /** The commands as one line for a shell. */
  public static String line(Path program, List<List<String>> commands, Shell shell) {
    return commands.stream()
        .map(
            command ->
                Stream.concat(Stream.of(program.toString()), command.stream())
                    .map(shell::quote)
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" && "));
  }

  private void follow(Dataset dataset) {
    List<String> input = input(dataset.root());
    List<Step> steps = new ArrayList<>();
    for (Dataset node : dataset.path().stream().skip(1).toList()) {
      if (!node.isCorrected()) {
        steps.add(node.step().orElseThrow());
        continue;
      }
      // Corrections cannot be detected again, so the chain stops here and goes on with them as a
      // file.
      if (node.state() != Dataset.State.READY) {
        throw new InputException(
            node.name() + " has corrected marks and is not up to date. Run it first.");
      }
      String stage = folder.resolve("stage-" + (commands.size() + 1) + ".vhdr").toString();
      add("clean", input, "-o", stage, "--force", "--method", new Chain(steps).toString());
      Recording staged = node.recording().orElseThrow();
      input =
          new ArrayList<>(List.of(stage, "--marks", marks(staged, "corrected-" + commands.size())));
      // The stage has the recording's units, which other rules might convert.
      String rules = dataset.source().answers().get(Question.READING);
      if (rules != null) {
        input.add(Reading.flag(Question.READING, rules));
      }
      if (staged.restingEeg().isPresent()) {
        Path resting = folder.resolve("resting-" + commands.size() + ".vhdr");
        Recordings.claim(resting, files, lossless -> {})
            .accept(
                Recording.builder(staged.restingEeg().get(), staged.rate(), staged.channels())
                    .build());
        input.addAll(List.of("--resting", resting.toString()));
      }
      steps = new ArrayList<>();
    }
    String name =
        dataset.root().name().replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
    if (dataset.has(MethodInfo.Role.DETECTION) && !steps.isEmpty()) {
      add("detect", input, "-o", name + ".marks.tsv", "--method", new Chain(steps).toString());
    } else {
      add(
          "clean",
          input,
          "-o",
          name + "-" + dataset.step().map(Step::method).orElse("copy") + ".vhdr",
          "--method",
          new Chain(steps).toString());
    }
  }

  private void add(String command, List<String> input, String... options) {
    commands.add(
        Stream.of(List.of(command), input, List.of(options)).flatMap(List::stream).toList());
  }

  /** The recording, and options for all that the user changed about it. */
  private List<String> input(Dataset root) {
    Recording original = root.source().original();
    Recording edited = root.recording().orElseThrow();
    Path file = root.source().file().orElse(folder.resolve("simulated.vhdr"));
    if (root.source().file().isEmpty()) {
      Recordings.claim(file, files, lossless -> {}).accept(original);
    }
    List<String> input = new ArrayList<>(List.of(file.toAbsolutePath().toString()));
    root.source().answers().forEach((key, value) -> input.add(Reading.flag(key, value)));
    if (!edited.marks().list().isEmpty() || !original.marks().list().isEmpty()) {
      input.addAll(List.of("--marks", marks(edited, "marks")));
    }
    Optional.ofNullable(root.source().companions().get(Companion.RESTING))
        .ifPresent(
            resting -> input.addAll(List.of("--resting", resting.toAbsolutePath().toString())));
    boolean moved = false;
    for (int c = 0; c < edited.channels().size(); c++) {
      Channel before = original.channels().get(c);
      Channel now = edited.channels().get(c);
      String name = now.name().contains(",") ? '"' + now.name() + '"' : now.name();
      if (now.isBad() != before.isBad()) {
        input.add((now.isBad() ? "--bad=" : "--good=") + name);
      }
      if (now.type() != before.type()) {
        input.add("--type=" + name + "=" + now.type().name().toLowerCase(Locale.ROOT));
      }
      moved |= !now.position().equals(before.position());
    }
    if (moved) {
      input.addAll(
          List.of("--positions", write("electrodes.tsv", PositionsFile.format(edited.channels()))));
    }
    return input;
  }

  private String marks(Recording recording, String name) {
    return write(name + ".tsv", MarksFile.format(recording.marks(), recording.rate()));
  }

  private String write(String name, String text) {
    Path file = folder.resolve(name);
    files.claim(file);
    files.writeText(file, text);
    return file.toString();
  }
}
