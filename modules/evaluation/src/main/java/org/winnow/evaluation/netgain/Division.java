package org.winnow.evaluation.netgain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Chain;
import org.winnow.engine.Runner;
import org.winnow.evaluation.Protocol;

/**
 * A recording's time, divided into artifacts and clean EEG. It rests on a search of the whole
 * recording as well as on the marks, since an unmarked artifact would count as EEG.
 *
 * @param artifacts each within one segment
 * @param clean in pieces within one segment
 * @param unmarked how many of the artifacts only the search found
 */
record Division(List<Span> artifacts, List<Span> clean, int unmarked, double rate) {
  /** Seconds around a mark that may still hold the artifact's tail. */
  private static final double MARGIN = 0.1;

  private static final int MIN_SECONDS = 30;
  private static final int MIN_CLEAN_SECONDS = 15;
  private static final double MIN_CLEAN_SHARE = 0.2;

  /** Shorter clean pieces, in seconds, say nothing of the EEG's spectrum. */
  private static final double SHORTEST = 0.3;

  static Division of(Recording input, RunContext context) {
    List<Span> usable = Spans.subtract(input.segments(), input.marks().ignored());
    List<Span> given = input.marks().artifact();
    List<Span> spans = new ArrayList<>(given);
    if (Spans.length(usable) >= MIN_SECONDS * input.rate()) {
      spans.addAll(
          Runner.shared()
              .run(
                  input,
                  Chain.parse(Protocol.DEFAULT_DETECTOR),
                  (activity, done) -> context.checkCancelled())
              .output()
              .marks()
              .artifact());
    }
    long margin = Math.round(MARGIN * input.rate());
    List<Span> artifacts =
        Spans.intersect(
            Spans.union(
                Spans.intersect(Spans.union(spans), usable).stream()
                    .map(
                        span ->
                            new Span(span.start() - margin, span.end() + margin)
                                .intersect(input.segmentAt(span.start())))
                    .toList()),
            usable);
    return new Division(
        artifacts,
        Spans.subtract(usable, artifacts),
        (int)
            artifacts.stream()
                .filter(span -> Spans.intersect(given, List.of(span)).isEmpty())
                .count(),
        input.rate());
  }

  /** The clean pieces that noise can be made of. */
  List<Span> stretches() {
    return clean.stream().filter(span -> span.length() >= SHORTEST * rate).toList();
  }

  /** Why the EEG is not known well enough to tell what a method does to it, if it is not. */
  Optional<String> obstacle() {
    double seconds = (Spans.length(clean) + Spans.length(artifacts)) / rate;
    double cleanSeconds = Spans.length(stretches()) / rate;
    if (seconds < MIN_SECONDS) {
      return Optional.of(
          "the recording is too short, with "
              + (int) seconds
              + " s to score where "
              + MIN_SECONDS
              + " s are needed. Use a longer one.");
    }
    if (Spans.length(clean) / rate < MIN_CLEAN_SHARE * seconds) {
      return Optional.of(
          "nearly everything is marked ("
              + Math.round(100 * Spans.length(artifacts) / rate / seconds)
              + "% of the time), so the EEG is not known. Look for a bad channel, or mark less.");
    }
    return cleanSeconds < MIN_CLEAN_SECONDS
        ? Optional.of(
            "there is too little clean time, "
                + (int) cleanSeconds
                + " s where "
                + MIN_CLEAN_SECONDS
                + " s are needed. Use a longer recording.")
        : Optional.empty();
  }

  /** At most about {@code samples} of {@code spans}, spread evenly over them. */
  static List<Span> evenly(List<Span> spans, double samples) {
    double share = samples / Spans.length(spans);
    List<Span> taken = new ArrayList<>();
    double due = 0;
    for (Span span : spans) {
      due += share * span.length();
      if (due >= span.length() / 2.0) {
        taken.add(span);
        due -= span.length();
      }
    }
    return taken;
  }
}
