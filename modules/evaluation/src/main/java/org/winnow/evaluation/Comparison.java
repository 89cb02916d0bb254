package org.winnow.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Companion;
import org.winnow.engine.MarkCauses;
import org.winnow.engine.MethodFailure;
import org.winnow.engine.Methods;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;
import org.winnow.evaluation.checkup.CheckUp;
import org.winnow.evaluation.checkup.Finding;

/**
 * Several chains run on one prepared and marked recording.
 *
 * @param prepared what every chain was given
 * @param detected whether its marks are the default detector's, for want of any
 * @param causes why a detector made those marks
 * @param notes what was assumed on the way, and the warnings of those steps
 * @param warnings those notes that should temper trust in the scores
 * @param scored the chains that ran, with their scores
 * @param failed the chains that did not, with the reason
 */
public record Comparison(
    Recording prepared,
    boolean detected,
    MarkCauses causes,
    List<String> notes,
    List<String> warnings,
    Map<Chain, Scores> scored,
    Map<Chain, String> failed) {
  /**
   * As {@link #prepare}, after a check-up. With no preparation {@code asked} for, its findings
   * decide on one, which leaves the {@code kept} channels in. Those that remain go to {@code warn}.
   */
  public static Comparison checkAndPrepare(
      Recording recording,
      Optional<Chain> asked,
      Set<String> kept,
      Monitor monitor,
      Consumer<String> say,
      Consumer<String> warn) {
    CheckUp checkUp = CheckUp.of(recording, monitor);
    Chain preparation = asked.orElseGet(() -> Protocol.preparation(recording, checkUp, kept));
    Result prepared = Runner.shared().run(recording, preparation, monitor);
    return checked(
        checkUp,
        asked.isEmpty(),
        prepared,
        () ->
            marked(
                recording,
                preparation,
                prepared,
                Detection.ifNeeded(preparation, prepared, monitor),
                say),
        monitor,
        say,
        warn);
  }

  /**
   * What follows a preparation to make marks, which may be nothing.
   *
   * @param causes why the marks of a result were made
   */
  record Detection(Chain chain, Supplier<Result> result, Function<Result, MarkCauses> causes) {
    static Detection ifNeeded(Chain preparation, Result prepared, Monitor monitor) {
      Chain chain = Protocol.detection(preparation, prepared.output());
      return new Detection(
          chain, () -> Runner.shared().run(prepared.output(), chain, monitor), MarkCauses::of);
    }
  }

  /** What {@code marking} gives, with the check-up's say on a preparation that may be the usual. */
  static Comparison checked(
      CheckUp checkUp,
      boolean usual,
      Result prepared,
      Supplier<Comparison> marking,
      Monitor monitor,
      Consumer<String> say,
      Consumer<String> warn) {
    List<String> notes = new ArrayList<>();
    if (usual && Methods.find(Protocol.MAINS).isPresent()) {
      checkUp.muchHum().ifPresent(hum -> notes.add(hum.message() + " It is removed first."));
    }
    notes.forEach(say);
    Comparison ready = marking.get();
    // Any filter may have removed the hum, so it is measured again.
    List<String> left =
        Stream.concat(
                checkUp.unheeded(prepared).stream()
                    .filter(each -> each.kind() != Finding.Kind.MAINS),
                checkUp
                    .muchHum()
                    .flatMap(any -> CheckUp.of(prepared.output(), monitor).muchHum())
                    .stream())
            .map(each -> each.message() + advice(each))
            .toList();
    left.forEach(warn);
    return new Comparison(
        ready.prepared,
        ready.detected,
        ready.causes,
        Stream.of(notes, ready.notes, left).flatMap(List::stream).toList(),
        Stream.concat(ready.warnings.stream(), left.stream()).toList(),
        Map.of(),
        Map.of());
  }

  private static String advice(Finding finding) {
    return finding.severity() != Finding.Severity.FAULT
        ? ""
        : finding.condemnsChannel()
            ? " It was not set aside, and may distort the scores."
            : " That is after the preparation, and may distort the scores.";
  }

  /** Prepares a recording, and detects artifacts if there are no marks. No chain has run yet. */
  public static Comparison prepare(
      Recording recording, Chain preparation, Monitor monitor, Consumer<String> say) {
    Result prepared = Runner.shared().run(recording, preparation, monitor);
    return marked(
        recording, preparation, prepared, Detection.ifNeeded(preparation, prepared, monitor), say);
  }

  static Comparison marked(
      Recording recording,
      Chain preparation,
      Result prepared,
      Detection detection,
      Consumer<String> say) {
    List<String> notes = new ArrayList<>();
    Consumer<String> note = say.andThen(notes::add);
    note.accept(
        preparation.steps().isEmpty()
            ? "The recording was not prepared."
            : "Prepared with "
                + preparation
                + Arrays.stream(Companion.values())
                    .filter(companion -> companion.of(recording).isPresent())
                    .map(companion -> ", and so was the " + companion.noun())
                    .collect(Collectors.joining())
                + ".");
    List<String> warnings = new ArrayList<>(new LinkedHashSet<>(prepared.warnings()));
    warnings.forEach(note);
    Recording input = prepared.output();
    MarkCauses causes = detection.causes.apply(prepared);
    String origin =
        preparation.has(MethodInfo.Role.DETECTION) || preparation.has(MethodInfo.Role.SIMULATION)
            ? "The preparation's marks cover "
            : "The given marks cover ";
    boolean unmarked = !detection.chain.steps().isEmpty();
    if (unmarked) {
      Result detected = detection.result.get();
      detected.warnings().stream()
          .filter(warning -> !warnings.contains(warning))
          .forEach(note.andThen(warnings::add));
      warnings.add("The marks are the default detector's, and nobody has reviewed them.");
      input = detected.output();
      causes = detection.causes.apply(detected);
      origin =
          "No artifact marks were given, so "
              + detection.chain
              + " made some, which nobody has reviewed. They cover ";
    }
    note.accept(origin + describe(input) + ".");
    causes.summary(input).ifPresent(note);
    return new Comparison(input, unmarked, causes, notes, warnings, Map.of(), Map.of());
  }

  /** The scores of the chains that clean, which leaves out {@code none}. */
  public Map<Chain, Scores> methods() {
    Map<Chain, Scores> methods = new LinkedHashMap<>(scored);
    methods.remove(Chain.NONE);
    return methods;
  }

  /** This comparison with more notes. */
  public Comparison withNotes(List<String> more) {
    return new Comparison(
        prepared,
        detected,
        causes,
        Stream.concat(notes.stream(), more.stream()).toList(),
        warnings,
        scored,
        failed);
  }

  /** As the other {@code run}, for a caller that shows nothing until the end. */
  public Comparison run(List<Chain> chains, Scoring scoring, Monitor monitor) {
    return run(
        chains, scoring, monitor, (activity, share, left) -> monitor.progress(activity, share));
  }

  /** Follows a comparison as a whole. */
  public interface Progress {
    /** {@code share} is of all the work, and {@code left} the end of a sentence on its time. */
    void at(String activity, double share, String left);

    /** There are more scores for a verdict, and the {@code awaited} chains have still to run. */
    default void scored(Comparison soFar, List<Chain> awaited) {}
  }

  /** Runs and scores each chain, and no cleaning. One that fails leaves the rest alone. */
  public Comparison run(List<Chain> chains, Scoring scoring, Monitor monitor, Progress progress) {
    List<Chain> methods =
        chains.stream().filter(chain -> !chain.equals(Chain.NONE)).distinct().toList();
    List<Chain> rows = Stream.concat(chains.stream(), Stream.of(Chain.NONE)).distinct().toList();
    Schedule schedule = new Schedule(methods, prepared.seconds(), scoring.heldOut());
    Map<Chain, Result> results = new HashMap<>();
    Map<Chain, Scores> ran = new HashMap<>();
    Map<Chain, String> refused = new HashMap<>();
    for (Schedule.Task task : schedule.tasks()) {
      Chain chain = methods.get(task.method());
      Monitor shown =
          monitor.relabelled(
              (activity, done) -> {
                schedule.at(task, done, System.nanoTime() / 1e9);
                progress.at(
                    schedule.describe(task, chain.label()), schedule.share(), schedule.wording());
              });
      if (refused.containsKey(chain)) {
        continue;
      }
      try {
        shown.progress("", 0);
        if (task.work() == Schedule.Work.RUN) {
          results.put(chain, result(chain, shown));
        } else {
          ran.put(
              chain,
              scoring
                  .withHeldOut(task.work() == Schedule.Work.HOLD_OUT)
                  .all(requireNonNull(results.get(chain)), shown));
        }
      } catch (InputException | MethodFailure e) {
        refused.put(chain, String.valueOf(e.getMessage()));
      }
      List<Chain> awaited =
          methods.stream()
              .filter(each -> !ran.containsKey(each) && !refused.containsKey(each))
              .toList();
      if (task.work() == Schedule.Work.SCORE && !awaited.isEmpty()) {
        progress.scored(with(rows, ran, refused), awaited);
      }
    }
    ran.put(Chain.NONE, score(Chain.NONE, scoring, monitor.relabelled(Monitor.SILENT)));
    return with(rows, ran, refused);
  }

  private Comparison with(List<Chain> order, Map<Chain, Scores> ran, Map<Chain, String> refused) {
    return new Comparison(
        prepared, detected, causes, notes, warnings, inOrder(order, ran), inOrder(order, refused));
  }

  private static <T> Map<Chain, T> inOrder(List<Chain> order, Map<Chain, T> values) {
    Map<Chain, T> sorted = new LinkedHashMap<>();
    order.forEach(
        chain ->
            Optional.ofNullable(values.get(chain)).ifPresent(value -> sorted.put(chain, value)));
    return sorted;
  }

  /** Runs and scores one chain. */
  public Scores score(Chain chain, Scoring scoring, Monitor monitor) {
    return scoring.all(result(chain, monitor), monitor);
  }

  private Result result(Chain chain, Monitor monitor) {
    chain.requireRemovedSignal();
    return Runner.shared().run(prepared, Protocol.asRun(chain, detected), monitor);
  }

  /** How many artifacts are marked, and what share of the time they take. */
  public static String describe(Recording recording) {
    List<Span> artifact = recording.marks().artifact();
    return artifact.size()
        + (artifact.size() == 1 ? " artifact, " : " artifacts, ")
        + Numbers.rounded(100.0 * Spans.length(artifact) / recording.signal().samples(), 1)
        + "% of the time";
  }
}
