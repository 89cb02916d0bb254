package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.evaluation.study.Member;
import org.winnow.evaluation.study.Plan;
import org.winnow.evaluation.study.Sweep;

/** The plans of the release and of the manual, which name the real methods. */
class KeptPlansTest {
  @TempDir Path folder;

  @Test
  void aPlanOfVersion1ReadsWhole() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    for (String name : List.of("s1a", "s1b", "s2a", "s3a")) {
      Files.createFile(data.resolve(name + ".vhdr"));
    }
    try (InputStream in = KeptPlansTest.class.getResourceAsStream("/plan-v1.yaml")) {
      Files.copy(in, folder.resolve("v1.yaml"));
    }
    Plan plan = Plan.read(folder.resolve("v1.yaml"));
    assertThat(plan.members())
        .map(Member::subject)
        .containsExactly("s1", "s1", "s2", "s3", "anna", "simulated-6", "simulated-7");
    assertThat(plan.sweeps())
        .map(Sweep::values)
        .containsExactly(List.of("0", "2"), List.of("-5", "0", "5"));
    assertThat(
            List.of(
                    plan.title(),
                    plan.prepare().toString(),
                    plan.conditions().keySet(),
                    plan.methods().keySet(),
                    plan.scoring().heldOut(),
                    plan.scoring().settings().values(),
                    plan.metrics(),
                    plan.reference(),
                    plan.seed(),
                    plan.slurm())
                .toString())
        .isEqualTo(
            "[Every key, highpass:hz=2, [blink], [none, mwf, star], false, [probes:evoked=true],"
                + " [gain_db], mwf, 3, {time=01:00:00}]");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 8})
  void theExamplePlansAreValid(int figure) {
    assertThat(
            Plan.read(
                    Path.of(
                        System.getProperty("winnow.root"),
                        "docs/examples/plans/somers-figure-" + figure + ".yaml"))
                .members())
        .hasSize(10);
  }
}
