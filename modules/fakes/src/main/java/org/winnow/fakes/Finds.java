package org.winnow.fakes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Found;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;

/**
 * A cleaner that reports what it finds, for a test to install. In the time of the source, it finds
 * an eye in 2–4 s, muscle in 3–4.5 s and in 12–13 s, and a rhythm in 10–15 s. It spares the rhythm,
 * and zeroes the others unless the marks call their time clean.
 */
public final class Finds extends Fake implements Cleaner {
  public Finds() {
    super(
        MethodInfo.Role.ARTIFACT_REMOVAL,
        info -> info.withNeeds(MethodInfo.Need.MARKS).withParameters(Parameter.USE_MARKS));
  }

  @Override
  public Signal clean(Recording eeg, RunContext context) {
    List<Span> clean = context.get(Parameter.USE_MARKS) ? eeg.marks().clean() : List.of();
    List<Found> found =
        Stream.of(
                new Found(seconds(2, 4, eeg), "eye", true),
                new Found(seconds(3, 4.5, eeg), "muscle", true),
                new Found(seconds(10, 15, eeg), "rhythmic", false),
                new Found(seconds(12, 13, eeg), "muscle", true))
            .filter(each -> !Spans.subtract(List.of(each.span()), clean).isEmpty())
            .toList();
    Found.diagnostics(found).forEach(context::report);
    double[][] x = samples(eeg);
    for (Span span : found.stream().filter(Found::removed).map(Found::span).toList()) {
      Arrays.stream(x).forEach(row -> Arrays.fill(row, (int) span.start(), (int) span.end(), 0));
    }
    return Signal.of(x);
  }

  private static Span seconds(double from, double to, Recording eeg) {
    return new Span(
            Math.round((from - eeg.startTime()) * eeg.rate()),
            Math.round((to - eeg.startTime()) * eeg.rate()))
        .intersect(eeg.span());
  }
}
