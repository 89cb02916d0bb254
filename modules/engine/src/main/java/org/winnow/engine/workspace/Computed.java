package org.winnow.engine.workspace;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.engine.Findings;
import org.winnow.engine.MarkCauses;

/** A node's last attempt and the user's corrections, and the result that follows from them. */
final class Computed {
  static final Computed NOTHING = new Computed(null, null);

  final @Nullable Attempt attempt;
  final @Nullable Corrections corrections;

  /** What {@link #result} last gave, and for which marks: the same again is the same object. */
  private @Nullable Result derived;

  private Marks derivedFor = Marks.NONE;

  private @Nullable MarkCauses causes;
  private @Nullable Findings findings;

  Computed(@Nullable Attempt attempt, @Nullable Corrections corrections) {
    this.attempt = attempt;
    this.corrections = corrections;
  }

  boolean succeeded() {
    return attempt != null && attempt.result() != null;
  }

  /** Of the marks as the step made them, before any correction. */
  synchronized MarkCauses causes() {
    if (causes == null) {
      causes =
          attempt == null || attempt.result() == null
              ? MarkCauses.NONE
              : MarkCauses.of(attempt.result());
    }
    return causes;
  }

  synchronized Findings findings() {
    if (findings == null) {
      Result result = attempt == null ? null : attempt.result();
      findings = result == null ? Findings.NONE : Findings.of(result, result.output());
    }
    return findings;
  }

  /** The result, with the marks of {@code input} if it is up to date and there is one. */
  synchronized Optional<Result> result(Optional<Recording> input) {
    if (attempt == null || attempt.result() == null) {
      return Optional.empty();
    }
    Recording now = input.orElse(attempt.input());
    if (derived == null || !now.marks().equals(derivedFor)) {
      derivedFor = now.marks();
      Result result = attempt.resultOn(now);
      derived =
          corrections == null
              ? result
              : new Result(
                  result.label(),
                  result.input(),
                  result.output().withMarks(corrections.applyTo(result.output())),
                  result.steps());
    }
    return Optional.of(derived);
  }
}
