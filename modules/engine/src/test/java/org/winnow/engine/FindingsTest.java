package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Found;
import org.winnow.fakes.Finds;
import org.winnow.fakes.Installed;
import org.winnow.testkit.TestRecordings;

class FindingsTest {
  @RegisterExtension final Installed installed = new Installed();
  private final Recording input = TestRecordings.withArtifacts(4).withMarks(Marks.NONE);

  @BeforeEach
  void install() {
    installed.add(new Finds());
  }

  private Findings of(String chain) {
    return Findings.of(Runner.shared().run(input, Chain.parse(chain), Monitor.SILENT), input);
  }

  private static Mark mark(double from, double to, Mark.Kind kind) {
    return new Mark(
        Math.round(from * TestRecordings.RATE), Math.round(to * TestRecordings.RATE), kind);
  }

  @Test
  void whatWasRemovedIsArtifactAndTheRestOfWhatWasSparedIsClean() {
    assertThat(of("finds").addTo(Marks.NONE).list())
        .containsExactly(
            mark(2, 4.5, Mark.Kind.ARTIFACT),
            mark(10, 12, Mark.Kind.CLEAN),
            mark(12, 13, Mark.Kind.ARTIFACT),
            mark(13, 15, Mark.Kind.CLEAN));
  }

  @Test
  void stepsOnOtherTimelinesMeetInTheOneShown() {
    Findings findings = of("crop:start=1,end=5+finds+crop:start=2.5+finds+crop:start=1");
    assertThat(findings.list())
        .extracting(each -> each.span().start() / input.rate())
        .containsExactly(2.0, 3.0, 3.5, 3.5);
    Recording slower =
        Recording.builder(input.signal(), input.rate() / 2, input.channels()).build();
    assertThat(
            Findings.of(Runner.shared().run(input, Chain.parse("finds"), Monitor.SILENT), slower)
                .list())
        .startsWith(new Found(new Span(TestRecordings.RATE, 2 * TestRecordings.RATE), "eye", true));
  }

  @Test
  void marksThatWereThereStayAndWin() {
    Marks own =
        Marks.of(List.of(mark(2.125, 4, Mark.Kind.ARTIFACT), mark(11, 16, Mark.Kind.RESTING)));
    Findings findings = of("finds");
    assertThat(findings.addTo(own).list())
        .containsExactly(
            own.list().get(0),
            mark(4, 4.5, Mark.Kind.ARTIFACT),
            mark(10, 11, Mark.Kind.CLEAN),
            own.list().get(1));
    assertThat(findings.addTo(findings.addTo(own))).isEqualTo(findings.addTo(own));
    assertThat(findings.summary(own)).contains("1 artifact", "1 clean", "kept: 2", "leave 1 s");
  }

  @Test
  void itSaysWhenEditsWouldNotReachTheMethod() {
    assertThat(of("highpass+finds+detect").cautions()).isEmpty();
    assertThat(of("finds:use-marks=false").cautions())
        .singleElement()
        .asString()
        .contains("use-marks off");
    assertThat(of("detect:margin=5+finds").cautions())
        .singleElement()
        .asString()
        .contains("detect replaces");
  }
}
