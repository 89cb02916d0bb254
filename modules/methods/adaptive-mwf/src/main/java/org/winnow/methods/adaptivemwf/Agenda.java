package org.winnow.methods.adaptivemwf;

import java.util.ArrayList;
import java.util.List;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/**
 * The episodes of a recording, from its marks and the search's scores, and the clean time between
 * them.
 */
final class Agenda {
  private static final double CLEAN_SECONDS = 240;
  private static final double PIECE_SECONDS = 2;
  private static final int LEAST_PIECES = 8;

  private final double rate;
  private final List<Span> open;
  private final List<Episode> episodes = new ArrayList<>();
  private final List<Episode> gaps = new ArrayList<>();

  Agenda(Recording eeg, List<Search.Scored> segments, double threshold, AdaptiveMwf.Scope scope) {
    rate = eeg.rate();
    Marks marks = eeg.marks();
    List<Span> artifact = marks.artifact();
    open =
        switch (scope) {
          case EVERYWHERE ->
              Spans.subtract(
                  List.of(eeg.span()),
                  Spans.subtract(
                      Spans.union(
                          marks.list().stream()
                              .filter(
                                  mark ->
                                      mark.kind() == Mark.Kind.CLEAN
                                          || mark.kind() == Mark.Kind.RESTING)
                              .map(Mark::span)
                              .toList()),
                      marks.ignored()));
          case UNREVIEWED -> Spans.subtract(List.of(eeg.span()), marks.clean());
        };
    int fade = Episode.fade(rate);
    for (Search.Scored scored : segments) {
      Span segment = scored.segment();
      List<Span> marked = Episode.within(artifact, segment);
      List<Span> found = scored.above(threshold);
      episodes.addAll(
          Episode.of(segment, marked, Spans.intersect(found, Episode.within(open, segment)), rate));
      // An artifact that the marks missed is left in, but must not be learnt as EEG.
      List<Span> quiet = Spans.subtract(List.of(segment), Episode.withFades(marked, found, rate));
      quiet.stream()
          .filter(span -> span.length() >= 4L * fade)
          .forEach(
              span ->
                  gaps.add(
                      new Episode(
                          new Span(span.start() + fade, span.end() - fade),
                          segment,
                          quiet,
                          false)));
    }
  }

  /** Those of a segment of one sample have no spectrum, and are left out. */
  List<Episode> episodes() {
    return episodes.stream().filter(episode -> episode.segment().length() > 1).toList();
  }

  /** The time in which artifacts may be sought. */
  List<Span> open() {
    return open;
  }

  double cleanSeconds() {
    return gaps.stream().mapToLong(gap -> gap.span().length()).sum() / rate;
  }

  /** Up to four minutes of clean time, spread over the recording, in pieces of up to 2 s. */
  List<Episode> cleanPieces() {
    double longest = Math.max(1, rate * Math.min(PIECE_SECONDS, cleanSeconds() / LEAST_PIECES));
    List<Episode> pieces =
        gaps.stream()
            .flatMap(
                gap ->
                    Episode.evenParts(gap.span(), longest).stream()
                        .map(span -> new Episode(span, gap.segment(), gap.quiet(), false)))
            .toList();
    return Vectors.spread(pieces, (int) Math.ceil(pieces.size() * CLEAN_SECONDS / cleanSeconds()));
  }
}
