package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Event;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.evaluation.Scores;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.scores.Evoked;
import org.winnow.formats.EventMarks;
import org.winnow.formats.OutputFiles;
import org.winnow.formats.Recordings;

/**
 * Evoked scores against those of MNE-Python 1.3's {@code Epochs} on the unfiltered files, as {@code
 * src/test/python/evoked_mne.py} prints them.
 */
class EvokedMneTest {
  private static Scores score(Recording recording, Step settings) {
    return Scoring.DEFAULT.with(settings).quick(Shared.run(recording, "none"), Monitor.SILENT);
  }

  private static void assertScores(Scores scores, String trials, double... mne) {
    assertThat(scores.notes()).anyMatch(note -> note.contains("are of " + trials + ", at"));
    assertThat(
            Stream.of(Evoked.AMPLITUDE, Evoked.SME, Evoked.EFFECT_SIZE)
                .mapToDouble(scores::value)
                .toArray())
        .containsExactly(mne, offset(1e-5));
  }

  @Test
  void brainInvaders() {
    assertScores(
        score(
            Shared.recording("real/raw/p300.vhdr"),
            Evoked.settings("*target", "*other", "0.25,0.5", "Cz,Pz")),
        "128 trials of '*target' against 640 of '*other'",
        -0.504742,
        0.304418,
        -0.161026);
  }

  @ParameterizedTest
  @CsvSource({"1,32,164,-2.643082,1.322842,-0.336913", "2,28,163,-2.925094,0.978806,-0.530267"})
  void muse(int run, int targets, int others, double amplitude, double sme, double effect) {
    assertScores(
        score(
            Shared.recording("real/raw/muse-p300-" + run + ".csv"),
            Evoked.settings("2", "1", "0.3,0.4", "TP9,TP10")),
        targets + " trials of '2' against " + others + " of '1'",
        amplitude,
        sme,
        effect);
  }

  @Test
  void eeglabsTutorial() {
    Recording recording = Shared.recording("recordings/eeglab_data.set");
    assertScores(
        score(recording, Evoked.settings("square", "", "0.3,0.5", "Cz,Pz")),
        "80 trials of 'square'",
        20.936732,
        1.755850,
        1.333142);
    assertScores(
        score(recording, Evoked.settings("rt", "", "-0.1,0.1", "C3")),
        "74 trials of 'rt'",
        5.833817,
        1.317125,
        0.514885);
  }

  /** The epochs last from −1 to 2 s, and go through a file. */
  @Test
  void epochsGiveTheScoresOfTheContinuousFile(@TempDir Path folder) {
    Recording whole = Shared.recording("recordings/eeglab_data.set");
    List<Event> squares = EventMarks.matching(whole, "square");
    int points = 3 * 128;
    double[][] samples = new double[whole.channels().size()][squares.size() * points];
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < squares.size(); i++) {
      for (int c = 0; c < samples.length; c++) {
        whole
            .signal()
            .read(
                c, Math.round(squares.get(i).onset() * 128) - 128, samples[c], i * points, points);
      }
      events.add(new Event(3 * i + 1, 0, "square"));
      events.add(new Event(3 * i + 1, 0, "Time 0/"));
    }
    Recording epochs =
        Recording.builder(Signal.of(samples), 128, whole.channels())
            .events(events)
            .epoched(true)
            .boundaries(LongStream.range(0, squares.size()).map(i -> i * points).boxed().toList())
            .build();
    Path file = folder.resolve("epochs.set");
    try (OutputFiles output = new OutputFiles(false, List.of())) {
      Recordings.claim(file, output, warning -> {}).accept(epochs);
      output.commit();
    }
    assertScores(
        score(
            Recordings.read(file, warning -> {}),
            Evoked.settings("square", "", "0.3,0.5", "Cz,Pz")),
        "80 trials of 'square'",
        20.936732,
        1.755850,
        1.333142);
  }
}
