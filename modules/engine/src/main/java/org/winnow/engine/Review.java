package org.winnow.engine;

import java.util.ArrayList;
import java.util.List;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Detector;

/** Turns a detector's findings into marks: what it did not flag, it has found clean. */
final class Review {
  private static final double ALMOST_ALL = 0.8;

  private Review() {}

  static Recording of(Recording input, Detector detector, StepContext context) {
    Screened screened = Screened.of(input, detector, null, context);
    Recording eeg = screened.eeg;
    List<Span> all = Spans.subtract(List.of(eeg.span()), screened.coverage.gaps());
    List<Span> artifact = Spans.intersect(Spans.union(detector.detect(eeg, context)), all);
    double share = Spans.length(artifact) / (double) Spans.length(all);
    if (artifact.isEmpty()) {
      context.warn("No artifact was found.");
    } else if (share > ALMOST_ALL) {
      context.warn(
          Math.round(100 * share)
              + "% of the recording was flagged, which leaves little to compare with. Look for a"
              + " bad channel, or raise the threshold.");
    }
    List<Mark> marks = new ArrayList<>();
    eeg.marks().list().stream()
        .filter(mark -> mark.kind() == Mark.Kind.IGNORE || mark.kind() == Mark.Kind.RESTING)
        .forEach(marks::add);
    artifact.forEach(span -> marks.add(new Mark(span, Mark.Kind.ARTIFACT)));
    Spans.subtract(all, artifact).forEach(span -> marks.add(new Mark(span, Mark.Kind.CLEAN)));
    return input.withMarks(Marks.of(marks));
  }
}
