package org.winnow.methods.ica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.FileIca;
import org.winnow.api.InputException;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Methods;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.numerics.Matrices;
import org.winnow.testkit.TestRecordings;

class FromFileTest {
  /** Two components of three channels. The patterns are an inverse, but not the pseudo-inverse. */
  private static final double[][] FILTERS = {{0, 0.5, 0}, {-1, 2, 0}};

  private static final double[][] PATTERNS = {{4, 2, 6}, {-1, 0, 3}};

  private final FileIca ica = new FileIca(List.of("E3", "E1", "E2"), null, FILTERS);
  private final Recording plain = TestRecordings.withArtifacts(4);
  private final Recording recording = with(ica.with(PATTERNS, List.of(1)));

  private Recording with(FileIca file) {
    return plain.toBuilder().metadata(Metadata.NONE.with(file)).build();
  }

  private static Result run(Recording input, String settings) {
    return Runner.shared().run(input, Chain.parse("ica:from-file=true" + settings), Monitor.SILENT);
  }

  @Test
  void removesTheFlaggedComponentAsEeglabWould() {
    Result result = run(recording, "");
    double[][] x = Matrices.centred(Matrices.read(plain.signal(), plain.span())).get2DData();
    double[][] expected = new double[4][x[0].length];
    Arrays.setAll(expected[2], t -> -(2 * x[0][t] - x[2][t]));
    Arrays.setAll(expected[1], t -> 3 * (2 * x[0][t] - x[2][t]));
    assertThat(TestRecordings.relativeError(result.removed(), Signal.of(expected)))
        .isLessThan(1e-5);
    assertThat(Methods.outcome(result.steps().get(0)).orElseThrow())
        .contains("by the file's flags: 2 (");
    assertThat(result.warnings()).singleElement().asString().endsWith("left as they are: E4.");
  }

  @Test
  void withoutFlagsItChoosesAsForANewIca() {
    assertThat(Methods.outcome(run(with(ica), "").steps().get(0)).orElseThrow())
        .contains("of 2 components", "by the marks");
  }

  @Test
  void patternsThatAreNoInverseAreReplacedWithAWarning() {
    Result result =
        run(with(ica.with(new double[][] {{1, 1, 1}, {1, 2, 3}}, List.of())), ",remove=1");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("not the inverse"));
    assertThat(
            TestRecordings.relativeError(result.removed(), run(with(ica), ",remove=1").removed()))
        .isZero();
  }

  @Test
  void refusesWhatTheIcaWasNotMadeFor() {
    List<Channel> bad = new ArrayList<>(recording.channels());
    bad.set(0, bad.get(0).withBad(true));
    Map.of(
            "came with no ICA", plain,
            "also unmixes E3", recording.pick(0, 1, 3),
            "--good E1", recording.toBuilder().channels(bad).build(),
            "Re-reference after",
                recording.toBuilder()
                    .metadata(recording.metadata().withReference(Metadata.AVERAGE))
                    .build())
        .forEach(
            (words, input) ->
                assertThatThrownBy(() -> run(input, ""))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(words, "from-file=false"));
  }
}
