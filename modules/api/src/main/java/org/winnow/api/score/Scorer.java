package org.winnow.api.score;

import java.util.List;
import java.util.Locale;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;

/**
 * Computes scores. Register the class as a service provider of this interface. One instance serves
 * every result, on any thread, so it must keep no state.
 */
public interface Scorer {
  /**
   * The scores that are defined for {@code result}: none, if it lacks the marks or truth they need,
   * or if they need a context.
   */
  List<Score> score(Result result);

  /** What the host calls. Override it for parameters, threads, warnings or reruns. */
  default List<Score> score(Result result, ScoreContext context) {
    return score(result);
  }

  /** The name under which users set the parameters. By default, that of the class with hyphens. */
  default String id() {
    return getClass()
        .getSimpleName()
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-")
        .toLowerCase(Locale.ROOT);
  }

  /** The settings that users may change. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /** The direction, rank and citation of the metrics that it may give. */
  default List<MetricInfo> metrics() {
    return List.of();
  }

  /** Whether it runs the result's steps again. The window then shows the other scores first. */
  default boolean reruns() {
    return false;
  }
}
