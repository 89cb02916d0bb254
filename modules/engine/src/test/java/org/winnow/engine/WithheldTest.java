package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.testkit.TestRecordings;

class WithheldTest {
  @Property(seed = "1")
  void noIgnoredSampleIsSeenAndEveryOtherKeepsItsPlace(
      @ForAll @net.jqwik.api.constraints.Size(min = 1, max = 6)
          List<@IntRange(max = 90) Integer> starts,
      @ForAll @IntRange(min = 1, max = 16) int length) {
    Marks marks =
        Marks.of(starts.stream().map(at -> new Mark(at, at + length, Mark.Kind.IGNORE)).toList());
    Recording ramp =
        TestRecordings.of(new double[][] {IntStream.range(0, 100).asDoubleStream().toArray()})
            .withMarks(marks);
    double[] seen = Withheld.from(ramp.signal(), marks.ignored()).read(0, ramp.span());
    for (int t = 0; t < seen.length; t++) {
      long here = t;
      long source = (long) seen[t];
      assertThat(marks.ignored()).noneMatch(span -> span.contains(source));
      assertThat(source == t || marks.ignored().stream().anyMatch(span -> span.contains(here)))
          .isTrue();
    }
  }
}
