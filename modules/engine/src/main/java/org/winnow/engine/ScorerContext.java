package org.winnow.engine;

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
    if (!scorer.reruns()) {
      throw new IllegalStateException("it asked for a rerun, and its reruns() says false");
    }
    return runner
        .run(
            Masked.unmask(References.restored(input, result), result, this).toBuilder()
                .truth(null)
                .build(),
            Stages.chain(result),
            monitor.relabelled(
                (activity, done) -> {
                  checkCancelled();
                  monitor.progress(activity + ", for " + scorer.id().replace('-', ' '), done);
                }))
        .output()
        .signal();
  }

  /** A scorer was never asked for signs of life, and is silent while it waits for a rerun. */
  @Override
  long lastSignOfLife() {
    return System.nanoTime();
  }
}
