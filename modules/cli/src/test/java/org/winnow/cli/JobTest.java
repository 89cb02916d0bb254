package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.io.ScratchFolder;

class JobTest {
  private static final String REQUEST =
      """
      {"version": %d, "chain": "%s", "options": [], "badFlag": "bads",
       "recording": {"rate": 100, "samples": %d, "events": [%s], "channels": [
         {"name": "Cz", "unit": "V"}, {"name": "VEOG", "unit": "V"},
         {"name": "Pz", "unit": "V", "bad": true}]}}
      """;

  private static double[] volts(long seed, int samples) {
    return new Random(seed).doubles(3L * samples, -2e-5, 3e-5).toArray();
  }

  private static JsonObject serve(Path folder, double[] samples, Object... request)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(samples);
    Files.write(folder.resolve("recording.f64"), bytes.array());
    Files.writeString(folder.resolve("request.json"), REQUEST.formatted(request));
    Winnow.run("serve", folder).succeeded();
    return JsonParser.parseString(Files.readString(folder.resolve("reply.json"))).getAsJsonObject();
  }

  private static double[] samples(Path folder) throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve("recording.f64"));
    double[] samples = new double[bytes.length / 8];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(samples);
    return samples;
  }

  @Property(tries = 8, seed = "1")
  void goodEegChangesInItsOwnUnitAndTheRestKeepsEveryBit(
      @ForAll long seed, @ForAll @IntRange(min = 20, max = 40_000) int length) throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(ScratchFolder.temporary())) {
      double[] given = volts(seed, length);
      JsonObject reply = serve(scratch.path(), given, 1, "highpass:hz=2", length, "");
      double[] cleaned = samples(scratch.path());
      double mean = Arrays.stream(given, 0, length).average().orElseThrow();
      assertThat(Arrays.copyOf(cleaned, length))
          .containsExactly(
              Arrays.stream(given, 0, length).map(x -> (x - mean) / 2).toArray(), within(1e-11));
      assertThat(Arrays.copyOfRange(cleaned, length, 3 * length))
          .isEqualTo(Arrays.copyOfRange(given, length, 3 * length));
      assertThat(reply.get("changed")).hasToString("[0]");
      assertThat(reply.getAsJsonArray("highpass").get(0).getAsDouble()).isEqualTo(2);
    }
  }

  @Test
  void aBadAnnotationIsAMark(@TempDir Path folder) throws IOException {
    assertThat(serve(folder, volts(1, 500), 1, "project", 500, "").get("error").getAsString())
        .contains("marks");
    String blink = "{\"onset\": 1, \"duration\": 1, \"label\": \"BAD_blink\"}";
    assertThat(serve(folder, volts(1, 500), 1, "project", 500, blink).get("changed"))
        .hasToString("[0]");
  }

  @ParameterizedTest
  @CsvSource({
    "2, none, 500, another version of Winnow",
    "1, crop:end=1, 500, only the samples may change",
    "1, none, 501, does not hold 3 channels of 501 samples"
  })
  void aRefusalIsTheReplyAndChangesNoSample(
      int version, String chain, int length, String words, @TempDir Path folder)
      throws IOException {
    assertThat(serve(folder, volts(1, 500), version, chain, length, "").get("error").getAsString())
        .contains(words);
    assertThat(samples(folder)).isEqualTo(volts(1, 500));
  }
}
