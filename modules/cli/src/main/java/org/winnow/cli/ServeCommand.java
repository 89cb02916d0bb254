package org.winnow.cli;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Does the {@link Job}s of the Python and MATLAB clients. Kept running, it takes one folder to a
 * line of standard input, as a JSON string, and ends with that input. It may also end instead of
 * accepting a job, and the client then starts another.
 */
@Command(name = "serve", hidden = true, description = "Work for the Python or MATLAB client.")
final class ServeCommand extends Subcommand {
  /** After so long without a job, the heap is worth more than a quick next call. */
  private static final int IDLE_MINUTES = 10;

  @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "The only job to do.")
  @Nullable Path only;

  @Override
  public void run() {
    if (only != null) {
      new Job(only, cli.terminal.log()).run();
      return;
    }
    List<String> modules = modules();
    BlockingQueue<Path> jobs = new LinkedBlockingQueue<>();
    Thread listener = new Thread(() -> listen(jobs), "Winnow's client");
    listener.setDaemon(true);
    listener.start();
    try {
      boolean fit = true;
      while (fit) {
        Path folder = jobs.poll(IDLE_MINUTES, TimeUnit.MINUTES);
        if (folder == null || !modules.equals(modules())) {
          return;
        }
        cli.terminal.print("winnow:accepted");
        fit = new Job(folder, cli.terminal.log()).run();
        cli.terminal.print("winnow:done");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The input ends when the client is interrupted or gone, and nobody then wants the result. */
  private void listen(BlockingQueue<Path> jobs) {
    Path last = null;
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        last = Path.of(JsonParser.parseString(line).getAsString());
        jobs.add(last);
      }
    } catch (IOException | RuntimeException e) {
      cli.terminal.error("serve takes only what Winnow's own clients send: " + e);
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    if (last != null) {
      Job.discardSamples(last);
    }
    System.exit(0);
  }

  /** What changes when a plugin is installed, removed or switched, or Winnow is built again. */
  private static List<String> modules() {
    return Stream.of("netbeans.user", "netbeans.dirs")
        .map(System::getProperty)
        .flatMap(place -> Stream.of(new File(place, "config/Modules"), new File(place, "modules")))
        .flatMap(folder -> Stream.ofNullable(folder.listFiles()).flatMap(Arrays::stream))
        .map(file -> file + " " + file.length() + " " + file.lastModified())
        .sorted()
        .toList();
  }
}
