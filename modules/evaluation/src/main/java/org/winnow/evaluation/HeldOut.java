package org.winnow.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Result;
import org.winnow.api.method.SignalBuffer;
import org.winnow.api.score.MetricInfo;
import org.winnow.api.score.Score;
import org.winnow.api.score.Scorer;
import org.winnow.engine.Chain;
import org.winnow.engine.MethodFailure;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Scorers;
import org.winnow.engine.Stages;
import org.winnow.engine.Step;
import org.winnow.engine.Storage;

/**
 * Scores on time that the steps did not learn from. Each contiguous fold is cleaned with that fold
 * ignored, and the folds are scored joined.
 */
final class HeldOut {
  /** {@code StackedCovariance} sums in as many parts, which the folds then share. */
  private static final int FOLDS = 5;

  private static final int BLOCK = 1 << 14;

  /** Of a longer recording, a filter is applied only to the fold and so many seconds around it. */
  private static final double LONG_SECONDS = 300;

  private static final double MARGIN_SECONDS = 10;

  private static final Diagnostic LEARNT_NOTHING = new Diagnostic("learnt-nothing", "");

  private HeldOut() {}

  static boolean learns(Result result) {
    return Stages.of(result).stream().anyMatch(HeldOut::stageLearns);
  }

  private static boolean stageLearns(Result stage) {
    return Stages.step(stage).learns();
  }

  /** Whether a scorer may have metrics that can be held out. */
  static boolean applies(Scorer scorer) {
    return !scorer.reruns()
        && (scorer.metrics().isEmpty()
            || scorer.metrics().stream().anyMatch(MetricInfo::canBeHeldOut));
  }

  /** Whether {@link #of} found that the steps do not learn from the marks after all. */
  static boolean learntNothing(Scorers.Scored heldOut) {
    return heldOut.diagnostics().contains(LEARNT_NOTHING);
  }

  /** What {@code score} makes of the joined folds, or the reason why there are none. */
  static Scorers.Scored of(
      Result result, Function<Result, List<Scorers.Scored>> score, Monitor monitor) {
    List<Result> stages =
        Stages.of(result).stream().dropWhile(stage -> !stageLearns(stage)).toList();
    Signal joined;
    try {
      joined = join(stages, monitor);
    } catch (InputException | MethodFailure e) {
      return Scorers.Scored.note(result.label() + " has no held-out scores. " + e.getMessage());
    }
    List<String> notes = new ArrayList<>();
    // A script may or may not learn, and only its behaviour tells.
    if (stages.stream().noneMatch(stage -> Stages.method(stage).orElse(null) instanceof Learner)) {
      if (areEqual(joined, result.output().signal())) {
        return new Scorers.Scored(
            List.of(),
            List.of(
                result.label()
                    + " gives the same with marks withheld, so it has no held-out scores."
                    + " learns=false saves the five runs that showed this."),
            List.of(LEARNT_NOTHING));
      }
      if (areEqual(joined, stages.get(0).input().signal())) {
        notes.add(
            result.label()
                + " removes nothing from time whose marks are withheld. If it only acts on the"
                + " marks, its held-out scores say nothing: set learns=false.");
      }
    }
    List<Scorers.Scored> twins =
        score.apply(
            Result.ofStages(
                result.label(),
                result.input(),
                result.output().toBuilder().signal(joined).build(),
                result.stages()));
    twins.forEach(part -> notes.addAll(part.warnings()));
    return new Scorers.Scored(
        twins.stream()
            .flatMap(part -> part.scores().stream())
            .filter(twin -> Metrics.info(twin.metric()).canBeHeldOut())
            .map(twin -> new Score(Metrics.heldOut(twin.metric()), twin.value(), twin.byChannel()))
            .toList(),
        notes,
        List.of());
  }

  private static Signal join(List<Result> stages, Monitor monitor) {
    Signal input = stages.get(0).input().signal();
    SignalBuffer joined = Storage.allocate(input.channels(), input.samples());
    ConcurrentMap<Object, Object> shared = new ConcurrentHashMap<>();
    for (int k = 0; k < FOLDS; k++) {
      Span fold = new Span(input.samples() * k / FOLDS, input.samples() * (k + 1) / FOLDS);
      Signal cleaned = without(fold, stages, shared, monitor.part(k, FOLDS));
      for (int c = 0; c < cleaned.channels(); c++) {
        for (Span block : fold.blocks(BLOCK)) {
          joined.write(
              c,
              block.start(),
              cleaned.read(c, new Span(block.start() - fold.start(), block.end() - fold.start())));
        }
      }
    }
    return joined;
  }

  /**
   * The stages' output in {@code fold} when they learn nothing from it. The others keep its marks.
   */
  private static Signal without(
      Span fold, List<Result> stages, ConcurrentMap<Object, Object> shared, Monitor monitor) {
    Signal signal = stages.get(0).input().signal();
    List<Result> changing = stages.stream().filter(Result::changesSignal).toList();
    for (Result stage : changing) {
      Recording input = stage.input();
      List<Mark> marks = new ArrayList<>(input.marks().list());
      if (stageLearns(stage)) {
        marks.add(new Mark(fold, Mark.Kind.IGNORE));
      }
      try {
        Recording withheld =
            input.toBuilder().signal(signal).truth(null).marks(Marks.of(marks)).build();
        Monitor shown =
            monitor.relabelled((activity, done) -> monitor.progress(activity + ", held out", done));
        if (changing.size() > 1) {
          // Each fold then has a signal of its own, which a key would keep alive for nothing.
          shared.clear();
        }
        Optional<Signal> alone =
            stage.equals(changing.get(changing.size() - 1)) && input.seconds() > LONG_SECONDS
                ? onFold(withheld, fold, Stages.step(stage), shared, shown)
                : Optional.empty();
        if (alone.isPresent()) {
          return alone.get();
        }
        signal =
            Runner.shared().run(withheld, new Chain(Stages.step(stage)), shown).output().signal();
      } catch (InputException e) {
        throw new InputException(
            "It cannot learn with "
                + Numbers.rounded(fold.start() / input.rate(), 1)
                + " to "
                + Numbers.rounded(fold.end() / input.rate(), 1)
                + " s held out. "
                + e.getMessage(),
            e);
      }
    }
    return signal.crop(fold);
  }

  private static Optional<Signal> onFold(
      Recording whole,
      Span fold,
      Step step,
      ConcurrentMap<Object, Object> shared,
      Monitor monitor) {
    long margin = Math.round(MARGIN_SECONDS * whole.rate());
    Span wider = new Span(fold.start() - margin, fold.end() + margin).intersect(whole.span());
    double start = wider.start() / whole.rate();
    Recording part =
        whole.crop(wider).toBuilder()
            .marks(
                Marks.of(
                    whole.marks().list().stream()
                        .map(
                            mark ->
                                new Mark(
                                    new Span(
                                        mark.span().start() - wider.start(),
                                        mark.span().end() - wider.start()),
                                    mark.kind()))
                        .toList()))
            .events(
                whole.events().stream()
                    .map(event -> new Event(event.onset() - start, event.duration(), event.label()))
                    .toList())
            .build();
    return Runner.shared()
        .transfer(whole, part, step, shared, monitor)
        .map(
            cleaned ->
                cleaned.crop(new Span(fold.start() - wider.start(), fold.end() - wider.start())));
  }

  private static boolean areEqual(Signal stored, Signal other) {
    return Storage.sha256(stored).equals(Storage.sha256(other));
  }
}
