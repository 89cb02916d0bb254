package org.winnow.methods.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Annotation;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Step;

/** Each layout has a kept input.json, which must never change. */
class LayoutTest {
  private final Recording recording =
      Recording.builder(
              Signal.of(
                  new double[][] {{1, 2, 3, 4, 5, 6}, {7, 9, 8, 6, 4, 2}, {-1, 0, 1, 3, 2, 5}}),
              2.5,
              List.of(
                  Channel.eeg("Cz").withPosition(new Position(0, 0, 1)),
                  Channel.eeg("µ\""),
                  Channel.of("VEOG", Channel.Type.EOG, Channel.MICROVOLT)))
          .boundaries(List.of(4L))
          .annotations(List.of(Annotation.of(new Event(0.4, 0, "go")).withCode(7)))
          .marks(
              Marks.of(
                  List.of(new Mark(0, 1, Mark.Kind.ARTIFACT), new Mark(2, 5, Mark.Kind.RESTING))))
          .build();
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  /** The files that a script finds, with floats as text. It leaves two warnings. */
  private Map<String, String> files(String text, String settings) throws IOException {
    Path file = Files.writeString(folder.resolve("s.m"), text);
    Map<String, String> files = new TreeMap<>();
    Cleaner spy =
        new Cleaner() {
          @Override
          public MethodInfo info() {
            return Script.find(file.toString()).orElseThrow().info.withRunsPrograms(false);
          }

          @Override
          public Signal clean(Recording eeg, RunContext context) {
            try (Exchange exchange =
                new Exchange(Script.find(file.toString()).orElseThrow(), eeg, context)) {
              exchange.write();
              Path in = exchange.folder();
              try (Stream<Path> list = Files.list(in)) {
                for (Path each :
                    list.filter(path -> path.toString().matches(".*\\.(f32|json)")).toList()) {
                  files.put(each.getFileName().toString(), contents(each));
                }
              }
              Files.copy(in.resolve("input.f32"), in.resolve("output.f32"));
              Files.writeString(in.resolve("warnings.txt"), "\uFEFFOne µ.\r\n\r\nTwo.");
              return exchange.read();
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    Step step = Step.parse(new Step("external", Map.of("script", file.toString())) + settings);
    warnings.addAll(
        Runner.shared().run(recording, spy, step, Monitor.SILENT).steps().get(0).warnings());
    return files;
  }

  private static String contents(Path file) throws IOException {
    if (file.toString().endsWith(".json")) {
      return Files.readString(file);
    }
    FloatBuffer floats =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    return IntStream.range(0, floats.limit())
        .mapToObj(i -> Numbers.exact(floats.get(i)))
        .collect(Collectors.joining(" "));
  }

  private static String kept(int version) throws IOException {
    try (InputStream in = LayoutTest.class.getResourceAsStream("layout-" + version + ".json")) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    }
  }

  @Test
  void aScriptThatDeclaresNothingGetsLayout1AndNoMore() throws IOException {
    assertThat(files("% winnow: old", ",options=n=2"))
        .isEqualTo(
            Map.of(
                "input.json",
                kept(1),
                "input.f32",
                "1 2 3 4 5 6 7 9 8 6 4 2",
                "mask.f32",
                "1 NaN 0 0 0 NaN"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void layout2HoldsWhatWasDeclaredAndReturnsWarnings() throws IOException {
    String script =
        """
        % @winnow references eog
        % @winnow resting true
        % @winnow parameter n_max = 1
        % @winnow parameter mode = "A_b" in ["A_b", "c"]
        """;
    assertThat(files(script, ",n-max=3"))
        .containsEntry("input.json", kept(2))
        .containsEntry("references.f32", "-1 0 1 3 2 5")
        .containsEntry("resting.f32", "3 4 5 8 6 4");
    assertThat(warnings).containsExactly("One µ.", "Two.");
  }

  @Test
  void whatIsNotDeclaredIsNotGiven() throws IOException {
    assertThat(files("% @winnow marks false", ""))
        .containsEntry("references.f32", "")
        .containsEntry("mask.f32", "NaN NaN NaN NaN NaN NaN")
        .doesNotContainKey("resting.f32");
  }

  @Test
  void theUserCanGiveReferencesToAnyScript() throws IOException {
    assertThat(files("", ",references=Cz"))
        .containsEntry("references.f32", "1 2 3 4 5 6")
        .containsEntry("input.f32", "7 9 8 6 4 2");
    files("", ",references=ecg");
    assertThat(warnings).anyMatch(warning -> warning.contains("nothing for references=ecg"));
  }
}
