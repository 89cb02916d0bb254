package org.winnow.methods.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.io.ScratchFolder;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;

/** The folder in which a script finds its input and leaves its output. */
final class Exchange implements AutoCloseable {
  private static final int BLOCK = 1 << 16;
  private static final int WARNINGS = 20;

  private final ScratchFolder scratch;
  private final Path folder;

  private final Script script;
  private final Recording eeg;
  private final RunContext context;

  /** A script that asks for nothing may be older than layout 2, and gets just what it knows. */
  private final int layout;

  Exchange(Script script, Recording given, RunContext context) throws IOException {
    this.script = script;
    this.context = context;
    Declarations declared = script.declarations;
    eeg =
        declared.marks()
            ? given
            : given.withMarks(
                Marks.of(
                    given.marks().list().stream()
                        .filter(
                            mark ->
                                mark.kind() == Mark.Kind.IGNORE
                                    || (mark.kind() == Mark.Kind.RESTING && declared.resting()))
                        .toList()));
    layout = script.declares || !context.get(External.references(declared)).is("none") ? 2 : 1;
    scratch = new ScratchFolder(ScratchFolder.temporary());
    folder = scratch.path();
  }

  Path folder() {
    return folder;
  }

  void write() throws IOException {
    writeFloats("input.f32", eeg.signal().channels(), List.of(eeg.span()), eeg.signal()::read);
    List<Span> artifact = eeg.marks().artifact();
    List<Span> clean = eeg.marks().clean();
    writeFloats(
        "mask.f32",
        1,
        List.of(eeg.span()),
        (row, block) -> {
          double[] mask = new double[block.size()];
          Arrays.fill(mask, Double.NaN);
          Map.of(0, clean, 1, artifact)
              .forEach(
                  (value, spans) ->
                      Spans.intersect(spans, List.of(block))
                          .forEach(
                              span ->
                                  Arrays.fill(
                                      mask,
                                      (int) (span.start() - block.start()),
                                      (int) (span.end() - block.start()),
                                      value)));
          return mask;
        });
    if (layout > 1) {
      writeFurther();
    }
    Files.writeString(
        folder.resolve("input.json"), Description.of(layout, script.declarations, eeg, context));
  }

  private void writeFurther() throws IOException {
    Signal references = eeg.references().signal();
    writeFloats("references.f32", references.channels(), List.of(eeg.span()), references::read);
    ChannelNames asked = context.get(External.references(script.declarations));
    if (references.channels() == 0 && !asked.is("none")) {
      context.warn(
          "The recording has nothing for references="
              + asked
              + ", so the script got no reference channel. Name some, or check the channel types.");
    }
    List<Span> spans = Description.resting(script.declarations, eeg);
    Signal source = eeg.restingEeg().orElse(eeg.signal());
    if (!spans.isEmpty()) {
      writeFloats("resting.f32", source.channels(), spans, source::read);
    }
  }

  private void writeFloats(
      String name, int rows, List<Span> spans, BiFunction<Integer, Span, double[]> values)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      for (int row = 0; row < rows; row++) {
        context.checkCancelled();
        for (Span block : spans.stream().flatMap(span -> span.blocks(BLOCK).stream()).toList()) {
          ByteBuffer bytes =
              ByteBuffer.allocate(block.size() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
          Arrays.stream(values.apply(row, block)).forEach(value -> bytes.putFloat((float) value));
          out.write(bytes.array());
        }
      }
    }
  }

  Signal read() throws IOException {
    Path file = folder.resolve("output.f32");
    Signal input = eeg.signal();
    long expected = input.channels() * input.samples() * Float.BYTES;
    if (!Files.isRegularFile(file) || Files.size(file) != expected) {
      throw new InputException(
          "The script left "
              + (Files.isRegularFile(file) ? Files.size(file) + " bytes in" : "no")
              + " output.f32. It must write "
              + input.channels()
              + " × "
              + input.samples()
              + " float32 values ("
              + expected
              + " bytes) in the folder it runs in."
              + (script.mentionsPackage && !script.isFunction()
                  ? " Or put @winnow_eeg.method, not indented, on the line above a function."
                  : ""));
    }
    SignalBuffer cleaned = context.newBuffer(input.channels(), input.samples());
    try (InputStream in = Files.newInputStream(file)) {
      for (int c = 0; c < input.channels(); c++) {
        context.checkCancelled();
        for (Span block : eeg.span().blocks(BLOCK)) {
          FloatBuffer floats =
              ByteBuffer.wrap(in.readNBytes(block.size() * Float.BYTES))
                  .order(ByteOrder.LITTLE_ENDIAN)
                  .asFloatBuffer();
          cleaned.write(
              c,
              block.start(),
              IntStream.range(0, block.size()).mapToDouble(floats::get).toArray());
        }
      }
    }
    if (layout > 1) {
      readWarnings();
    }
    return cleaned;
  }

  private void readWarnings() throws IOException {
    Path file = folder.resolve("warnings.txt");
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      List<String> lines =
          in.lines()
              .map(line -> line.replace("\uFEFF", "").strip())
              .filter(line -> !line.isEmpty())
              .distinct()
              .limit(WARNINGS + 1)
              .toList();
      lines.stream().limit(WARNINGS).forEach(context::warn);
      if (lines.size() > WARNINGS) {
        context.warn(
            "The script gave more than " + WARNINGS + " warnings. Only the first are shown.");
      }
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
