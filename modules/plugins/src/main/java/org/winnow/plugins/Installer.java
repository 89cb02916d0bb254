package org.winnow.plugins;

import java.io.IOException;
import java.net.URI;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.InputException;

/** One installation of a plugin and of the plugins it needs. */
final class Installer {
  private final ModuleFolders folders;

  /** Code names under way, so that plugins that need each other do not loop. */
  private final Set<String> pending = new HashSet<>();

  Installer(ModuleFolders folders) {
    this.folders = folders;
  }

  ModuleInfo install(String word, List<Centre.Offer> offers) throws IOException {
    Optional<Centre.Offer> offer =
        offers.stream()
            .filter(each -> each.module().visible() && each.module().answersTo(word))
            .findFirst();
    Optional<ModuleFolders.Entry> here = find(word, folders.installed());
    here = here.isPresent() ? here : find(word, folders.bundled());
    if (here.isPresent()
        && (offer.isEmpty()
            || ModuleInfo.compare(offer.get().module().version(), here.get().module().version())
                <= 0)) {
      satisfy(here.get().module(), () -> offers);
      folders.record(new ModuleFolders.Entry(here.get().module(), here.get().jar(), true));
      return here.get().module();
    }
    return install(
        offer
            .orElseThrow(
                () ->
                    new InputException(
                        "No update centre offers '"
                            + word
                            + "'. Choose from: "
                            + offers.stream()
                                .map(Centre.Offer::module)
                                .filter(ModuleInfo::visible)
                                .map(ModuleInfo::id)
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining(", "))
                            + "."))
            .file(),
        () -> offers);
  }

  ModuleInfo install(URI file, Supplier<List<Centre.Offer>> offers) throws IOException {
    Nbm nbm;
    try {
      nbm = Nbm.of(Centre.fetch(file, Nbm.MAX_BYTES));
    } catch (IOException | InputException | IllegalArgumentException e) {
      throw new InputException(
          file
              + " cannot be installed ("
              + e.getMessage()
              + "). Check that it is a whole .nbm file.",
          e);
    }
    ModuleInfo module = nbm.module();
    if (isPlatform(module.codeName())
        || folders.bundled().stream()
            .anyMatch(
                entry ->
                    !entry.module().visible()
                        && entry.module().codeName().equals(module.codeName()))) {
      throw new InputException(
          module.name()
              + " is a part of Winnow itself, and cannot be replaced. Install a newer Winnow.");
    }
    for (ModuleFolders.Entry other : folders.installed()) {
      if (other.enabled()
          && !other.module().codeName().equals(module.codeName())
          && !Collections.disjoint(other.module().methods(), module.methods())) {
        throw new InputException(
            module.name()
                + " reuses a method id of "
                + other.module().name()
                + " "
                + other.module().methods()
                + ". Give it another, or remove that plugin.");
      }
    }
    satisfy(module, offers);
    ModuleFolders.Entry entry = folders.unpack(nbm);
    boolean released = true;
    if (folders.isWindowOpen() && find(module.codeName(), folders.installed()).isPresent()) {
      // The platform takes a new jar only for a module that it does not have.
      folders.remove(module);
      folders.finish();
      released = folders.window().awaitRelease(module.codeName());
    }
    folders.record(entry);
    if (!released) {
      throw new InputException(
          module.name()
              + " is installed, but the open window does not answer and may still run the old code."
              + " Restart it.");
    }
    return module;
  }

  /** Installs the plugins that a module needs, and refuses it if Winnow itself is too old. */
  private void satisfy(ModuleInfo module, Supplier<List<Centre.Offer>> offers) throws IOException {
    pending.add(module.codeName());
    for (String needed : module.requires().keySet()) {
      if (!isPlatform(needed)
          && !pending.contains(needed)
          && folders.installed().stream()
              .noneMatch(entry -> entry.enabled() && entry.module().codeName().equals(needed))
          && (find(needed, folders.installed()).isPresent()
              || offers.get().stream()
                  .anyMatch(
                      offer ->
                          offer.module().visible() && offer.module().codeName().equals(needed)))) {
        install(needed, offers.get());
      }
    }
    Optional<String> problem = unmet(module, folders.installed());
    if (problem.isPresent()) {
      throw new InputException(module.name() + " was not installed. " + problem.get());
    }
  }

  static Optional<String> unmet(ModuleInfo module, List<ModuleFolders.Entry> installed) {
    return module.requires().entrySet().stream()
        .filter(needed -> !isPlatform(needed.getKey()))
        .flatMap(
            needed -> {
              Optional<ModuleInfo> have =
                  installed.stream()
                      .filter(
                          entry ->
                              entry.enabled() && entry.module().codeName().equals(needed.getKey()))
                      .map(ModuleFolders.Entry::module)
                      .findFirst();
              return have.isEmpty()
                  ? Stream.of(
                      "It needs "
                          + needed.getKey()
                          + ", which is not installed. Install that first.")
                  : have
                      .filter(old -> ModuleInfo.compare(old.version(), needed.getValue()) < 0)
                      .map(
                          old ->
                              "It needs "
                                  + old.name()
                                  + " "
                                  + needed.getValue()
                                  + ", and this is "
                                  + old.version()
                                  + ". Install a newer "
                                  + (old.visible() ? old.name() : "Winnow")
                                  + ".")
                      .stream();
            })
        .findFirst();
  }

  private static boolean isPlatform(String codeName) {
    return codeName.startsWith("org.openide.") || codeName.startsWith("org.netbeans.");
  }

  static Optional<ModuleFolders.Entry> find(String word, List<ModuleFolders.Entry> entries) {
    return entries.stream()
        .filter(entry -> entry.module().visible() && entry.module().answersTo(word))
        .min(Comparator.comparing(entry -> !entry.module().methods().contains(word)));
  }
}
