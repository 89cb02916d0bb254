package org.winnow.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.winnow.api.InputException;

/**
 * The platform's own record of modules: a file each under {@code config/Modules}, where the user
 * directory overrides the installation and a {@code _hidden} file masks it. Only the user directory
 * is written.
 */
final class ModuleFolders {
  private static final String CONFIG = "config/Modules";
  private static final String HIDDEN = "_hidden";
  private static final Pattern JAR = Pattern.compile("name=\"jar\">([^<]+)<");
  private static final Pattern DISABLED = Pattern.compile("name=\"enabled\">\\s*false");

  /** A module on disk. {@code jar} is relative to the user directory or the installation. */
  record Entry(ModuleInfo module, String jar, boolean enabled) {}

  private final Path cluster;
  private final Path userDir;

  ModuleFolders(Path cluster, Path userDir) {
    this.cluster = cluster;
    this.userDir = userDir;
  }

  /** The modules that came with Winnow, whether or not the user has removed them. */
  List<Entry> bundled() throws IOException {
    return entries(list(cluster.resolve(CONFIG)));
  }

  /** The modules that the user has. */
  List<Entry> installed() throws IOException {
    Map<String, Path> configs = new TreeMap<>();
    for (Path place : List.of(cluster, userDir)) {
      list(place.resolve(CONFIG)).forEach(file -> configs.put(file.getFileName().toString(), file));
    }
    return entries(
        configs.entrySet().stream()
            .filter(config -> !configs.containsKey(config.getKey() + HIDDEN))
            .map(Map.Entry::getValue)
            .toList());
  }

  private List<Entry> entries(List<Path> configs) throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Path config : configs.stream().filter(file -> file.toString().endsWith(".xml")).toList()) {
      String text = Files.readString(config);
      Matcher jar = JAR.matcher(text);
      Optional<Path> found =
          jar.find()
              ? Stream.of(userDir, cluster)
                  .map(place -> place.resolve(jar.group(1)))
                  .filter(Files::isRegularFile)
                  .findFirst()
              : Optional.empty();
      try {
        if (found.isPresent()) {
          entries.add(
              new Entry(
                  ModuleInfo.ofJar(found.get()), jar.group(1), !DISABLED.matcher(text).find()));
        }
      } catch (ZipException | InputException e) {
        // A damaged jar is no module; installing it again replaces it.
      }
    }
    return entries;
  }

  /** Unpacks into a new folder, so that a window that has the old version open is not disturbed. */
  Entry unpack(Nbm nbm) throws IOException {
    Path folder =
        Files.createTempDirectory(
            Files.createDirectories(userDir.resolve("modules")), nbm.module().codeName() + "-");
    for (Map.Entry<String, byte[]> file : nbm.files().entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue());
    }
    return new Entry(nbm.module(), "modules/" + folder.getFileName() + "/" + nbm.jar(), true);
  }

  void record(Entry entry) throws IOException {
    Path config =
        Files.createDirectories(userDir.resolve(CONFIG)).resolve(entry.module().configName());
    // The platform watches this folder, so the file must appear whole.
    Path staged =
        Files.writeString(
            userDir.resolve("module.tmp"),
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE module PUBLIC "-//NetBeans//DTD Module Status 1.0//EN"
                                    "http://www.netbeans.org/dtds/module-status-1_0.dtd">
            <module name="%s">
                <param name="autoload">false</param>
                <param name="eager">false</param>
                <param name="enabled">%s</param>
                <param name="jar">%s</param>
                <param name="reloadable">false</param>
            </module>
            """
                .formatted(entry.module().codeName(), entry.enabled(), entry.jar()));
    Files.move(staged, config, StandardCopyOption.ATOMIC_MOVE);
    Files.deleteIfExists(config.resolveSibling(config.getFileName() + HIDDEN));
  }

  void remove(ModuleInfo module) throws IOException {
    Path config = Files.createDirectories(userDir.resolve(CONFIG)).resolve(module.configName());
    if (Files.exists(cluster.resolve(CONFIG).resolve(module.configName()))) {
      Files.write(config.resolveSibling(config.getFileName() + HIDDEN), new byte[0]);
    }
    Files.deleteIfExists(config);
  }

  OpenWindow window() {
    return new OpenWindow(userDir);
  }

  boolean isWindowOpen() {
    return Files.exists(userDir.resolve("lock"));
  }

  /**
   * Outdates the platform's caches and wakes an open window. Deletes unused jars, unless a window
   * may still need them.
   */
  void finish() throws IOException {
    Files.writeString(userDir.resolve(".lastModified"), UUID.randomUUID().toString());
    List<Entry> installed = installed();
    for (Path folder : isWindowOpen() ? List.<Path>of() : list(userDir.resolve("modules"))) {
      String name = folder.getFileName().toString();
      if (name.matches(".*-\\d+")
          && installed.stream()
              .noneMatch(entry -> entry.jar().startsWith("modules/" + name + "/"))) {
        try (Stream<Path> files = Files.walk(folder)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.sorted().toList();
    }
  }
}
