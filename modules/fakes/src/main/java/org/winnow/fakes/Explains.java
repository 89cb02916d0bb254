package org.winnow.fakes;

import java.util.List;
import org.winnow.api.Band;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Cause;
import org.winnow.api.method.Detector;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.RunContext;

/**
 * A detector that gives causes, for a test to install. It marks 2–5 s, for the second channel's
 * slow band in 2–4 s and, more strongly, the third channel's fast band in 3–5 s. It marks 10–11 s
 * for the first channel's slow band, and 14–15 s without saying why.
 */
public final class Explains extends Fake implements Detector {
  public Explains() {
    super(MethodInfo.Role.DETECTION);
  }

  @Override
  public List<Span> detect(Recording eeg, RunContext context) {
    Band slow = Band.between(1, 7);
    Band fast = new Band("fast", 20, Double.POSITIVE_INFINITY);
    List<Channel> channels = eeg.channels();
    List<Cause> causes =
        List.of(
            new Cause(seconds(2, 4, eeg), channels.get(1).name(), slow, 7),
            new Cause(seconds(3, 5, eeg), channels.get(2).name(), fast, 9),
            new Cause(seconds(10, 11, eeg), channels.get(0).name(), slow, 8));
    context.report(Cause.diagnostic(causes, eeg));
    return List.of(seconds(2, 5, eeg), seconds(10, 11, eeg), seconds(14, 15, eeg));
  }

  private static Span seconds(int from, int to, Recording eeg) {
    return new Span(Math.round(from * eeg.rate()), Math.round(to * eeg.rate()));
  }
}
