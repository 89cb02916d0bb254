package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.Scoring;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.WaveletPacketStage;
import org.winnow.testkit.TestRecordings;

/** Runs twice: on OpenBLAS, and with {@code winnow.blas=ejml}. */
class GoldenTest {
  @Test
  void runsOnTheLibraryAskedFor() {
    assertThat(LinearAlgebra.isNative()).isEqualTo(System.getProperty("winnow.blas") == null);
  }

  @TestFactory
  Stream<DynamicTest> everyCaseMatches() throws IOException {
    Recording input = Shared.marked("golden/input");
    return Shared.table("golden/cases.tsv").stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.get("method"),
                    () -> {
                      Signal removed;
                      if (row.get("file").startsWith("wpt")) {
                        WaveletPacketStage stage =
                            WaveletPacketStage.of(
                                Matrices.read(input.signal(), new Span(448, 960)), 5);
                        assertThat(stage.leaf()).isZero();
                        removed = Signal.of(stage.part().get2DData());
                      } else {
                        Result result = Shared.run(input, row.get("method"));
                        // Every channel is cleaned and scored; the file keeps only some.
                        removed =
                            row.get("channels").equals("all")
                                ? result.removed()
                                : result
                                    .removed()
                                    .pick(
                                        Arrays.stream(row.get("channels").split(","))
                                            .mapToInt(input::row)
                                            .toArray());
                        for (String metric :
                            row.get("ser_db").isEmpty()
                                ? List.<String>of()
                                : List.of("ser_db", "arr_db")) {
                          assertThat(
                                  Scoring.DEFAULT
                                      .quick(result, Monitor.SILENT)
                                      .value(metric)
                                      .orElseThrow())
                              .as(metric)
                              .isCloseTo(Double.parseDouble(row.get(metric)), within(0.01));
                        }
                      }
                      double error =
                          TestRecordings.relativeError(
                              removed, float32(row.get("file"), removed.channels()));
                      System.out.printf(
                          "%s on %s: relative error %.1e%n",
                          row.get("method"), LinearAlgebra.library(), error);
                      assertThat(error).isLessThan(1e-5);
                    }));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 10})
  void asrMatchesItsAuthorsPort(int cutoff) throws IOException {
    Signal removed = Shared.run(Shared.marked("golden/input"), "asr:cutoff=" + cutoff).removed();
    double error =
        TestRecordings.relativeError(
            removed, float32("asr-" + cutoff + ".f32", removed.channels()));
    System.out.printf(
        "asr:cutoff=%d on %s: relative error %.1e%n", cutoff, LinearAlgebra.library(), error);
    assertThat(error).isLessThan(1e-5);
  }

  private static Signal float32(String name, int channels) throws IOException {
    FloatBuffer file =
        ByteBuffer.wrap(Files.readAllBytes(Shared.file("golden/" + name)))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    double[][] values = new double[channels][file.remaining() / channels];
    Arrays.stream(values).forEach(row -> Arrays.setAll(row, t -> file.get()));
    return Signal.of(values);
  }
}
