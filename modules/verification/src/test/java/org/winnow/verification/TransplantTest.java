package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.cli.Winnow;
import org.winnow.engine.Companion;
import org.winnow.evaluation.simulation.SimulatedEeg;
import org.winnow.formats.MarksFile;
import org.winnow.formats.Recordings;
import org.winnow.numerics.Moments;
import org.winnow.numerics.Statistics;
import org.winnow.testkit.TestRecordings;

/** A transplant resamples and filters its donor with the real methods. */
class TransplantTest {
  @TempDir Path folder;
  private final Recording clean = SimulatedEeg.recording(19, 128, 40, 1);

  private static double snr(Recording made, int row) {
    Signal truth = made.truth().orElseThrow();
    List<Span> all = List.of(made.span());
    return 10
        * Math.log10(
            Moments.of(made.signal().minus(truth), row, all).meanSquare()
                / Moments.of(truth, row, all).variance());
  }

  private static double[] shares(Recording made) {
    Signal artifact = made.signal().minus(made.truth().orElseThrow());
    return IntStream.range(0, 19)
        .mapToDouble(c -> TestRecordings.energy(artifact.pick(c)) / TestRecordings.energy(artifact))
        .toArray();
  }

  private static int strongest(Recording made) {
    double[] shares = shares(made);
    return IntStream.range(0, 19)
        .filter(c -> shares[c] >= 0.999 * shares[Statistics.argmax(shares)])
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theCommandWritesFilesThatCanBeTransplanted() {
    Path donor = folder.resolve("donor.edf");
    Winnow.run("simulate", "-o", donor, "--seconds", 30, "--snr", 10, "--seed", 5).succeeded();
    Path out = folder.resolve("out.vhdr");
    Winnow.run(
            "simulate",
            Winnow.save(clean, folder.resolve("clean.vhdr")),
            "--transplant",
            donor,
            "--snr",
            8,
            "-o",
            out)
        .succeeded();
    Recording made =
        Companion.TRUTH.attach(
            Recordings.read(out, Assertions::fail),
            Recordings.read(folder.resolve("out-truth.vhdr"), Assertions::fail));
    assertThat(made.channels().get(strongest(made)).name()).startsWith("Fp");
    assertThat(snr(made, strongest(made))).isCloseTo(8, within(1e-3));
    assertThat(MarksFile.read(folder.resolve("out.marks.tsv"), made, Assertions::fail))
        .isEqualTo(made.marks());
    assertThat(shares(made))
        .containsExactly(shares(Shared.run(clean, "simulate").output()), within(0.05));
    Winnow.run("simulate", "-o", folder.resolve("x.edf"), "--artifact", "sneeze")
        .refused("sneeze", "eye-movement");
  }
}
