package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Recording;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.Transform;
import org.winnow.api.score.Metric;
import org.winnow.api.score.Score;
import org.winnow.api.score.ScoreContext;
import org.winnow.api.score.Scorer;
import org.winnow.fakes.Fake;
import org.winnow.fakes.Installed;
import org.winnow.formats.Recordings;
import org.winnow.testkit.TestRecordings;

class ScoringCommandsTest {
  @RegisterExtension final Installed installed = new Installed();
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void save() {
    in = Winnow.save(TestRecordings.withArtifacts(2), folder.resolve("in.vhdr"));
    out = folder.resolve("out.vhdr");
  }

  private void assertNothingWasWritten() {
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.vhdr", "in.vmrk", "in.eeg");
  }

  /** Gives its parameter as its score. */
  public static final class Level implements Scorer {
    private static final Parameter<Double> VALUE = Parameter.decimal("value", 1, 0, 9, "x");

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(VALUE);
    }

    @Override
    public List<Score> score(Result result) {
      return List.of();
    }

    @Override
    public List<Score> score(Result result, ScoreContext context) {
      return List.of(new Score(new Metric("level", "Level", "", "x"), context.get(VALUE)));
    }
  }

  @Test
  void eachScoreFlagReachesItsScorer() throws IOException {
    installed.add(new Level());
    Winnow.run(
            "compare",
            in,
            "-o",
            folder,
            "--method",
            "project",
            "--score",
            "level:value=7",
            "--score",
            "probes:alpha=true")
        .succeeded();
    assertThat(Files.readAllLines(folder.resolve("scores.tsv")))
        .contains("in\tproject\tlevel\t7", "in\tproject\tlevel_held_out\t7", "in\tnone\tlevel\t7")
        .anyMatch(line -> line.contains("probe_alpha_inside_pct"))
        .noneMatch(line -> line.contains("probe_evoked"));
  }

  @ParameterizedTest
  @CsvSource({
    "levl:value=1, No scorer 'levl'",
    "level:valeu=1, no parameter 'valeu'",
    "level:value=10, 0 to 9"
  })
  void aWrongScoreFlagIsRefusedBeforeAnythingRuns(String flag, String advice) {
    installed.add(new Level());
    Winnow.run("compare", in, "-o", folder.resolve("c"), "--score", flag).refused(advice);
    assertNothingWasWritten();
  }

  @Test
  void aCropAfterTheRemovalLeavesNoRemovedSignal() {
    String chain = "clip+crop:end=9";
    Winnow.run("compare", in, "-o", folder.resolve("c"), "--method", chain)
        .refused("Put that step first");
    Winnow.run("clean", in, "-o", out, "--method", chain, "--removed", folder.resolve("r.vhdr"))
        .refused("Put that step first");
    assertNothingWasWritten();
    Winnow.run("clean", in, "-o", out, "--method", chain).succeeded();
    assertThat(Recordings.read(out, Assertions::fail).seconds()).isEqualTo(9);
  }

  public static final class Spoil extends Fake implements Transform {
    public Spoil() {
      super(MethodInfo.Role.PREPARATION);
    }

    @Override
    public Recording transform(Recording recording, RunContext context) {
      return TestRecordings.edited(recording, x -> x[1][70] = Double.NaN);
    }
  }

  @Test
  void aTransformsNanFailsTheCommandAndWritesNothing() {
    installed.add(new Spoil());
    Winnow run = Winnow.run("clean", in, "-o", out, "--method", "spoil");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains("Spoil", "NaN", "E2").doesNotContain("\tat ");
    assertNothingWasWritten();
  }
}
