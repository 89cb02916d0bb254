package org.winnow.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.winnow.api.InputException;
import org.winnow.api.method.MethodInfo;

/** Steps, each run on what the one before gave. */
public record Chain(List<Step> steps) {
  /** Does nothing. Written {@code none}. */
  public static final Chain NONE = new Chain(List.of());

  public Chain {
    steps = List.copyOf(steps);
  }

  /** A chain of one step. */
  public Chain(Step step) {
    this(List.of(step));
  }

  /** Reads steps joined by {@code +}, and checks them against the installed methods. */
  public static Chain parse(String text) {
    return parse(text, step -> step);
  }

  /** The same for a chain that names its files relative to {@code folder}. */
  public static Chain parse(String text, Path folder) {
    return parse(text, step -> step.relativeTo(folder));
  }

  private static Chain parse(String text, UnaryOperator<Step> place) {
    if (text.strip().equals("none")) {
      return NONE;
    }
    Chain chain =
        new Chain(ChainSyntax.split(text, '+').stream().map(Step::parse).map(place).toList());
    chain.steps.forEach(Step::resolve);
    return chain;
  }

  /** Whether any step's method has this role. */
  public boolean has(MethodInfo.Role role) {
    return steps.stream()
        .anyMatch(
            step ->
                Methods.find(step.method())
                    .filter(method -> method.info().role() == role)
                    .isPresent());
  }

  /**
   * Throws {@link InputException} if a step changes the shape after artifacts were removed. Input
   * and output then have nothing in common to subtract.
   */
  public void requireRemovedSignal() {
    for (int i = 1; i < steps.size(); i++) {
      if (Methods.startsAfresh(Methods.get(steps.get(i).method()))
          && new Chain(steps.subList(0, i)).has(MethodInfo.Role.ARTIFACT_REMOVAL)) {
        throw new InputException(
            "In "
                + this
                + ", "
                + steps.get(i).method()
                + " comes after the cleaning and makes a new recording, so Winnow cannot work out"
                + " what was removed. Put that step first.");
      }
    }
  }

  /** The methods' names, and the parameters that were set. */
  public String label() {
    return steps.isEmpty()
        ? "No cleaning"
        : steps.stream().map(Step::label).collect(Collectors.joining(" → "));
  }

  /** The chain as it is written on the command line. */
  @Override
  public String toString() {
    return steps.isEmpty()
        ? "none"
        : steps.stream().map(Step::toString).collect(Collectors.joining("+"));
  }

  /** The files that the steps' parameters name. */
  public List<Path> files() {
    return steps.stream()
        .flatMap(step -> step.files(Methods.get(step.method()).info()).values().stream())
        .toList();
  }
}
