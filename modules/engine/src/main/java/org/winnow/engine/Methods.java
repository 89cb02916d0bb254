package org.winnow.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.method.Decider;
import org.winnow.api.method.Extensions;
import org.winnow.api.method.Learner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Transform;

/** The methods installed now. */
public final class Methods {
  private Methods() {}

  /** Every method, in the order their modules ask for. */
  public static List<Method> all() {
    return Extensions.methods();
  }

  /** The method with this id, if it is installed. */
  public static Optional<Method> find(String id) {
    return all().stream().filter(method -> method.info().id().equals(id)).findFirst();
  }

  /** The method with this id, or an {@link InputException} that lists the others. */
  public static Method get(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "No method '"
                        + id
                        + "' is installed. Choose from: "
                        + all().stream()
                            .map(method -> method.info().id())
                            .collect(Collectors.joining(", "))
                        + ". `winnow plugins list` and Tools > Plugins show more to install."));
  }

  /** What a step's method, if it is installed, says that the step decided. */
  public static Optional<String> outcome(Provenance step) {
    try {
      return find(step.method()).flatMap(method -> method.outcome(step));
    } catch (RuntimeException | LinkageError e) {
      // A plugin's fault here must not cost the user the result.
      return Optional.of("It failed to say what it decided: " + e);
    }
  }

  /**
   * What a method is given of the marks. Its result stays up to date while that does not change.
   */
  public static Marks marksFor(Method method, Marks marks) {
    if (method.info().role() == MethodInfo.Role.DETECTION || !method.info().needs().isEmpty()) {
      return marks;
    }
    return method instanceof Learner
            || method instanceof Decider
            || method.info().parameters().contains(Parameter.LEARNS)
        ? Marks.of(marks.ignored().stream().map(span -> new Mark(span, Mark.Kind.IGNORE)).toList())
        : Marks.NONE;
  }

  /**
   * Whether later steps are scored against this method's output, and not against what came before
   * it.
   */
  public static boolean startsAfresh(Method method) {
    MethodInfo.Role role = method.info().role();
    return role == MethodInfo.Role.SIMULATION
        || (role == MethodInfo.Role.PREPARATION && method instanceof Transform);
  }
}
