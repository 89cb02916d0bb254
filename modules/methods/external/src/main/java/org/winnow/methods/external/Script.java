package org.winnow.methods.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.winnow.api.InputException;
import org.winnow.api.method.MethodInfo;

/** A script's file and what its text declares. Nothing here runs it. */
final class Script {
  /** The script may be a large program, and the window asks often. */
  private static final int READ_BYTES = 1 << 20;

  private static final Map<Path, Script> KNOWN = new ConcurrentHashMap<>();

  final Path path;
  final Declarations declarations;

  /** Whether it declares anything, and so knows of layout 2. */
  final boolean declares;

  /** Whether it imports Winnow's Python package. */
  final boolean mentionsPackage;

  /** The same object for as long as the text is the same. */
  final MethodInfo info;

  private final byte[] bytes;

  private Script(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
    String text = decode(bytes);
    Optional<Declarations> function = Decorated.read(text);
    Optional<Declarations> comments = CommentLines.read(text);
    if (function.isPresent() && comments.isPresent()) {
      throw new InputException(
          "It has both the decorator and @winnow comments. Keep the decorator alone.");
    }
    declares = function.isPresent() || comments.isPresent();
    mentionsPackage = text.contains(Decorated.PACKAGE);
    declarations = function.or(() -> comments).orElse(Declarations.NONE);
    info = External.info(declarations);
  }

  /** Empty if there is no such file. Throws {@link InputException} for a faulty declaration. */
  static Optional<Script> find(String name) {
    Path path;
    try {
      path = Path.of(name.strip()).toAbsolutePath();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    byte[] bytes = start(path);
    try {
      return Optional.of(
          KNOWN.compute(
              path,
              (key, known) ->
                  known != null && Arrays.equals(known.bytes, bytes)
                      ? known
                      : new Script(key, bytes)));
    } catch (InputException e) {
      throw new InputException(path.getFileName() + ": " + e.getMessage(), e);
    }
  }

  private static byte[] start(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(READ_BYTES);
    } catch (IOException e) {
      // A program may be runnable and not readable. A script's interpreter will say so itself.
      return new byte[0];
    }
  }

  private static String decode(byte[] bytes) {
    String mark = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
    return new String(
            bytes, mark.matches("fffe|feff") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .replaceFirst("^\uFEFF", "")
        .replaceAll("\r\n?", "\n");
  }

  boolean isFunction() {
    return !declarations.function().isEmpty();
  }
}
