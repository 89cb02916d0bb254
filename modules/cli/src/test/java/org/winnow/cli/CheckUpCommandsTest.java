package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.testkit.TestRecordings;

class CheckUpCommandsTest {
  private static final String RAIL = "E3 is at a rail from 8 to 16 s.";

  @TempDir Path folder;

  private Path saved(Consumer<double[][]> fault) {
    return Winnow.save(
        TestRecordings.edited(TestRecordings.withArtifacts(6), fault), folder.resolve("in.vhdr"));
  }

  private Path railing() {
    return saved(x -> Arrays.fill(x[2], 1024, 2048, 3000));
  }

  private Path noisy() {
    Random random = new Random(0);
    return saved(x -> Arrays.setAll(x[2], t -> 200 * random.nextGaussian()));
  }

  private Winnow run(String command, Path in, String out, String... options) {
    return Winnow.run(
            Stream.concat(
                    Stream.of(command, in, "--force", "-o", folder.resolve(out)),
                    Arrays.stream(options))
                .toArray())
        .succeeded();
  }

  private List<String> scores(Path in, String... options) throws IOException {
    run("compare", in, "out", options);
    return Files.readAllLines(folder.resolve("out/scores.tsv")).stream()
        .filter(line -> !line.contains("\tseconds\t"))
        .toList();
  }

  @Test
  void checkGivesKindChannelsAndTimes() {
    Path in = railing();

    assertThat(Winnow.run("check", in).succeeded().out()).contains("fault  railing  " + RAIL);
    assertThat(Winnow.run("check", in, "--json").json().get("findings"))
        .isEqualTo(
            JsonParser.parseString(
                "[{kind: railing, severity: fault, channels: [E3], message: '"
                    + RAIL
                    + "', times: [{onset: 8, duration: 8}]}]"));
    assertThat(Winnow.run("check", in, "--bad", "E3").out())
        .contains("Already flagged as bad: E3", "Nothing was found");
  }

  @Test
  void compareSetsAFaultyChannelAsideAndSaysSo() throws IOException {
    Path in = railing();

    assertThat(run("compare", in, "out").err())
        .contains("Prepared with find-bad+highpass:hz=1,channels=voltages", RAIL);
    assertThat(scores(in)).isEqualTo(scores(in, "--bad", "E3"));
  }

  @Test
  void withoutFaultsTheScoresAreThoseOfAPlainHighPass() throws IOException {
    Path in = saved(x -> {});

    assertThat(scores(in)).isEqualTo(scores(in, "--prepare", "highpass:hz=1"));
  }

  @Test
  void theUsersWordWinsWithAWarning() {
    Path in = noisy();
    for (String option : List.of("--good=e3", "--prepare=highpass")) {
      assertThat(run("compare", in, "out", option).err())
          .contains("warning: E3 is far noisier", "not set aside")
          .doesNotContain("find-bad");
    }
  }

  @Test
  void humThatNoMethodCanRemoveIsWarnedOf() {
    Path in =
        saved(
            x ->
                Arrays.stream(x)
                    .forEach(
                        row ->
                            Arrays.setAll(
                                row, t -> row[t] + 20 * Math.sin(2 * Math.PI * 60 * t / 128))));

    assertThat(run("compare", in, "out").err())
        .contains("warning: Mains hum at 60 Hz")
        .doesNotContain("It is removed");
  }

  @Test
  void cleanNamesAFaultyChannelOnce() {
    for (String chain : List.of("none", "highpass+clip", "find-bad+clip")) {
      assertThat(run("clean", noisy(), "out.vhdr", "--method", chain).err()).containsOnlyOnce("E3");
      assertThat(run("clean", railing(), "out.vhdr", "--method", chain).err())
          .containsOnlyOnce("E3");
    }
  }
}
