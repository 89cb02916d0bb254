package org.winnow.evaluation.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.winnow.engine.Chain;
import org.winnow.engine.Fingerprints;
import org.winnow.engine.Methods;
import org.winnow.engine.Simulator;
import org.winnow.evaluation.Metrics;
import org.winnow.evaluation.scores.SerArr;

/** What a study did, in sentences and references for a paper's methods section. */
final class MethodsText {

  private static final String WILCOXON =
      "Wilcoxon F (1945). Individual comparisons by ranking methods. Biometrics Bulletin 1, 80–83.";
  private static final String HOLM =
      "Holm S (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal"
          + " of Statistics 6, 65–70.";
  private static final String EFRON =
      "Efron B, Tibshirani R (1993). An Introduction to the Bootstrap. Chapman & Hall.";

  private final List<String> references = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();

  MethodsText(Findings findings) {
    Plan plan = findings.plan;
    sentences.add(
        plan.members().size()
            + " recordings of "
            + findings.subjects().size()
            + " subjects were analysed with Winnow "
            + Fingerprints.version(this)
            + ".");
    if (!plan.prepare().steps().isEmpty()) {
      sentences.add("Each was prepared with " + describe(plan.prepare()) + ".");
    }
    if (plan.conditions().values().stream().anyMatch(chain -> !chain.steps().isEmpty())) {
      sentences.add(
          "The conditions were: "
              + plan.conditions().values().stream()
                  .map(this::describe)
                  .collect(Collectors.joining("; "))
              + ".");
    }
    if (plan.steps().stream().anyMatch(step -> Methods.get(step.method()) instanceof Simulator)) {
      sentences.add(
          "Artifacts were added at the SNR of equation 17 in"
              + cite(SerArr.CITATION)
              + ", and the recording before that served as the truth.");
    }
    sentences.add(
        "We compared no cleaning with "
            + plan.methods().values().stream()
                .skip(1)
                .map(this::describe)
                .collect(Collectors.joining("; "))
            + ". Parameters that are not named had their defaults.");
    findings.metrics.stream()
        .filter(metric -> !Metrics.isHeldOut(metric))
        .forEach(
            metric ->
                sentences.add(
                    metric.name() + cite(Metrics.info(metric).citation()) + ": " + metric.help()));
    if (plan.scoring().heldOut() && plan.methods().keySet().stream().anyMatch(findings::learns)) {
      sentences.add(
          "Methods that learn a filter were also scored over five contiguous folds, each cleaned by"
              + " a filter learnt from the other four.");
    }

    sentences.add(
        "Scores were averaged within subjects, and infinite scores were left out. Intervals are 95%"
            + " percentile bootstrap intervals over subjects from "
            + Inference.RESAMPLES
            + " resamples"
            + cite(EFRON)
            + ". "
            + (plan.reference().isEmpty()
                ? "All pairs of methods were compared"
                : "Each method was compared with " + plan.reference())
            + " by two-sided Wilcoxon signed-rank tests"
            + cite(WILCOXON)
            + ", with Holm's correction"
            + cite(HOLM)
            + " within each condition and metric.");
  }

  String paragraph() {
    return String.join(" ", sentences);
  }

  /** In the order of their numbers. */
  List<String> references() {
    return references;
  }

  private String describe(Chain chain) {
    return chain.steps().isEmpty()
        ? "the recording as it is"
        : chain.steps().stream()
            .map(step -> step.label() + cite(Methods.get(step.method()).info().citation()))
            .collect(Collectors.joining(", then "));
  }

  private String cite(String reference) {
    if (!reference.isEmpty() && !references.contains(reference)) {
      references.add(reference);
    }
    return reference.isEmpty() ? "" : " [" + (references.indexOf(reference) + 1) + "]";
  }
}
