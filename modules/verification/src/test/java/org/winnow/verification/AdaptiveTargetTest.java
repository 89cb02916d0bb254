package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Band;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Companion;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.numerics.Welch;
import org.winnow.testkit.TestRecordings;

/**
 * What {@code adaptive-mwf} promises at its defaults. docs/methods/adaptive-mwf.md has the figures
 * that this prints.
 */
class AdaptiveTargetTest {
  private static final String METHOD = "adaptive-mwf";

  @Test
  void withNoMarksItBeatsTheBestOfTheFiveWithAllOfThem() throws IOException {
    List<Double> leads = new ArrayList<>();
    List<Double> gains = new ArrayList<>();
    for (Map<String, String> row : Shared.table("hybrid/baseline-gain-db.tsv")) {
      String stem = "hybrid/" + row.get("recording") + "-";
      Recording marked =
          Companion.TRUTH.attach(
              Shared.marked(stem + row.get("kind")), Shared.recording(stem + "truth.vhdr"));
      double best =
          row.entrySet().stream()
              .filter(cell -> !cell.getKey().matches("recording|kind|.*half.*"))
              .mapToDouble(cell -> Double.parseDouble(cell.getValue()))
              .max()
              .orElseThrow();
      long middle = marked.signal().samples() / 2;
      double none = gain(marked.withMarks(Marks.NONE));
      double half =
          gain(
              marked.withMarks(
                  Marks.of(
                      marked.marks().list().stream()
                          .filter(mark -> mark.span().start() < middle)
                          .toList())));
      double all = gain(marked);
      System.out.printf(
          "%s: best of five %.1f, no marks %.1f, half %.1f, all %.1f dB%n",
          marked.name(), best, none, half, all);
      assertThat(none).as(marked.name()).isGreaterThanOrEqualTo(best);
      assertThat(Math.min(half, all)).as(marked.name()).isNotNegative();
      leads.add(none - best);
      gains.add(none);
      if (row.get("kind").matches("blink|muscle")) {
        assertThat(
                TestRecordings.gainDb(
                    Shared.run(marked.withMarks(Marks.NONE), METHOD + ":spare=unrecognised")))
            .as(marked.name())
            .isGreaterThan(none - 2);
      }
    }
    assertThat(gains.stream().mapToDouble(gain -> gain).average().orElseThrow())
        .isGreaterThanOrEqualTo(17);
    assertThat(leads.stream().mapToDouble(lead -> lead).average().orElseThrow())
        .isGreaterThanOrEqualTo(4);
  }

  private static double gain(Recording recording) {
    return TestRecordings.gainDb(Shared.run(recording, METHOD));
  }

  @ParameterizedTest
  @ValueSource(strings = {"s00", "s01", "dense64"})
  void itSparesCleanEegAndAnEvokedResponse(String name) {
    Result clean = Shared.run(Shared.recording("hybrid/" + name + "-truth.vhdr"), METHOD);
    double percent =
        100
            * TestRecordings.energy(clean.removed())
            / TestRecordings.energy(clean.input().signal());
    Scores probed =
        new Scoring(Map.of(), false)
            .with(Probes.settings(List.of(ProbeSignal.EVOKED)))
            .all(
                Shared.run(Shared.marked("hybrid/" + name + "-mixed"), METHOD + ":use-marks=false"),
                Monitor.SILENT);
    double inside = probed.value("probe_evoked_inside_pct").orElseThrow();
    double outside = probed.value("probe_evoked_outside_pct").orElseThrow();
    System.out.printf(
        "%s: %.2f%% removed; probe %.1f%% inside, %.1f%% outside%n",
        name, percent, inside, outside);
    assertThat(percent).isLessThan(1);
    assertThat(clean.warnings()).isEmpty();
    assertThat(Math.min(inside, outside)).isGreaterThanOrEqualTo(90);
    assertThat(probed.given()).isEqualTo("nothing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "highpass:hz=1+"})
  void itKeepsEyesClosedAlphaOnEveryChannel(String before) {
    Result result = Shared.run(Shared.recording("recordings/S001R02.edf"), before + METHOD);
    Recording eeg = result.input();
    Welch welch = Welch.ofSeconds(2, eeg.rate());
    Band alpha = Band.between(8, 13);
    double worst =
        Arrays.stream(eeg.goodEeg())
            .mapToDouble(
                c ->
                    Math.abs(
                        10
                            * Math.log10(
                                welch.of(result.output().signal(), c, eeg.segments()).power(alpha)
                                    / welch.of(eeg.signal(), c, eeg.segments()).power(alpha))))
            .max()
            .orElseThrow();
    System.out.printf("alpha changes by at most %.2f dB%n", worst);
    assertThat(worst).isLessThan(0.5);
  }

  @Test
  void aComparisonGivesItMarksOnlyIfSomeoneAskedForThem() {
    Recording marked = TestRecordings.withArtifacts(6);
    Chain chain = Chain.parse(METHOD);
    Scores alone =
        Comparison.prepare(marked.withMarks(Marks.NONE), Chain.NONE, Monitor.SILENT, note -> {})
            .score(chain, Scoring.DEFAULT, Monitor.SILENT);
    assertThat(alone.given()).isEqualTo("nothing");
    assertThat(alone.value("arr_db")).isPresent();
    assertThat(
            Comparison.prepare(marked, Chain.NONE, Monitor.SILENT, note -> {})
                .score(chain, Scoring.DEFAULT, Monitor.SILENT)
                .given())
        .isEqualTo("marks");
  }
}
