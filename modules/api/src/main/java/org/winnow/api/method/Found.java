package org.winnow.api.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.winnow.api.Span;

/**
 * Something that a {@link Cleaner} found, and whether it took it out. The host offers these as
 * marks to review.
 *
 * @param span in samples
 * @param kind what it was taken for, as lower-case words joined by hyphens, such as {@code eye}
 */
public record Found(Span span, String kind, boolean removed) {
  private static final String ID = "found-";
  private static final String UNIT = "start, end, removed";

  public Found {
    Parameter.requireId(kind);
  }

  /** What a cleaner gives to {@link RunContext#report}: a table for each kind. */
  public static List<Diagnostic> diagnostics(List<Found> all) {
    return all.stream()
        .map(Found::kind)
        .distinct()
        .map(
            kind ->
                new Diagnostic(
                    ID + kind,
                    UNIT,
                    all.stream()
                        .filter(each -> each.kind.equals(kind))
                        .map(
                            each ->
                                new double[] {
                                  (double) each.span.start(),
                                  (double) each.span.end(),
                                  each.removed ? 1 : 0
                                })
                        .toArray(double[][]::new)))
        .toList();
  }

  /** What a step reported, in the order of time and in the samples that it was given. */
  public static List<Found> reportedBy(Provenance step) {
    return step.diagnostics().stream()
        .filter(table -> table.id().startsWith(ID) && table.unit().equals(UNIT))
        .flatMap(
            table ->
                Arrays.stream(table.rows())
                    .map(
                        row ->
                            new Found(
                                new Span((long) row[0], (long) row[1]),
                                table.id().substring(ID.length()),
                                row[2] > 0)))
        .sorted(Comparator.comparingLong(each -> each.span.start()))
        .toList();
  }
}
