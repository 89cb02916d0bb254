package org.winnow.methods.adaptivemwf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Matrices;

/**
 * One run of a filter over one recording: first its episodes, and then the eyes at all other times.
 */
final class Removal {
  private static final int BLOCK = 1 << 14;
  private static final double FOLLOWED_SECONDS = 20;

  /** Following the eyes may miss an episode's own estimate by this share, and by what is slight. */
  private static final double MISSED = 0.03;

  /**
   * Where only what is recognised may go, the eyes are followed so long around each episode of
   * theirs.
   */
  private static final double TAIL_SECONDS = 1.5;

  /** Of the energy that clean EEG has in the same time. */
  private static final double SLIGHT = 0.5;

  private final AdaptiveFilter filter;
  private final Recording eeg;
  private final RunContext context;
  private final SignalBuffer cleaned;
  private final GainRecord gains;
  private final Tally tally;
  private final @Nullable EyeSources sources;

  /** The variance of clean EEG, summed over the channels. */
  private final double eegPower;

  /**
   * The episodes whose eyes are left to be followed, and those in which something else would leak
   * in.
   */
  private final List<Episode> followed = new ArrayList<>();

  private final List<Span> closed = new ArrayList<>();

  private Removal(AdaptiveFilter filter, Recording eeg, RunContext context) {
    this.filter = filter;
    this.eeg = eeg;
    this.context = context;
    Signal signal = eeg.signal();
    cleaned = context.newBuffer(signal.channels(), signal.samples());
    List<Span> blocks = eeg.span().blocks(BLOCK);
    context.forEach(
        blocks.size(),
        i ->
            IntStream.range(0, signal.channels())
                .forEach(
                    c -> cleaned.write(c, blocks.get(i).start(), signal.read(c, blocks.get(i)))));
    gains = new GainRecord(signal.samples(), filter.recurring().size(), filter.clean().size());
    tally = new Tally(eeg, filter.spare());
    sources =
        filter.eyes().areKnown()
            ? new EyeSources(eeg, filter.eyes().patterns(), filter.clean())
            : null;
    Octaves octaves = new Octaves(eeg.rate());
    eegPower =
        IntStream.range(0, octaves.count())
            .mapToDouble(b -> filter.clean().get(b).power() * octaves.share(b))
            .sum();
  }

  static Signal of(AdaptiveFilter filter, Recording eeg, Agenda agenda, RunContext context) {
    Removal removal = new Removal(filter, eeg, context);
    Examiner examiner = new Examiner(eeg, filter.clean(), filter.eyes(), filter.ratio());
    Blocks.inOrder(
        context,
        agenda.episodes(),
        episode -> examiner.examine(episode, filter.recurring(), filter.modes(), context),
        removal::remove);
    if (removal.sources != null) {
      removal.followEyes(removal.sources, agenda.open());
    }
    removal.gains.report(context);
    removal.tally.report(context);
    return removal.cleaned;
  }

