package org.winnow.methods.preprocess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Band;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Cause;
import org.winnow.api.method.Detector;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Background;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.ZeroPhaseFilter;

/** Flags time in which a channel's slow or fast power stands far above its own background. */
@ServiceProvider(service = Method.class, position = 1000)
public final class PowerDetector implements Detector {
  private static final Parameter<Double> THRESHOLD =
      Parameter.decimal(
              "threshold",
              6,
              1,
              100,
              "Distance above a channel's background at which it is flagged. Lower marks more.")
          .withUnit("SD");
  private static final Parameter<Double> WINDOW =
      Parameter.decimal("window", 0.25, 0.05, 5, "Time over which power is measured.")
          .withUnit("s");
  private static final Parameter<Double> MARGIN =
      Parameter.decimal("margin", 0.15, 0, 5, "Time added to each side of a mark.").withUnit("s");
  private static final MethodInfo INFO =
      MethodInfo.of(
              "detect",
              "Detect artifacts",
              MethodInfo.Role.DETECTION,
              "Marks time in which any channel has unusual power in 1–7 Hz or above 20 Hz.")
          .withParameters(THRESHOLD, WINDOW, MARGIN);

  private static final int HOPS_PER_WINDOW = 4;
  private static final int MIN_WINDOWS = 8;
  private static final Band SLOW = new Band("slow", 1, 7);
  private static final Band FAST = new Band("fast", 20, Double.POSITIVE_INFINITY);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public List<Span> detect(Recording eeg, RunContext context) {
    double needed = MIN_WINDOWS * context.get(WINDOW);
    if (eeg.seconds() < needed) {
      throw new InputException(
          "The recording is too short to tell artifacts from background: "
              + Numbers.rounded(eeg.seconds(), 2)
              + " s, where "
              + Numbers.rounded(needed, 2)
              + " s are needed. Give marks instead.");
    }
    Map<Band, ZeroPhaseFilter> bands = new LinkedHashMap<>();
    bands.put(SLOW, ZeroPhaseFilter.bandPass(2, SLOW.low(), SLOW.high(), eeg.rate()));
    if (eeg.rate() >= 50) {
      bands.put(FAST, ZeroPhaseFilter.highPass(4, FAST.low(), eeg.rate()));
    } else {
      context.warn(
          "At a rate under 50 Hz muscle artifacts cannot be seen; only slow ones were sought.");
    }
    int hop = (int) Math.max(1, Math.round(context.get(WINDOW) * eeg.rate() / HOPS_PER_WINDOW));
    List<Span> frames = Blocks.of(eeg.segments(), hop);
    boolean[] ignored = ignored(eeg, frames);
    AtomicInteger done = new AtomicInteger();
    List<Excursion> excursions =
        context
            .map(
                eeg.signal().channels(),
                channel -> {
                  List<Excursion> found = new ArrayList<>();
                  bands.forEach(
                      (band, filter) -> {
                        double[] level = levels(eeg, channel, band, filter, hop, frames.size());
                        found.addAll(
                            excursions(level, ignored, context.get(THRESHOLD), channel, band));
                      });
                  context.progress(done.incrementAndGet() / (double) eeg.signal().channels());
                  return found;
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    long margin = Math.round(context.get(MARGIN) * eeg.rate());
    List<Cause> causes =
        Excursion.strongest(excursions, frames.size()).stream()
            .map(
                each -> {
                  Span first = frames.get(each.first());
                  Span last = frames.get(each.last());
                  // A margin stops at a boundary.
                  Span span =
                      new Span(
                          Math.max(first.start() - margin, eeg.segmentAt(first.start()).start()),
                          Math.min(last.end() + margin, eeg.segmentAt(last.start()).end()));
                  return new Cause(
                      span, eeg.channels().get(each.channel()).name(), each.band(), each.peak());
                })
            .toList();
    context.report(Cause.diagnostic(causes, eeg));
    return causes.stream().map(Cause::span).toList();
  }

  private static boolean[] ignored(Recording eeg, List<Span> frames) {
    boolean[] ignored = new boolean[frames.size()];
    List<Span> ignore = eeg.marks().ignored();
    for (int i = 0, next = 0; i < ignored.length; i++) {
      while (next < ignore.size() && ignore.get(next).end() <= frames.get(i).start()) {
        next++;
      }
      ignored[i] = next < ignore.size() && ignore.get(next).start() < frames.get(i).end();
    }
    return ignored;
  }

  private static List<Excursion> excursions(
      double[] level, boolean[] ignored, double threshold, int channel, Band band) {
    Background background =
        Background.of(
            IntStream.range(0, level.length)
                .filter(i -> !ignored[i])
                .mapToDouble(i -> level[i])
                .toArray());
    double limit = background.above(threshold);
    List<Excursion> found = new ArrayList<>();
    int frame = 0;
    while (frame < level.length) {
      int first = frame;
      double peak = 0;
      while (frame < level.length && level[frame] > limit) {
        peak = Math.max(peak, level[frame++]);
      }
      if (frame > first) {
        found.add(
            new Excursion(
                first, frame - 1, channel, band, (peak - background.centre()) / background.sd()));
      }
      frame++;
    }
    return found;
  }

  /** The cube root of the band's power around each frame, which is close to Gaussian for EEG. */
  private static double[] levels(
      Recording eeg, int channel, Band band, ZeroPhaseFilter filter, int hop, int frames) {
    double[] levels = new double[frames];
    int frame = 0;
    long length = (long) HOPS_PER_WINDOW * hop;
    for (Span block : Blocks.of(eeg.segments(), hop * (1 + filter.blockLength() / hop))) {
      Span segment = eeg.segmentAt(block.start());
      Span reach = new Span(block.start() - length, block.end() + length).intersect(segment);
      double[] energy =
          band.equals(SLOW)
              ? new Continued(eeg.signal().crop(segment), eeg.rate())
                  .filtered(
                      filter,
                      channel,
                      new Span(reach.start() - segment.start(), reach.end() - segment.start()))
              : filter.apply(eeg.signal(), channel, reach, segment);
      double sum = 0;
      for (int t = 0; t < energy.length; t++) {
        sum += energy[t] * energy[t];
        energy[t] = sum;
      }
      for (Span each : block.blocks(hop)) {
        Span window = each.centred(length, segment);
        int first = (int) (window.start() - reach.start());
        double before = first == 0 ? 0 : energy[first - 1];
        // A segment shorter than the window would otherwise stand out by chance.
        levels[frame++] = Math.cbrt((energy[first + window.size() - 1] - before) / length);
      }
    }
    return levels;
  }
}
