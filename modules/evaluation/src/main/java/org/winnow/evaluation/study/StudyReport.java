package org.winnow.evaluation.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.method.Parameter;
import org.winnow.api.score.Metric;
import org.winnow.engine.Fingerprints;
import org.winnow.engine.Methods;
import org.winnow.engine.Simulator;
import org.winnow.engine.Step;
import org.winnow.evaluation.Html;
import org.winnow.evaluation.Metrics;
import org.winnow.evaluation.Plate;
import org.winnow.evaluation.ReportPage;
import org.winnow.evaluation.Reproduction;
import org.winnow.evaluation.scores.TruthScores;
import org.winnow.numerics.LinearAlgebra;

/** A study as one HTML file that needs no other. */
final class StudyReport {
  private static final String MESSAGES = "Failures and warnings";
  private static final int MAX_LISTED = 40;

  private final Findings findings;
  private final Plan plan;
  private final ReportPage page;

  private StudyReport(Findings findings) {
    this.findings = findings;
    this.plan = findings.plan;
    this.page =
        new ReportPage(
            "Winnow study",
            plan.title(),
            "Recordings: "
                + plan.members().size()
                + " · Subjects: "
                + findings.subjects().size()
                + " · Conditions: "
                + plan.conditions().size()
                + " · Methods: "
                + (plan.methods().size() - 1)
                + ", and no cleaning · Runs: "
                + findings.outcomes.size());
  }

  /** {@code hashes} has each recording's files, by name. */
  static String of(Findings findings, Map<Member, Map<String, String>> hashes) {
    StudyReport report = new StudyReport(findings);
    report.verdict();
    findings
        .plan
        .conditions()
        .keySet()
        .forEach(condition -> StudyCondition.addTo(report.page, findings, condition));
    findings.plan.sweeps().forEach(report::sweep);
    report.methods();
    report.messages();
    report.provenance(hashes);
    return report.page.toString();
  }

  private void verdict() {
    Html html = page.section("Verdict").add("<div class=\"verdict\">");
    for (String condition : plan.conditions().keySet()) {
      html.add(
          "<p class=\"condition\"><b>{}:</b> {}</p>",
          condition,
          StudyVerdict.of(findings, condition));
    }
    html.add("</div>\n");
    findings.agreements().forEach(line -> html.add("<p>{}</p>\n", line));
    cautions(html);
  }

  private void cautions(Html html) {
    int subjects = findings.subjects().size();
    long failed =
        findings.outcomes.values().stream().filter(outcome -> !outcome.failure().isEmpty()).count();
    if (failed > 0) {
      html.add(
          "<p class=\"failed\">{} runs failed, and are missing from the means and tests. <a"
              + " href=\"#{}\">See why.</a></p>\n",
          failed,
          ReportPage.anchor(MESSAGES));
    }
    int pairs =
        plan.reference().isEmpty()
            ? plan.methods().size() * (plan.methods().size() - 1) / 2
            : plan.methods().size() - 1;
    if (pairs * Math.pow(2, 1 - subjects) > StudyVerdict.ALPHA) {
      html.add(
          "<p class=\"warning\">With {} subjects, in a family of {} pairs, no exact test can reach"
              + " p ≤ 0.05 after correction, however large the difference; that takes {} subjects."
              + " Bootstrap intervals over so few are too narrow. Read the subjects' own"
              + " lines.</p>\n",
          subjects,
          pairs,
          (int) Math.ceil(1 + Math.log(pairs / StudyVerdict.ALPHA) / Math.log(2)));
    }
    if (subjects == plan.members().size() && subjects > 1) {
      html.add(
          "<p class=\"muted\">Each recording counts as a subject of its own. If some share one, the"
              + " plan must say so.</p>\n");
    }
    if (findings.outcomes.values().stream()
        .anyMatch(
            outcome ->
                outcome.failure().isEmpty() && outcome.value(TruthScores.GAIN.id()).isEmpty())) {
      html.add(
          "<p class=\"warning\">Where the true EEG is not known, SER and ARR cannot tell removed"
              + " artifact from removed brain signal.</p>\n");
    }
  }

  private void sweep(Sweep sweep) {
    Html html = page.section("Sweep: " + sweep.name());
    html.add("<p class=\"muted\">{}</p>\n", sweep.parameter().help());
    List<Metric> metrics = findings.metrics;
    metrics.stream().limit(1).forEach(metric -> sweep(html, sweep, metric));
    if (metrics.size() > 1) {
      html.add("<details><summary>The other scores</summary>\n");
      metrics.stream().skip(1).forEach(metric -> sweep(html, sweep, metric));
      html.add("</details>\n");
    }
  }

