package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.evaluation.simulation.SimulatedEeg;
import org.winnow.evaluation.study.Member;
import org.winnow.evaluation.study.Plan;
import org.winnow.evaluation.study.Slurm;
import org.winnow.evaluation.study.Sweep;
import org.winnow.formats.InputFiles;

class StudyTest {
  private static final String PLAN =
      """
      winnow-plan: 1
      title: <b>Trial</b>
      recordings:
        - files: data/*.vhdr
          subject-pattern: (s\\d)
        - missing.edf
      conditions:
        blink: simulate:snr=10,interval=3
      methods:
        spatial: mwf:delay=0
        sparse: star
      sweeps:
        simulate.snr: {from: -5, to: 10, step: 15}
      metrics: [gain_db, gain_held_out_db]
      """;

  @TempDir Path folder;

  @BeforeEach
  void record() {
    List.of("s1a", "s1b", "s2a", "s3a").forEach(name -> save(name, name.hashCode()));
  }

  private void save(String name, int seed) {
    Winnow.save(SimulatedEeg.recording(6, 100, 20, seed), folder.resolve("data/" + name + ".vhdr"));
  }

  private Winnow study(String plan, String out, Object... options) throws IOException {
    return Winnow.run(
        Stream.concat(
                Stream.of(
                    "study",
                    Files.writeString(folder.resolve("plan.yaml"), plan),
                    "-o",
                    folder.resolve(out)),
                Arrays.stream(options))
            .toArray());
  }

  private int computed(String plan) throws IOException {
    return study(plan, "out", "--json").json().get("computed").getAsInt();
  }

