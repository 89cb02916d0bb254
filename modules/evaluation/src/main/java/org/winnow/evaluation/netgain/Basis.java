package org.winnow.evaluation.netgain;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Moments;

/** What the estimates of all methods on one input share, so that they can be compared in pairs. */
final class Basis {
  /** The noise's amplitude as a share of the EEG's. */
  private static final double STEP = 0.3;

  private static final int NOISES_KEPT = 4;
  private static SoftReference<@Nullable Basis> last = new SoftReference<>(null);

  final Recording input;
  final Division division;

  /** The clean time that the noise is made of, and that bands are measured in. */
  final List<Span> stretches;

  /** The mean of each good EEG channel in clean time, which is neither EEG nor artifact. */
  final double[] means;

  private final Map<List<Integer>, Noise> noises = new ConcurrentHashMap<>();

  private Basis(Recording input, RunContext context) {
    this.input = input;
    division = Division.of(input, context);
    stretches =
        Division.evenly(
            Blocks.of(division.stretches(), (int) (Sample.LONGEST / 10 * input.rate())),
            Sample.LONGEST * input.rate());
    means = meansOf(input.signal(), context);
  }

  static Basis of(Recording input, RunContext context) {
    Basis known = last.get();
    if (known == null || !key(known.input).equals(key(input))) {
      known = new Basis(input.toBuilder().truth(null).build(), context);
      last = new SoftReference<>(known);
    }
    return known;
  }

  private static Object key(Recording input) {
    return List.of(
        input.signal(),
        input.channels(),
        input.marks(),
        input.boundaries(),
        input.rate(),
        input.events(),
        input.restingEeg());
  }

  double[] meansOf(Signal signal, RunContext context) {
    int[] rows = input.goodEeg();
    return context
        .map(rows.length, c -> Moments.of(signal, rows[c], division.clean()).mean())
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  Noise noise(int draw, RunContext context) {
    if (noises.size() > NOISES_KEPT) {
      noises.clear();
    }
    return noises.computeIfAbsent(
        List.of(context.get(Parameter.SEED), draw),
        any ->
            new Noise(
                input,
                stretches,
                means,
                Math.min(input.signal().samples(), (long) (Sample.LONGEST * input.rate())),
                STEP,
                context.random(draw),
                context));
  }
}
