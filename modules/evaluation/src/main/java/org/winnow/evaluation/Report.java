package org.winnow.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.charts.Figure;
import org.winnow.charts.Theme;
import org.winnow.charts.View;
import org.winnow.charts.ViewRequest;
import org.winnow.engine.Masked;
import org.winnow.engine.Methods;
import org.winnow.engine.Step;
import org.winnow.engine.Storage;
import org.winnow.evaluation.evoked.AveragesView;
import org.winnow.evaluation.evoked.Response;
import org.winnow.evaluation.scores.Evoked;
import org.winnow.numerics.LinearAlgebra;

/** A comparison as one HTML file that needs no other. */
public final class Report {
  private static final String NOTES = "Notes and warnings";
  private static final String TOPOGRAPHY = "topography";

  /** With more methods than this, their charts have fewer pixels, so that the file stays small. */
  private static final int FEW_METHODS = 6;

  private record Section(String heading, Html body) {}

  private final Comparison comparison;
  private final List<Scores> scores;
  private final ViewRequest request;
  private final Plate.Style style;
  private final ReportPage page;

  private Report(Comparison comparison) {
    this.comparison = comparison;
    this.scores = List.copyOf(comparison.scored().values());
    this.request =
        ViewRequest.of(
                scores.stream()
                    .map(Scores::result)
                    .filter(result -> !result.steps().isEmpty())
                    .map(Masked::of)
                    .toList())
            .withCauses(comparison.causes()::leading);
    this.style = request.results().size() > FEW_METHODS ? Plate.Style.LIGHT : Plate.Style.SHARP;
    Recording recording = comparison.prepared();
    this.page =
        new ReportPage(
            "Winnow comparison",
            recording.name(),
            recording.channels().size()
                + " channels, of which "
                + recording.goodEeg().length
                + " are good EEG · "
                + Numbers.rounded(recording.rate(), 3)
                + " Hz · "
                + Numbers.rounded(recording.seconds(), 1)
                + " s");
  }

  /** The report, with the figures of every installed view. */
  public static String of(Comparison comparison, Scoring scoring) {
    Report report = new Report(comparison);
    List<View> views = View.all();
    List<Supplier<List<Section>>> parts = new ArrayList<>();
    views.stream()
        .filter(view -> !view.showsWorkings())
        .forEach(view -> parts.add(() -> report.section(view)));
    parts.add(report::kept);
    parts.add(() -> report.averages(scoring.settings(Evoked.ID)));
    parts.add(() -> report.workings(views.stream().filter(View::showsWorkings).toList()));
    parts.add(report::methods);
    Verdict verdict = Verdict.of(comparison);
    report.verdict(verdict);
    ReportScores.addTo(report.page.section("Scores"), comparison, verdict);
    report.notes();
    sideBySide(parts).forEach(section -> report.page.section(section.heading).add(section.body));
    return report.page.toString();
  }

  /**
   * Each part draws its charts on one core. The common pool would leave one idle, for the caller.
   */
  private static List<Section> sideBySide(List<Supplier<List<Section>>> parts) {
    ForkJoinPool pool = new ForkJoinPool();
    try {
      // A plugin's view may look for its own services there.
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      List<ForkJoinTask<List<Section>>> tasks =
          parts.stream()
              .map(
                  part ->
                      pool.submit(
                          () -> {
                            Thread.currentThread().setContextClassLoader(loader);
                            return part.get();
                          }))
              .toList();
      tasks.forEach(ForkJoinTask::quietlyJoin);
      return tasks.stream().flatMap(task -> task.join().stream()).toList();
    } finally {
      pool.shutdown();
    }
  }

  private void verdict(Verdict verdict) {
    Html html = page.section("Verdict").add("<div class=\"verdict\">");
    verdict
        .sentences()
        .forEach(sentence -> html.add("<p>{}</p>", sentence.replace(" ± ", "\u00a0±\u00a0")));
    html.add("</div>\n");
    comparison
        .failed()
        .forEach(
            (chain, reason) ->
                html.add("<p class=\"failed\"><b>{} did not run.</b> {}</p>\n", chain, reason));
    long warnings =
        comparison.notes().stream().filter(comparison.warnings()::contains).count()
            + warnings().size();
    if (warnings > 0) {
      html.add(
          "<p class=\"caveat\">The notes have <a href=\"#{}\">{}</a>.</p>\n",
          ReportPage.anchor(NOTES),
          warnings == 1 ? "a warning" : warnings + " warnings");
    }
    html.add(
        Plate.of(
            "The trade-off",
            ScorePlot.tradeOff(scores, Theme.LIGHT).map(plot -> plot.withAspect(2.8)).stream()
                .toList(),
            "Up and to the right is better: more of the artifact is gone, and more of the EEG is"
                + " kept. Below the dashed line a method does more harm than good. Bars are"
                + " intervals.",
            Plate.Style.SHARP));
  }

  /** The methods' warnings that the notes do not have, each with those that gave it. */
  private Map<String, Set<String>> warnings() {
    Map<String, Set<String>> givers = new LinkedHashMap<>();
    for (Result result : request.results()) {
      result.warnings().stream()
          .filter(warning -> !comparison.notes().contains(warning))
          .forEach(
              warning ->
                  givers
                      .computeIfAbsent(warning, any -> new LinkedHashSet<>())
                      .add(result.label()));
    }
    return givers;
  }

