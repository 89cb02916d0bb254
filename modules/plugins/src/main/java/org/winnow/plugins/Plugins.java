package org.winnow.plugins;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.InputException;

/** Lists, installs, disables and removes plugins. Several processes may do so at once. */
public final class Plugins {
  /** The word for all the methods that the installation's own centre offers for comparison. */
  public static final String COMPARISON = "comparison";

  private static final String COMPARISON_CATEGORY = "Artifact removal: for comparison";

  private interface Change<T> {
    T make() throws IOException;
  }

  private final Path root;
  private final Path userDir;
  private final ModuleFolders folders;

  /** The plugins of the installation at {@code root}, as {@code userDir} has changed them. */
  public Plugins(Path root, Path userDir) {
    this.root = root;
    this.userDir = userDir;
    this.folders = new ModuleFolders(root.resolve("winnow"), userDir);
  }

  /** The plugins of the running Winnow. */
  public static Plugins here() {
    return new Plugins(installation(), Path.of(System.getProperty("netbeans.user")));
  }

  /** The folder that the running Winnow is installed in. */
  public static Path installation() {
    return requireNonNull(Path.of(System.getProperty("netbeans.home")).getParent());
  }

  /** Text that changes whenever any process changes the plugins. */
  public String stamp() {
    try {
      return Files.readString(userDir.resolve(".lastModified"));
    } catch (IOException e) {
      return "";
    }
  }

  /** Tells other processes the code names of the modules that this one's window has now. */
  public void reportLoaded(Collection<String> codeNames) throws IOException {
    folders.window().report(codeNames);
  }

  /**
   * The plugins that are installed or on offer, by category and name. A centre that cannot be read
   * is a warning.
   */
  public List<Plugin> list(Consumer<String> warnings) {
    return attempt(
        () -> {
          List<ModuleFolders.Entry> installed = folders.installed();
          Map<String, Plugin> plugins = new HashMap<>();
          offers(warnings)
              .forEach(
                  offer ->
                      plugins.putIfAbsent(
                          offer.module().codeName(),
                          new Plugin(offer.module(), Plugin.State.AVAILABLE, "")));
          installed.forEach(
              entry ->
                  plugins.put(
                      entry.module().codeName(),
                      new Plugin(
                          entry.module(),
                          entry.enabled() ? Plugin.State.INSTALLED : Plugin.State.DISABLED,
                          Installer.unmet(entry.module(), installed).orElse(""))));
          return plugins.values().stream()
              .filter(plugin -> plugin.module().visible())
              .sorted(
                  Comparator.comparing((Plugin plugin) -> plugin.module().category())
                      .thenComparing(
                          plugin -> plugin.module().name(), String.CASE_INSENSITIVE_ORDER))
              .toList();
        });
  }

  /** Installs the plugin with this method id or code name, or enables it if it is disabled. */
  public ModuleInfo install(String word, Consumer<String> warnings) {
    return change(() -> new Installer(folders).install(word, offers(warnings)));
  }

  /** Installs, or enables, each of the {@link #COMPARISON} methods. An added centre has no say. */
  public List<ModuleInfo> installComparison() {
    return change(
        () -> {
          List<Centre.Offer> own = Centre.offers(Centre.locate(root.resolve("updates").toString()));
          List<ModuleInfo> installed = new ArrayList<>();
          for (Centre.Offer offer : own) {
            if (offer.module().category().equals(COMPARISON_CATEGORY)) {
              installed.add(new Installer(folders).install(offer.module().codeName(), own));
            }
          }
          return installed;
        });
  }

  /** Installs an {@code .nbm} file, in place of any earlier version. */
  public ModuleInfo install(Path file, Consumer<String> warnings) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " does not exist. Check the path.");
    }
    return change(() -> new Installer(folders).install(file.toUri(), () -> offers(warnings)));
  }

  /** Removes a plugin. One that came with Winnow is only masked, and can be installed again. */
  public ModuleInfo uninstall(String word) {
    return change(
        () -> {
          ModuleInfo module = releasable(word).module();
          folders.remove(module);
          return module;
        });
  }

  /** Keeps a plugin, but stops it from loading. */
  public ModuleInfo disable(String word) {
    return change(
        () -> {
          ModuleFolders.Entry entry = releasable(word);
          folders.record(new ModuleFolders.Entry(entry.module(), entry.jar(), false));
          return entry.module();
        });
  }

  /** The centres that the user has added. */
  public List<String> centres() {
    return attempt(
        () ->
            Files.exists(centresFile())
                ? Files.readAllLines(centresFile()).stream()
                    .filter(line -> !line.isBlank())
                    .toList()
                : List.of());
  }

  /** Adds a centre by address or path, once it is seen to work, and gives its address. */
  public String addCentre(String text) {
    URI catalogue = Centre.locate(text);
    Centre.offers(catalogue);
    change(
        () ->
            Files.write(
                centresFile(),
                Stream.concat(centres().stream(), Stream.of(catalogue.toString()))
                    .distinct()
                    .toList()));
    return catalogue.toString();
  }

  public void removeCentre(String text) {
    String address = Centre.locate(text).toString();
    if (!centres().contains(address)) {
      throw new InputException(address + " is not among the added centres: " + centres() + ".");
    }
    change(
        () ->
            Files.write(
                centresFile(),
                centres().stream().filter(other -> !other.equals(address)).toList()));
  }

  private Path centresFile() {
    return userDir.resolve("centres.txt");
  }

  /** Newest first. */
  private List<Centre.Offer> offers(Consumer<String> warnings) {
    List<Centre.Offer> offers = new ArrayList<>();
    for (String centre :
        Stream.concat(Stream.of(root.resolve("updates").toString()), centres().stream()).toList()) {
      try {
        offers.addAll(Centre.offers(Centre.locate(centre)));
      } catch (InputException e) {
        warnings.accept(String.valueOf(e.getMessage()));
      }
    }
    offers.sort((a, b) -> ModuleInfo.compare(b.module().version(), a.module().version()));
    return offers;
  }

  /** The installed plugin of that name, once it is clear that no other needs it. */
  private ModuleFolders.Entry releasable(String word) throws IOException {
    List<ModuleFolders.Entry> installed = folders.installed();
    ModuleFolders.Entry entry =
        Installer.find(word, installed)
            .orElseThrow(
                () ->
                    new InputException(
                        "No plugin '"
                            + word
                            + "' is installed. Choose from: "
                            + installed.stream()
                                .map(ModuleFolders.Entry::module)
                                .filter(ModuleInfo::visible)
                                .map(ModuleInfo::id)
                                .sorted()
                                .collect(Collectors.joining(", "))
                            + "."));
    for (ModuleFolders.Entry other : installed) {
      if (other.enabled() && other.module().requires().containsKey(entry.module().codeName())) {
        throw new InputException(
            other.module().name() + " needs " + entry.module().name() + ". Remove that first.");
      }
    }
    return entry;
  }

  private <T> T change(Change<T> change) {
    // A file lock keeps other processes out, but not this one's other threads.
    synchronized (Plugins.class) {
      return attempt(
          () -> {
            try (FileChannel lock =
                FileChannel.open(
                    Files.createDirectories(userDir).resolve("plugins.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
              lock.lock();
              try {
                return change.make();
              } finally {
                folders.finish();
              }
            }
          });
    }
  }

  private <T> T attempt(Change<T> work) {
    try {
      return work.make();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The plugins in "
              + userDir
              + " could not be read or changed ("
              + e
              + "). Check its permissions, or set WINNOW_USERDIR.",
          e);
    }
  }
}
