package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.Recordings;

/** What one run of the command line gave. The tests across modules use it too. */
public record Winnow(int status, String out, String err) {
  public static Winnow run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Cli.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Winnow(status, out.toString(), err.toString());
  }

  /** Saves a recording, without its marks, in the format that the file's ending names. */
  public static Path save(Recording recording, Path file) {
    try (OutputFiles output = new OutputFiles(true, List.of())) {
      Recordings.claim(file, output, warning -> {}).accept(recording.withMarks(Marks.NONE));
      output.commit();
    }
    return file;
  }

  public Winnow succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  public JsonObject json() {
    return JsonParser.parseString(succeeded().out).getAsJsonObject();
  }

  public void refused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    assertThat(out).isEmpty();
  }
}
