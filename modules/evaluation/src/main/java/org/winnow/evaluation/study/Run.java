package org.winnow.evaluation.study;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.engine.Chain;
import org.winnow.engine.Fingerprints;
import org.winnow.engine.Methods;
import org.winnow.engine.Scorers;
import org.winnow.engine.Step;
import org.winnow.evaluation.Protocol;

/**
 * One method on one recording, in one condition.
 *
 * @param parameter the name of the sweep that the run belongs to; empty for the plan as it stands
 * @param setting that parameter's value
 * @param before the preparation and the condition, with this recording's own seeds
 */
record Run(
    Member member,
    String condition,
    String method,
    String parameter,
    String setting,
    Chain before,
    Chain chain) {
  /**
   * The runs of one recording in one condition. Those that share a preparation follow each other.
   */
  static List<Run> of(Plan plan, Member member, String condition) {
    Chain before =
        new Chain(
            Stream.concat(
                    plan.prepare().steps().stream(),
                    requireNonNull(plan.conditions().get(condition)).steps().stream())
                .toList());
    List<Run> runs = new ArrayList<>();
    plan.methods()
        .forEach(
            (name, chain) ->
                runs.add(
                    new Run(member, condition, name, "", "", seeded(before, plan, member), chain)));
    for (Sweep sweep : plan.sweeps()) {
      for (String value : sweep.values()) {
        plan.methods()
            .forEach(
                (name, chain) -> {
                  if (sweep.touches(before) || sweep.touches(chain)) {
                    runs.add(
                        new Run(
                            member,
                            condition,
                            name,
                            sweep.name(),
                            value,
                            seeded(sweep.apply(before, value), plan, member),
                            sweep.apply(chain, value)));
                  }
                });
      }
    }
    return runs;
  }

  /**
   * The name under which the run is kept. It changes with the inputs, any parameter, or a module.
   */
  String fingerprint(Plan plan, List<Path> sources) {
    return Fingerprints.of(
            String.join(
                "\n",
                member.settings(),
                sources.stream().map(Fingerprints::of).toList().toString(),
                describe(before),
                Methods.find(Protocol.DEFAULT_DETECTOR).map(Run::module).orElse(""),
                describe(chain),
                plan.scoring().toString(),
                Scorers.all().stream().map(Run::module).toList().toString()))
        .substring(0, 32);
  }

  private static String describe(Chain chain) {
    return chain.steps().stream()
            .map(
                step -> {
                  Method method = Methods.get(step.method());
                  return new Step(step.method(), step.resolve()) + " " + module(method);
                })
            .toList()
        + " "
        + chain.files().stream().map(Fingerprints::ofNamed).toList();
  }

  private static String module(Object extension) {
    return String.join(
        " ",
        extension.getClass().getName(),
        Fingerprints.version(extension),
        Fingerprints.ofCode(extension));
  }

  /** Each recording gets artifacts of its own, which stay the same when others join the study. */
  private static Chain seeded(Chain chain, Plan plan, Member member) {
    String name = member.name().replaceFirst("^(\\.\\./)+", "");
    return new Chain(
        chain.steps().stream()
            .map(
                step ->
                    Methods.get(step.method()).info().role() != MethodInfo.Role.SIMULATION
                        ? step
                        : step.with(
                            Parameter.SEED,
                            String.valueOf(
                                Integer.parseInt(
                                    Fingerprints.of(
                                            plan.seed()
                                                + " "
                                                + step.text(Parameter.SEED)
                                                + " "
                                                + name)
                                        .substring(0, 7),
                                    16))))
            .toList());
  }
}
