package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.testkit.TestRecordings;

/** ICA without marks, on real recordings. */
class AutomaticIcaTest {

  @TestFactory
  Stream<DynamicTest> gainsAtLeastWhatMnesCriteriaDo() throws IOException {
    return Shared.table("real/hybrid/gain-db.tsv").stream()
        .flatMap(
            row ->
                Stream.of("ica", "ica:references=none", "wica")
                    .map(
                        chain ->
                            DynamicTest.dynamicTest(
                                row.get("case") + " " + chain,
                                () -> {
                                  String stem = "real/hybrid/" + row.get("case");
                                  Recording recording = Shared.recording(stem + ".vhdr");
                                  Signal truth = Shared.recording(stem + "-truth.vhdr").signal();
                                  int[] eeg = recording.goodEeg();
                                  double before =
                                      TestRecordings.energy(
                                          recording.signal().pick(eeg).minus(truth.pick(eeg)));
                                  double after =
                                      TestRecordings.energy(
                                          Shared.run(recording, chain)
                                              .output()
                                              .signal()
                                              .pick(eeg)
                                              .minus(truth.pick(eeg)));
                                  double gain = 10 * Math.log10(before / after);
                                  System.out.printf("%s %s: %.1f dB%n", stem, chain, gain);
                                  assertThat(gain)
                                      .isGreaterThan(
                                          Double.parseDouble(row.get("mne-ica-automatic")));
                                })));
  }

  @Test
  void picardReachesAStationaryPointWhereFasticaDoesNot() {
    Recording all = Shared.recording("hybrid/s00-blink.vhdr");
    Recording eeg = all.crop(new Span(0, 5000));
    assertThat(Shared.run(eeg, "ica").warnings()).anyMatch(text -> text.contains("not converge"));
    Result picard = Shared.run(eeg, "ica:algorithm=picard");
    assertThat(picard.warnings()).isEmpty();

    // The sources are white, and no small rotation of a pair changes the signed log-cosh contrast.
    DMatrixRMaj y =
        LinearAlgebra.multiply(
            new DMatrixRMaj(picard.steps().get(0).diagnostic("filters").orElseThrow().rows()),
            Matrices.centred(Matrices.read(eeg.signal(), eeg.span())));
    DMatrixRMaj scores = y.copy();
    Arrays.setAll(scores.data, i -> Math.tanh(y.data[i]) / y.numCols);
    DMatrixRMaj g = LinearAlgebra.multiplyTransB(scores, y);
    DMatrixRMaj products = LinearAlgebra.gram(y);
    for (int i = 0; i < y.numRows; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(products.get(i, j) / y.numCols).isCloseTo(0, within(1e-6));
        assertThat(Math.abs(g.get(i, j))).isCloseTo(Math.abs(g.get(j, i)), within(3e-6));
      }
    }
  }
}