  private List<List<String>> rows(String file, String... having) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .map(line -> List.of(line.split("\t", -1)))
        .filter(row -> row.containsAll(List.of(having)) && !row.contains("seconds"))
        .toList();
  }

  @Test
  void theSubjectIsTheUnitAndAFailedRunIsARow() throws IOException {
    study(PLAN, "out").succeeded();
    assertThat(rows("out/scores.tsv", "failed"))
        .hasSize(9)
        .allMatch(row -> row.get(0).equals("missing.edf") && row.get(9).contains("does not exist"));
    double[] gains =
        rows("out/scores.tsv", "spatial", "gain_db", "marks").stream()
            .filter(row -> row.get(4).isEmpty())
            .mapToDouble(row -> Double.parseDouble(row.get(8)))
            .toArray();
    List<String> test = rows("out/tests.tsv", "gain_db", "spatial", "none").get(0);
    assertThat(test.get(4)).isEqualTo("3");
    assertThat(Double.parseDouble(test.get(5)))
        .isCloseTo(((gains[0] + gains[1]) / 2 + gains[2] + gains[3]) / 3, within(1e-9));
    assertThat(test.subList(9, 11)).containsExactly("0.25", "0.75");
    assertThat(rows("out/summary.tsv", "simulate.snr", "-5", "spatial", "gain_db")).hasSize(1);
    assertThat(folder.resolve("out/report.html"))
        .content()
        .doesNotContain("<b>Trial")
        .contains(
            "&lt;b&gt;Trial",
            "Sweep: simulate.snr",
            "Holm S (1979)",
            "winnow study plan.yaml",
            InputFiles.sha256(folder.resolve("data/s2a.eeg")),
            "no exact test can reach");
  }

  @Test
  void onlyWhatChangedIsDoneAgain() throws IOException {
    String plan = PLAN.replace("metrics:", "held-out: false\nmetrics:");
    // The sweep's second value is the plan's own, and is not computed twice.
    assertThat(computed(plan)).isEqualTo(4 * 3 * 2);
    assertThat(computed(plan)).isZero();
    Files.writeString(folder.resolve("out/tasks").toFile().listFiles()[0].toPath(), "{\"vers");
    assertThat(computed(plan)).isEqualTo(1);
    save("s2a", 99);
    assertThat(computed(plan)).isEqualTo(3 * 2);
    assertThat(computed(plan.replace("delay=0", "delay=1"))).isEqualTo(4 * 2);
  }

  @Test
  void partsMergeToTheScoresOfOneRun() throws IOException {
    String plan = PLAN.replaceAll("sweeps:\n.*\n", "");
    study(plan, "whole").succeeded();
    study(plan, "parts", "--part", "2/2").succeeded();
    study(plan, "parts", "--merge").succeeded();
    assertThat(folder.resolve("parts/scores.tsv")).content().contains("It has not run");
    study(plan, "parts", "--part", "1/2").succeeded();
    study(plan, "parts", "--merge").succeeded();
    assertThat(rows("parts/scores.tsv")).isEqualTo(rows("whole/scores.tsv"));
    assertThat(folder.resolve("parts/tests.tsv"))
        .hasSameTextualContentAs(folder.resolve("whole/tests.tsv"));
  }

  @Test
  void slurmScriptsQuoteTheirPaths() throws IOException {
    Plan plan =
        Plan.read(
            Files.writeString(folder.resolve("it's $HOME.yaml"), PLAN + "slurm: {mem: 8G}\n"));
    Path submit =
        Slurm.write(plan, folder.resolve("out"), folder.resolve("bin/winnow"), folder, false);
    assertThat(submit).content().contains("afterany");
    assertThat(submit.resolveSibling("array.sh"))
        .content()
        .contains(
            "--array=1-5", "#SBATCH --mem=8G", "it'\\''s $HOME.yaml'", "$SLURM_ARRAY_TASK_ID/5");
  }

  @Test
  void aBidsFolderGivesItsSubjects() throws IOException {
    Stream.of(
            "sub-01/ses-a/eeg/sub-01_ses-a_task-x",
            "sub-01/ses-b/eeg/sub-01_ses-b_task-x",
            "sub-02/eeg/sub-02_task-x",
            "derivatives/sub-02/eeg/sub-02_task-x")
        .forEach(
            name ->
                Winnow.save(
                    SimulatedEeg.recording(2, 100, 2, 0),
                    folder.resolve("bids/" + name + "_eeg.edf")));
    assertThat(
            Plan.read(
                    Files.writeString(
                        folder.resolve("plan.yaml"), "winnow-plan: 1\nrecordings: bids"))
                .members())
        .map(Member::subject)
        .containsExactly("sub-01", "sub-01", "sub-02");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "winnow-plan: 1|winnow-plan: 2|Update Winnow",
        "sweeps:|sweep:|Line 12: There is no key 'sweep'",
        "star|stra|Line 11: No method 'stra'",
        "simulate.snr|wptemd.w|not a parameter of a step",
        "to: 10|to: 1e6|under 1000 values",
        "data/*.vhdr|*.vhdr|single quotes",
        "data/*|none/*|No recording matches",
        "star|external:script=x.py|--allow-programs",
        "title|slurm: {wrap: x} #|no key 'wrap'",
        "missing.edf|data/s1a.vhdr|listed twice"
      })
  void aBadPlanIsRefusedBeforeAnythingRuns(String part, String wrong, String cause)
      throws IOException {
    study(PLAN.replace(part, wrong), "out").refused("plan.yaml", cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aPlanIsReadAsUnicodeOrNotAtAll() throws IOException {
    Path file = folder.resolve("plan.yaml");
    String text = PLAN.replace("Trial", "Моргание");
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
      assertThat(Plan.read(Files.writeString(file, text, Charset.forName(encoding))).title())
          .isEqualTo("<b>Моргание</b>");
    }
    Files.writeString(file, text, Charset.forName("windows-1251"));
    assertThatThrownBy(() -> Plan.read(file)).hasMessageContainingAll("Line 2", "UTF-8");
  }

  @Test
  void aPlanOfVersion1ReadsWhole() throws IOException {
    try (InputStream in = StudyTest.class.getResourceAsStream("/plan-v1.yaml")) {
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
            "[Every key, highpass:hz=2, [blink], [none, mwf, star], false, [probes:kinds=evoked],"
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
