package org.winnow.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.winnow.api.method.Method;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;

/** Reads back from a result what ran for it. A stage is the result of one step. */
public final class Stages {
  private Stages() {}

  /** The stages between the result's input and its output. */
  public static List<Result> of(Result result) {
    List<Result> stages = result.stages();
    int last =
        IntStream.range(0, stages.size())
            .filter(i -> method(stages.get(i)).filter(Methods::startsAfresh).isPresent())
            .max()
            .orElse(-1);
    return stages.subList(last + 1, stages.size());
  }

  /** The stage's method, if it is installed. */
  public static Optional<Method> method(Result stage) {
    return Methods.find(stage.steps().get(0).method());
  }

  /** The stage's step, without the parameters that were at their defaults. */
  public static Step step(Result stage) {
    Provenance ran = stage.steps().get(0);
    return new Step(ran.method(), ran.settings()).withoutDefaults();
  }

  /** The steps between the result's input and its output. */
  public static Chain chain(Result result) {
    return new Chain(of(result).stream().map(Stages::step).toList());
  }
}
