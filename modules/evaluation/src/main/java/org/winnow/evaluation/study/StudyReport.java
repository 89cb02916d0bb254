package org.winnow.evaluation.study;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winnow.api.Numbers;
import org.winnow.api.method.Parameter;
import org.winnow.api.score.Metric;
import org.winnow.charts.Figure;
import org.winnow.charts.Theme;
import org.winnow.engine.Fingerprints;
import org.winnow.engine.Methods;
import org.winnow.engine.Simulator;
import org.winnow.engine.Step;
import org.winnow.evaluation.Html;
import org.winnow.evaluation.Metrics;
import org.winnow.evaluation.Reproduction;
import org.winnow.evaluation.scores.TruthScores;
import org.winnow.numerics.LinearAlgebra;

/** A study as one HTML file that needs no other. */
final class StudyReport {
  private static final int HEIGHT = 300;
  private static final double ALPHA = 0.05;

  /** A gain below this, in dB, counts as harm. */
  private static final double HARM = -0.1;

  private static final int MAX_LISTED = 40;

  private final Findings findings;
  private final Plan plan;
  private final Html html;

  private StudyReport(Findings findings) {
    this.findings = findings;
    this.plan = findings.plan;
    this.html = Html.page("Winnow study", plan.title());
  }

  /** {@code hashes} has each recording's files, by name. */
  static String of(Findings findings, Map<Member, Map<String, String>> hashes) {
    StudyReport report = new StudyReport(findings);
    report.cautions();
    findings.plan.conditions().keySet().forEach(report::condition);
    findings.plan.sweeps().forEach(report::sweep);
    report.methods();
    report.messages();
    report.provenance(hashes);
    return report.html.add("</body></html>\n").toString();
  }

