package org.winnow.methods.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.method.RunContext;

/** Runs a program without a shell, and ends it, with all it started, on a time limit or cancel. */
final class Child {
  private static final int SHOWN_BYTES = 2000;

  private Child() {}

  static void run(
      List<String> command,
      Map<String, String> environment,
      Path folder,
      double seconds,
      RunContext context)
      throws IOException {
    Path errors = folder.resolve("stderr.txt");
    Process process;
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().putAll(environment);
      process =
          builder
              .directory(folder.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(errors.toFile())
              .start();
    } catch (IOException e) {
      throw new InputException(
          "'"
              + command.get(0)
              + "' could not be started. Set program to the full path of what runs the script.",
          e);
    }
    Thread onExit = new Thread(() -> end(process));
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      process.getOutputStream().close();
      long start = System.nanoTime();
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        context.checkCancelled();
        if (System.nanoTime() - start > seconds * 1e9) {
          throw new InputException(
              "The script was stopped after "
                  + Numbers.exact(seconds)
                  + " s. Raise timeout if it needs longer."
                  + tail(errors));
        }
      }
      if (process.exitValue() != 0) {
        throw new InputException(
            "The script failed with status " + process.exitValue() + "." + tail(errors));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The script was cancelled.");
    } finally {
      end(process);
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
  }

  private static void end(Process process) {
    List<ProcessHandle> started = process.descendants().toList();
    process.destroyForcibly();
    started.forEach(ProcessHandle::destroyForcibly);
  }

  private static String tail(Path errors) throws IOException {
    try (InputStream in = Files.newInputStream(errors)) {
      in.skipNBytes(Math.max(0, Files.size(errors) - SHOWN_BYTES));
      String text = new String(in.readNBytes(SHOWN_BYTES), UTF_8).strip();
      return text.isEmpty() ? "" : " It said:\n" + text;
    }
  }
}
