package org.winnow.evaluation.evoked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.winnow.api.Channel;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.Result;
import org.winnow.charts.ViewRequest;
import org.winnow.evaluation.Metrics;
import org.winnow.numerics.Statistics;

/**
 * The averages of one input and of what each method made of it.
 *
 * @param title what is averaged, and on a second line how many trials
 * @param when the window, in words
 * @param conditions the name of each condition
 * @param shown the time axis, in samples after time zero
 * @param columns no cleaning, and then the methods
 */
record Locked(
    String title,
    String when,
    List<String> conditions,
    Trials trials,
    Span shown,
    double rate,
    List<Column> columns) {
  /** Seconds shown after the window, and at least after the event. */
  private static final double MARGIN = 0.2;

  private static final double USUAL_END = 0.8;

  /**
   * One result's part.
   *
   * @param summary its main figure, in words
   * @param map the mean over the window, in µV for each good EEG channel
   */
  record Column(Result result, String summary, List<Average> averages, Map<Channel, Double> map) {
    /** The average, less that of a second condition. */
    Average contrast() {
      return Locked.contrast(averages);
    }
  }

  /** Locked to events. The first of {@code results} is no cleaning. */
  static Locked toEvents(Response asked, List<Result> results, ViewRequest request) {
    Recording input = results.get(0).input();
    Trials trials = asked.in(input);
    Span shown =
        new Span(
            trials.extent().start(),
            Math.round(Math.max(USUAL_END, asked.to() + MARGIN) * input.rate()) + 1);
    Hum hum = hum(results.get(0), trials, shown, request);
    List<Column> columns = new ArrayList<>();
    for (Result result : results) {
      Trials.Estimate found = trials.estimate(result.output().signal(), request::checkCancelled);
      columns.add(
          new Column(
              result,
              Metrics.display(found.amplitude()) + " ± " + Metrics.display(found.error()) + " µV",
              averages(result, trials, shown, hum, request),
              map(channels(result, trials, trials.window(), request), 0, trials.window().size())));
    }
    return new Locked(
        String.join(" minus ", asked.labels().stream().map(label -> "'" + label + "'").toList())
            + place(input, trials)
            + "\n"
            + trials.onsets().stream()
                .map(onsets -> String.valueOf(onsets.size()))
                .collect(Collectors.joining(" and ", "", " trials"))
            + hum.remark(),
        asked.period(),
        asked.labels(),
        trials,
        shown,
        input.rate(),
        columns);
  }

  /** Locked to the peaks of the marked artifacts, at the channel in focus or else the largest. */
  static Locked toArtifacts(List<Result> results, Marks marks, ViewRequest request) {
    Recording input = results.get(0).input();
    Trials peaks = ArtifactPeaks.in(input, marks, request::checkCancelled);
    Trials trials =
        request.focus().channel().stream()
            .flatMap(name -> input.indexOf(name).stream().boxed())
            .map(
                row ->
                    new Trials(
                        peaks.onsets(),
                        peaks.baseline(),
                        peaks.window(),
                        List.of(row),
                        peaks.note()))
            .findFirst()
            .orElse(peaks);
    Span shown = new Span(trials.baseline().start(), 1 - trials.baseline().start());
    Span body = new Span(trials.baseline().end(), 1 - trials.baseline().end());
    int crest = (int) (trials.window().start() - body.start());
    Hum hum = hum(results.get(0), trials, shown, request);
    List<Column> columns = new ArrayList<>();
    double whole = 0;
    for (Result result : results) {
      Map<Channel, double[]> means = channels(result, trials, body, request);
      double norm =
          Math.sqrt(means.values().stream().flatMapToDouble(Arrays::stream).map(x -> x * x).sum());
      whole = columns.isEmpty() ? norm : whole;
      columns.add(
          new Column(
              result,
              Numbers.rounded(100 * norm / whole, 0) + "% left",
              averages(result, trials, shown, hum, request),
              map(means, crest, crest + trials.window().size())));
    }
    return new Locked(
        "Mean artifact" + place(input, trials) + "\n" + trials.note() + hum.remark(),
        "At the peak",
        List.of("artifact"),
        trials,
        shown,
        input.rate(),
        columns);
  }

  private static String place(Recording input, Trials trials) {
    return trials.rows().size() > 6
        ? " over " + trials.rows().size() + " channels"
        : trials.rows().stream()
            .map(row -> input.channels().get(row).name())
            .collect(Collectors.joining(", ", " at ", ""));
  }

  private static Hum hum(Result uncleaned, Trials trials, Span shown, ViewRequest request) {
    return Hum.in(
        contrast(averages(uncleaned, trials, shown, Hum.NONE, request)).mean,
        uncleaned.input().rate());
  }

  private static Average contrast(List<Average> averages) {
    return averages.size() == 1 ? averages.get(0) : averages.get(0).minus(averages.get(1));
  }

  private static List<Average> averages(
      Result result, Trials trials, Span shown, Hum hum, ViewRequest request) {
    return IntStream.range(0, trials.onsets().size())
        .mapToObj(each -> Average.of(result, trials, each, shown, hum, request::checkCancelled))
        .toList();
  }

  private static Map<Channel, double[]> channels(
      Result result, Trials trials, Span part, ViewRequest request) {
    Map<Channel, double[]> means = new LinkedHashMap<>();
    for (int row : result.input().goodEeg()) {
      request.checkCancelled();
      means.put(
          result.input().channels().get(row),
          Average.channel(result.output().signal(), trials, row, part));
    }
    return means;
  }

  private static Map<Channel, Double> map(Map<Channel, double[]> means, int from, int to) {
    Map<Channel, Double> map = new LinkedHashMap<>();
    means.forEach(
        (channel, mean) -> map.put(channel, Statistics.mean(Arrays.copyOfRange(mean, from, to))));
    return map;
  }

  /** The time of each sample of an average, in seconds. */
  double[] seconds() {
    return LongStream.range(shown.start(), shown.end()).mapToDouble(t -> t / rate).toArray();
  }
}
