package org.winnow.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.Score;
import org.winnow.engine.References;
import org.winnow.evaluation.netgain.NetGain;
import org.winnow.evaluation.scores.SerArr;

/** What a reader must know before trusting a table of scores. */
public final class Caveats {
  private Caveats() {}

  public static List<String> of(List<Scores> all) {
    List<String> caveats = new ArrayList<>();
    if (all.stream().anyMatch(Scores::onTrainingData)) {
      caveats.add(
          "* Scored on the data it learnt from, which flatters its SER and ARR. Its held-out scores"
              + " are the fair ones; net gain needs none.");
    }
    all.forEach(each -> gap(each).ifPresent(caveats::add));
    all.forEach(each -> references(each.result()).ifPresent(caveats::add));
    if (all.stream()
        .anyMatch(
            each ->
                each.result().input().truth().isEmpty() && !Double.isNaN(each.value(SerArr.ARR)))) {
      caveats.add("SER and ARR cannot tell removed artifact from removed brain signal.");
    }
    if (all.stream().anyMatch(Scores::provisional)) {
      caveats.add("The scores for which a method must run again are not all in yet.");
    }
    // Without a truth, the verdict says why there is no net gain.
    all.stream()
        .flatMap(
            each ->
                each.notes().stream()
                    .filter(
                        note ->
                            each.result().input().truth().isPresent()
                                || !note.startsWith(NetGain.MISSING)))
        .distinct()
        .forEach(caveats::add);
    return caveats;
  }

  /** The scores that fall far on held-out time, in words. */
  private static Optional<String> gap(Scores scores) {
    List<String> falls = new ArrayList<>();
    for (Score score : scores.ranked()) {
      Metric metric = score.metric();
      double unseen = scores.value(Metrics.heldOut(metric));
      if (Metrics.isLargeGap(metric, score.value(), unseen)) {
        falls.add(
            metric.name()
                + " from "
                + Metrics.display(score.value())
                + " to "
                + Metrics.display(unseen)
                + " dB");
      }
    }
    return falls.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Large gap: on time that it did not learn from, "
                + scores.result().label()
                + " falls in "
                + String.join(", ", falls)
                + ".");
  }

  private static Optional<String> references(Result result) {
    List<String> names = References.names(result);
    List<String> eeg = References.amongEeg(result);
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            result.label()
                + " was also given "
                + String.join(", ", names)
                + " as reference, which is an advantage."
                + (eeg.isEmpty()
                    ? ""
                    : " Its scores leave out "
                        + String.join(", ", eeg)
                        + ", and those of the others do not. To score all on the same channels, set"
                        + " that type to EOG or the like."));
  }
}
