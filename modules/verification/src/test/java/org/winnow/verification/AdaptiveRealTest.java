package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Band;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.scores.Evoked;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Welch;
import org.winnow.numerics.ZeroPhaseFilter;
import org.winnow.testkit.TestRecordings;

/**
 * {@code adaptive-mwf} on recorded artifacts, and on brain activity that must stay.
 * docs/methods/adaptive-mwf.md has the figures that this prints, and the targets that it misses.
 */
class AdaptiveRealTest {
  private static final String METHOD = "adaptive-mwf:references=none";
  private static final String CAREFUL = METHOD + ",spare=unrecognised";

  private static Recording highPassed(Recording raw) {
    return Shared.run(raw, "highpass").output();
  }

  private static double gain(Recording hybrid, String chain) {
    Result result = Shared.run(hybrid, chain);
    int[] rows = hybrid.goodEeg();
    return TestRecordings.gainDb(
        new Result("", hybrid.pick(rows), result.output().pick(rows), List.of()));
  }

  @Test
  void itMatchesTheBestAutomaticRivalOnEachRealHybrid() throws IOException {
    for (Map<String, String> row : Shared.table("real/hybrid/gain-db.tsv")) {
      Recording hybrid = Shared.withTruth("real/hybrid/" + row.get("case"));
      double rival =
          Stream.of("detect+mwf", "asr-20", "asr-10", "mne-ica-automatic")
              .mapToDouble(column -> Double.parseDouble(row.get(column)))
              .max()
              .orElseThrow();
      double gain = gain(hybrid, METHOD);
      double careful = gain(hybrid, CAREFUL);
      System.out.printf(
          "%s: %.2f dB, sparing the unrecognised %.2f, best rival %.1f%n",
          row.get("case"), gain, careful, rival);
      // The table has one decimal.
      assertThat(Math.round(10 * gain) / 10.0).as(row.get("case")).isGreaterThanOrEqualTo(rival);
      if (row.get("case").matches("blink|muscle")) {
        assertThat(careful).isGreaterThan(gain - 2);
      }
    }
  }

  @Test
  void aSeizureStays() {
    Recording input = highPassed(Shared.recording("real/raw/seizure.vhdr"));
    ToDoubleFunction<Recording> power =
        recording -> {
          Recording referenced = Shared.run(recording, "rereference").output();
          List<Span> half = List.of(new Span(input.span().end() / 2, input.span().end()));
          return Arrays.stream(input.goodEeg())
              .mapToDouble(
                  c ->
                      Welch.ofSeconds(2, input.rate())
                          .of(referenced.signal(), c, half)
                          .power(Band.between(2, 12)))
              .sum();
        };
    double kept =
        power.applyAsDouble(Shared.run(input, METHOD).output()) / power.applyAsDouble(input);
    System.out.printf("seizure: %.1f%% of its power kept%n", 100 * kept);
    assertThat(kept).isGreaterThan(0.85);
  }

  private static double[] lowPassed(Recording recording, int row, double hertz) {
    return ZeroPhaseFilter.lowPass(4, hertz, recording.rate())
        .apply(recording.signal(), row, recording.span());
  }

  /** The samples that are over {@code least}, and the largest within {@code reach} of them. */
  private static int[] peaks(double[] x, double least, int reach, int margin) {
    return IntStream.range(margin, x.length - margin)
        .filter(
            t ->
                x[t] > least
                    && IntStream.rangeClosed(t - reach, t + reach).allMatch(u -> x[u] <= x[t]))
        .toArray();
  }

