package org.winnow.methods.faster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Channel;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Position;
import org.winnow.api.Recording;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Unmixing;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

/** Each statistic must find by itself the one row of 20 that differs in nothing else. */
class OutliersTest {
  private static final int COUNT = 20;
  private static final int SAMPLES = 2560;
  private static final int ODD = 7;

  /** Beyond chance, and under the 19 / √20 of a lone outlier. */
  private static final double Z = 3.7;

  private final Random random = new Random(1);
  private final double[][] x = new double[COUNT][SAMPLES];
  private final DMatrixRMaj patterns = RandomMatrices_DDRM.rectangle(COUNT, COUNT, random);

  @BeforeEach
  void whiteNoise() {
    Arrays.stream(x).forEach(row -> Arrays.setAll(row, t -> random.nextGaussian()));
  }

  private void addSine(int row, double hertz, double size) {
    Arrays.setAll(
        x[row], t -> x[row][t] + size * Math.sin(2 * Math.PI * hertz * t / TestRecordings.RATE));
  }

  private void scale(int row, double gain) {
    Arrays.setAll(x[row], t -> gain * x[row][t]);
  }

  /** Among rows of many sizes, none stands out by its variance or its gradient. */
  private void spreadSizes() {
    IntStream.range(0, COUNT).forEach(row -> scale(row, 1 + row));
  }

  private int[] channels() {
    return Outliers.channels(Matrices.centred(new DMatrixRMaj(x)), Z);
  }

  /** Each channel is its own source. */
  private int[] components(Recording eeg) {
    DMatrixRMaj centred = Matrices.centred(new DMatrixRMaj(x));
    Unmixing all = new Unmixing(CommonOps_DDRM.identity(COUNT), patterns);
    return TestContext.call(context -> Outliers.components(all, centred, centred, eeg, Z, context));
  }

  private int[] components() {
    return components(TestRecordings.of(x));
  }

  private Recording withPositions(IntToDoubleFunction forward) {
    return TestRecordings.of(x).toBuilder()
        .channels(
            IntStream.range(0, COUNT)
                .mapToObj(
                    c ->
                        Channel.eeg("E" + c)
                            .withPosition(new Position(0, forward.applyAsDouble(c), 1)))
                .toList())
        .build();
  }

  @Test
  void nothingStandsOutAmongItsLikes() {
    assertThat(channels()).isEmpty();
    assertThat(components()).isEmpty();
  }

  @Test
  void aChannelThatSharesNothingWithTheOthers() {
    double[] common = random.doubles(SAMPLES, -10, 10).toArray();
    IntStream.range(0, COUNT)
        .filter(row -> row != ODD)
        .forEach(row -> Arrays.setAll(x[row], t -> (x[row][t] + common[t]) / 6));
    spreadSizes();
    assertThat(channels()).containsExactly(ODD);
  }

  @Test
  void aSlowChannelOrComponentByItsHurstExponent() {
    addSine(ODD, 8, 3);
    spreadSizes();
    assertThat(channels()).containsExactly(ODD);
    assertThat(components()).containsExactly(ODD);
  }

  @Test
  void aComponentOnOneElectrodeByItsSpatialKurtosis() {
    patterns.set(ODD, 3, 100);
    assertThat(components()).containsExactly(ODD);
  }

  @ParameterizedTest
  @CsvSource({
    "20, true",
    "25, true",
    "38, true",
    "43, true",
    "14, false",
    "31, false",
    "50, false"
  })
  void theSlopeCompares36To45HzWith18To27(double hertz, boolean found) {
    // Rhythms of many sizes, outside both bands, keep the other statistics from seeing the line.
    IntStream.range(0, COUNT).forEach(row -> addSine(row, 8, row));
    addSine(ODD, hertz, 2);
    assertThat(components()).isEqualTo(found ? new int[] {ODD} : new int[0]);
  }

  @Test
  void aSteepComponentByItsMedianGradient() {
    scale(ODD, 2);
    assertThat(components()).containsExactly(ODD);
  }

  @Test
  void aSlowDriftIsNoGradient() {
    addSine(ODD, 0.1, 3);
    assertThat(components()).isEmpty();
  }

  @Test
  void theHurstExponentOfASineComesFromTheGainsOfTheTwoDifferences() {
    // At w radians a sample they are 2 sin(w/2), and 4 cos(w/2) sin w.
    double w = 0.7;
    double ratio = 2 * Math.sin(w) / Math.tan(w / 2);
    assertThat(
            Outliers.hurst(IntStream.range(0, SAMPLES).mapToDouble(t -> Math.sin(w * t)).toArray()))
        .isCloseTo(Math.log(ratio) / Math.log(2), within(0.002));
  }

  @Test
  void theSourceOfTheFrontChannelWhateverItsSize() {
    spreadSizes();
    scale(0, 0.01);
    assertThat(components(withPositions(c -> c == 0 ? 1 : 0.5))).containsExactly(0);
    assertThat(components(withPositions(c -> c == 19 ? 1 : 0.5))).containsExactly(19);
    assertThat(components(withPositions(c -> c == 0 ? 0 : -1))).as("no eyes near").isEmpty();
  }

  @Test
  void aComponentThatIsLargeInTheMarks() {
    IntStream.range(0, 64).forEach(t -> x[ODD][t] *= 3);
    spreadSizes();
    Marks marks =
        Marks.of(
            List.of(new Mark(0, 64, Mark.Kind.ARTIFACT), new Mark(64, SAMPLES, Mark.Kind.CLEAN)));
    assertThat(components()).isEmpty();
    assertThat(components(TestRecordings.of(x).withMarks(marks))).containsExactly(ODD);
  }
}
