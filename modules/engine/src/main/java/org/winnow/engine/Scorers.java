package org.winnow.engine;

import java.util.List;
import java.util.stream.Collectors;
import org.winnow.api.InputException;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Extensions;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.score.Score;
import org.winnow.api.score.Scorer;

/** The scorers installed now. A scorer's settings are a {@link Step} with its id. */
public final class Scorers {
  /** What a scorer gave for a result. */
  public record Scored(List<Score> scores, List<String> warnings, List<Diagnostic> diagnostics) {
    /** No scores, and why. */
    public static Scored note(String reason) {
      return new Scored(List.of(), List.of(reason), List.of());
    }
  }

  private Scorers() {}

  /** Every scorer, in the order their modules ask for. */
  public static List<Scorer> all() {
    return Extensions.of(Scorer.class);
  }

  /** Reads {@code id:key=value,key=value}, and checks it against the installed scorers. */
  public static Step parse(String text) {
    return checked(Step.parse(text));
  }

  /** {@code settings}, or an {@link InputException} on what is wrong with them. */
  public static Step checked(Step settings) {
    settings.resolve(
        info(
            all().stream()
                .filter(scorer -> scorer.id().equals(settings.method()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "No scorer '"
                                + settings.method()
                                + "' is installed. Those with settings are: "
                                + all().stream()
                                    .filter(scorer -> !scorer.parameters().isEmpty())
                                    .map(Scorer::id)
                                    .collect(Collectors.joining(", "))
                                + "."))));
    return settings;
  }

  /** The scorer's name and parameters in the form that a context takes. */
  static MethodInfo info(Scorer scorer) {
    return MethodInfo.of("scorer", "The scorer " + scorer.id(), MethodInfo.Role.DETECTION, "")
        .withParameters(scorer.parameters().toArray(Parameter<?>[]::new));
  }
}
