package org.winnow.evaluation.scores;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.api.score.Score;
import org.winnow.api.score.ScoreContext;
import org.winnow.api.score.Scorer;
import org.winnow.engine.Step;
import org.winnow.evaluation.evoked.Response;
import org.winnow.evaluation.evoked.Trials;

/** The size of an evoked response in the cleaned signal, and how precisely it is known. */
@ServiceProvider(service = Scorer.class, position = 450)
public final class Evoked implements Scorer {
  public static final String ID = "evoked";

  /** How the note starts when the response cannot be measured in a recording. */
  public static final String MISSING = "There are no evoked scores. ";

  public static final Metric AMPLITUDE =
      new Metric(
          "evoked_amplitude_uv",
          "Evoked amplitude",
          "µV",
          "Mean over the trials, channels and window, less the baseline and any second condition."
              + " A method that takes it toward 0 may be erasing the response.");
  public static final Metric SME =
      new Metric(
          "evoked_sme_uv",
          "Evoked SME",
          "µV",
          "Standard error of that amplitude. Lower is better only while the amplitude stays:"
              + " erasing the signal lowers it too.");
  public static final Metric EFFECT_SIZE =
      new Metric(
          "evoked_effect_size",
          "Effect size",
          "",
          "The evoked amplitude over the pooled SD of single trials, with its sign. Further from 0"
              + " is a clearer response.");

  /** The settings for a response, as {@link Response} describes each. All empty ask for none. */
  public static Step settings(String event, String against, String window, String channels) {
    return new Step(
        ID,
        new TreeMap<>(
            Map.of(
                Response.EVENT.key(), event,
                Response.AGAINST.key(), against,
                Response.WINDOW.key(), window,
                Response.CHANNELS.key(), channels)));
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Response.PARAMETERS;
  }

  /** None has a better end: a response has either sign, and the SME rewards erasing it. */
  @Override
  public List<MetricInfo> metrics() {
    return List.of(
        MetricInfo.of(AMPLITUDE).withRank(40).withHeldOut(false),
        MetricInfo.of(SME)
            .withRank(41)
            .withHeldOut(false)
            .withCitation(
                "Luck, Stewart, Simmons and Rhemtulla (2021). Standardized measurement error."
                    + " Psychophysiology 58, e13793."),
        MetricInfo.of(EFFECT_SIZE).withRank(42).withHeldOut(false));
  }

  @Override
  public List<Score> score(Result result) {
    return List.of();
  }

  @Override
  public List<Score> score(Result result, ScoreContext context) {
    try {
      return Response.of(context::get)
          .map(asked -> scores(asked.in(result.input()), result, context))
          .orElse(List.of());
    } catch (InputException e) {
      // The fault is the recording's, so all its methods share one note.
      context.warn(MISSING + e.getMessage());
      return List.of();
    }
  }

  private static List<Score> scores(Trials trials, Result result, ScoreContext context) {
    context.warn(trials.note());
    Trials.Estimate found = trials.estimate(result.output().signal(), context::checkCancelled);
    return List.of(
        new Score(AMPLITUDE, found.amplitude()),
        new Score(SME, found.error()),
        new Score(EFFECT_SIZE, found.amplitude() / found.pooledSd()));
  }
}
