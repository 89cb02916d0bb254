package org.winnow.api.method;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.winnow.api.Band;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;

/**
 * Why a {@link Detector} marked some time.
 *
 * @param span the marked time that this cause accounts for, in samples
 * @param channel the name of the channel that stood out
 * @param band where it did, or {@link Band#ALL}. Only its edges are kept.
 * @param strength how far it stood out, on any scale that ranks one detector's causes
 */
public record Cause(Span span, String channel, Band band, double strength) {
  private static final String ID = "mark-causes";
  private static final int COLUMNS = 6;

  public Cause {
    if (!Double.isFinite(strength)) {
      throw new IllegalArgumentException("a cause of strength " + strength);
    }
  }

  /**
   * The causes as a detector gives them to {@link RunContext#report}. Each is a row of start and
   * end in samples, the channel's row in {@code eeg}, the band's edges in Hz, and strength.
   *
   * @param eeg the recording that the detector was given
   */
  public static Diagnostic diagnostic(List<Cause> causes, Recording eeg) {
    return new Diagnostic(
        ID, "", causes.stream().map(cause -> cause.row(eeg)).toArray(double[][]::new));
  }

  /** The causes that a step reported, in the samples that it was given; none if it gave none. */
  public static List<Cause> reportedBy(Provenance step) {
    List<double[]> rows =
        step.diagnostics().stream()
            .filter(table -> table.id().equals(ID))
            .flatMap(table -> Arrays.stream(table.rows()))
            .toList();
    // A plugin may have had a table of this name for something else.
    if (!rows.stream().allMatch(row -> isCause(row, step.channels().size()))) {
      return List.of();
    }
    Map<List<Double>, Band> bands = new HashMap<>();
    return rows.stream()
        .map(
            row ->
                new Cause(
                    new Span((long) row[0], (long) row[1]),
                    step.channels().get((int) row[2]),
                    bands.computeIfAbsent(List.of(row[3], row[4]), edges -> named(row[3], row[4])),
                    row[5]))
        .toList();
  }

  private double[] row(Recording eeg) {
    int row =
        eeg.indexOf(channel)
            .orElseThrow(
                () -> new IllegalArgumentException("a cause on the unknown channel " + channel));
    return new double[] {
      (double) span.start(), (double) span.end(), row, band.low(), band.high(), strength
    };
  }

  private static boolean isCause(double[] row, int channels) {
    return row.length == COLUMNS
        && row[0] <= row[1]
        && row[2] >= 0
        && row[2] < channels
        && row[3] >= 0
        && row[4] > row[3]
        && Double.isFinite(row[5]);
  }

  private static Band named(double low, double high) {
    if (Double.isFinite(high)) {
      return Band.between(low, high);
    }
    return low == 0 ? Band.ALL : new Band("above " + Numbers.rounded(low, 2) + " Hz", low, high);
  }
}