  private void remove(Episode episode, Map<Part, Kind> kinds) {
    if (isSlight(episode, kinds)) {
      kinds.values().removeIf(Kind.UNRECOGNISED::equals);
    }
    Set<Part> eyes = leftToFollow(episode, kinds);
    Span span = episode.faded(eeg.rate());
    List<DMatrixRMaj> going = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<Estimate.Course> courses =
          courses(kinds, part -> kinds.get(part) == kind && !eyes.contains(part));
      if (!courses.isEmpty()) {
        DMatrixRMaj artifact = Estimate.artifact(courses);
        tally.add(kind, span, artifact);
        if (!filter.spare().covers(kind)) {
          going.add(artifact);
        }
      }
    }
    going.stream()
        .reduce((a, b) -> CommonOps_DDRM.add(a, b, null))
        .ifPresent(sum -> subtract(sum, span));
    gains.add(
        span, courses(kinds, part -> !filter.spare().covers(requireNonNull(kinds.get(part)))));
    tally.list(episode, Classifier.energies(kinds));
    context.progress(
        AdaptiveFilter.LEARNT + (1 - AdaptiveFilter.LEARNT) * span.end() / eeg.signal().samples());
  }

  /**
   * What is unrecognised, seen once and smaller than the EEG is more likely brain than a nuisance.
   */
  private boolean isSlight(Episode episode, Map<Part, Kind> kinds) {
    List<Part> unknown =
        kinds.keySet().stream().filter(part -> kinds.get(part) == Kind.UNRECOGNISED).toList();
    return filter.spare() != Spare.NOTHING
        && !episode.marked()
        && unknown.stream().allMatch(part -> part.mode.kind() == Pursuit.OWN)
        && energy(unknown) < slight(episode);
  }

  private static List<Estimate.Course> courses(Map<Part, Kind> kinds, Predicate<Part> wanted) {
    return kinds.keySet().stream().filter(wanted).flatMap(part -> part.courses.stream()).toList();
  }

  /**
   * The slow parts of the eyes, if following would take those and little else, and spare the same.
   */
  private Set<Part> leftToFollow(Episode episode, Map<Part, Kind> kinds) {
    List<Part> slow = kinds.keySet().stream().filter(part -> !part.fast).toList();
    if (sources == null || slow.isEmpty()) {
      return Set.of();
    }
    Set<Part> eyes =
        slow.stream().filter(part -> kinds.get(part) == Kind.EYE).collect(Collectors.toSet());
    double missed = 0;
    for (Part part : slow) {
      for (Estimate.Course course : part.courses) {
        double[] wrong = sources.taken(course.band(), course.pattern());
        Vectors.add(wrong, eyes.contains(part) ? -1 : 0, course.pattern());
        missed += Vectors.dot(wrong, wrong) * Vectors.dot(course.removed(), course.removed());
      }
    }
    if (eyes.isEmpty()
        || missed > MISSED * energy(slow) + slight(episode)
        || slow.stream().anyMatch(part -> filter.spare().covers(requireNonNull(kinds.get(part))))) {
      closed.add(episode.span());
      return Set.of();
    }
    followed.add(episode);
    return eyes;
  }

  /** An energy that is small beside the EEG's in an episode, in µV². */
  private double slight(Episode episode) {
    return SLIGHT * eegPower * episode.faded(eeg.rate()).length();
  }

  private static double energy(List<Part> parts) {
    return parts.stream().mapToDouble(part -> part.energy).sum();
  }

  /** {@code open} is the time in which artifacts may be sought. */
  private void followEyes(EyeSources sources, List<Span> open) {
    double rate = eeg.rate();
    int fade = Episode.fade(rate);
    long tail = Math.round(TAIL_SECONDS * rate);
    List<Span> sought =
        filter.spare() == Spare.UNRECOGNISED
            ? Spans.intersect(
                open,
                Spans.union(
                    followed.stream()
                        .map(each -> new Span(each.span().start() - tail, each.span().end() + tail))
                        .toList()))
            : open;
    List<Span> allowed =
        Spans.subtract(
                Spans.union(
                    Stream.concat(sought.stream(), followed.stream().map(each -> each.faded(rate)))
                        .toList()),
                Spans.union(closed))
            .stream()
            // Between two parts of a long episode there is only their cross-fade.
            .filter(span -> span.length() > fade)
            .toList();
    int block =
        Episode.powerOfTwo((FOLLOWED_SECONDS + 2 * EyeSources.MARGIN_SECONDS) * rate)
            - (int) ((2 * EyeSources.MARGIN_SECONDS + 1) * rate);
    Blocks.inOrder(
        context,
        Blocks.of(eeg.segments(), block).stream()
            .filter(span -> span.length() > 1 && !Episode.within(allowed, span).isEmpty())
            .toList(),
        span -> {
          Span segment = eeg.segmentAt(span.start());
          DMatrixRMaj artifact = filter.eyes().artifact(sources, span, segment, rate);
          CommonOps_DDRM.multCols(artifact, gate(allowed, span, segment, fade));
          return artifact;
        },
        (span, artifact) -> {
          subtract(artifact, span);
          tally.add(Kind.EYE, span, artifact);
        });
  }

  /** 1 in the {@code allowed} time, which fades in and out as an episode does beside it. */
  private static double[] gate(List<Span> allowed, Span span, Span segment, int fade) {
    double[] gate = new double[span.size()];
    for (Span each :
        Episode.within(
            allowed, new Span(span.start() - fade, span.end() + fade).intersect(segment))) {

      for (long t = Math.max(span.start(), each.start());
          t < Math.min(span.end(), each.end());
          t++) {
        gate[(int) (t - span.start())] =
            Episode.ramp(
                Math.min(
                    each.start() == segment.start() ? fade : t - each.start(),
                    each.end() == segment.end() ? fade : each.end() - 1 - t),
                fade);
      }
    }
    return gate;
  }

  private void subtract(DMatrixRMaj artifact, Span span) {
    for (int c = 0; c < artifact.numRows; c++) {
      double[] samples = cleaned.read(c, span);
      Vectors.add(samples, -1, Matrices.row(artifact, c));
      cleaned.write(c, span.start(), samples);
    }
  }
}
