package org.winnow.launcher;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.logging.LogManager;

/** Opens the workbench or runs a batch command, in this process and with no shell in between. */
public final class Launcher {
  private static final int BAD_INPUT = 2;

  private Launcher() {}

  /** With no arguments or only a file, opens the workbench; otherwise runs a command. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ReflectiveOperationException, URISyntaxException {
    Path jar = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Installation installation = Installation.at(jar.resolve("../..").normalize());
    String options = System.getenv("WINNOW_OPTS");
    if (System.getProperty(Jvm.PACKAGED) != null && options != null && !options.isBlank()) {
      // A package's own program reads no variable, and Java takes options only as it starts.
      List<String> more = List.of(options.strip().split("\\s+"));
      System.exit(Jvm.winnow(installation, more, arguments).start().waitFor());
    }
    System.setProperty("netbeans.home", installation.platform().toString());
    System.setProperty("netbeans.dirs", installation.cluster().toString());
    System.setProperty("netbeans.user", installation.userDir().toString());
    if (arguments.length > 1 || (arguments.length == 1 && !isFileName(arguments[0]))) {
      runCommand(installation, arguments);
    } else if (arguments.length == 1 && !new File(arguments[0]).isFile()) {
      System.err.println(
          "error: " + arguments[0] + " is not a file. Check the path, or see: winnow --help");
      System.exit(BAD_INPUT);
    } else if (GraphicsEnvironment.isHeadless()) {
      System.err.println(
          "There is no display for the workbench, so this runs `winnow demo`. To compare on your"
              + " own recording: winnow compare FILE -o DIR");
      runCommand(installation, "demo");
    } else {
      Workbench.open(installation, Arrays.stream(arguments).map(Path::of).toList());
    }
  }

  /** Commands are plain words; a recording has an ending or a folder in its name. */
  private static boolean isFileName(String argument) {
    return !argument.startsWith("-") && argument.matches("(?s).*[./\\\\].*");
  }

  /** A plain class path finds the same services as the platform, in a tenth of the time. */
  private static void runCommand(Installation installation, String... arguments)
      throws IOException, InterruptedException, ReflectiveOperationException {
    System.setProperty("java.awt.headless", "true");
    // Lookup needs logging, whose start opens every jar. Another core can do that meanwhile.
    new Thread(LogManager::getLogManager).start();
    List<Path> jars = new ArrayList<>(installation.enabledModules());
    jars.add(installation.platform().resolve("lib/org-openide-util-lookup.jar"));

    ClassArchive archive = new ClassArchive(jars);
    String wanted = System.getProperty(ClassArchive.MAKE);
    if (wanted != null) {
      archive.renew(Path.of(wanted));
      return;
    }
    // The script names the folder, which it has looked in.
    String folder = System.getProperty("winnow.archive.folder");
    if (folder != null && !"false".equals(System.getProperty("winnow.archive"))) {
      archive.renewLater(Path.of(folder));
    }
    callMain(
        archive.isClassPath() ? ClassLoader.getSystemClassLoader() : loaderOf(jars),
        Boolean.getBoolean(ClassArchive.REHEARSAL)
            ? "org.winnow.cli.Rehearsal"
            : "org.winnow.cli.Cli",
        arguments);
  }

  private static ClassLoader loaderOf(List<Path> jars) throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  static void callMain(ClassLoader loader, String mainClass, String... arguments)
      throws ReflectiveOperationException {
    Thread.currentThread().setContextClassLoader(loader);
    loader.loadClass(mainClass).getMethod("main", String[].class).invoke(null, (Object) arguments);
  }
}
