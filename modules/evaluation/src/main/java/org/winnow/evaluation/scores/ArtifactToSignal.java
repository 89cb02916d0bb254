package org.winnow.evaluation.scores;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Band;
import org.winnow.api.Marks;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Result;
import org.winnow.api.score.Metric;
import org.winnow.api.score.MetricInfo;
import org.winnow.api.score.Score;
import org.winnow.api.score.Scorer;
import org.winnow.evaluation.Spectra;

/** The artifact-to-signal ratio in each band: Bono et al., equations 8 and 9. */
@ServiceProvider(service = Scorer.class, position = 400)
public final class ArtifactToSignal implements Scorer {
  private static Metric ratio(Band band) {
    return new Metric(
        "artifact_to_signal_" + band.name(),
        "Artifact to signal, " + band.name(),
        "",
        "Power that left the marked time in "
            + Numbers.exact(band.low())
            + "–"
            + Numbers.exact(band.high())
            + " Hz, over the resting power (the clean time's, if none is marked resting). Below 0,"
            + " power was added.");
  }

  private static Metric error(Band band) {
    return new Metric(
        ratio(band).id() + "_error",
        ratio(band).name() + ", error",
        "",
        "That ratio minus the true artifact's power over the true EEG's. Nearer 0 is better.");
  }

  @Override
  public List<MetricInfo> metrics() {
    return Band.STANDARD.stream()
        .flatMap(band -> Stream.of(ratio(band), error(band)))
        .map(metric -> MetricInfo.of(metric).withRank(400).withHeldOut(false))
        .toList();
  }

  @Override
  public List<Score> score(Result result) {
    Recording input = result.input();
    Marks marks = result.marks();
    List<Span> artifact = Spans.intersect(marks.artifact(), input.segments());
    List<Span> resting = marks.resting().isEmpty() ? marks.clean() : marks.resting();
    if (artifact.isEmpty() || (resting.isEmpty() && input.restingEeg().isEmpty())) {
      return List.of();
    }
    Function<Band, ChannelValues> corrupted = power(result, input.signal(), artifact);
    Function<Band, ChannelValues> cleaned = power(result, result.output().signal(), artifact);
    Function<Band, ChannelValues> rest =
        input
            .restingEeg()
            .map(second -> power(result, second, List.of(new Span(0, second.samples()))))
            .orElseGet(
                () -> power(result, input.signal(), Spans.intersect(resting, input.segments())));
    Optional<Function<Band, ChannelValues>> trueArtifact =
        input.truth().map(truth -> power(result, input.signal().minus(truth), artifact));
    Optional<Function<Band, ChannelValues>> trueEeg =
        input.truth().map(truth -> power(result, truth, artifact));
    List<Score> ratios = new ArrayList<>();
    List<Score> errors = new ArrayList<>();
    for (Band band :
        Band.STANDARD.stream().filter(standard -> standard.low() < input.rate() / 2).toList()) {
      ChannelValues ratio =
          corrupted
              .apply(band)
              .combine(cleaned.apply(band), (a, b) -> a - b)
              .combine(rest.apply(band), (a, b) -> a / b);
      ratios.add(ratio.score(ratio(band), ratio.mean()));
      if (trueArtifact.isPresent()) {
        ChannelValues error =
            ratio.combine(
                trueArtifact
                    .get()
                    .apply(band)
                    .combine(trueEeg.orElseThrow().apply(band), (a, b) -> a / b),
                (a, b) -> a - b);
        errors.add(error.score(error(band), error.mean()));
      }
    }
    ratios.addAll(errors);
    return ratios;
  }

  private static Function<Band, ChannelValues> power(
      Result result, Signal signal, List<Span> spans) {
    Spectra spectra = Spectra.of(signal, spans, 1, result.input().rate());
    return band -> ChannelValues.of(result, c -> spectra.of(c).power(band));
  }
}
