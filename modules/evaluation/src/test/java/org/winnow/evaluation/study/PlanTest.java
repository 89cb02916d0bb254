package org.winnow.evaluation.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.fakes.Fake;
import org.winnow.fakes.Installed;

class PlanTest {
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
        spatial: project:share=1
        sparse: clip
      sweeps:
        simulate.snr: {from: -5, to: 10, step: 15}
      metrics: [gain_db, gain_held_out_db]
      """;

  @TempDir Path folder;
  @RegisterExtension final Installed installed = new Installed();

  /** Reading a plan opens no recording. */
  private void touch(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.createFile(folder.resolve(name));
  }

  @BeforeEach
  void record() throws IOException {
    for (String name : List.of("s1a", "s1b", "s2a", "s3a")) {
      touch("data/" + name + ".vhdr");
    }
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

  /** Takes a parameter level, whose default is its file's size, unless that is 0. */
  public static final class Declaring extends Fake implements Cleaner {
    public Declaring() {
      super(MethodInfo.Role.ARTIFACT_REMOVAL, Parameter.file("file", "Any."));
    }

    @Override
    public MethodInfo info(Map<String, String> set) {
      int size = (int) Path.of(set.get("file")).toFile().length();
      return size == 0
          ? info()
          : info()
              .withParameters(
                  info().parameters().get(0), Parameter.integer("level", size, 0, 9, "Any."));
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      return eeg.signal();
    }
  }

  @Test
  void aSweepSetsWhatEachStepsFileBesideThePlanDeclares() throws IOException {
    installed.add(new Declaring());
    touch("none");
    Files.writeString(folder.resolve("one"), "1");
    Files.writeString(folder.resolve("two"), "22");
    String text =
        """
        winnow-plan: 1
        recordings: [data/s1a.vhdr]
        methods:
          a: declaring:file=one,level=5
          b: declaring:file=two
          c: declaring:file=none
        sweeps:
          declaring.level: [1, 3]
        """;
    Plan plan = Plan.read(Files.writeString(folder.resolve("plan.yaml"), text));
    Sweep sweep = plan.sweeps().get(0);
    assertThat(
            plan.methods().values().stream()
                .filter(sweep::touches)
                .map(chain -> sweep.apply(chain, "1").steps().get(0).resolve().get("level")))
        .containsExactly("1", "1");
  }

  @Test
  void aBidsFolderGivesItsSubjects() throws IOException {
    for (String name :
        List.of(
            "sub-01/ses-a/eeg/sub-01_ses-a_task-x",
            "sub-01/ses-b/eeg/sub-01_ses-b_task-x",
            "sub-02/eeg/sub-02_task-x",
            "derivatives/sub-02/eeg/sub-02_task-x")) {
      touch("bids/" + name + "_eeg.edf");
    }
    assertThat(
            Plan.read(
                    Files.writeString(
                        folder.resolve("plan.yaml"), "winnow-plan: 1\nrecordings: bids"))
                .members())
        .map(Member::subject)
        .containsExactly("sub-01", "sub-01", "sub-02");
  }

  @Test
  void oneLabelInTwoDatasetsIsTwoPeople() throws IOException {
    for (String dataset : List.of("A", "A/derivatives/x", "B")) {
      touch(dataset + "/sub-01/eeg/sub-01_eeg.edf");
      touch(dataset + "/dataset_description.json");
    }
    touch("B/sub-02/eeg/sub-02_eeg.edf");
    assertThat(
            Plan.read(
                    Files.writeString(
                        folder.resolve("plan.yaml"),
                        "winnow-plan: 1\nrecordings: [A, A/derivatives/x, B]"))
                .members())
        .map(Member::subject)
        .containsExactly("A/sub-01", "A/sub-01", "B/sub-01", "sub-02");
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
}
