package org.winnow.evaluation.study;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.engine.Step;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.evoked.Response;
import org.winnow.evaluation.scores.Evoked;

/** The keys of a plan that ask for evoked scores. */
final class PlanEvoked {
  private static final String EVENT = "evoked";
  private static final String AGAINST = "evoked-against";
  private static final String WINDOW = "evoked-window";
  private static final String CHANNELS = "evoked-channels";

  private PlanEvoked() {}

  /** {@code scoring} with the plan's response. A window or channels may be a list, or text. */
  static Scoring addTo(Scoring scoring, PlanNode root) {
    Optional<PlanNode> any =
        Stream.of(WINDOW, EVENT, AGAINST, CHANNELS)
            .flatMap(key -> root.get(key).stream())
            .findFirst();
    if (any.isEmpty()) {
      return scoring;
    }
    Step settings =
        Evoked.settings(
            root.get(EVENT).map(PlanNode::text).orElse(""),
            root.get(AGAINST).map(PlanNode::text).orElse(""),
            joined(root, WINDOW),
            joined(root, CHANNELS));
    try {
      if (Response.of(settings::text).isEmpty()) {
        throw new InputException("The evoked keys are empty. Fill them in.");
      }
    } catch (InputException e) {
      throw any.get().error(String.valueOf(e.getMessage()).replaceAll("\\(--([a-z-]+)", "($1:"));
    }
    return scoring.with(settings);
  }

  private static String joined(PlanNode root, String key) {
    return root.list(key).stream().map(PlanNode::text).collect(Collectors.joining(","));
  }
}
