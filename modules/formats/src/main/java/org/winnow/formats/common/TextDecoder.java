package org.winnow.formats.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.function.Consumer;

/**
 * Decodes one file's text as UTF-8, and each byte that is not part of that as Windows-1252. So a
 * stray byte spoils no other letter. It warns once.
 */
public final class TextDecoder {
  static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int EXCERPT = 16;

  private final String subject;
  private final Consumer<String> warnings;
  private boolean warned;

  /** {@code subject} names the file at the start of a sentence. */
  public TextDecoder(String subject, Consumer<String> warnings) {
    this.subject = subject;
    this.warnings = warnings;
  }

  public String decode(byte[] bytes) {
    return decode(bytes, "");
  }

  /** For a header in which it is the custom to give µV and °C in Latin-1. */
  String decodeHeader(byte[] bytes) {
    return decode(bytes, "µ°");
  }

  private String decode(byte[] bytes, String expected) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    int doubt = -1;
    while (utf8.decode(in, out, true).isError()) {
      String letter = new String(new byte[] {in.get()}, WESTERN);
      doubt = doubt < 0 && !expected.contains(letter) ? out.position() : doubt;
      out.put(letter);
    }
    String text = out.flip().toString();
    if (doubt >= 0 && !warned) {
      warned = true;
      String excerpt =
          text.substring(Math.max(0, doubt - EXCERPT), Math.min(text.length(), doubt + EXCERPT));
      warnings.accept(
          subject
              + " has text that is not Unicode, which was read as Windows-1252, as in '"
              + excerpt.replaceAll("[\\p{Cntrl}\\s]+", " ").strip()
              + "'. If that is wrong, save it as UTF-8.");
    }
    return text;
  }
}
