package org.winnow.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.engine.Chain;
import org.winnow.engine.Methods;
import org.winnow.engine.Step;

/**
 * What a comparison does when it is told nothing, for the window, the commands and studies: which
 * steps come first, which methods run, and which of them see the marks.
 */
public final class Protocol {
  /** The preparation when none is named. */
  public static final String DEFAULT_PREPARATION = "highpass:hz=1";

  /** The detector when there are no marks. */
  public static final String DEFAULT_DETECTOR = "detect";

  private Protocol() {}

  /** The installed artifact removers that ask to be compared, at their defaults. */
  public static List<Chain> defaultMethods() {
    List<Chain> chains =
        Methods.all().stream()
            .filter(method -> method.info().isInDefaultComparison())
            .map(method -> new Chain(new Step(method.info().id())))
            .toList();
    if (chains.isEmpty()) {
      throw new InputException("No artifact-removal method is installed. Install one first.");
    }
    return chains;
  }

  /** The default detector, if {@code preparation} gave no marks and had no detector of its own. */
  static Chain detection(Chain preparation, Recording prepared) {
    return prepared.marks().artifact().isEmpty() && !preparation.has(MethodInfo.Role.DETECTION)
        ? Chain.parse(DEFAULT_DETECTOR)
        : Chain.NONE;
  }

  /**
   * A chain as it runs. Marks that were {@code detected} although nobody asked are kept from a
   * method that finds its own, but serve for its scores.
   */
  static Chain asRun(Chain asked, boolean detected) {
    return detected && !asked.has(MethodInfo.Role.DETECTION)
        ? new Chain(asked.steps().stream().map(Step::withoutMarks).toList())
        : asked;
  }

  /** The shortest chain that {@link #asRun} turns into {@code ran}, but for its defaults. */
  static Chain asAsked(Chain ran, boolean detected) {
    return detected ? new Chain(ran.steps().stream().map(Protocol::asAsked).toList()) : ran;
  }

  private static Step asAsked(Step ran) {
    Map<String, String> parameters = new LinkedHashMap<>(ran.parameters());
    if (!ran.withoutMarks().equals(ran)) {
      parameters.put(Parameter.USE_MARKS.key(), "true");
    } else {
      parameters.remove(Parameter.USE_MARKS.key(), "false");
    }
    return new Step(ran.method(), parameters);
  }
}
