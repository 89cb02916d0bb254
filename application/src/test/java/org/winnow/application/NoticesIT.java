package org.winnow.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table in the zip's {@code licenses/README.md} is true to the jars in it. */
class NoticesIT {
  private static final String OURS = "(org-winnow-.*|.*_winnow|launcher|testkit)\\.jar";

  @TempDir static Path folder;
  private static Path root;
  private static List<Library> libraries;

  /** A row of the table: its jars as globs without the ending, and its texts as file names. */
  private record Library(List<String> jars, String licence, List<String> texts) {
    static Library of(String row) {
      String[] cells = row.split("\\|");
      return new Library(all("`(.+?)`", cells[2]), cells[3].strip(), all("\\((.+?)\\)", cells[4]));
    }

    private static List<String> all(String pattern, String text) {
      return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
    }

    boolean covers(String jar) {
      return jars.stream().anyMatch(glob -> matches(glob, jar));
    }
  }

  @BeforeAll
  static void unpack() throws IOException {
    root = Distribution.unpack(folder).root();
    libraries =
        Files.readAllLines(root.resolve("licenses/README.md")).stream()
            .filter(line -> line.startsWith("|"))
            .skip(2)
            .map(Library::of)
            .toList();
  }

  @Test
  void everyShippedJarHasANotice() throws IOException {
    assertThat(withoutNotice(shipped())).as("jars that licenses/README.md leaves out").isEmpty();
  }

  @Test
  void anotherJarWouldBeMissed() {
    assertThat(withoutNotice(List.of("gson.jar", "org-winnow-api.jar", "commons-text.jar")))
        .containsExactly("commons-text.jar");
  }

  @Test
  void everyNoticeIsOfAShippedJarAndHasItsTexts() throws IOException {
    List<String> shipped = shipped();
    assertThat(root.resolve("LICENSE")).content(UTF_8).contains("Apache License", "Version 2.0");
    assertThat(root.resolve("CITATION.cff")).isNotEmptyFile();
    for (Library library : libraries) {
      library.jars().forEach(glob -> assertThat(shipped).as(glob).anyMatch(j -> matches(glob, j)));
      library.texts().forEach(text -> assertThat(text(text)).isNotEmptyFile());
      if (!library.licence().startsWith("Apache 2.0")) {
        assertThat(library.texts()).as("the texts of %s", library.jars()).isNotEmpty();
      }
    }
  }

  /** So a new version of a library, with a new year or holder, cannot leave its text stale. */
  @Test
  void theNoticesAndMitLicencesInTheJarsAreReproduced() throws IOException {
    for (Library library : libraries) {
      StringBuilder texts = new StringBuilder();
      for (String text : library.texts()) {
        texts.append(words(Files.readAllBytes(text(text))));
      }
      String wanted = library.licence().equals("MIT") ? "LICENSE" : "NOTICE";
      for (Path jar : files(".jar")) {
        if (library.covers(jar.getFileName().toString())) {
          try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : entries(zip, "(META-INF/)?" + wanted + "(\\.txt|\\.md)?")) {
              assertThat(texts.indexOf(words(zip.getInputStream(entry).readAllBytes())))
                  .as("the place of %s of %s in %s", entry, jar.getFileName(), library.texts())
                  .isNotNegative();
            }
          }
        }
      }
    }
  }

  private static List<String> withoutNotice(List<String> jars) {
    return jars.stream()
        .filter(jar -> !jar.matches(OURS))
        .filter(jar -> libraries.stream().noneMatch(library -> library.covers(jar)))
        .toList();
  }

  /** The names of all jars, with those that only the update centre holds. */
  private static List<String> shipped() throws IOException {
    List<String> names = new ArrayList<>();
    files(".jar").forEach(jar -> names.add(jar.getFileName().toString()));
    for (Path nbm : files(".nbm")) {
      try (ZipFile zip = new ZipFile(nbm.toFile())) {
        entries(zip, ".*\\.jar").forEach(jar -> names.add(jar.getName().replaceAll(".*/", "")));
      }
    }
    return names;
  }

  private static List<? extends ZipEntry> entries(ZipFile zip, String pattern) {
    return zip.stream().filter(entry -> entry.getName().matches(pattern)).toList();
  }

  private static List<Path> files(String ending) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  private static boolean matches(String glob, String jar) {
    return FileSystems.getDefault().getPathMatcher("glob:" + glob + ".jar").matches(Path.of(jar));
  }

  private static Path text(String name) {
    return root.resolve("licenses").resolve(name);
  }

  private static String words(byte[] text) {
    return new String(text, UTF_8).strip().replaceAll("\\s+", " ");
  }
}
