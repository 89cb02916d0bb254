package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Span;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.RunContext;

/**
 * Keeps the gain over time for the views: the share of the sources' amplitude that was removed, by
 * mode and by band.
 */
final class GainRecord {
  private static final int COLUMNS = 400;

  private final long samples;
  private final int recurring;

  /**
   * Rows for the recurring modes, electrodes and episodes' own patterns, and then for the bands.
   */
  private final double[][] removed;

  private final double[][] whole;
  private final double[] episodes;

  GainRecord(long samples, int recurring, int bands) {
    this.samples = samples;
    this.recurring = recurring;
    this.removed = new double[recurring + 2 + bands][(int) Math.min(COLUMNS, samples)];
    this.whole = new double[removed.length][removed[0].length];
    this.episodes = new double[recurring + 2];
  }

  private int row(Estimate.Course course) {
    int kind = course.mode().kind();
    return kind >= 0 ? kind : kind == Pursuit.ELECTRODE ? recurring : recurring + 1;
  }

  /** The courses that went from the episode with this faded span. */
  void add(Span span, List<Estimate.Course> courses) {
    courses.stream().mapToInt(this::row).distinct().forEach(row -> episodes[row]++);
    int columns = removed[0].length;
    long start = span.start();
    for (Estimate.Course course : courses) {
      double scale = Vectors.dot(course.pattern(), course.pattern());
      for (int t = 0; t < course.removed().length; ) {
        int column = (int) ((start + t) * columns / samples);
        long end =
            Math.min(
                course.removed().length, ((column + 1) * samples + columns - 1) / columns - start);
        double part = 0;
        double all = 0;
        for (; t < end; t++) {
          double value = course.whole()[course.skipped() + t];
          part += course.removed()[t] * value;
          all += value * value;
        }
        for (int row : new int[] {row(course), episodes.length + course.band()}) {
          removed[row][column] += scale * part;
          whole[row][column] += scale * all;
        }
      }
    }
  }

  void report(RunContext context) {
    double[][] gains =
        IntStream.range(0, removed.length)
            .mapToObj(
                row ->
                    IntStream.range(0, removed[row].length)
                        .mapToDouble(
                            x ->
                                whole[row][x] > 0
                                    ? Math.max(0, Math.min(1, removed[row][x] / whole[row][x]))
                                    : 0)
                        .toArray())
            .toArray(double[][]::new);
    context.report(new Diagnostic("episodes-by-mode", "", episodes));
    context.report(new Diagnostic("gain-by-mode", "", Arrays.copyOf(gains, episodes.length)));
    context.report(
        new Diagnostic(
            "gain-by-band", "", Arrays.copyOfRange(gains, episodes.length, gains.length)));
  }
}
