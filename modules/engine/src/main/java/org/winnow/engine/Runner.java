package org.winnow.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.Transform;
import org.winnow.api.score.Score;
import org.winnow.api.score.Scorer;

/** Runs methods on recordings. */
public final class Runner {
  private static final Runner SHARED =
      new Runner(
          Math.max(
              1, Integer.getInteger("winnow.threads", Runtime.getRuntime().availableProcessors())));

  private final Supervisor supervisor;

  /** A runner with threads of its own. They end when idle. */
  public Runner(int threads) {
    this.supervisor = new Supervisor(threads);
  }

  /** The runner with a thread per core, or as many as the property {@code winnow.threads} says. */
  public static Runner shared() {
    return SHARED;
  }

  /**
   * Runs a chain. Throws {@link InputException} if a step cannot use its input, {@link
   * MethodFailure} if a method is at fault, and {@link CancellationException} if it was cancelled.
   */
  public Result run(Recording input, Chain chain, Monitor monitor) {
    Recording current = input;
    Recording baseline = input;
    List<Result> stages = new ArrayList<>();
    requireFits(input, chain, monitor);
    for (Step step : chain.steps()) {
      Method method = Methods.get(step.method());
      Result result = run(current, method, step, monitor);
      current = result.output();
      baseline = Methods.startsAfresh(method) ? current : baseline;
      stages.add(result);
    }
    return Result.ofStages(chain.label(), baseline, current, stages);
  }

  /**
   * Past a transform the number of channels is not known yet, and each step answers in its turn.
   */
  private void requireFits(Recording input, Chain chain, Monitor monitor) {
    for (Step step : chain.steps()) {
      Method method = Methods.get(step.method());
      try {
        method.requireFits(
            input.goodEeg().length,
            supervisor.context(method.info(step.parameters()), step, monitor));
      } catch (InputException e) {
        throw new InputException(method.info().name() + ": " + e.getMessage(), e);
      } catch (RuntimeException | LinkageError e) {
        // The step's own run meets the fault again, and reports it.
        return;
      }
      if (method instanceof Transform) {
        return;
      }
    }
  }

  /** Runs one method, which need not be installed, with the parameters of {@code step}. */
  public Result run(Recording input, Method method, Step step, Monitor monitor) {
    MethodInfo info = method.info(step.parameters());
    StepContext context = supervisor.context(info, step, monitor);
    if (info.runsPrograms() && !monitor.permits(step)) {
      throw new InputException(
          info.name()
              + ": It runs a program, and was not allowed to. Run it again, and agree if you trust"
              + " it.");
    }
    context.progress(0);
    long start = System.nanoTime();
    Performed performed =
        supervisor.call(context, () -> Performed.of(input, method, null, context));
    Provenance provenance = context.provenance(method, (System.nanoTime() - start) / 1e9);

    StepContext aside = context.aside();
    Recording output =
        supervisor.call(
            aside,
            () ->
                Experiment.describe(
                    input,
                    info.role() == MethodInfo.Role.PREPARATION
                        ? Carry.toCompanions(input, method, performed, aside)
                        : performed.output(),
                    method,
                    provenance));
    context.progress(1);
    return new Result(
        step.label(), Methods.startsAfresh(method) ? output : input, output, List.of(provenance));
  }

  /**
   * What a step that learns from {@code source} makes of {@code input}. Empty if its method is no
   * {@link Learner}, or if dropouts leave the two with other channels.
   *
   * @param shared where {@link RunContext#shared} keeps its values between such calls
   */
  public Optional<Signal> transfer(
      Recording source,
      Recording input,
      Step step,
      ConcurrentMap<Object, Object> shared,
      Monitor monitor) {
    return withLearner(
        step,
        monitor,
        (learner, context) -> {
          context.share(shared);
          return Cleaning.transfer(source, input, learner, context);
        });
  }

  /**
   * What the filter that {@code step} learnt, as {@code fitted} records, makes of {@code input}.
   */
  Optional<Signal> reapply(Provenance fitted, Recording input, Step step, Monitor monitor) {
    return withLearner(
        step, monitor, (learner, context) -> Cleaning.reapply(fitted, input, learner, context));
  }

  private Optional<Signal> withLearner(
      Step step, Monitor monitor, BiFunction<Learner, StepContext, Optional<Signal>> work) {
    if (!(Methods.get(step.method()) instanceof Learner learner) || learner.info().runsPrograms()) {
      return Optional.empty();
    }
    StepContext context = supervisor.context(learner.info(step.parameters()), step, monitor);
    return supervisor.call(context, () -> work.apply(learner, context));
  }

  /** Asks one scorer, which can be cancelled like a method and throws as {@link #run} does. */
  public Scorers.Scored score(Result result, Scorer scorer, Step settings, Monitor monitor) {
    ScorerContext context =
        new ScorerContext(scorer, settings, result, this, supervisor.workers(), monitor);
    List<Score> scores =
        supervisor.call(
            context,
            () ->
                List.copyOf(
                    scorer.score(
                        References.unscored(Masked.of(result, context), result), context)));
    return new Scorers.Scored(scores, context.warnings(), context.diagnostics());
  }

  /** Does work of the host's own, which can be cancelled and throws as {@link #run} does. */
  public <T> T call(String name, Monitor monitor, Function<RunContext, T> work) {
    StepContext context =
        supervisor.context(
            MethodInfo.of("host", name, MethodInfo.Role.DETECTION, ""), new Step("host"), monitor);
    return supervisor.call(context, () -> work.apply(context));
  }

  /** The runner's threads, for the host's own work that nobody cancels. */
  StepContext plainContext() {
    return supervisor.context(
        MethodInfo.of("host", "Winnow", MethodInfo.Role.DETECTION, ""),
        new Step("host"),
        Monitor.SILENT);
  }
}
