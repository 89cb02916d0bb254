package org.winnow.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.charts.ColourScale;
import org.winnow.charts.Figure;
import org.winnow.charts.Theme;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.engine.Masked;
import org.winnow.engine.Methods;
import org.winnow.engine.Step;
import org.winnow.engine.Storage;
import org.winnow.numerics.LinearAlgebra;

/** A comparison as one HTML file that needs no other. */
public final class Report {
  private static final int FIGURE_HEIGHT = 320;
  private static final int MAP_HEIGHT = 210;

  private final Comparison comparison;
  private final List<Scores> scores;
  private final Html html;

  private Report(Comparison comparison) {
    this.comparison = comparison;
    this.html = Html.page("Winnow comparison", comparison.prepared().name());
    this.scores = List.copyOf(comparison.scored().values());
  }

  /** The report, with the figures of every installed view. */
  public static String of(Comparison comparison, Scoring scoring) {
    Report report = new Report(comparison);
    report.head();
    report.scoreTables();
    ReportAverages.addTo(report.html, report.scores, scoring);
    report.figures();
    report.footer();
    return report.html.toString();
  }

  private void head() {
    Recording recording = comparison.prepared();
    html.add(
        "<p class=\"muted\">{} channels, of which {} are good EEG · {} Hz · {} s</p>\n",
        recording.channels().size(),
        recording.goodEeg().length,
        Numbers.rounded(recording.rate(), 3),
        Numbers.rounded(recording.seconds(), 1));
    html.add("<div class=\"verdict\"><div>");
    Verdict.of(comparison)
        .sentences()
        .forEach(sentence -> html.add("<p>{}</p>", sentence.replace(" ± ", "\u00a0±\u00a0")));
    html.add("</div>\n");
    ScorePlot.tradeOff(scores, Theme.LIGHT).ifPresent(plot -> image("Verdict", plot));
    html.add("</div>\n<ul>");
    comparison.notes().forEach(note -> html.add("<li>{}</li>", note));
    html.add("</ul>\n");
    comparison
        .failed()
        .forEach(
            (chain, reason) ->
                html.add("<p class=\"failed\"><b>{} did not run.</b> {}</p>\n", chain, reason));
  }

  private void scoreTables() {
    Map<Boolean, List<Metric>> leading =
        Metrics.shown(scores).stream()
            .collect(
                Collectors.partitioningBy(metric -> Metrics.info(metric).rank() < Metrics.LEADING));
    html.add("<h2>Scores</h2>\n");
    table(requireNonNull(leading.get(true)));
    List<Figure> maps = KeptMaps.of(scores, KeptMaps.Range.ALL, Theme.LIGHT);
    if (!maps.isEmpty()) {
      html.add("<div class=\"figures\">");
      maps.forEach(map -> image(KeptMaps.NAME, map, MAP_HEIGHT));
      html.add("</div>\n<p class=\"muted\">{}</p>\n", KeptMaps.CAPTION);
    }
    html.add(
        "<details{}><summary>SER, ARR and the other scores</summary>\n",
        maps.isEmpty() ? " open" : "");
    table(requireNonNull(leading.get(false)));
    ScorePlot.serAgainstArr(scores, Theme.LIGHT).ifPresent(plot -> image("Scores", plot));
    html.add("</details>\n");
    Caveats.of(scores).forEach(caveat -> html.add("<p class=\"warning\">{}</p>\n", caveat));
  }

  private void table(List<Metric> metrics) {
    if (metrics.isEmpty()) {
      return;
    }
    html.add("<div class=\"scroll\"><table><tr><th></th>");
    scores.forEach(
        each ->
            html.add("<th style=\"border-color:{}\">{}</th>", colour(each.result()), each.label()));
    html.add("<th></th></tr>\n<tr><th>Given</th>");
    scores.forEach(each -> html.add("<td>{}</td>", each.given()));
    html.add("<td class=\"help\">What the method had besides the signal.</td></tr>\n");
    for (Metric metric : metrics) {
      html.add("<tr><th>{}</th>", Metrics.heading(metric));
      scores.forEach(each -> html.add("<td>{}</td>", each.display(metric)));
      html.add("<td class=\"help\">{}</td></tr>\n", metric.help());
    }
    html.add("</table></div>\n");
  }

  private void figures() {
    ViewRequest request =
        ViewRequest.of(
                scores.stream()
                    .map(Scores::result)
                    .filter(result -> !result.steps().isEmpty())
                    .map(Masked::of)
                    .toList())
            .withCauses(comparison.causes()::leading);
    Map<View, List<Figure>> figures = new LinkedHashMap<>();
    for (View view : View.all()) {
      try {
        figures.put(view, List.copyOf(request.drawWith(view)));
      } catch (RuntimeException | LinkageError e) {
        html.add(
            "<p class=\"failed\">The view {} failed with {}.</p>\n", view.getClass().getName(), e);
      }
    }
    figures.values().removeIf(List::isEmpty);
    html.add("<h2>What each method removed</h2>\n<dl>");
    figures
        .keySet()
        .forEach(view -> html.add("<dt>{}</dt><dd>{}</dd>", view.name(), view.caption()));
    html.add("</dl>\n");
    images(figures, Optional.empty());
    for (Result result : request.results()) {
      html.add("<section style=\"border-color:{}\"><h3>{}</h3>\n", colour(result), result.label());
      result.warnings().forEach(warning -> html.add("<p class=\"warning\">{}</p>\n", warning));
      images(figures, Optional.of(result));
      for (Provenance step : result.steps()) {
        html.add(
            "<p class=\"muted\"><code>{}</code> · version {}<br>{}</p>\n",
            new Step(step.method(), step.parameters()),
            step.version(),
            Methods.find(step.method()).map(method -> method.info().citation()).orElse(""));
      }
      html.add("</section>\n");
    }
  }

  private void images(Map<View, List<Figure>> figures, Optional<Result> result) {
    html.add("<div class=\"figures\">");
    figures.forEach(
        (view, drawn) ->
            drawn.stream()
                .filter(figure -> figure.result().equals(result))
                .forEach(figure -> image(view.name(), figure)));
    html.add("</div>\n");
  }

  private void image(String kind, Figure figure) {
    image(kind, figure, FIGURE_HEIGHT);
  }

  private void image(String kind, Figure figure, int height) {
    int width =
        (int) (height * figure.aspect()) + (figure.scale().isPresent() ? ColourScale.BAR_WIDTH : 0);
    html.add(
        "<img width=\"{}\" height=\"{}\" alt=\"{}: {}\" src=\"data:image/png;base64,{}\">\n",
        width,
        height,
        kind,
        figure.title(),
        Base64.getEncoder().encodeToString(figure.png(width, height, Theme.LIGHT)));
  }

  private void footer() {
    html.add("<footer class=\"muted\">Linear algebra: {}.", LinearAlgebra.library());
    html.add(
        " SHA-256 of the prepared samples: <code>{}</code>",
        Storage.sha256(comparison.prepared().signal()));
    html.add("</footer>\n</body></html>\n");
  }

  private static String colour(Result result) {
    return String.format("#%06x", Theme.LIGHT.colour(result).getRGB() & 0xFFFFFF);
  }
}