  @Test
  void slowWavesStayOnRequestAndOtherwiseItWarns() throws IOException {
    Recording input = highPassed(Shared.recording("real/raw/sleep.edf"));
    List<Double> stages =
        Files.readAllLines(Shared.file("real/raw/sleep-hypnogram.txt")).stream()
            .filter(line -> line.matches("\\d.*"))
            .map(Double::valueOf)
            .toList();
    int second = (int) input.rate();
    int c3 = input.row("C3-A1");
    double[] before = lowPassed(input, c3, 2);
    BiFunction<double[], Integer, Double> size =
        (x, t) -> {
          DoubleSummaryStatistics range =
              Arrays.stream(x, t - second, t + second).summaryStatistics();
          return range.getMax() - range.getMin();
        };
    int[] waves =
        Arrays.stream(peaks(Arrays.stream(before).map(x -> -x).toArray(), 40, 1, second))
            .filter(t -> size.apply(before, t) > 75 && stages.get(t / second / 5) <= 2)
            .toArray();
    ToLongFunction<Result> halved =
        result -> {
          double[] after = lowPassed(result.output(), c3, 2);
          return Arrays.stream(waves)
              .filter(t -> size.apply(after, t) < size.apply(before, t) / 2)
              .count();
        };
    Result usual = Shared.run(input, "adaptive-mwf");
    long careful = halved.applyAsLong(Shared.run(input, "adaptive-mwf:spare=unrecognised"));
    System.out.printf(
        "slow waves halved: %d of %d, sparing the unrecognised %d%n",
        halved.applyAsLong(usual), waves.length, careful);
    assertThat(waves.length).isGreaterThan(20);
    assertThat(careful).isLessThanOrEqualTo(2);
    assertThat(usual.warnings()).anyMatch(text -> text.contains("spare=unrecognised"));
  }

  @Test
  void littleIsLeftOfTheMeanBlink() {
    Recording all = Shared.recording("recordings/S001R03.edf");
    Recording input =
        highPassed(
            all.pick(
                Stream.of("Fp1 Fp2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T7 T8 P7 P8 Fz Cz Pz".split(" "))
                    .mapToInt(name -> all.row((name + "..").substring(0, 4)))
                    .toArray()));
    int reach = (int) (0.3 * input.rate());
    double[] left = lowPassed(input, 0, 10);
    double[] right = lowPassed(input, 1, 10);
    int[] blinks =
        peaks(
            IntStream.range(0, left.length).mapToDouble(t -> (left[t] + right[t]) / 2).toArray(),
            150,
            reach,
            2 * reach);
    ToDoubleFunction<Recording> norm =
        recording -> {
          Signal referenced = Shared.run(recording, "rereference").output().signal();
          DMatrixRMaj sum = new DMatrixRMaj(19, 2 * reach);
          Arrays.stream(blinks)
              .forEach(
                  t ->
                      CommonOps_DDRM.addEquals(
                          sum, Matrices.read(referenced, new Span(t - reach, t + reach))));
          return NormOps_DDRM.normF(sum);
        };
    double share =
        norm.applyAsDouble(Shared.run(input, METHOD).output()) / norm.applyAsDouble(input);
    System.out.printf("%.1f%% is left of the mean of %d blinks%n", 100 * share, blinks.length);
    assertThat(Math.round(100 * share)).isLessThanOrEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p300.vhdr|*target|*other|0.25,0.5|Cz,Pz",
        "muse-p300-1.csv|2|1|0.3,0.4|TP9,TP10",
        "muse-p300-2.csv|2|1|0.3,0.4|TP9,TP10"
      })
  void aP300Stays(String file, String target, String other, String window, String channels) {
    Recording input = highPassed(Shared.recording("real/raw/" + file));
    Scoring scoring = Scoring.DEFAULT.with(Evoked.settings(target, other, window, channels));
    ToDoubleFunction<String> amplitude =
        chain ->
            scoring
                .quick(Shared.run(input, chain), Monitor.SILENT)
                .value("evoked_amplitude_uv")
                .orElseThrow();
    double before = amplitude.applyAsDouble("none");
    double after = amplitude.applyAsDouble(METHOD);
    System.out.printf("%s: P300 from %.2f to %.2f µV%n", file, before, after);
    assertThat(after / before).isGreaterThan(0.9);
  }
}
