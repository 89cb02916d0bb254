package org.winnow.formats.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;

/** Decodes text whose encoding nobody stated. */
public final class Text {
  private static final int MAX_BYTES = 32 << 20;

  private Text() {}

  /** A header or small table. {@code narrow} decodes it unless it is UTF-16. */
  public static String read(Path file, Function<byte[], String> narrow) throws IOException {
    return read(file, MAX_BYTES, narrow);
  }

  /** As {@link #read}, but text in a legacy code page is refused and not guessed at. */
  public static String readUnicode(Path file, int maxBytes) throws IOException {
    return read(
        file,
        maxBytes,
        bytes -> {
          CharBuffer text = CharBuffer.allocate(bytes.length);
          if (UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
            throw new InputException(
                file
                    + ": Line "
                    + (text.flip().chars().filter(code -> code == '\n').count() + 1)
                    + " is not Unicode, so its letters are uncertain. Save the file as UTF-8.");
          }
          return text.flip().toString();
        });
  }

  public static String read(Path file, int maxBytes, Function<byte[], String> narrow)
      throws IOException {
    if (Files.size(file) > maxBytes) {
      throw new InputException(
          file.getFileName()
              + " is over the "
              + (maxBytes >> 20)
              + " MB limit for a header or table. Check that it is the right file.");
    }
    byte[] bytes = Files.readAllBytes(file);
    Charset wide = wide(bytes);
    return (wide == null ? narrow.apply(bytes) : new String(bytes, wide))
        .replace("\uFEFF", "")
        .replace("\u001a", "");
  }

  /** The lines of a file of any size, to be closed after use. */
  public static Stream<String> lines(Path file, ReadContext context) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(1 << 16);
    }
    Charset whole =
        wide(start) == null && context.byFirstRules()
            ? FirstRules.charset(start, false)
            : wide(start);
    Charset charset = Objects.requireNonNullElse(whole, ISO_8859_1);
    if (new String(start, charset).chars().limit(1024).anyMatch(code -> code == 0)) {
      throw new InputException("It is not text. Check that the ending matches the format.");
    }
    TextDecoder decoder = new TextDecoder("It", context::warn);
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), 1 << 16);
    AtomicBoolean first = new AtomicBoolean(true);
    return reader
        .lines()
        .map(
            line ->
                whole != null || isAscii(line) ? line : decoder.decode(line.getBytes(ISO_8859_1)))
        .map(line -> first.getAndSet(false) && line.startsWith("\uFEFF") ? line.substring(1) : line)
        .map(line -> line.replace("\u001a", ""))
        .onClose(
            () -> {
              try {
                reader.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  private static boolean isAscii(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /** The kind of UTF-16 that a text starts as, with or without a byte order mark. */
  private static @Nullable Charset wide(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }
}
