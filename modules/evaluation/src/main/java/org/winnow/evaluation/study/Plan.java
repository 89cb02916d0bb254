package org.winnow.evaluation.study;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.api.method.Parameter;
import org.winnow.engine.Chain;
import org.winnow.engine.Methods;
import org.winnow.engine.Scorers;
import org.winnow.engine.Step;
import org.winnow.evaluation.Protocol;
import org.winnow.evaluation.Scoring;
import org.winnow.evaluation.evoked.Response;
import org.winnow.evaluation.scores.Evoked;
import org.winnow.evaluation.scores.Probes;
import org.winnow.evaluation.simulation.ProbeSignal;
import org.winnow.formats.InputFiles;

/**
 * A study as its plan file describes it.
 *
 * @param conditions the chain that follows {@code prepare} in each condition, by name
 * @param methods the chains compared, by name; the first is no cleaning
 * @param metrics those to plot and test; empty for the default
 * @param reference the method that all others are tested against; empty for all pairs
 */
public record Plan(
    Path file,
    String text,
    String title,
    List<Member> members,
    Chain prepare,
    Map<String, Chain> conditions,
    Map<String, Chain> methods,
    List<Sweep> sweeps,
    Scoring scoring,
    List<String> metrics,
    String reference,
    int seed,
    Map<String, String> slurm) {
  /** The name of no cleaning, which every study includes. */
  static final String NONE = "none";

  static final String VERSION_KEY = "winnow-plan";
  static final int VERSION = 1;
  private static final int MAX_BYTES = 1 << 20;
  private static final long MAX_RUNS = 200_000;
  private static final Parameter<Boolean> HELD_OUT = Parameter.bool("held-out", true, "");

  /** Reads and checks a plan, or throws an {@link InputException} that names the line. */
  public static Plan read(Path file) {
    String text = InputFiles.text(file, MAX_BYTES);
    try {
      return parse(file.toAbsolutePath().normalize(), text);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  static Plan parse(Path file, String text) {
    PlanNode root = PlanNode.parse(text);
    requireVersion(root);
    root.entries(
        VERSION_KEY,
        "title",
        "recordings",
        "prepare",
        "conditions",
        "methods",
        "sweeps",
        "held-out",
        "probes",
        "evoked",
        "evoked-against",
        "evoked-window",
        "evoked-channels",
        "scores",
        "metrics",
        "reference",
        "seed",
        "slurm");
    Path folder = requireNonNull(file.getParent());
    Chain prepare =
        root.get("prepare")
            .map(node -> chain(node, folder))
            .orElseGet(() -> Chain.parse(Protocol.DEFAULT_PREPARATION));
    Map<String, Chain> conditions =
        root.get("conditions")
            .map(node -> chains(node, folder))
            .orElse(Map.of(PlanDraft.AS_RECORDED, Chain.NONE));
    Map<String, Chain> methods = new LinkedHashMap<>(Map.of(NONE, Chain.NONE));
    root.get("methods")
        .ifPresentOrElse(
            node -> methods.putAll(chains(node, folder)),
            () -> Protocol.defaultMethods().forEach(chain -> methods.put(chain.toString(), chain)));
    if (!Chain.NONE.equals(methods.get(NONE))) {
      throw new InputException("The name none stands for no cleaning. Give that method another.");
    }
    List<Chain> all =
        Stream.of(List.of(prepare), conditions.values(), methods.values())
            .flatMap(Collection::stream)
            .toList();
    Plan plan =
        new Plan(
            file,
            text,
            root.get("title")
                .map(PlanNode::text)
                .filter(title -> !title.isEmpty())
                .orElse(InputFiles.stem(file)),
            Members.of(root, folder),
            prepare,
            conditions,
            methods,
            root.get("sweeps").stream()
                .flatMap(node -> node.entries().entrySet().stream())
                .map(entry -> Sweep.of(entry.getKey(), entry.getValue(), all))
                .toList(),
            scoring(root),
            root.list("metrics").stream().map(PlanNode::text).distinct().toList(),
            root.get("reference").map(node -> reference(node, methods.keySet())).orElse(""),
            root.get(Parameter.SEED),
            root.get("slurm").map(Slurm::options).orElse(Map.of()));
    return plan.withinLimit();
  }

  private static Scoring scoring(PlanNode root) {
    Scoring scoring =
        new Scoring(Map.of(), root.get(HELD_OUT))
            .with(
                Probes.settings(
                    root.list("probes").stream()
                        .map(
                            node ->
                                node.as(Parameter.choice("probes", ProbeSignal.EVOKED, "")::parse))
                        .toList()));
    scoring = PlanEvoked.addTo(scoring, root);
    for (PlanNode node : root.list("scores")) {
      scoring = scoring.with(node.as(Scorers::parse));
    }
    Response.of(scoring.settings(Evoked.ID)::text);
    return scoring;
  }

  private Plan withinLimit() {
    long runs =
        (long) members.size()
            * conditions.size()
            * methods.size()
            * (1 + sweeps.stream().mapToInt(sweep -> sweep.values().size()).sum());
    if (runs > MAX_RUNS) {
      throw new InputException(
          "It has up to " + runs + " runs, and the limit is " + MAX_RUNS + ". Split it.");
    }
    return this;
  }

  private static void requireVersion(PlanNode root) {
    int version =
        Optional.of(root)
            .filter(PlanNode::isMap)
            .flatMap(map -> map.get(VERSION_KEY))
            .orElseThrow(
                () ->
                    new InputException(
                        "It is not a plan. Start it with the line " + VERSION_KEY + ": " + VERSION))
            .as(Parameter.integer(VERSION_KEY, 1, 1, Integer.MAX_VALUE, "")::parse);
    if (version > VERSION) {
      throw new InputException(
          "It is a plan of version "
              + version
              + ", and this Winnow reads up to "
              + VERSION
              + ". Update Winnow.");
    }
  }

  private static String reference(PlanNode node, Set<String> methods) {
    if (!methods.contains(node.text())) {
      throw node.error(
          "The reference must be one of the methods: " + String.join(", ", methods) + ".");
    }
    return node.text();
  }

  /** A list of chains, each named by its own text, or a map from names to chains. */
  private static Map<String, Chain> chains(PlanNode node, Path folder) {
    Map<String, Chain> chains = new LinkedHashMap<>();
    if (node.isMap()) {
      node.entries().forEach((name, chain) -> chains.put(name, chain(chain, folder)));
    } else {
      node.items().forEach(chain -> chains.put(chain.text(), chain(chain, folder)));
    }
    if (chains.isEmpty()) {
      throw node.error("The list is empty. Name at least one, or leave the key out.");
    }
    return chains;
  }

  /** Files are named relative to the plan. */
  private static Chain chain(PlanNode node, Path folder) {
    return node.as(text -> Chain.parse(text, folder));
  }

  /** Every step of the plan, once. */
  List<Step> steps() {
    return Stream.of(List.of(prepare), conditions.values(), methods.values())
        .flatMap(Collection::stream)
        .flatMap(chain -> chain.steps().stream())
        .distinct()
        .toList();
  }

  /** The steps that run a program of their own, and so need the user's consent. */
  public List<Step> programs() {
    return steps().stream()
        .filter(step -> Methods.get(step.method()).info().runsPrograms())
        .toList();
  }
}
