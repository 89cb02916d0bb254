package org.winnow.application.promises;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The classes of a distribution, loaded apart from those of this build. */
final class Modules implements AutoCloseable {
  /** The test kit needs the first three. The last lets this side read the commands' model. */
  private static final String SHARED = "(org\\.junit|org\\.assertj|org\\.opentest4j|picocli)\\..*";

  private final Path root;
  private final List<Path> jars;
  private final URLClassLoader loader;

  Modules(Path root) throws IOException {
    this.root = root;
    try (Stream<Path> files = Files.list(root.resolve("winnow/modules"))) {
      jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    urls.add(root.resolve("sdk/testkit.jar").toUri().toURL());
    urls.add(root.resolve("platform/lib/org-openide-util-lookup.jar").toUri().toURL());
    loader =
        new URLClassLoader(
            urls.toArray(URL[]::new),
            new ClassLoader(ClassLoader.getPlatformClassLoader()) {
              @Override
              protected Class<?> findClass(String name) throws ClassNotFoundException {
                return name.matches(SHARED) ? Class.forName(name) : super.findClass(name);
              }
            });
  }

  /** The test kit, and Winnow's packages that a manifest exports to more than its friends. */
  List<Class<?>> exported() throws IOException, ClassNotFoundException {
    List<Class<?>> types = classes(root.resolve("sdk/testkit.jar"), pack -> true);
    for (Path jar : jars) {
      Attributes manifest;
      try (JarFile file = new JarFile(jar.toFile())) {
        manifest = file.getManifest().getMainAttributes();
      }
      if (manifest.getValue("OpenIDE-Module-Friends") == null) {
        List<String> packages =
            Arrays.asList(manifest.getValue("OpenIDE-Module-Public-Packages").split(",\\s*"));
        types.addAll(classes(jar, pack -> packages.stream().anyMatch(each -> covers(each, pack))));
      }
    }
    return types;
  }

  /** {@code a.*} is one package, and {@code a.**} takes in those under it. */
  private static boolean covers(String export, String pack) {
    return export.equals(pack + ".*")
        || (export.endsWith(".**") && (pack + ".").startsWith(export.replace("**", "")));
  }

  List<Class<?>> commandLine() throws IOException, ClassNotFoundException {
    return classes(root.resolve("winnow/modules/org-winnow-cli.jar"), pack -> true);
  }

  private List<Class<?>> classes(Path jar, Predicate<String> packages)
      throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String entry : file.stream().map(JarEntry::getName).toList()) {
        if (entry.matches("org/winnow/.*\\.class")) {
          String name = entry.replaceFirst("\\.class$", "").replace('/', '.');
          if (packages.test(name.substring(0, name.lastIndexOf('.')))) {
            types.add(Class.forName(name, false, loader));
          }
        }
      }
    }
    return types;
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
