package org.winnow.evaluation.checkup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;

/** Finds channels that carry the same signal, by their electrical distance. */
final class Bridges {
  /** Under this distance two channels are the same: they differ by 3% of their amplitude. */
  private static final double SAME = 5e-4;

  /** Up to this one they may be bridged, or just close on a dense cap. */
  private static final double ALIKE = 0.01;

  /** Either way, they must be this many times closer than a channel usually is to its nearest. */
  private static final double CLOSER = 20;

  private Bridges() {}

  /** A finding for each group among the {@code sound} channels. */
  static List<Finding> find(Recording eeg, List<Period> periods, int[] sound) {
    double[][] distance = new double[sound.length][sound.length];
    for (int i = 0; i < sound.length; i++) {
      for (int j = 0; j < i; j++) {
        int a = sound[i];
        int b = sound[j];
        distance[i][j] =
            Period.median(periods.stream().mapToDouble(period -> period.distance(a, b)));
        distance[j][i] = distance[i][j];
      }
    }
    double usual =
        Period.median(
            Arrays.stream(distance)
                .mapToDouble(row -> Arrays.stream(row).filter(d -> d >= SAME).min().orElse(1)));
    double limit = Math.min(ALIKE, usual / CLOSER);
    List<Finding> findings = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < sound.length; first++) {
      if (seen.get(first)) {
        continue;
      }
      seen.set(first);
      List<Integer> group = new ArrayList<>(List.of(first));
      double least = limit;
      for (int next = 0; next < group.size(); next++) {
        for (int other = seen.nextClearBit(0);
            other < sound.length;
            other = seen.nextClearBit(other + 1)) {
          if (distance[group.get(next)][other] < limit) {
            least = Math.min(least, distance[group.get(next)][other]);
            seen.set(other);
            group.add(other);
          }
        }
      }
      if (group.size() > 1) {
        findings.add(
            describe(eeg, periods, group.stream().map(i -> sound[i]).toList(), limit, least));
      }
    }
    return findings;
  }

  private static Finding describe(
      Recording eeg, List<Period> periods, List<Integer> group, double limit, double least) {
    List<String> names = group.stream().sorted().map(c -> eeg.channels().get(c).name()).toList();
    List<Span> spans =
        Spans.union(
            periods.stream()
                .filter(period -> period.distance(group.get(0), group.get(1)) < limit)
                .map(period -> period.span)
                .toList());
    return new Finding(
        Finding.Kind.BRIDGED,
        least < SAME ? Finding.Severity.WARNING : Finding.Severity.NOTE,
        names,
        spans,
        String.join(", ", names.subList(0, names.size() - 1))
            + " and "
            + names.get(names.size() - 1)
            + (least < SAME
                ? " are bridged: they carry the same signal "
                : " may be bridged: they carry nearly the same signal ")
            + Finding.when(spans, eeg)
            + ".",
        Map.of("distance", Math.max(0, least)));
  }
}
