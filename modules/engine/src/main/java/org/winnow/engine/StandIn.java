package org.winnow.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.winnow.api.InputException;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/**
 * Makes up samples for a channel's holes, so that a method can clean the other channels there. They
 * are what its neighbours predict, plus what those left unexplained at another time: without that
 * the data would lose rank, and look unusually clean. They never reach the output.
 */
final class StandIn {
  private static final int PIECE = 256;
  private static final int PIECES = 64;
  private static final int NEIGHBOURS = 8;
  private static final int SWEEPS = 100;
  private static final double RIDGE = 1.0001;

  private final Signal signal;
  private final Coverage coverage;

  /** Some time in which every channel is whole, less the means: channels × samples. */
  private final double[][] training;

  private final double[] means;
  private final Map<Integer, double[]> products = new HashMap<>();

  private StandIn(Signal signal, Coverage coverage, List<Span> whole) {
    this.signal = signal;
    this.coverage = coverage;
    List<Span> pieces = whole.stream().flatMap(span -> span.blocks(PIECE).stream()).toList();
    int every = (int) Math.max(1, Spans.length(whole) / (PIECE * PIECES));
    Signal sample =
        new Stitched(
            IntStream.range(0, pieces.size())
                .filter(i -> i % every == 0)
                .mapToObj(i -> signal.crop(pieces.get(i)))
                .toList());
    training = sample.read(new Span(0, sample.samples()));
    means =
        Arrays.stream(training)
            .mapToDouble(row -> Arrays.stream(row).average().orElseThrow())
            .toArray();
    for (int c = 0; c < means.length; c++) {
      double[] row = training[c];
      double mean = means[c];
      Arrays.setAll(row, t -> row[t] - mean);
    }
  }

  /** {@code signal}, whose channels are the coverage's rows, with its holes filled. */
  static Signal fill(Signal signal, Coverage coverage) {
    if (coverage.holes().stream().allMatch(List::isEmpty)) {
      return signal;
    }
    List<Span> whole =
        Spans.subtract(List.of(new Span(0, signal.samples())), coverage.incomplete());
    if (whole.isEmpty()) {
      throw new InputException(
          "At no time do all the channels hold a signal. Mark those with NaN or flat stretches"
              + " bad.");
    }
    StandIn standIn = new StandIn(signal, coverage, whole);
    return Patched.of(
        signal, c -> coverage.holes().get(c).stream().map(hole -> standIn.patch(c, hole)).toList());
  }

  private Patched.Patch patch(int channel, Span hole) {
    Span reach =
        new Span(hole.start() - 1, hole.end() + 1).intersect(new Span(0, signal.samples()));
    int[] on =
        IntStream.range(0, means.length)
            .filter(
                c ->
                    c != channel && products(c)[c] > 0 && !overlaps(coverage.holes().get(c), reach))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    c -> -Math.abs(products(channel)[c]) / Math.sqrt(products(c)[c])))
            .limit(NEIGHBOURS)
            .mapToInt(Integer::intValue)
            .toArray();
    double[] weights = regress(channel, on);
    double[] x = new double[reach.size()];
    int length = training[0].length;
    int donor = (int) (reach.start() % length);
    Arrays.setAll(x, t -> means[channel] + training[channel][(donor + t) % length]);
    for (int k = 0; k < on.length; k++) {
      double[] now = signal.read(on[k], reach);
      for (int t = 0; t < x.length; t++) {
        x[t] += weights[k] * (now[t] - means[on[k]] - training[on[k]][(donor + t) % length]);
      }
    }
    // A step at either end would look like an artifact.
    double before = misfit(channel, hole.start() - 1, reach, x);
    double after = misfit(channel, hole.end(), reach, x);
    Arrays.setAll(x, t -> x[t] + before + (after - before) * t / Math.max(1, x.length - 1));
    return new Patched.Patch(
        hole,
        (from, into, offset, count) ->
            System.arraycopy(x, (int) (from - reach.start()), into, offset, count));
  }

  private double misfit(int channel, long sample, Span reach, double[] made) {
    Span one = new Span(sample, sample + 1);
    return reach.contains(sample) && !overlaps(coverage.gaps(), one)
        ? signal.read(channel, one)[0] - made[(int) (sample - reach.start())]
        : 0;
  }

  private static boolean overlaps(List<Span> sorted, Span span) {
    return Collections.binarySearch(
            sorted, span, (a, b) -> a.end() <= b.start() ? -1 : b.end() <= a.start() ? 1 : 0)
        >= 0;
  }

  /** Least squares by Gauss–Seidel, which needs no library and minds no loss of rank. */
  private double[] regress(int channel, int[] on) {
    double[] weights = new double[on.length];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = 0; k < on.length; k++) {
        double[] row = products(on[k]);
        double rest = row[channel];
        for (int j = 0; j < on.length; j++) {
          rest -= j == k ? 0 : row[on[j]] * weights[j];
        }
        weights[k] = rest / (RIDGE * row[on[k]]);
      }
    }
    return weights;
  }

  /** One row of the training time's scatter matrix. */
  private double[] products(int channel) {
    return products.computeIfAbsent(
        channel,
        c ->
            Arrays.stream(training)
                .mapToDouble(
                    other -> {
                      double sum = 0;
                      for (int t = 0; t < other.length; t++) {
                        sum += other[t] * training[c][t];
                      }
                      return sum;
                    })
                .toArray());
  }
}
