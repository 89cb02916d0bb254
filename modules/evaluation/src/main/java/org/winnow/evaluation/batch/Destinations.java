package org.winnow.evaluation.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.formats.Derivative;
import org.winnow.formats.InputFiles;
import org.winnow.formats.Recordings;

/**
 * Where the outputs of each recording of a batch go. They keep its name, and its place below the
 * folder that all inputs share.
 *
 * @param folders the folder for each kind of output
 * @param format the ending that chooses the writer, without its dot
 * @param description the desc- label, if the folders are to be BIDS derivatives
 */
public record Destinations(Clean.Targets folders, String format, @Nullable String description) {
  /** The desc- label unless the user gives one. */
  public static final String DEFAULT_DESCRIPTION = "clean";

  /** BrainVision, which keeps every sample as it was computed. */
  public static final String DEFAULT_FORMAT = "vhdr";

  /** Throws {@link InputException} for an unknown format, or a file in the place of a folder. */
  public Destinations {
    format = format.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    if (!formats().contains(format)) {
      throw new InputException(
          "Winnow does not write '"
              + format
              + "'. Choose from: "
              + String.join(", ", formats())
              + ".");
    }
    if (description != null && !description.matches("[A-Za-z0-9]+")) {
      throw new InputException(
          "'" + description + "' is no BIDS label. Use only the letters a to z and digits.");
    }
    if (description != null && !Derivative.FORMATS.contains(format)) {
      throw new InputException(
          "BIDS does not allow '"
              + format
              + "'. Choose from: "
              + String.join(", ", Derivative.FORMATS)
              + ".");
    }
    for (Path folder : folders.all()) {
      String name = String.valueOf(folder.getFileName()).toLowerCase(Locale.ROOT);
      if (!Files.isDirectory(folder)
          && (Files.exists(folder)
              || name.endsWith(".json")
              || name.endsWith(".tsv")
              || formats().stream().anyMatch(ending -> name.endsWith("." + ending)))) {
        throw new InputException(
            folder + " names a file, but each recording needs its own. Name a folder.");
      }
    }
  }

  /** Plain folders. */
  public Destinations(Clean.Targets folders, String format) {
    this(folders, format, null);
  }

  /** The endings that can be written. */
  public static List<String> formats() {
    return Recordings.writers().stream().flatMap(writer -> writer.extensions().stream()).toList();
  }

  /**
   * The targets of each recording, which were found in the folders {@code origins}. Throws {@link
   * InputException} if two would be the same, or one would lie among the inputs.
   */
  Map<Path, Clean.Targets> of(List<Path> recordings, List<Path> origins) {
    Map<Path, Clean.Targets> targets =
        description == null ? plain(recordings, origins) : derived(recordings, description);
    requireApart(targets);
    return targets;
  }

  private Map<Path, Clean.Targets> derived(List<Path> recordings, String label) {
    List<Path> sources =
        recordings.stream().map(file -> real(Derivative.sourceOf(file))).distinct().toList();
    if (sources.size() > 1) {
      throw new InputException(
          "A derivative has one source, but the recordings are of "
              + sources.get(0)
              + " and "
              + sources.get(1)
              + ". Clean them apart.");
    }
    Map<Path, Derivative> datasets = new HashMap<>();
    folders
        .all()
        .forEach(folder -> datasets.put(folder, new Derivative(sources.get(0), real(folder))));
    Map<Path, Clean.Targets> targets = new LinkedHashMap<>();
    for (Path file : recordings) {
      Map<Path, Derivative> derivatives = new HashMap<>();
      BiFunction<Path, String, Path> signal =
          (folder, own) -> {
            Path target = folder.resolve(Derivative.place(file, own) + "." + format);
            derivatives.put(target, requireNonNull(datasets.get(folder)));
            return target;
          };
      Path removed = folders.removed();
      Path filter = folders.filter();
      Path found = folders.found();
      targets.put(
          file,
          new Clean.Targets(
              signal.apply(folders.cleaned(), label),
              removed == null ? null : signal.apply(removed, label + "Removed"),
              filter == null
                  ? null
                  : filter.resolve(Derivative.place(file, label) + ".filter.json"),
              // A BIDS name is unique, and in one folder {stem} finds it.
              found == null ? null : found.resolve(marksOf(InputFiles.stem(file))),
              derivatives));
    }
    return targets;
  }

  private Map<Path, Clean.Targets> plain(List<Path> recordings, List<Path> origins) {
    Optional<Path> shared = shared(origins);
    Map<String, Long> uses =
        recordings.stream()
            .collect(
                Collectors.groupingBy(
                    file -> key(place(file, shared, false)), Collectors.counting()));
    Map<Path, Clean.Targets> targets = new LinkedHashMap<>();
    for (Path file : recordings) {
      String place =
          place(file, shared, uses.getOrDefault(key(place(file, shared, false)), 0L) > 1);
      Path removed = folders.removed();
      Path filter = folders.filter();
      Path found = folders.found();
      targets.put(
          file,
          new Clean.Targets(
              folders.cleaned().resolve(place + "." + format),
              removed == null ? null : removed.resolve(place + "-removed." + format),
              filter == null ? null : filter.resolve(place + ".filter.json"),
              found == null ? null : found.resolve(marksOf(place))));
    }
    return targets;
  }

  private static String marksOf(String stem) {
    return Particulars.MARKS_BESIDE.replace(Particulars.STEM, stem);
  }

  /** The path below the output folder, without an ending. The input's tells a.edf from a.set. */
  private static String place(Path file, Optional<Path> shared, boolean withEnding) {
    String stem = InputFiles.stem(file);
    String name = String.valueOf(file.getFileName());
    return shared
        .map(folder -> folder.relativize(absolute(file)))
        .orElse(Path.of(name))
        .resolveSibling(withEnding ? stem + name.substring(stem.length()).replace('.', '-') : stem)
        .toString();
  }

  /** The deepest folder that holds them all. On Windows, two drives have none. */
  private static Optional<Path> shared(List<Path> origins) {
    return Stream.iterate(absolute(origins.get(0)), Objects::nonNull, Path::getParent)
        .filter(folder -> origins.stream().allMatch(each -> absolute(each).startsWith(folder)))
        .findFirst();
  }

  /**
   * A recording may have parts whose names only its reader knows, so no output may go into the
   * folder of any.
   */
  private static void requireApart(Map<Path, Clean.Targets> targets) {
    Set<Path> inputFolders =
        targets.keySet().stream()
            .flatMap(file -> Stream.of(real(folderOf(file)), folderOf(real(file))))
            .collect(Collectors.toSet());
    Map<String, Path> owners = new HashMap<>();
    targets.forEach(
        (file, own) -> {
          for (Path target : own.all()) {
            Path folder = real(folderOf(target));
            if (inputFolders.contains(folder)) {
              throw new InputException(
                  folderOf(target)
                      + " holds inputs, which are never overwritten. Choose another folder for the"
                      + " output.");
            }
            Path other = owners.put(key(folder.resolve(target.getFileName()).toString()), file);
            if (other != null) {
              throw new InputException(
                  other
                      + " and "
                      + file
                      + " would both be written to "
                      + target
                      + ". Rename one, or clean them apart.");
            }
          }
        });
  }

  /** On Windows and macOS, names that differ only in case or in how accents are coded are one. */
  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  static Path folderOf(Path file) {
    return Objects.requireNonNullElse(absolute(file).getParent(), absolute(file));
  }

  /** The one spelling of a place, as far as it exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path absolute = absolute(path);
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