  private void notes() {
    Html html = page.section(NOTES);
    for (String note : comparison.notes()) {
      html.add(
          comparison.warnings().contains(note) ? "<p class=\"warning\">{}</p>\n" : "<p>{}</p>\n",
          note);
    }
    warnings()
        .forEach(
            (warning, givers) ->
                html.add(
                    "<p class=\"warning\"><b>{}:</b> {}</p>\n",
                    String.join(", ", givers),
                    warning));
  }

  private List<Section> section(View view) {
    List<Section> drawn = new ArrayList<>();
    Html failure = new Html();
    guarded(
        view,
        failure,
        () -> plates(view).ifPresent(plates -> drawn.add(new Section(view.name(), plates))));
    return failure.isEmpty()
        ? drawn
        : List.of(new Section(view.getClass().getSimpleName(), failure));
  }

  private Optional<Html> plates(View view) {
    boolean maps = view.id().equals(TOPOGRAPHY);
    List<Figure> figures =
        request.withSettings(maps ? Map.of("bands", "selected") : Map.of()).drawWith(view);
    if (figures.isEmpty()) {
      return Optional.empty();
    }
    Html plates = Plate.of(view.name(), figures, view.caption(), style);
    if (maps && figures.stream().anyMatch(figure -> figure.scale().isPresent())) {
      plates.add(
          Plate.of(
              view.name() + " by band",
              request.withSettings(Map.of("bands", "each")).drawWith(view),
              "The same for each band, with a row for each method.",
              Plate.Style.LIGHT));
    }
    return Optional.of(plates);
  }

  /** A plugin's view may fail in any way, and must not take the report with it. */
  private static void guarded(View view, Html failures, Runnable drawing) {
    try {
      drawing.run();
    } catch (RuntimeException | LinkageError e) {
      failures.add(
          "<p class=\"failed\">The view {} failed with {}.</p>\n", view.getClass().getName(), e);
    }
  }

  private List<Section> kept() {
    List<Figure> maps = KeptMaps.of(scores, KeptMaps.Range.ALL, Theme.LIGHT);
    return maps.isEmpty()
        ? List.of()
        : List.of(
            new Section(KeptMaps.NAME, Plate.of(KeptMaps.NAME, maps, KeptMaps.CAPTION, style)));
  }

  private List<Section> averages(Step evoked) {
    ViewRequest all = ViewRequest.of(scores.stream().map(Scores::result).map(Masked::of).toList());
    List<Section> sections = new ArrayList<>();
    if (Response.of(evoked::text).isPresent()) {
      sections.add(
          new Section(
              "Evoked response",
              average(AveragesView.EVENTS, all.withSettings(evoked.parameters()))));
    }
    sections.add(
        new Section("What is left of the mean artifact", average(AveragesView.ARTIFACTS, all)));
    return sections;
  }

  private Html average(String caption, ViewRequest all) {
    try {
      return Plate.of("Averages", all.drawWith(new AveragesView()), caption, style);
    } catch (InputException e) {
      return new Html().add("<p class=\"muted\">{}</p>\n", String.valueOf(e.getMessage()));
    }
  }

  private List<Section> workings(List<View> views) {
    Html failures = new Html();
    Map<Optional<Result>, Html> folds = new LinkedHashMap<>();
    for (View view : views) {
      guarded(
          view,
          failures,
          () ->
              request.drawWith(view).stream()
                  .collect(Collectors.groupingBy(Figure::result))
                  .forEach(
                      (result, figures) ->
                          folds
                              .computeIfAbsent(result, any -> new Html())
                              .add(
                                  Plate.of(
                                      view.name(),
                                      figures,
                                      view.caption(),
                                      Plate.Style.WORKINGS))));
    }
    if (folds.isEmpty() && failures.isEmpty()) {
      return List.of();
    }
    Html html = new Html().add(failures);
    html.add("<p class=\"muted\">How each method came to its result.</p>\n");
    folds.keySet().stream()
        .sorted(Comparator.comparing(result -> result.map(request.results()::indexOf).orElse(-1)))
        .forEach(
            result -> {
              html.add("<details><summary>");
              html.add(result.map(ReportPage::named).orElseGet(() -> new Html().add("All methods")))
                  .add("</summary>\n");
              html.add(requireNonNull(folds.get(result))).add("</details>\n");
            });
    return List.of(new Section("Workings", html));
  }

  private List<Section> methods() {
    Html html = new Html().add("<dl>");
    for (Result result : request.results()) {
      html.add("<div><dt>").add(ReportPage.named(result)).add("</dt>");
      for (Provenance step : result.steps()) {
        html.add(
            "<dd><code>{}</code> · version {}<br>{}</dd>\n",
            new Step(step.method(), step.settings()),
            step.version(),
            Methods.find(step.method()).map(method -> method.info().citation()).orElse(""));
        Methods.outcome(step).ifPresent(text -> html.add("<dd>{}</dd>\n", text));
      }
      html.add("</div>");
    }
    html.add(
        "</dl>\n<p class=\"muted\">Linear algebra: {}. SHA-256 of the prepared samples:"
            + " <code>{}</code></p>\n",
        LinearAlgebra.library(),
        Storage.sha256(comparison.prepared().signal()));
    return List.of(new Section("Parameters and references", html));
  }
}
