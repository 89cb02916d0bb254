package org.winnow.evaluation.netgain;

import java.util.Optional;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Result;
import org.winnow.api.score.ScoreContext;
import org.winnow.engine.References;
import org.winnow.engine.Stages;
import org.winnow.engine.Step;

/** Runs a result's steps again with noise, on as little time as gives a fair answer. */
final class Reruns {
  /** The noise over the {@link #sample}, and by how much it changed the output there. */
  record Run(Signal noise, Signal change) {}

  final Sample sample;

  private final Recording input;
  private final Recording references;
  private final ScoreContext context;

  /** The output over the sample, without noise. */
  private final Signal plain;

  /** Whether a learner learns from the whole recording, and cleans only the sample. */
  private final boolean transfers;

  Reruns(Result result, Basis basis, ScoreContext context) {
    this.context = context;
    input = basis.input;
    references = References.given(result);
    boolean learns = Stages.chain(result).steps().stream().anyMatch(Step::learns);
    Optional<Sample> part =
        input.seconds() > Sample.LONGEST
            ? Optional.of(Sample.of(input, basis.division))
            : Optional.empty();
    // What a learner would learn from a sample says little about what it learnt from the whole.
    Optional<Signal> onPart =
        part.flatMap(
            some ->
                learns
                    ? context
                        .reapply(some.recording())
                        .or(() -> context.rerun(some.recording(), input))
                    : Optional.of(context.rerun(some.recording())));
    transfers = learns && onPart.isPresent();
    sample = onPart.isPresent() ? part.orElseThrow() : Sample.whole(input, basis.division);
    plain = onPart.orElse(result.output().signal());
  }

  Run with(Noise drawn) {
    Recording given = transfers ? input : sample.recording();
    Signal y = given.signal();
    Signal b = drawn.of(y.samples());
    Signal noisy =
        references.channels().isEmpty()
            ? y.minus(b)
            : y.minus(b).minus(drawn.in(references, input, context).crop(given.span()));
    Recording varied = given.toBuilder().signal(noisy).build();
    if (!transfers) {
      return new Run(b, plain.minus(context.rerun(varied)));
    }
    Signal output =
        context
            .rerun(sample.recording().toBuilder().signal(sample.of(noisy)).build(), varied)
            .orElseThrow(
                () -> new InputException("The added noise changed which channels have a signal."));
    return new Run(sample.of(b), plain.minus(output));
  }
}
