package org.winnow.workbench.plugins;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.modules.ModuleInfo;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.winnow.api.method.Extensions;
import org.winnow.api.method.Method;
import org.winnow.charts.View;
import org.winnow.engine.Step;
import org.winnow.plugins.Plugins;
import org.winnow.workbench.Notifier;
import org.winnow.workbench.Session;
import org.winnow.workbench.ui.Dialogs;

/**
 * Follows what other processes change: it loads and unloads modules with the user directory, and
 * shows a node as stale when a file that it names is edited.
 */
public final class PluginWatcher {
  private static final int POLL_MILLIS = 500;
  private static final RequestProcessor WATCHER = new RequestProcessor("Winnow plugins", 1);
  private static final Notifier CHANGES = new Notifier();
  private static final Lookup.Result<Method> METHODS =
      Lookup.getDefault().lookupResult(Method.class);
  private static final Set<String> REPORTED = new HashSet<>();
  private static volatile String stamp = "";

  private static List<String> loaded = List.of();
  private static List<?> states = List.of();

  private PluginWatcher() {}

  /** Calls {@code listener} on the event thread after methods have come or gone. */
  public static void onChange(Runnable listener) {
    CHANGES.add(listener);
  }

  public static void start() {
    stamp = Plugins.here().stamp();
    METHODS.addLookupListener(event -> WATCHER.execute(PluginWatcher::announce));
    WATCHER.execute(PluginWatcher::announce);
    WATCHER.post(PluginWatcher::poll, POLL_MILLIS);
  }

  private static void poll() {
    WATCHER.post(PluginWatcher::poll, POLL_MILLIS);
    String now = Plugins.here().stamp();
    if (!now.equals(stamp)) {
      stamp = now;
      // The platform follows this folder, but does not see other writers by itself.
      FileObject modules = FileUtil.getConfigFile("Modules");
      FileUtil.getConfigRoot().refresh();
      modules.refresh();
      Arrays.stream(modules.getChildren()).forEach(FileObject::refresh);
      announce();
    }
    reportLoaded();
    // An edit of a script can change a step's name and parameters, and leave its state.
    List<?> current =
        Session.workspace().all().stream()
            .map(
                dataset ->
                    List.of(dataset.state(), dataset.name(), dataset.step().map(Step::declared)))
            .toList();
    if (!current.equals(states)) {
      states = current;
      Session.refresh();
    }
  }

  /** An installer waits until the old build of a module has gone from here. */
  private static void reportLoaded() {
    List<String> now =
        Lookup.getDefault().lookupAll(ModuleInfo.class).stream()
            .map(ModuleInfo::getCodeNameBase)
            .sorted()
            .toList();
    try {
      if (!now.equals(loaded)) {
        Plugins.here().reportLoaded(now);
        loaded = now;
      }
    } catch (IOException e) {
      // On Windows a reader can be in the way. The next poll tries again.
    }
  }

  /** New plugins are tried here, off the event thread, before any window asks for them. */
  private static void announce() {
    METHODS.allItems();
    View.all();
    Dialogs.warn(
        "A plugin does not work", Extensions.problems().stream().filter(REPORTED::add).toList());
    CHANGES.fire();
    Session.refresh();
  }
}