  private void cautions() {
    int subjects = findings.subjects().size();
    html.add(
        "<p class=\"muted\">Recordings: {} · Subjects: {} · Conditions: {} · Methods: {}, and no"
            + " cleaning · Runs: {}</p>\n",
        plan.members().size(),
        subjects,
        plan.conditions().size(),
        plan.methods().size() - 1,
        findings.outcomes.size());
    long failed =
        findings.outcomes.values().stream().filter(outcome -> !outcome.failure().isEmpty()).count();
    if (failed > 0) {
      html.add(
          "<p class=\"failed\">{} runs failed, and are missing from the means and tests. <a"
              + " href=\"#messages\">See why.</a></p>\n",
          failed);
    }
    int pairs =
        plan.reference().isEmpty()
            ? plan.methods().size() * (plan.methods().size() - 1) / 2
            : plan.methods().size() - 1;
    if (pairs * Math.pow(2, 1 - subjects) > ALPHA) {
      html.add(
          "<p class=\"warning\">With {} subjects, in a family of {} pairs, no exact test can reach"
              + " p ≤ 0.05 after correction, however large the difference; that takes {} subjects."
              + " Bootstrap intervals over so few are too narrow. Read the subjects' own"
              + " lines.</p>\n",
          subjects,
          pairs,
          (int) Math.ceil(1 + Math.log(pairs / ALPHA) / Math.log(2)));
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
    findings.agreements().forEach(line -> html.add("<p>{}</p>\n", line));
    html.add("<dl>");
    findings.metrics.forEach(
        metric ->
            html.add(
                "<dt>{}</dt><dd>{}</dd>",
                metric.name(),
                metric.help()
                    + (Metrics.isHeldOut(metric)
                        ? " A method that learns no filter keeps its one score."
                        : "")));
    html.add(
        "<dt>Figures</dt><dd>Grey lines are subjects. Coloured dots and bars, and the tables, give"
            + " the mean and its 95% bootstrap interval. ∞ stays out of both.</dd></dl>\n");
  }

  private void condition(String condition) {
    List<Metric> metrics =
        findings.metrics.stream()
            .filter(
                metric ->
                    plan.methods().keySet().stream()
                        .anyMatch(
                            method ->
                                !findings
                                    .bySubject(new Findings.Cell(condition, method), metric)
                                    .isEmpty()))
            .toList();
    html.add(
        "<h2>Condition: {}</h2>\n"
            + "<div class=\"scroll\"><table class=\"means\"><tr><th>Method</th><th>Given</th>",
        condition);
    metrics.forEach(metric -> html.add("<th>{}</th>", Metrics.heading(metric)));
    html.add("</tr>\n");
    for (String method : plan.methods().keySet()) {
      html.add(
          "<tr><th>{}</th><td>{}</td>",
          method.equals(Plan.NONE) ? "none (no cleaning)" : method,
          findings.outcomes.entrySet().stream()
              .filter(
                  entry ->
                      entry.getKey().condition().equals(condition)
                          && entry.getKey().method().equals(method))
              .map(entry -> entry.getValue().given())
              .filter(given -> !given.isEmpty())
              .distinct()
              .collect(Collectors.joining(" or ")));
      metrics.forEach(metric -> cell(new Findings.Cell(condition, method), metric));
      html.add("</tr>\n");
    }
    html.add("</table></div>\n");
    plan.methods().keySet().stream()
        .filter(findings::learns)
        .forEach(method -> gap(new Findings.Cell(condition, method), metrics));
    html.add("<div class=\"figures\">");
    metrics.forEach(metric -> image(StudyPlots.paired(findings, condition, metric)));
    html.add("</div>\n");
    metrics.forEach(metric -> tests(metric, findings.tests(condition, metric)));
  }

  private void cell(Findings.Cell cell, Metric metric) {
    Collection<Double> scores = findings.bySubject(cell, metric).values();
    Inference.Estimate estimate = findings.estimate(cell, metric);
    long harmed =
        Metrics.info(metric).metric().equals(TruthScores.GAIN)
            ? scores.stream().filter(gain -> gain < HARM).count()
            : 0;
    html.add(
        "<td>{}<br><span class=\"muted\">{}{}</span>",
        Metrics.display(
            estimate.n() == 0 ? scores.stream().findFirst().orElse(Double.NaN) : estimate.mean()),
        interval(estimate),
        estimate.n() > 0 && estimate.n() < findings.subjects().size()
            ? " n = " + estimate.n()
            : "");
    html.add(
        harmed > 0 ? "<br><span class=\"harm\">harms {} of {}</span></td>" : "</td>",
        harmed,
        scores.size());
  }

  private static String interval(Inference.Estimate estimate) {
    return estimate.low() < estimate.high()
        ? "[" + Metrics.display(estimate.low()) + ", " + Metrics.display(estimate.high()) + "]"
        : "";
  }

  private void gap(Findings.Cell cell, List<Metric> metrics) {
    List<String> gaps = new ArrayList<>();
    for (Metric metric : metrics) {
      double trained = findings.estimate(cell, metric).mean();
      double unseen = findings.estimate(cell, Metrics.heldOut(metric)).mean();
      if (metrics.contains(Metrics.heldOut(metric))
          && Metrics.isLargeGap(metric, trained, unseen)) {
        gaps.add(metric.name() + " by " + Numbers.rounded(Math.abs(trained - unseen), 1) + " dB");
      }
    }
    if (!gaps.isEmpty()) {
      html.add(
          "<p class=\"warning\">Large gap: on time that it did not learn from, {} falls in"
              + " {}.</p>\n",
          cell.method(),
          String.join(", ", gaps));
    }
  }

  private void tests(Metric metric, List<Findings.Test> tests) {
    if (tests.isEmpty()) {
      return;
    }
    html.add(
        "<details><summary>Tests of {}: {} of {} pairs differ at p ≤ 0.05</summary>\n"
            + "<table><tr><th>Pair</th><th>Subjects</th><th>Mean"
            + " difference</th><th>W</th><th>p</th><th>p (Holm)</th></tr>\n",
        metric.name(),
        tests.stream().filter(test -> test.holm() <= ALPHA).count(),
        tests.size());
    tests.forEach(
        test ->
            html.add(
                "<tr><th>{} − {}</th><td>{}</td><td>{} <span"
                    + " class=\"muted\">{}</span></td><td>{}</td><td>{}</td><td>{}</td></tr>\n",
                test.a(),
                test.b(),
                test.difference().n(),
                Metrics.display(test.difference().mean()),
                interval(test.difference()),
                Numbers.exact(test.rank().statistic()),
                p(test.rank().p()) + (test.rank().exact() ? "" : " (normal)"),
                p(test.holm())));
    html.add("</table></details>\n");
  }

  private static String p(double value) {
    return String.format(Locale.ROOT, "%.3g", value);
  }

  private void sweep(Sweep sweep) {
    html.add(
        "<h2>Sweep: {}</h2>\n<p class=\"muted\">{}</p>\n", sweep.name(), sweep.parameter().help());
    for (String condition : plan.conditions().keySet()) {
      for (String method : plan.methods().keySet().stream().skip(1).toList()) {
        html.add("<div class=\"figures\">");
        findings.metrics.stream()
            .filter(metric -> findings.learns(method) || !Metrics.isHeldOut(metric))
            .filter(
                metric ->
                    sweep.values().stream()
                        .anyMatch(
                            value ->
                                !findings
                                    .bySubject(
                                        new Findings.Cell(condition, method, sweep.name(), value),
                                        metric)
                                    .isEmpty()))
            .forEach(metric -> image(StudyPlots.sweep(findings, sweep, condition, method, metric)));
        html.add("</div>\n");
      }
    }
  }

  private void image(Figure figure) {
    int width = (int) (HEIGHT * figure.aspect());
    html.add(
        "<img width=\"{}\" height=\"{}\" alt=\"{}\" src=\"data:image/svg+xml;base64,{}\">\n",
        width,
        HEIGHT,
        figure.title(),
        Base64.getEncoder().encodeToString(figure.svg(width, HEIGHT, Theme.LIGHT)));
  }

  private void methods() {
    MethodsText text = new MethodsText(findings);
    html.add("<h2>Methods</h2>\n<p>{}</p>\n<ol class=\"muted\">", text.paragraph());
    text.references().forEach(reference -> html.add("<li>{}</li>", reference));
    html.add("</ol>\n");
  }

  private void messages() {
    html.add("<h2 id=\"messages\">Failures and warnings</h2>\n");
    if (list("failed", outcome -> Stream.of(outcome.failure()).filter(reason -> !reason.isEmpty()))
            + list("warning", outcome -> outcome.notes().stream())
        == 0) {
      html.add("<p>There were none.</p>\n");
    }
  }

  /** Lists messages that differ only in their numbers once, with the runs that gave them. */
  private int list(String style, Function<Outcome, Stream<String>> messages) {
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
    html.add(
        "<h2>To repeat it</h2>\n"
            + "<p>Save the plan below beside its recordings, and run</p><pre>winnow study {} -o"
            + " results{}</pre>\n"
            + "<pre>{}</pre>\n",
        Reproduction.Shell.here().quote(String.valueOf(plan.file().getFileName())),
        plan.programs().isEmpty() ? "" : " --allow-programs",
        plan.text());
    html.add(
        "<p class=\"muted\">Winnow {} · Java {} · {} {} · {} · seed {}</p>\n"
            + "<table class=\"text\"><tr><th>Step, with every"
            + " parameter</th><th>Version</th></tr>\n",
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
                    new Step(step.method(), step.resolve(Methods.get(step.method()).info())),
                    Fingerprints.version(Methods.get(step.method()))));
    html.add(
        "</table>\n"
            + "<br><table class=\"text\"><tr><th>Recording</th><th>Subject</th><th>Seed of its"
            + " artifacts</th><th>SHA-256 of its files</th></tr>\n");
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
    html.add("</table>\n");
  }
}
