package org.winnow.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Marks;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.Recordings;
import org.winnow.testkit.TestRecordings;

/** The built zip, unpacked outside the checkout in a path with a space. */
public record Distribution(Path root, Path userDir) {
  /** The processes of a test end before the optimising compiler could pay for itself. */
  static final String BRIEF = "-XX:TieredStopAtLevel=1";

  private static final int TIME_LIMIT_SECONDS = 240;

  /** What a finished process gave. */
  public record Outcome(int status, String out, String err) {}

  public static Distribution unpack(Path folder) throws IOException {
    Path target = folder.resolve("with space");
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of(System.getProperty("winnow.zip")),
                Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = target.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(entry, file)
            .toFile()
            .setExecutable(
                Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OWNER_EXECUTE));
      }
    }
    return new Distribution(target.resolve("winnow"), folder.resolve("user dir"));
  }

  /** The same files in another folder, as hard links, which takes no unpacking. */
  Distribution linkedInto(Path folder) throws IOException {
    Path target = folder.resolve("with space/winnow");
    try (Stream<Path> entries = Files.walk(root)) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path link = target.resolve(root.relativize(entry));
        Files.createDirectories(link.getParent());
        Files.createLink(link, entry);
      }
    }
    return new Distribution(target, folder.resolve("user dir"));
  }

  /** The distribution's own launcher, with no display, for a short run. */
  public ProcessBuilder launcher(String... arguments) {
    ProcessBuilder builder = launcherAsShipped(arguments);
    builder.environment().merge("WINNOW_OPTS", " " + BRIEF, String::concat);
    return builder;
  }

  /** Waits for the archive of classes, which is made after a command has ended. */
  public void awaitArchive() throws IOException, InterruptedException {
    for (int tenths = 0; tenths < 3000; tenths++) {
      try (Stream<Path> folders = Files.list(userDir.resolve("var/classes"))) {
        if (folders.anyMatch(each -> Files.exists(each.resolve("class-path")))) {
          return;
        }
      }
      Thread.sleep(100);
    }
    throw new AssertionError("No archive was made.");
  }

  /** The launcher with its own choice of compilers. */
  ProcessBuilder launcherAsShipped(String... arguments) {
    String script =
        root.resolve(File.separatorChar == '\\' ? "bin/winnow.cmd" : "bin/winnow").toString();
    ProcessBuilder builder =
        process(Stream.concat(Stream.of(script), Arrays.stream(arguments)).toList());
    // Making the archive of classes takes longer than the few commands of a test would gain.
    builder.environment().put("WINNOW_OPTS", "-Djava.awt.headless=true -Dwinnow.archive=false");
    return builder;
  }

  /** A process in the folder around the distribution, with a user directory of its own. */
  ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.getParent().toFile());
    builder.environment().put("WINNOW_USERDIR", userDir.toString());
    return builder;
  }

  public Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile(root.getParent(), "out", ".txt");
    Path err = Files.createTempFile(root.getParent(), "err", ".txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS))
          .as("%s ends", builder.command())
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(
        process.exitValue(),
        new String(Files.readAllBytes(out), UTF_8),
        new String(Files.readAllBytes(err), UTF_8));
  }

  /** Writes a small recording with 10-20 labels beside the distribution. */
  public void saveRecording(String name) {
    List<Channel> channels =
        Stream.of("Fp1", "Fp2", "F7", "Fz", "C3", "C4", "Pz", "O1").map(Channel::eeg).toList();
    try (OutputFiles output = new OutputFiles(false, List.of())) {
      Recordings.claim(root.resolveSibling(name), output, warning -> {})
          .accept(
              TestRecordings.withArtifacts(8).toBuilder()
                  .channels(channels)
                  .marks(Marks.NONE)
                  .build());
      output.commit();
    }
  }
}
