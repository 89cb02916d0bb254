package org.winnow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.engine.Methods;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;

/** Outcomes go to standard output; progress, warnings and errors to standard error. */
final class Terminal implements Monitor {
  private static final long QUIET_NANOS = 3_000_000_000L;

  private final PrintWriter out;
  private final PrintWriter err;

  /** Every step meets a fault of the recording, which is worth saying once. */
  private final Set<String> said = new HashSet<>();

  private final List<String> warned = new ArrayList<>();

  private String shown = "";
  private long shownAt;

  Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** UTF-8, except on a Windows console, which has a code page of its own. */
  static Charset charset() {
    Console console = File.separatorChar == '\\' ? System.console() : null;
    return console == null ? UTF_8 : console.charset();
  }

  /** Where progress, warnings and errors go. */
  PrintWriter log() {
    return err;
  }

  void print(String line) {
    out.println(printable(line));
  }

  void note(String line) {
    said.add(line);
    err.println(printable(line));
  }

  /** The warnings so far, each once. */
  List<String> warned() {
    return warned.stream().distinct().toList();
  }

  void warn(String message) {
    warned.add(message);
    ("warning: " + message).lines().forEach(this::note);
  }

  void error(String message) {
    ("error: " + message).lines().forEach(this::note);
  }

  void trace(Throwable problem) {
    problem.printStackTrace(err);
  }

  /** Each step's warnings, and what it decided. */
  void warnings(Result result) {
    for (Provenance step : result.steps()) {
      step.warnings().stream()
          .filter(said::add)
          .forEach(warning -> warn(step.name() + ": " + warning));
      Methods.outcome(step).ifPresent(text -> note(step.name() + ": " + text));
    }
  }

  void json(JsonObject object) {
    out.println(
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(object));
  }

  /**
   * Prints rows in aligned columns. The columns from {@code firstNumeric} on are set to the right.
   */
  void table(List<List<String>> rows, int firstNumeric) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      print(
          IntStream.range(0, widths.length)
              .mapToObj(
                  column -> {
                    String gap = " ".repeat(widths[column] - row.get(column).length());
                    return column < firstNumeric ? row.get(column) + gap : gap + row.get(column);
                  })
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
  }

  @Override
  public synchronized void progress(String activity, double done) {
    if (!activity.equals(shown) || (done < 1 && System.nanoTime() - shownAt > QUIET_NANOS)) {
      note(activity + (done == 0 ? "…" : " " + Math.round(100 * done) + "%"));
      shown = activity;
      shownAt = System.nanoTime();
    }
  }

  /** Progress over a whole job, and the time that is {@code left} as the end of a sentence. */
  synchronized void progress(String activity, double share, String left) {
    if (!activity.equals(shown) || System.nanoTime() - shownAt > QUIET_NANOS) {
      note(activity + (left.isEmpty() ? "…" : ": " + (int) (100 * share) + "% of all" + left));
      shown = activity;
      shownAt = System.nanoTime();
    }
  }

  /** The user typed the step. */
  @Override
  public boolean permits(Step step) {
    return true;
  }

  /** Text from a file must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
