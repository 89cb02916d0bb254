package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.engine.Chain;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.testkit.TestRecordings;

/** A shift in time that nobody vouches for must not offset the rest of the output. */
class LevelShiftTest {
  private static final int FROM = 22 * TestRecordings.RATE;

  @ParameterizedTest
  @CsvSource({"mwf, false", "mwf, true", "sns, true", "ica, true", "bss-cca, true", "faster, true"})
  void theReviewedOutputStays(String method, boolean ignored) {
    Recording whole = TestRecordings.withArtifacts(8);
    List<Mark> marks = new ArrayList<>();
    whole.marks().artifact().stream()
        .filter(span -> span.end() < FROM)
        .forEach(span -> marks.add(new Mark(span, Mark.Kind.ARTIFACT)));
    if (ignored) {
      marks.add(new Mark(FROM, whole.span().end(), Mark.Kind.IGNORE));
    }
    Recording plain = whole.toBuilder().truth(null).marks(Marks.of(marks)).build();
    Recording shifted =
        TestRecordings.edited(
            plain, x -> Arrays.setAll(x[0], t -> x[0][t] + (t >= FROM + 16 ? 1000 : 0)));
    Signal difference = cleaned(shifted, method).minus(cleaned(plain, method));
    for (double[] channel : difference.read(new Span(0, FROM))) {
      assertThat(Arrays.stream(channel).map(Math::abs).max().orElseThrow()).isLessThan(1);
    }
  }

  private static Signal cleaned(Recording input, String method) {
    return Runner.shared().run(input, Chain.parse(method), Monitor.SILENT).output().signal();
  }
}
