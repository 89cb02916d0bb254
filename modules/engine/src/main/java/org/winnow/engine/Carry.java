package org.winnow.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Method;
import org.winnow.api.method.Transform;

/**
 * Does to the truth and the resting EEG what a preparation step did to the recording. Otherwise
 * what a filter takes from the EEG would count against every later method.
 */
final class Carry {
  private static final int BLOCK = 1 << 14;

  /**
   * Shares of the energy by which two runs may disagree: of their difference, and of the signal.
   */
  private static final double OF_DIFFERENCE = 1e-6;

  private static final double OF_SIGNAL = 1e-11;

  private final Recording input;
  private final Recording output;
  private final @Nullable Dropouts dropouts;
  private final Method method;
  private final StepContext context;

  private Carry(Recording input, Performed performed, Method method, StepContext context) {
    this.input = input.toBuilder().truth(null).build();
    this.output = performed.output();
    this.dropouts = performed.dropouts();
    this.method = method;
    this.context = context;
  }

  /** The step's output, with the companions of {@code input} prepared in the same way. */
  static Recording toCompanions(
      Recording input, Method method, Performed performed, StepContext context) {
    Recording output = performed.output();
    List<Companion> present =
        Arrays.stream(Companion.values()).filter(each -> each.of(input).isPresent()).toList();
    if (present.isEmpty()) {
      return output;
    }
    Carry carry = new Carry(input, performed, method, context);
    Optional<Excerpt> excerpt = Excerpt.find(input, output);
    Recording.Builder prepared = output.toBuilder();
    for (Companion companion : present) {
      Signal signal = companion.of(input).orElseThrow();
      companion.with(
          prepared,
          excerpt
              // Resting EEG has a time of its own, which a crop says nothing about.
              .map(
                  kept -> companion == Companion.TRUTH ? kept.of(signal) : signal.pick(kept.rows()))
              .orElseGet(() -> carry.prepare(companion, signal, performed.decided())));
    }
    return prepared.build();
  }

  private Signal prepare(Companion companion, Signal signal, Performed.@Nullable Decided decided) {
    boolean truth = companion == Companion.TRUTH;
    Recording alone =
        truth
            ? input.toBuilder().signal(signal).build()
            : Recording.builder(signal, input.rate(), input.channels()).build();
    Dropouts like = truth ? dropouts : null;
    Recording prepared =
        decided == null
            ? Performed.of(alone, method, like, context).output()
            : decided.apply(alone, like, context);
    boolean same =
        truth
            ? Reshaping.haveOneShape(output, prepared)
            : Reshaping.haveOneMontage(output, prepared);
    if (same && decided == null) {
      Signal twin = truth ? signal : Stitched.repeated(signal, input.signal().samples());
      same =
          (truth ? Optional.of(prepared.signal()) : rerun(twin))
              .filter(result -> isAffine(twin, result) || isLocal(twin, result))
              .isPresent();
    }
    if (!same) {
      throw new InputException(
          "It decides from the data, and would decide otherwise on the "
              + companion.noun()
              + ", which could then not be compared with the recording. Leave out the step or the "
              + companion.noun()
              + ". Its author can mend this by implementing "
              + (method instanceof Transform ? "Decider." : "Learner."));
    }
    return prepared.signal();
  }

  /** One fixed filter takes the mean of two signals to the mean of their results. */
  private boolean isAffine(Signal twin, Signal twinResult) {
    return rerun(new Mean(input.signal(), twin))
        .filter(
            result ->
                agree(result, new Mean(output.signal(), twinResult), twinResult, output.span()))
        .isPresent();
  }

  /** A step that looks only at nearby samples treats each half of a splice as it did before. */
  private boolean isLocal(Signal twin, Signal twinResult) {
    long middle = (twin.samples() + 1) / 2;
    long samples = twinResult.samples();
    return rerun(
            new Stitched(
                List.of(
                    input.signal().crop(new Span(0, middle)),
                    twin.crop(new Span(middle, twin.samples())))))
        .filter(
            result ->
                agree(result, output.signal(), twinResult, new Span(0, samples * 2 / 5))
                    && agree(result, twinResult, twinResult, new Span(samples * 3 / 5, samples)))
        .isPresent();
  }

  /** What the step makes of other samples, if that has the shape of its output. */
  private Optional<Signal> rerun(Signal signal) {
    return Optional.of(
            Performed.of(input.toBuilder().signal(signal).build(), method, dropouts, context)
                .output())
        .filter(result -> Reshaping.haveOneShape(result, output))
        .map(Recording::signal);
  }

  private boolean agree(Signal actual, Signal expected, Signal twinResult, Span span) {
    return energy(actual.minus(expected), span)
        <= OF_DIFFERENCE * energy(output.signal().minus(twinResult), span)
            + OF_SIGNAL * energy(output.signal(), span);
  }

  private double energy(Signal signal, Span span) {
    int[] rows = output.goodEeg();
    return context
        .map(
            rows.length,
            c -> {
              double sum = 0;
              for (Span block : span.blocks(BLOCK)) {
                for (double value : signal.read(rows[c], block)) {
                  sum += Double.isFinite(value) ? value * value : 0;
                }
              }
              return sum;
            })
        .stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }

  private record Mean(Signal a, Signal b) implements Signal {
    @Override
    public int channels() {
      return a.channels();
    }

    @Override
    public long samples() {
      return a.samples();
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int length) {
      a.read(channel, from, into, offset, length);
      double[] other = b.read(channel, new Span(from, from + length));
      for (int t = 0; t < length; t++) {
        into[offset + t] = (into[offset + t] + other[t]) / 2;
      }
    }
  }
}
