package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.engine.Companion;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.scores.TruthScores;
import org.winnow.evaluation.study.Plan;
import org.winnow.evaluation.study.Study;

/** Net gain on real EEG, against a truth that it does not see. */
class NetGainTargetTest {
  @TempDir Path folder;

  @Test
  void overTheHybridsItRanksAsTheTruthDoes() throws IOException {
    Shared.file("hybrid");
    Study study =
        new Study(
            Plan.read(
                Path.of(
                    System.getProperty("winnow.root"),
                    "docs/examples/plans/net-gain-hybrids.yaml")),
            folder,
            false,
            Monitor.SILENT);
    assertThat(study.run(0, 1).failed()).isZero();
    study.write();
    String report = Files.readString(folder.resolve(Study.REPORT));
    Matcher found =
        Pattern.compile(
                "Net gain ranks .*? of (\\S+) to their gain over 14 cases.*?average (\\S+) dB")
            .matcher(report);
    assertThat(found.find()).isTrue();
    System.out.println(found.group());
    assertThat(Double.parseDouble(found.group(1))).isGreaterThanOrEqualTo(0.9);
    assertThat(Double.parseDouble(found.group(2))).isLessThanOrEqualTo(1);
    assertThat(report).containsPattern("klados[^<]*too short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"s00-blink", "s00-muscle", "s01-mixed", "s01-motion"})
  void halfTheMarksDoNotBreakIt(String name) {
    Recording all =
        Companion.TRUTH.attach(
            Shared.marked("hybrid/" + name),
            Shared.recording("hybrid/" + name.replaceFirst("-.*", "-truth.vhdr")));
    List<Span> artifacts = all.marks().artifact();
    Recording half =
        all.withMarks(
            Marks.of(
                IntStream.range(0, artifacts.size())
                    .filter(i -> i % 2 == 0)
                    .mapToObj(i -> new Mark(artifacts.get(i), Mark.Kind.ARTIFACT))
                    .toList()));
    for (String method : List.of("mwf", "adaptive-mwf", "adaptive-mwf:use-marks=false")) {
      Scores scores = new Scoring(Map.of(), false).all(Shared.run(half, method), Monitor.SILENT);
      double truth = 100 * (1 - Math.pow(10, -scores.value(TruthScores.GAIN) / 10));
      System.out.printf(
          "%s, %s: %.1f for a true %.1f%n", name, method, scores.value(NetGain.NET_GAIN), truth);
      assertThat(scores.value(NetGain.NET_GAIN)).as(method).isCloseTo(truth, within(10.0));
    }
  }
}
