package org.winnow.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.engine.Chain;
import org.winnow.engine.Methods;
import org.winnow.engine.References;
import org.winnow.engine.Step;
import org.winnow.evaluation.checkup.CheckUp;
import org.winnow.evaluation.checkup.FindBad;

/**
 * What a comparison does when it is told nothing, for the window, the commands and studies: which
 * steps come first, which methods run, and which of them see the marks.
 */
public final class Protocol {
  /** The preparation of a plan that names none. It is the same for every recording. */
  public static final String DEFAULT_PREPARATION = "highpass:hz=1";

  /** The detector when there are no marks. */
  public static final String DEFAULT_DETECTOR = "detect";

  /** The method that removes hum. */
  public static final String MAINS = "mains";

  private Protocol() {}

  /**
   * The preparation of one recording when none is named: its faulty channels are flagged, but for
   * those that the user has {@code kept}; much hum is removed; and every voltage is high-passed.
   */
  static Chain preparation(Recording recording, CheckUp checkUp, Set<String> kept) {
    List<Step> steps = new ArrayList<>();
    Set<String> faulty = checkUp.faultyChannels();
    if (!kept.containsAll(faulty)) {
      steps.add(
          FindBad.sparing(
              new Step(FindBad.ID), recording, faulty.stream().filter(kept::contains).toList()));
    }
    if (checkUp.muchHum().isPresent() && Methods.find(MAINS).isPresent()) {
      steps.add(onVoltages(new Step(MAINS)));
    }
    Chain.parse(DEFAULT_PREPARATION).steps().forEach(step -> steps.add(onVoltages(step)));
    return new Chain(steps);
  }

  /** An installed filter's step, also for EOG, ECG, EMG and bad channels if it can be told so. */
  public static Step onVoltages(Step filter) {
    return Methods.get(filter.method()).info().parameters().stream()
        .filter(each -> each.key().equals("channels") && each.choices().contains("voltages"))
        .findFirst()
        .map(channels -> filter.with(channels, "voltages"))
        .orElse(filter);
  }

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

  /**
   * The {@link #defaultMethods}, less any that needs reference channels which none of these
   * recordings has. Each of those is named to {@code say}.
   */
  public static List<Chain> defaultMethods(List<Recording> recordings, Consumer<String> say) {
    List<Chain> chains = new ArrayList<>();
    for (Chain chain : defaultMethods()) {
      MethodInfo info = Methods.get(chain.steps().get(0).method()).info();
      if (recordings.isEmpty()
          || recordings.stream().anyMatch(each -> References.suffice(each, info))) {
        chains.add(chain);
      } else {
        say.accept(
            info.name()
                + " is left out, for want of reference channels ("
                + info.references().map(Parameter::defaultText).orElse("")
                + ").");
      }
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
