package org.winnow.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The class-data sharing archive with which a command starts sooner. Java shares classes well only
 * from its own class path, so {@code bin/winnow} takes that from the first line of {@code
 * class-path}. Neither file is trusted: the launcher checks the class path, and Java the archive.
 */
final class ClassArchive {
  /** The property with which the launcher runs the rehearsal in place of a command. */
  static final String REHEARSAL = "winnow.rehearsal";

  /** The property with which it makes the archive, in the folder that is its value. */
  static final String MAKE = "winnow.archive.make";

  private static final String LOCK = "lock";
  private static final String NOTE = "class-path";
  private static final String ARCHIVE = "classes.jsa";
  private static final int PATIENCE_SECONDS = 600;

  /** Each installation and Java has a folder, and this many are kept. */
  private static final int KEPT = 4;

  /**
   * The options in which an archive must agree with the process that uses it, and where to work.
   */
  private static final String DECISIVE =
      "-Xmx.*|-XX:MaxRAMPercentage=.*|-XX:\\+Use\\w+GC|--enable-native-access=.*|-Djava.io.tmpdir=/.*";

  private final List<Path> jars;
  private final String classPath;
  private final String launcher;

  ClassArchive(List<Path> jars) {
    this.jars = jars;
    List<String> names = new ArrayList<>();
    for (Path jar : jars) {
      names.add(jar.toString());
    }
    classPath = String.join(File.pathSeparator, names);
    launcher = System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
  }

  /** Whether this process has just these jars on its class path, after the launcher's. */
  boolean isClassPath() {
    return canBeListed() && System.getProperty("java.class.path").equals(wholeClassPath());
  }

  /**
   * Unless the archive in {@code folder} was made for these jars and this Java, has another process
   * make it once this one ends, so that no command waits for it.
   */
  void renewLater(Path folder) {
    try {
      // Java would take a separator in the archive's path for the start of a second archive.
      if (canBeListed()
          && !folder.toString().contains(File.pathSeparator)
          && !isCurrent(folder, sources())) {
        FileChannel.open(
                Files.createDirectories(folder).resolve(LOCK),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)
            .close();
        ProcessBuilder maker =
            java(
                Path.of(System.getProperty("java.io.tmpdir")),
                "-XX:TieredStopAtLevel=1",
                "-D" + MAKE + "=" + folder.toAbsolutePath(),
                Launcher.class.getName(),
                "archive");
        maker.command().add(0, "nice");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> start(maker)));
      }
    } catch (IOException e) {
      // As in a user directory that is read-only. Commands work without, only later.
    }
  }

  private static void start(ProcessBuilder maker) {
    try {
      maker.start();
    } catch (IOException e) {
      // The next command tries again.
    }
  }

  /** Makes the archive, unless another process does or has, or the folder has been deleted. */
  void renew(Path folder) throws IOException, InterruptedException {
    String sources = sources();
    try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      if (lock.tryLock() != null && !isCurrent(folder, sources)) {
        make(folder, sources);
        dropOldest(folder);
      }
    }
  }

  private boolean canBeListed() {
    return !classPath.contains("\n")
        && classPath.split(File.pathSeparator, -1).length == jars.size();
  }

  private String wholeClassPath() {
    return String.join(File.pathSeparator, launcher, classPath);
  }

  /** A line with the class path, one with the archive's size in bytes, and then its sources. */
  private byte[] note(Path folder, String sources) {
    String size = Long.toString(folder.resolve(ARCHIVE).toFile().length());
    return String.join("\n", classPath, size, sources)
        .getBytes(Charset.forName(System.getProperty("native.encoding")));
  }

  /** All that makes an archive stale when it changes. */
  private String sources() {
    StringBuilder text = new StringBuilder(System.getProperty("java.vm.version")).append('\n');
    List<Path> files = new ArrayList<>(jars);
    files.add(Path.of(launcher));
    files.add(Path.of(System.getProperty("java.home"), "lib", "modules"));
    for (Path file : files) {
      text.append(file.toFile().length()).append(' ');
      text.append(file.toFile().lastModified()).append('\n');
    }
    return text.toString();
  }

  private boolean isCurrent(Path folder, String sources) throws IOException {
    return Files.exists(folder.resolve(NOTE))
        && Arrays.equals(Files.readAllBytes(folder.resolve(NOTE)), note(folder, sources));
  }

  /** The note is written even if Java could make no archive, so that it is tried only once. */
  private void make(Path folder, String sources) throws IOException, InterruptedException {
    Files.deleteIfExists(folder.resolve(ARCHIVE));
    // Elsewhere, so that the user directory can be deleted meanwhile.
    Path work = Files.createTempDirectory("winnow-classes");
    try {
      // A static archive, because a dynamic one leaves out picocli's classes as too old.
      if (succeeds(
              java(
                  work,
                  "-XX:DumpLoadedClassList=list",
                  "-XX:TieredStopAtLevel=1",
                  "--add-opens=java.base/java.lang=ALL-UNNAMED",
                  "-D" + REHEARSAL + "=true",
                  Launcher.class.getName(),
                  "rehearse"))
          && succeeds(
              java(
                  work,
                  "-Xshare:dump",
                  "-XX:SharedClassListFile=list",
                  "-XX:SharedArchiveFile=" + ARCHIVE))) {
        install(work.resolve(ARCHIVE), folder);
      }
      install(Files.write(work.resolve(NOTE), note(folder, sources)), folder);
    } finally {
      delete(work);
    }
  }

  private static void install(Path file, Path folder) throws IOException {
    Files.move(
        Files.move(file, folder.resolve("part"), StandardCopyOption.REPLACE_EXISTING),
        folder.resolve(file.getFileName()),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private ProcessBuilder java(Path work, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Jvm.program(), "-cp", wholeClassPath()));
    Jvm.options().stream().filter(option -> option.matches(DECISIVE)).forEach(command::add);
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("WINNOW_USERDIR", System.getProperty("netbeans.user"));
    return builder;
  }

  private static boolean succeeds(ProcessBuilder java) throws IOException, InterruptedException {
    Process process = java.start();
    try {
      return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }

  private static void dropOldest(Path folder) throws IOException {
    List<Path> archives =
        folders(folder.resolve("..")).stream()
            .filter(each -> Files.exists(each.resolve(NOTE)))
            .sorted(Comparator.comparingLong(each -> -each.toFile().lastModified()))
            .toList();
    for (Path old : archives.subList(Math.min(KEPT, archives.size()), archives.size())) {
      delete(old);
    }
  }

  private static List<Path> folders(Path parent) throws IOException {
    try (Stream<Path> entries = Files.list(parent)) {
      return entries.filter(Files::isDirectory).toList();
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
