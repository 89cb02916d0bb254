package org.winnow.evaluation.netgain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Band;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Result;
import org.winnow.api.score.ScoreContext;
import org.winnow.evaluation.Spectra;
import org.winnow.evaluation.netgain.Passage.Sums;
import org.winnow.numerics.Blocks;
import org.winnow.numerics.Welch;

/** One method's output and its runs with noise, summed by artifact, channel and band. */
final class Trial {
  /** With fewer artifacts there is no net gain, and time is cut into so many units instead. */
  static final int MIN_ARTIFACTS = 5;

  private final List<Band> bands;
  private final Passage.Tally clean;
  private final Passage.Tally marked;
  private final List<Passage.Tally> draws = new ArrayList<>();

  /** By channel, then band. */
  private final List<List<Balance>> spectra;

  Trial(Result result, Basis basis, int drawCount, ScoreContext context) {

    Recording input = basis.input;
    Division division = basis.division;
    int[] rows = input.goodEeg();
    bands = Band.STANDARD.stream().filter(band -> band.low() < input.rate() / 2).toList();
    Welch welch = Welch.ofSeconds(1, input.rate());
    Signal output = result.output().signal();
    Passage data =
        new Passage(
            input.signal().pick(rows),
            basis.means,
            output.pick(rows),
            basis.meansOf(output, context));
    int units = Math.max(MIN_ARTIFACTS, division.artifacts().size());
    clean = data.tally(deal(division.clean(), units), context);
    marked =
        data.tally(padded(division.artifacts().stream().map(List::of).toList(), units), context);
    Sums artifactTime =
        new Sums(
            Spans.length(division.artifacts()) / (double) Spans.length(division.clean()), 0, 0, 0);
    Spectra given = Spectra.of(input.signal(), basis.stretches, 1, input.rate());
    spectra =
        context.map(
            rows.length,
            c ->
                data.bands(c, basis.stretches, given.of(rows[c]), bands, welch).stream()
                    .map(sums -> new Balance(sums, artifactTime, Sums.ZERO))
                    .collect(Collectors.toList()));
    if (division.artifacts().isEmpty()) {
      return;
    }
    Reruns reruns = new Reruns(result, basis, context);
    Sample sample = reruns.sample;
    double[] zeros = new double[rows.length];
    List<Span> bandTime = Division.evenly(sample.marked(), Sample.LONGEST * input.rate());
    for (int draw = 0; draw < drawCount; draw++) {
      Reruns.Run run = reruns.with(basis.noise(draw, context));
      Signal b = run.noise();
      Passage noise = new Passage(b.pick(rows), zeros, run.change().pick(rows), zeros);
      draws.add(noise.tally(padded(sample.artifacts(), units), context));
      context.forEach(
          rows.length,
          c -> {
            List<Sums> powers =
                noise.bands(c, bandTime, welch.of(b, rows[c], bandTime), bands, welch);
            for (int i = 0; i < powers.size(); i++) {
              spectra
                  .get(c)
                  .set(
                      i,
                      spectra
                          .get(c)
                          .get(i)
                          .plus(new Balance(Sums.ZERO, Sums.ZERO, powers.get(i)), 1));
            }
          });
    }
  }

  /** Equal, consecutive shares of the time. Each artifact is left out with one of them. */
  private static List<List<Span>> deal(List<Span> spans, int units) {
    long total = Spans.length(spans);
    List<List<Span>> shares = Stream.<List<Span>>generate(ArrayList::new).limit(units).toList();
    long done = 0;
    for (Span piece : Blocks.of(spans, (int) Math.max(1, total / units / 8))) {
      shares.get((int) (done * units / total)).add(piece);
      done += piece.length();
    }
    return shares;
  }

  private static List<List<Span>> padded(List<List<Span>> units, int count) {
    return Stream.concat(units.stream(), Stream.generate(List::<Span>of)).limit(count).toList();
  }

  private List<Balance> balances(
      Function<Passage.Tally, List<Sums>> by, List<Passage.Tally> noises) {
    return IntStream.range(0, by.apply(clean).size())
        .mapToObj(
            i ->
                new Balance(
                    by.apply(clean).get(i),
                    by.apply(marked).get(i),
                    noises.stream()
                        .map(noise -> by.apply(noise).get(i))
                        .reduce(Sums.ZERO, (a, b) -> a.plus(b, 1))))
        .toList();
  }

  static Balance sum(List<Balance> parts) {
    return parts.stream().reduce(Balance.ZERO, (a, b) -> a.plus(b, 1));
  }

  Balance total() {
    return sum(byChannel());
  }

  /** The balance without each artifact in turn. */
  List<Balance> leftOut() {
    List<Balance> units = balances(Passage.Tally::byUnit, draws);
    Balance total = sum(units);
    return units.stream().map(unit -> total.plus(unit, -1)).toList();
  }

  /** The SD of the EEG's energy under the artifacts, from how it varies over clean time. */
  double hiddenEegSd() {
    Balance total = total();
    double samples = total.marked().samples();
    return estimate(balance -> balance.clean().in() / balance.clean().samples()).standardError()
        * Math.sqrt(samples * (samples + total.clean().samples()));
  }

  Estimate estimate(ToDoubleFunction<Balance> value) {
    return Estimate.of(
        value.applyAsDouble(total()),
        leftOut().stream().mapToDouble(value).toArray(),
        draws.stream()
            .map(draw -> sum(balances(Passage.Tally::byChannel, List.of(draw))))
            .mapToDouble(value)
            .toArray());
  }

  List<Balance> byChannel() {
    return balances(Passage.Tally::byChannel, draws);
  }

  /** The bands under the Nyquist frequency, each with a balance per channel. */
  Map<Band, List<Balance>> byBand() {
    Map<Band, List<Balance>> all = new LinkedHashMap<>();
    IntStream.range(0, bands.size())
        .forEach(
            i -> all.put(bands.get(i), spectra.stream().map(channel -> channel.get(i)).toList()));
    return all;
  }
}
