package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.cli.Winnow;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.evaluation.Protocol;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.evaluation.simulation.SimulatedEeg;
import org.winnow.formats.MarksFile;
import org.winnow.testkit.TestRecordings;

/** What the commands and scores owe to the methods that ship. */
class BundledMethodsTest {
  @TempDir Path folder;
  private final Recording recording = TestRecordings.withArtifacts(5);
  private final Recording clean = SimulatedEeg.recording(19, 128, 40, 1);
  private Path in;
  private Path out;

  @BeforeEach
  void save() {
    in = Winnow.save(recording, folder.resolve("in.vhdr"));
    out = folder.resolve("out.vhdr");
  }

  @Test
  void theyAreListedWithTheirPapers() {
    assertThat(Winnow.run("--json", "methods").json().getAsJsonArray("methods").asList())
        .extracting(method -> method.getAsJsonObject().get("id").getAsString())
        .contains("mwf", "star", "cca-eemd", "wptica", "wptemd", "detect", "highpass");
    assertThat(Winnow.run("methods", "mwf").succeeded().out()).contains("delay=5", "Somers");
  }

  @Test
  void detectWritesMarksThatCleanTakes() {
    Path found = folder.resolve("found.tsv");
    Winnow.run("detect", in, "-o", found).succeeded();
    assertThat(MarksFile.read(found, recording, Assertions::fail).artifact()).hasSizeBetween(4, 6);
    Winnow.run("clean", in, "-o", out, "--method", "mwf", "--marks", found).succeeded();
  }

  @Test
  void theDefaultComparisonRunsThemAllAndHoldsOutTheLearners() throws IOException {
    assertThat(Winnow.run("compare", in, "-o", folder.resolve("c")).succeeded().err())
        .contains("Regression is left out");
    List<String> scores = Files.readAllLines(folder.resolve("c/scores.tsv"));
    assertThat(scores)
        .contains("in\twptica\tser_db\tInf")
        .filteredOn(line -> line.contains("\tarr_db\t"))
        .contains("in\tnone\tarr_db\t0")
        .hasSize(Protocol.defaultMethods(List.of(recording), any -> {}).size() + 1);
    assertThat(scores)
        .filteredOn(line -> line.contains("\tser_held_out_db\t"))
        .extracting(line -> line.split("\t")[1])
        .containsExactlyInAnyOrder("mwf", "adaptive-mwf", "ica", "bss-cca", "faster", "sns", "asr");
    assertThat(folder.resolve("c/report.html"))
        .content()
        .contains("A scalp map needs three", "Spectrogram: WPTEMD", "Traces: STAR")
        .doesNotContainPattern("src=\"(?!data:)|href=\"(?!#)");
  }

  @Test
  void theySayWhatTheyLack() {
    Winnow.run("clean", in, "-o", out, "--method", "mwf").refused("run detect first");
    Winnow.run("clean", in, "-o", out, "--method", "highpass:hz=64").refused("under 64 Hz");
  }

  @Test
  void restingEegIsResampledWithTheRecording() {
    Path rest =
        Winnow.save(
            recording.crop(new Span(0, 600)).pick(4, 3, 2, 1, 0), folder.resolve("rest.vhdr"));
    assertThat(
            Winnow.run(
                    "clean",
                    in,
                    "-o",
                    out,
                    "--method",
                    "crop:start=8+resample:hz=64+detect+wptemd",
                    "--resting",
                    rest)
                .succeeded()
                .err())
        .doesNotContain("warning");
  }

  @Test
  void aNotchIsScoredAgainstMains() {
    Recording made = Shared.run(clean, "simulate:artifacts=mains,snr=10").output();
    assertThat(made.marks().artifact()).isEmpty();
    Signal notched =
        Shared.run(made.toBuilder().truth(null).build(), "notch:hz=50").output().signal();
    assertThat(TestRecordings.energy(notched.minus(clean.signal())))
        .isLessThan(0.01 * TestRecordings.energy(made.signal().minus(clean.signal())));
  }

  @Test
  void aProbeSurvivesALinearFilterAsItsResponseSays() {
    Recording made = Shared.run(clean, "simulate").output();
    Function<String, Scores> probed =
        chain ->
            Scoring.DEFAULT
                .with(Probes.settings(List.of(ProbeSignal.ALPHA)))
                .all(Shared.run(made, chain), Monitor.SILENT);
    assertThat(probed.apply("none").value("probe_alpha_inside_pct").orElseThrow())
        .isCloseTo(100, within(1e-3));
    // A zero-phase Butterworth filter halves the amplitude at its cut-off.
    assertThat(probed.apply("lowpass:hz=10").value("probe_alpha_outside_pct").orElseThrow())
        .isCloseTo(50, within(1.0));
    assertThat(probed.apply("highpass:hz=30").value("probe_alpha_outside_pct").orElseThrow())
        .isCloseTo(0, within(1.0));
  }

  /** Subtracts each channel's mean over the marked time, at all times. */
  private static final String LEARNER =
      """
      import java.nio.*; import java.nio.file.*;
      class S {
        static ByteBuffer read(String name) throws Exception {
          return ByteBuffer.wrap(Files.readAllBytes(Path.of(name))).order(ByteOrder.LITTLE_ENDIAN);
        }
        public static void main(String[] a) throws Exception {
          ByteBuffer x = read("input.f32"), mask = read("mask.f32");
          for (int row = 0; row < x.limit(); row += mask.limit()) {
            float sum = 0, n = 0;
            for (int t = 0; t < mask.limit(); t += 4) if (mask.getFloat(t) == 1) { sum += x.getFloat(row + t); n++; }
            for (int t = 0; t < mask.limit(); t += 4) x.putFloat(row + t, x.getFloat(row + t) - sum / n);
          }
          Files.write(Path.of("output.f32"), x.array());
        }
      }
      """;

  /** Fifth k holds k µV over a truth of zero, so the others' mean misses it by 5/4 as much. */
  @Test
  void aScriptThatLearnsGetsTheCaveatAndHeldOutScores() throws IOException {
    Recording steps =
        TestRecordings.of(
            new double[][] {IntStream.range(0, 640).mapToDouble(t -> t / 128).toArray()});
    Marks marks =
        Marks.of(
            IntStream.range(0, 5)
                .mapToObj(k -> new Mark(128L * k, 128L * k + 64, Mark.Kind.ARTIFACT))
                .toList());
    Step script =
        new Step(
            "external",
            Map.of(
                "script", Files.writeString(folder.resolve("learns.java"), LEARNER).toString(),
                "program", Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    JsonObject scores =
        Winnow.run(
                "compare",
                Winnow.save(steps, folder.resolve("steps.vhdr")),
                "-o",
                folder.resolve("c"),
                "--prepare",
                "none",
                "--marks",
                Files.writeString(folder.resolve("marks.tsv"), MarksFile.format(marks, 128)),
                "--truth",
                Winnow.save(TestRecordings.of(new double[1][640]), folder.resolve("zero.vhdr")),
                "--method",
                script,
                "--json")
            .json()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("scores");
    assertThat(scores.get("gain_db").getAsDouble()).isCloseTo(10 * Math.log10(3), within(1e-6));
    assertThat(scores.get("gain_held_out_db").getAsDouble())
        .isCloseTo(10 * Math.log10(3) - 20 * Math.log10(1.25), within(1e-6));
    assertThat(folder.resolve("c/report.html"))
        .content()
        .contains("Scored on the data it learnt from");
  }
}
