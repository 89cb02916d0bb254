package org.winnow.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
  @TempDir static Path folder;
  private static Distribution winnow;

  @BeforeAll
  static void unpack() throws IOException {
    winnow = Distribution.unpack(folder);
  }

  @Test
  void withNoDisplayItRunsTheDemoWhoseFilesCompareTakes() throws Exception {
    Distribution.Outcome demo = winnow.run(winnow.launcherAsShipped());
    assertThat(demo.status()).as(demo.err()).isZero();
    assertThat(demo.err()).contains("no display", "simulated").doesNotContain("EJML");
    assertThat(demo.out())
        .contains("Gain", "GEVD-MWF", "STAR", "CCA+EEMD", "WPTICA", "WPTEMD", "Adaptive MWF");
    Distribution.Outcome compare =
        winnow.run(
            winnow.launcherAsShipped(
                "compare", "winnow-demo/simulated.vhdr", "-o", "it's $HOME", "--method", "mwf"));
    assertThat(compare.status()).as(compare.err()).isZero();
    assertThat(winnow.root().resolveSibling("it's $HOME/report.html"))
        .content()
        .contains("version 0.");
  }

  @Test
  void aModuleThatIsDisabledOrUninstalledIsNotOnTheCommandLine() throws Exception {
    Distribution other = new Distribution(winnow.root(), folder.resolve("other user"));
    Path config = Files.createDirectories(other.userDir().resolve("config/Modules"));
    String star =
        Files.readString(
            winnow.root().resolve("winnow/config/Modules/org-winnow-methods-star.xml"));
    Files.writeString(
        config.resolve("org-winnow-methods-star.xml"),
        star.replace("\"enabled\">true", "\"enabled\">false"));
    Files.createFile(config.resolve("org-winnow-methods-wptica.xml_hidden"));
    assertThat(other.run(other.launcher("methods")).out())
        .contains("mwf", "wptemd")
        .doesNotContain("STAR", "wptica");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theArchiveOfClassesIsUsedButNeverBringsBackAModule() throws Exception {
    // Java 17 shares no class from a path with a space.
    Path root =
        Files.move(winnow.linkedInto(folder.resolve("linked")).root(), folder.resolve("plain"));
    Distribution plain = new Distribution(root, folder.resolve("sharing user"));
    ProcessBuilder making = plain.launcher("methods");
    making.environment().merge("WINNOW_OPTS", " -Dwinnow.archive=true", String::concat);
    Distribution.Outcome first = plain.run(making);
    plain.awaitArchive();
    ProcessBuilder logged = plain.launcher("methods");
    logged.environment().merge("WINNOW_OPTS", " -Xlog:class+load:file=loaded.txt", String::concat);
    assertThat(first.out()).contains("wptica");
    assertThat(plain.run(logged)).isEqualTo(first);
    assertThat(Files.readAllLines(plain.root().resolveSibling("loaded.txt")))
        .filteredOn(line -> line.contains(" org.winnow.cli.Cli "))
        .singleElement()
        .asString()
        .contains("shared objects file");

    Path config = Files.createDirectories(plain.userDir().resolve("config/Modules"));
    Path hidden = Files.createFile(config.resolve("org-winnow-methods-wptica.xml_hidden"));
    Distribution.Outcome stale = plain.run(plain.launcher("methods"));
    Files.delete(hidden);
    assertThat(stale.out()).contains("wptemd").doesNotContain("wptica");

    try (Stream<Path> files = Files.walk(plain.userDir())) {
      Path archive = files.filter(file -> file.endsWith("classes.jsa")).findAny().orElseThrow();
      byte[] whole = Files.readAllBytes(archive);
      Files.delete(archive);
      Files.write(archive, Arrays.copyOf(whole, whole.length / 6));
    }
    assertThat(plain.run(plain.launcher("methods"))).as("cut short").isEqualTo(first);
  }

  @Test
  void aFileThatIsNotThereIsBadInput() throws Exception {
    Distribution.Outcome outcome = winnow.run(winnow.launcher("missing.edf"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("missing.edf");
  }

  @Test
  void theReferenceCoversWhatAPluginUses() {
    assertThat(
            List.of(
                "api/method/Cleaner", "numerics/Windows", "charts/View", "testkit/MethodContract"))
        .allSatisfy(
            type ->
                assertThat(winnow.root().resolve("sdk/javadoc/org/winnow/" + type + ".html"))
                    .isNotEmptyFile());
  }

  @Test
  void eachMethodIsItsOwnModuleInTheUpdateCentre() {
    assertThat(winnow.root().resolve("updates/updates.xml"))
        .content()
        .contains(
            Stream.of("mwf", "star", "ccaeemd", "wptica", "wptemd", "adaptivemwf")
                .map(name -> "codenamebase=\"org.winnow.methods." + name + "\"")
                .toList());
  }
}