  private void sweep(Html html, Sweep sweep, Metric metric) {
    for (String condition : plan.conditions().keySet()) {
      List<String> methods =
          plan.methods().keySet().stream()
              .skip(1)
              .filter(method -> findings.learns(method) || !Metrics.isHeldOut(metric))
              .filter(
                  method ->
                      sweep.values().stream()
                          .map(value -> new Findings.Cell(condition, method, sweep.name(), value))
                          .anyMatch(cell -> !findings.bySubject(cell, metric).isEmpty()))
              .toList();
      html.add(
          Plate.of(
              metric.name() + " against " + sweep.name() + ", " + condition,
              StudyPlots.sweep(findings, sweep, condition, methods, metric),
              StudyCondition.PLOTS,
              Plate.Style.VECTOR));
    }
  }

  private void methods() {
    MethodsText text = new MethodsText(findings);
    Html html = page.section("Methods");
    html.add("<p>{}</p>\n<ol class=\"muted\">", text.paragraph());
    text.references().forEach(reference -> html.add("<li>{}</li>", reference));
    html.add("</ol>\n");
  }

  private void messages() {
    Html html = page.section(MESSAGES);
    if (list(
                html,
                "failed",
                outcome -> Stream.of(outcome.failure()).filter(reason -> !reason.isEmpty()))
            + list(html, "warning", outcome -> outcome.notes().stream())
        == 0) {
      html.add("<p>There were none.</p>\n");
    }
  }

  /** Lists messages that differ only in their numbers once, with the runs that gave them. */
  private int list(Html html, String style, Function<Outcome, Stream<String>> messages) {
    Map<String, List<Map.Entry<Run, String>>> kinds =
        findings.outcomes.entrySet().stream()
            .flatMap(
                entry ->
                    messages
                        .apply(entry.getValue())
                        .map(message -> Map.entry(entry.getKey(), message)))
            .collect(
                Collectors.groupingBy(
                    entry -> entry.getValue().replaceAll("[\\d.]+", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    kinds.values().stream()
        .limit(MAX_LISTED)
        .forEach(
            same ->
                html.add(
                    "<p class=\"{}\"><b>{}</b> ({} runs, the first on {}, {}): {}</p>\n",
                    style,
                    same.stream()
                        .map(entry -> entry.getKey().method())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                    same.size(),
                    same.get(0).getKey().member().name(),
                    same.get(0).getKey().condition(),
                    same.get(0).getValue()));
    if (kinds.size() > MAX_LISTED) {
      html.add("<p>{} more kinds are in the tasks folder.</p>\n", kinds.size() - MAX_LISTED);
    }
    return kinds.size();
  }

  private void provenance(Map<Member, Map<String, String>> hashes) {
    Html html = page.section("To repeat it");
    html.add(
        "<p>Save the plan below beside its recordings, and run</p><pre>winnow study {} -o"
            + " results{}</pre>\n"
            + "<details><summary>The plan</summary><pre>{}</pre></details>\n",
        Reproduction.Shell.here().quote(String.valueOf(plan.file().getFileName())),
        plan.programs().isEmpty() ? "" : " --allow-programs",
        plan.text());
    html.add(
        "<p class=\"muted\">Winnow {} · Java {} · {} {} · {} · seed {}</p>\n"
            + "<details><summary>Steps and versions</summary><table class=\"text\"><thead><tr>"
            + "<th>Step, with every parameter</th><th>Version</th></tr></thead>\n",
        Fingerprints.version(this),
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        LinearAlgebra.library(),
        plan.seed());
    plan.steps()
        .forEach(
            step ->
                html.add(
                    "<tr><td><code>{}</code></td><td>{}</td></tr>\n",
                    new Step(step.method(), step.resolve()),
                    Fingerprints.version(Methods.get(step.method()))));
    html.add(
        "</table></details>\n<details><summary>Recordings, seeds and hashes</summary>"
            + "<table class=\"text\"><thead><tr><th>Recording</th><th>Subject</th><th>Seed of its"
            + " artifacts</th><th>SHA-256 of its files</th></tr></thead>\n");
    Map<Member, Set<String>> seeds = new HashMap<>();
    findings
        .outcomes
        .keySet()
        .forEach(
            run ->
                run.before().steps().stream()
                    .filter(step -> Methods.get(step.method()) instanceof Simulator)
                    .forEach(
                        step ->
                            seeds
                                .computeIfAbsent(run.member(), any -> new LinkedHashSet<>())
                                .add(step.text(Parameter.SEED))));
    for (Member member : plan.members()) {
      html.add(
          "<tr><td>{}<br><span class=\"muted\">{}</span></td><td>{}</td><td>{}</td><td>",
          member.name(),
          member.settings(),
          member.subject(),
          String.join(", ", seeds.getOrDefault(member, Set.of())));
      hashes
          .getOrDefault(member, Map.of())
          .forEach((name, hash) -> html.add("<code>{}</code> {}<br>", hash, name));
      html.add("</td></tr>\n");
    }
    html.add("</table></details>\n");
  }
}
