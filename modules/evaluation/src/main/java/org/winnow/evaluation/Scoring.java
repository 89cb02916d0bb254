package org.winnow.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.winnow.api.InputException;
import org.winnow.api.method.Result;
import org.winnow.api.score.Scorer;
import org.winnow.engine.MethodFailure;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.engine.Scorers;
import org.winnow.engine.Step;

/**
 * How results are scored, in the window, the commands and studies alike.
 *
 * @param settings those of the scorers that are not at their defaults, by id
 * @param heldOut whether a learner is also scored on time that it did not learn from
 */
public record Scoring(Map<String, Step> settings, boolean heldOut) {
  public static final Scoring DEFAULT = new Scoring(Map.of(), true);

  /** What each scorer gave at each setting, for as long as the result lives. */
  private static final Map<Result, Map<Object, Scorers.Scored>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  public Scoring {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** With more settings for a scorer. Throws {@link InputException} if it does not take them. */
  public Scoring with(Step more) {
    Map<String, String> parameters = new TreeMap<>(settings(more.method()).parameters());
    parameters.putAll(more.parameters());
    Map<String, Step> all = new TreeMap<>(settings);
    all.put(more.method(), Scorers.checked(new Step(more.method(), parameters)));
    return new Scoring(all, heldOut);
  }

  /** The same, with held-out scores or without. */
  public Scoring withHeldOut(boolean wanted) {
    return new Scoring(settings, wanted);
  }

  /** The settings of the scorer with this id. */
  public Step settings(String scorer) {
    return settings.getOrDefault(scorer, new Step(scorer));
  }

  /** Every score. */
  public Scores all(Result result, Monitor monitor) {
    return score(result, true, monitor);
  }

  /** The scores that need no step to run again, and any others that are known already. */
  public Scores quick(Result result, Monitor monitor) {
    return score(result, false, monitor);
  }

  private Scores score(Result result, boolean rerun, Monitor monitor) {
    Map<Object, Scorers.Scored> known =
        KNOWN.computeIfAbsent(result, any -> new ConcurrentHashMap<>());
    List<Scorer> scorers = Scorers.all();
    List<Optional<Scorers.Scored>> parts = new ArrayList<>();
    for (Scorer scorer : scorers) {
      parts.add(
          recall(
              known,
              key(scorer),
              rerun || !scorer.reruns(),
              () -> ask(scorer, result, monitor.part(0, 2))));
    }
    boolean trained = HeldOut.learns(result);
    if (trained && heldOut) {
      List<Scorer> twins = scorers.stream().filter(HeldOut::applies).toList();
      Optional<Scorers.Scored> unseen =
          recall(
              known,
              twins.stream().map(this::key).toList(),
              rerun,
              () ->
                  HeldOut.of(
                      result,
                      joined ->
                          twins.stream()
                              .map(scorer -> ask(scorer, joined, monitor.part(1, 2)))
                              .toList(),
                      monitor.part(1, 2)));
      parts.add(unseen);
      trained = unseen.filter(HeldOut::learntNothing).isEmpty();
    }
    List<Scorers.Scored> found = parts.stream().flatMap(Optional::stream).toList();
    return new Scores(
        result,
        found.stream().flatMap(part -> part.scores().stream()).toList(),
        found.stream().flatMap(part -> part.warnings().stream()).distinct().toList(),
        found.stream().flatMap(part -> part.diagnostics().stream()).toList(),
        trained,
        found.size() < parts.size());
  }

  private Object key(Scorer scorer) {
    return List.of(scorer, settings(scorer.id()));
  }

  private static Optional<Scorers.Scored> recall(
      Map<Object, Scorers.Scored> known,
      Object key,
      boolean compute,
      Supplier<Scorers.Scored> work) {
    if (compute && !known.containsKey(key)) {
      known.put(key, work.get());
    }
    return Optional.ofNullable(known.get(key));
  }

  /** A scorer that fails leaves a note, and the others alone. */
  private Scorers.Scored ask(Scorer scorer, Result result, Monitor monitor) {
    try {
      return Runner.shared().score(result, scorer, settings(scorer.id()), monitor);
    } catch (InputException | MethodFailure e) {
      return Scorers.Scored.note(result.label() + " lacks some scores. " + e.getMessage());
    }
  }
}
