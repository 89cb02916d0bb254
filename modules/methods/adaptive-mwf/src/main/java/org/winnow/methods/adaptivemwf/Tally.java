package org.winnow.methods.adaptivemwf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Found;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Moments;

/** Adds up how much of each {@link Kind} went or stayed, and puts that in words. */
final class Tally {
  /**
   * A row per kind: its % of the recording's power, its episodes, their seconds, and 1 if it went.
   */
  static final String TOTALS = "kinds";

  /** A row per kind: the RMS over all channels, in equal parts of the time. */
  static final String COURSES = "kinds-over-time";

  private static final String EXAMINED = "episodes";
  private static final int COLUMNS = 400;

  /**
   * It warns if what it did not recognise is this share of all that went, in this many episodes.
   */
  private static final double MUCH_OF_REMOVED = 0.25;

  private static final int MANY_EPISODES = 3;

  /** Or this % of the recording's power. */
  private static final double MUCH_PERCENT = 5;

  /** A kind is listed among an episode's findings if it has this share of its energy. */
  private static final double NOTABLE = 0.1;

  private final Recording eeg;
  private final Spare spare;
  private final double[][] energy;
  private final List<Found> found = new ArrayList<>();
  private int examined;
  private int sparedInMarks;

  Tally(Recording eeg, Spare spare) {
    this.eeg = eeg;
    this.spare = spare;
    energy = new double[Kind.values().length][(int) Math.min(COLUMNS, eeg.signal().samples())];
  }

  private int column(long sample) {
    return (int) (sample * energy[0].length / eeg.signal().samples());
  }

  /** Lists an episode, from its energy by {@link Kind}. */
  void list(Episode episode, double[] sums) {
    examined++;
    List<Kind> notable =
        Arrays.stream(Kind.values())
            .filter(kind -> sums[kind.row] > NOTABLE * Arrays.stream(sums).sum())
            .toList();
    notable.forEach(
        kind -> found.add(new Found(episode.faded(eeg.rate()), kind.id(), !spare.covers(kind))));
    sparedInMarks +=
        episode.marked() && !notable.isEmpty() && spare.covers(Kind.largest(sums)) ? 1 : 0;
  }

  /** Counts what went or stayed over {@code span}: channels × samples, in µV. */
  void add(Kind kind, Span span, DMatrixRMaj artifact) {
    double[] sums = new double[artifact.numCols];
    for (int first = 0; first < artifact.data.length; first += sums.length) {
      for (int t = 0; t < sums.length; t++) {
        sums[t] += artifact.data[first + t] * artifact.data[first + t];
      }
    }
    for (int t = 0; t < sums.length; t++) {
      energy[kind.row][column(span.start() + t)] += sums[t];
    }
  }

  void report(RunContext context) {
    Signal signal = eeg.signal();
    double all =
        signal.samples()
            * Moments.ofChannels(signal, context).stream().mapToDouble(Moments::variance).sum();
    List<Found> joined = new ArrayList<>();
    double[][] totals = new double[energy.length][];
    for (Kind kind : Kind.values()) {
      List<Span> spans =
          Spans.union(
              found.stream()
                  .filter(each -> each.kind().equals(kind.id()))
                  .map(Found::span)
                  .toList());
      spans.forEach(span -> joined.add(new Found(span, kind.id(), !spare.covers(kind))));
      totals[kind.row] =
          new double[] {
            100 * Arrays.stream(energy[kind.row]).sum() / all,
            spans.size(),
            Spans.length(spans) / eeg.rate(),
            spare.covers(kind) ? 0 : 1
          };
    }
    double values = signal.channels() * (double) signal.samples() / energy[0].length;
    context.report(new Diagnostic(TOTALS, "", totals));
    context.report(new Diagnostic(EXAMINED, "", new double[] {examined}));
    context.report(
        new Diagnostic(
            COURSES,
            "µV",
            Arrays.stream(energy)
                .map(row -> Arrays.stream(row).map(sum -> Math.sqrt(sum / values)).toArray())
                .toArray(double[][]::new)));
    Found.diagnostics(joined).forEach(context::report);
    warn(totals, context);
  }

  private void warn(double[][] totals, RunContext context) {
    double removed = Arrays.stream(totals).mapToDouble(row -> row[0] * row[3]).sum();
    double[] unknown = new double[4];
    Stream.of(Kind.RHYTHMIC, Kind.UNRECOGNISED)
        .map(kind -> totals[kind.row])
        .forEach(row -> Vectors.add(unknown, row[3], row));
    if (unknown[0] >= MUCH_PERCENT
        || (unknown[0] > MUCH_OF_REMOVED * removed && unknown[1] >= MANY_EPISODES)) {
      context.warn(
          "Much of what it removed was not recognised as an artifact: "
              + amount(unknown)
              + ". That may be movement, but also"
              + " K-complexes, spikes or a seizure. To keep it, set spare=unrecognised.");
    }
    if (sparedInMarks > 0) {
      context.warn(
          "It spared most of "
              + sparedInMarks
              + (sparedInMarks == 1 ? " marked stretch" : " marked stretches")
              + ", which may be brain activity. To remove that too, set spare=nothing.");
    }
  }

  /** What went and what stayed; empty for a result of the first release, which did not tell. */
  static Optional<String> outcome(Provenance step) {
    return step.diagnostic(TOTALS)
        .map(Diagnostic::rows)
        .map(
            totals -> {
              String removed = list(totals, 1);
              String spared = list(totals, 0);
              if (removed.isEmpty() && spared.isEmpty()) {
                return "It removed nothing. "
                    + why((int) step.diagnostic(EXAMINED).orElseThrow().row(0)[0]);
              }
              return (removed.isEmpty() ? "It removed nothing." : "Removed: " + removed + ".")
                  + (spared.isEmpty() ? "" : " Spared: " + spared + ".");
            });
  }

  private static String why(int examined) {
    return (examined == 0
            ? "No time stood out from the rest."
            : "Of the "
                + examined
                + (examined == 1 ? " stretch" : " stretches")
                + " that it examined, none was far enough above the rest of the recording.")
        + " An artifact that is there most of the time counts as EEG.";
  }

  private static String list(double[][] totals, int went) {
    return Arrays.stream(Kind.values())
        .filter(kind -> totals[kind.row][3] == went && totals[kind.row][0] > 0)
        .map(kind -> kind.id() + ", " + amount(totals[kind.row]))
        .collect(Collectors.joining("; "));
  }

  private static String amount(double[] row) {
    return (row[0] < 0.05 ? "under 0.1" : Numbers.rounded(row[0], 1))
        + "% of the power"
        + (row[1] == 0 ? "" : " in " + (int) row[1] + (row[1] == 1 ? " stretch" : " stretches"));
  }
}
