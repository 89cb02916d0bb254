package org.winnow.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.plugins.ModuleInfo;
import org.winnow.plugins.Plugin;
import org.winnow.plugins.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plugins",
    description =
        "List, install and remove methods, or start a new one. A plugin runs with your rights.")
final class PluginsCommand {
  @CommandLine.ParentCommand Cli cli;

  @Command(name = "list", description = "List the plugins that are installed or on offer.")
  void list() {
    List<Plugin> plugins = Plugins.here().list(cli.terminal::warn);
    plugins.stream()
        .filter(plugin -> !plugin.problem().isEmpty())
        .forEach(plugin -> cli.terminal.warn(plugin.module().name() + ": " + plugin.problem()));
    if (cli.json) {
      cli.terminal.json(
          Json.object(
              "centres",
              Plugins.here().centres(),
              "plugins",
              plugins.stream()
                  .map(
                      plugin ->
                          Json.object(
                              "id",
                              plugin.module().id(),
                              "name",
                              plugin.module().name(),
                              "module",
                              plugin.module().codeName(),
                              "version",
                              plugin.module().version(),
                              "category",
                              plugin.module().category(),
                              "description",
                              plugin.module().description(),
                              "methods",
                              plugin.module().methods(),
                              "state",
                              state(plugin),
                              "problem",
                              plugin.problem()))
                  .toList()));
    } else {
      cli.terminal.table(
          Stream.concat(
                  Stream.of(List.of("ID", "STATE", "VERSION", "NAME", "WHAT IT IS")),
                  plugins.stream()
                      .map(
                          plugin ->
                              List.of(
                                  plugin.module().id(),
                                  state(plugin),
                                  plugin.module().version(),
                                  plugin.module().name(),
                                  plugin.module().description())))
              .toList(),
          5);
      Plugins.here().centres().forEach(centre -> cli.terminal.note("Added centre: " + centre));
    }
  }

  @Command(
      name = "install",
      description =
          "Install a plugin from an update centre or a file, or enable it again. The ID comparison"
              + " installs ASR, ICA, regression and the other usual rivals.")
  void install(@Parameters(paramLabel = "ID|FILE.nbm") String what) {
    if (what.equals(Plugins.COMPARISON)) {
      List<ModuleInfo> all = Plugins.here().installComparison();
      cli.terminal.note(
          "Installed "
              + all.stream().map(ModuleInfo::name).collect(Collectors.joining(", "))
              + ".");
      if (cli.json) {
        cli.terminal.json(
            Json.object("installed", all.stream().map(PluginsCommand::json).toList()));
      }
      return;
    }
    boolean isFile =
        what.toLowerCase(Locale.ROOT).endsWith(".nbm") || what.contains("/") || what.contains("\\");
    done(
        "Installed",
        isFile
            ? Plugins.here().install(Path.of(what), cli.terminal::warn)
            : Plugins.here().install(what, cli.terminal::warn));
  }

  @Command(name = "uninstall", description = "Remove a plugin.")
  void uninstall(@Parameters(paramLabel = "ID") String id) {
    done("Removed", Plugins.here().uninstall(id));
  }

  @Command(name = "disable", description = "Keep a plugin, but do not load it.")
  void disable(@Parameters(paramLabel = "ID") String id) {
    done("Disabled", Plugins.here().disable(id));
  }

  @Command(
      name = "add-centre",
      description = "Add an update centre, by the address or path of its updates.xml.")
  void addCentre(@Parameters(paramLabel = "CENTRE") String centre) {
    cli.terminal.note("Added " + Plugins.here().addCentre(centre));
    centres();
  }

  @Command(name = "remove-centre", description = "Forget an update centre.")
  void removeCentre(@Parameters(paramLabel = "CENTRE") String centre) {
    Plugins.here().removeCentre(centre);
    centres();
  }

  private void centres() {
    if (cli.json) {
      cli.terminal.json(Json.object("centres", Plugins.here().centres()));
    }
  }

  @Command(
      name = "new",
      description = "Write a Maven project with a working method, its view and its contract test.")
  void create(
      @Parameters(
              paramLabel = "NAME",
              description = "The method's id, which also names the folder.")
          String name,
      @Option(
              names = {"-o", "--output"},
              paramLabel = "DIR",
              description = "The project's folder. Default: NAME")
          @Nullable Path folder) {
    Path project = PluginTemplate.write(name, folder, cli.force);
    cli.terminal.note("Wrote " + project + ". Its README says how to build and install it.");
    if (cli.json) {
      cli.terminal.json(Json.object("folder", project));
    }
  }

  private void done(String verb, ModuleInfo module) {
    cli.terminal.note(verb + " " + module.name() + " " + module.version() + ".");
    if (cli.json) {
      cli.terminal.json(json(module));
    }
  }

  private static JsonObject json(ModuleInfo module) {
    return Json.object("id", module.id(), "module", module.codeName(), "version", module.version());
  }

  private static String state(Plugin plugin) {
    return plugin.state().name().toLowerCase(Locale.ROOT);
  }
}
