package org.winnow.workbench.browser;

import java.util.List;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Cause;
import org.winnow.engine.Findings;
import org.winnow.engine.MarkCauses;
import org.winnow.engine.workspace.Dataset;

/**
 * What the browser shows at one moment.
 *
 * @param dataset the node whose marks and channels an edit goes to
 * @param recording the recording whose channels and time the axes show
 * @param marks the marks as they are now, in that recording's samples
 * @param causes why a detector made them
 * @param findings what the node's own step found, in that recording's samples
 */
record Scene(
    Dataset dataset,
    Recording recording,
    Marks marks,
    MarkCauses causes,
    Findings findings,
    List<TraceLayer> layers,
    Page page) {
  /** The time of a sample, in seconds. */
  double time(long sample) {
    return sample / recording.rate();
  }

  /** The sample nearest to a time, inside the recording. */
  long sample(double time) {
    return Math.max(0, Math.min(recording.signal().samples(), Math.round(time * recording.rate())));
  }

  /** What raised a mark, strongest first. */
  List<Cause> behind(Mark mark) {
    return causes.behind(mark, recording);
  }

  /** Whether stepping stops at a mark: at a clean one only if most of it was found. */
  boolean isStop(Mark mark) {
    return mark.kind() != Mark.Kind.CLEAN
        || 2
                * Spans.length(
                    Spans.union(
                        findings.in(mark.span()).stream()
                            .map(each -> each.span().intersect(mark.span()))
                            .toList()))
            > mark.span().length();
  }

  /** The samples on the page. */
  Span visible() {
    return new Span(sample(page.start()), sample(page.start() + page.seconds()));
  }
}
