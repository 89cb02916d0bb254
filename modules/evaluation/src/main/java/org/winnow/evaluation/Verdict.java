package org.winnow.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.winnow.api.score.Metric;
import org.winnow.engine.Chain;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.scores.Evoked;

/**
 * Which method did best on a recording, which did harm, and how far to trust that.
 *
 * @param metric what the methods were ranked by; empty if they could not be
 * @param best empty if none is clearly better than no cleaning
 * @param tied with the best, or else with no cleaning
 */
public record Verdict(
    List<String> sentences,
    Optional<Metric> metric,
    Optional<Chain> best,
    List<Chain> tied,
    List<Chain> harmful) {
  /**
   * Where there is no ranking, a method that clearly keeps less of the EEG than this, in %, is
   * named.
   */
  private static final double LITTLE_KEPT = 95;

  /** Beside a ranking, only one that keeps less than this is. */
  private static final double MUCH_LOST = 80;

  public static Verdict of(Comparison comparison) {
    Standings standings = Standings.of(comparison);
    boolean ranked = !standings.entries().isEmpty();
    List<String> damage = new ArrayList<>();
    harm(standings).ifPresent(damage::add);
    losses(comparison, ranked ? MUCH_LOST : LITTLE_KEPT).ifPresent(damage::add);
    erasure(comparison).ifPresent(damage::add);
    List<String> sentences = new ArrayList<>();
    sentences.add(ranked ? winner(standings) : obstacle(comparison));
    if (!damage.isEmpty()) {
      sentences.add(String.join("; ", damage) + ".");
    }
    if (ranked) {
      sentences.add(trust(standings, comparison));
    }
    return new Verdict(
        sentences,
        Optional.of(standings.metric()).filter(any -> ranked),
        standings.best().map(Standings.Entry::chain),
        standings.tied().stream().map(Standings.Entry::chain).toList(),
        standings.harmful().stream().map(Standings.Entry::chain).toList());
  }

  /** The first sentence, for while the methods of these names have still to run. */
  public String provisional(List<String> awaited) {
    return "Provisional, with " + and(awaited) + " still to come: " + sentences.get(0);
  }

  /** The sentences as a paragraph. */
  public String text() {
    return String.join(" ", sentences);
  }

  private static String winner(Standings standings) {
    Standings.Entry first = standings.entries().get(0);
    String evidence =
        standings.byTruth()
            ? "a gain of " + figure(first)
            : "a net gain of "
                + figure(first)
                + " and "
                + percent(first.scores().value(NetGain.EEG_KEPT))
                + " of the EEG kept";
    if (standings.best().isEmpty()) {
      return "No method did clearly better than no cleaning here: "
          + first.label()
          + " came first, with "
          + evidence
          + ".";
    }
    List<Standings.Entry> tied = standings.tied();
    return first.label()
        + " did best here, with "
        + evidence
        + (!tied.isEmpty()
            ? ", but is tied with " + list(tied)
            : standings.entries().size() > 1
                ? ", clearly ahead of " + list(standings.entries().subList(1, 2))
                : "")
        + ".";
  }

  private static Optional<String> harm(Standings standings) {
    List<Standings.Entry> harmful = standings.harmful();
    List<Standings.Entry> doubtful =
        standings.entries().stream().filter(Standings.Entry::isSuspect).toList();
    if (doubtful.isEmpty()) {
      return Optional.of(list(harmful) + " did more harm than good")
          .filter(any -> !harmful.isEmpty());
    }
    return Optional.of(
        harmful.isEmpty()
            ? list(doubtful) + " may have done more harm than good"
            : list(harmful) + " did more harm than good, and " + list(doubtful) + " may have");
  }

  private static String obstacle(Comparison comparison) {
    Collection<Scores> all = comparison.methods().values();
    return all.stream()
        .flatMap(scores -> scores.notes().stream())
        .filter(note -> note.startsWith(NetGain.MISSING))
        .findFirst()
        .map(
            note ->
                "No method can be named best, because " + note.substring(NetGain.MISSING.length()))
        .orElse(
            all.stream().anyMatch(Scores::provisional)
                ? "There is no verdict yet: each method must be up to date, and run again for its"
                    + " net gain."
                : "No method can be named best, because none has a net gain. The notes under the"
                    + " scores say why.");
  }

  private static Optional<String> losses(Comparison comparison, double limit) {
    return Optional.of(
            comparison.methods().values().stream()
                .filter(
                    scores ->
                        scores.value(NetGain.EEG_KEPT) + scores.margin(NetGain.EEG_KEPT) < limit)
                .sorted(Comparator.comparingDouble(scores -> scores.value(NetGain.EEG_KEPT)))
                .map(
                    scores ->
                        scores.result().label()
                            + " keeps only "
                            + percent(scores.value(NetGain.EEG_KEPT)))
                .toList())
        .filter(parts -> !parts.isEmpty())
        .map(parts -> and(parts) + " of the EEG");
  }

  /**
   * The methods that take over half of the evoked amplitude. That counts if some row shows that
   * there is a response, or if the method takes much of the EEG anyway.
   */
  private static Optional<String> erasure(Comparison comparison) {
    double before =
        Optional.ofNullable(comparison.scored().get(Chain.NONE))
            .map(none -> none.value(Evoked.AMPLITUDE))
            .orElse(Double.NaN);
    ToDoubleFunction<Scores> share = scores -> scores.value(Evoked.AMPLITUDE) / before;
    boolean shown =
        comparison.scored().values().stream()
            .anyMatch(
                scores ->
                    share.applyAsDouble(scores) >= 0.5
                        && Math.abs(scores.value(Evoked.AMPLITUDE)) > 2 * scores.value(Evoked.SME));
    List<String> erasing =
        comparison.methods().values().stream()
            .filter(
                scores ->
                    share.applyAsDouble(scores) < 0.5
                        && (shown || scores.value(NetGain.EEG_KEPT) < MUCH_LOST))
            .map(
                scores ->
                    scores.result().label()
                        + " ("
                        + Metrics.display(scores.value(Evoked.AMPLITUDE))
                        + " µV left)")
            .toList();
    return erasing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            and(erasing)
                + (erasing.size() == 1 ? " erases" : " erase")
                + " most of the evoked response of "
                + Metrics.display(before)
                + " µV");
  }

  private static String trust(Standings standings, Comparison comparison) {
    List<String> unranked =
        comparison.methods().values().stream()
            .filter(scores -> Double.isNaN(scores.value(standings.metric())))
            .map(scores -> scores.result().label())
            .toList();
    String left = unranked.isEmpty() ? "" : "; " + and(unranked) + " could not be ranked";
    if (standings.byTruth()) {
      return "This is measured against the known truth, and holds for this recording alone"
          + left
          + ".";
    }
    NetGain.Evidence evidence =
        NetGain.evidence(standings.entries().get(0).scores().diagnostics()).orElseThrow();
    return "This is "
        + (evidence.excess() < 1
            ? "a rough estimate from " + evidence.artifacts() + " weak"
            : "an estimate from " + evidence.artifacts())
        + " artifacts"
        + (comparison.detected() || evidence.unmarked() == evidence.artifacts()
            ? " that nobody has reviewed"
            : evidence.unmarked() > 0 ? " (" + evidence.unmarked() + " of them not marked)" : "")
        + " and "
        + Math.round(evidence.cleanSeconds())
        + " s of clean EEG; whatever stands out counts as an artifact, a seizure or a wave of sleep"
        + " too, so look at the traces"
        + left
        + ".";
  }

  private static String figure(Standings.Entry entry) {
    return entry
        .estimate()
        .map(estimate -> whole(entry.value()) + " ± " + percent(Math.ceil(estimate.margin())))
        .orElseGet(() -> Metrics.display(entry.value(), 1) + " dB");
  }

  private static String whole(double value) {
    return Metrics.display(value, 0);
  }

  private static String percent(double value) {
    return whole(value) + "%";
  }

  private static String list(List<Standings.Entry> entries) {
    return and(entries.stream().map(entry -> entry.label() + " at " + figure(entry)).toList());
  }

  private static String and(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
