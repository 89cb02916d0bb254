package org.winnow.engine;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Result;
import org.winnow.api.score.ScoreContext;
import org.winnow.api.score.Scorer;

/** The host's side of one scorer on one result. */
final class ScorerContext extends StepContext implements ScoreContext {
  private final Scorer scorer;
  private final Result result;
  private final Runner runner;

  ScorerContext(
      Scorer scorer,
      Step settings,
      Result result,
      Runner runner,
      Workers workers,
      Monitor monitor) {
    super(Scorers.info(scorer), settings, workers, monitor);
    this.scorer = scorer;
    this.result = result;
    this.runner = runner;
  }

  @Override
  public Signal rerun(Recording input) {
    return runner.run(unmasked(input), Stages.chain(result), shown()).output().signal();
  }

  @Override
  public Optional<Signal> rerun(Recording input, Recording source) {
    List<Step> steps = Stages.chain(result).steps();
    return steps.size() == 1
        ? runner.transfer(
            unmasked(source), unmasked(input), steps.get(0), new ConcurrentHashMap<>(), shown())
        : Optional.empty();
  }

  @Override
  public Optional<Signal> reapply(Recording input) {
    List<Step> steps = Stages.chain(result).steps();
    return steps.size() == 1
        ? runner.reapply(
            result.steps().get(result.steps().size() - 1), unmasked(input), steps.get(0), shown())
        : Optional.empty();
  }

  private Recording unmasked(Recording input) {
    if (!scorer.reruns()) {
      throw new IllegalStateException("it asked for a rerun, and its reruns() says false");
    }
    return Masked.unmask(References.restored(input, result), result, this).toBuilder()
        .truth(null)
        .build();
  }

  private Monitor shown() {
    return monitor.relabelled(
        (activity, done) -> {
          checkCancelled();
          monitor.progress(activity + ", for " + scorer.id().replace('-', ' '), done);
        });
  }

  /** A scorer was never asked for signs of life, and is silent while it waits for a rerun. */
  @Override
  long lastSignOfLife() {
    return System.nanoTime();
  }
}
