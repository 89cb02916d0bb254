package org.winnow.evaluation;

import java.util.List;
import org.winnow.api.score.Score;
import org.winnow.formats.Tsv;

/** The tidy tables of comparisons, in which a method is named by its chain. */
public final class ScoreFiles {
  private ScoreFiles() {}

  /** {@code scores.tsv}: the scores over all channels, one per row. */
  public static String overall(List<Comparison> comparisons) {
    Tsv table = new Tsv(List.of("recording", "method", "metric", "value"));
    for (Comparison comparison : comparisons) {
      String name = comparison.prepared().name();
      comparison
          .scored()
          .forEach(
              (chain, scores) ->
                  scores
                      .ranked()
                      .forEach(
                          score -> table.row(name, chain, score.metric().id(), score.value())));
    }
    return table.toString();
  }

  /** {@code channel-scores.tsv}: the scores of each channel, one per row. */
  public static String byChannel(Comparison comparison) {
    Tsv table = new Tsv(List.of("recording", "method", "channel", "metric", "value"));
    String name = comparison.prepared().name();
    comparison
        .scored()
        .forEach(
            (chain, scores) -> {
              for (Score score : scores.ranked()) {
                score
                    .byChannel()
                    .forEach(
                        (channel, value) ->
                            table.row(name, chain, channel, score.metric().id(), value));
              }
            });
    return table.toString();
  }
}
