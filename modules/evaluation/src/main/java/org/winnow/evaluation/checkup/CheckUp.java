package org.winnow.evaluation.checkup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Coverage;
import org.winnow.engine.Monitor;
import org.winnow.engine.Runner;

/**
 * What is wrong with a recording's good EEG channels, apart from artifacts. Time that is marked to
 * be ignored makes no channel faulty.
 *
 * @param findings the worst first
 * @param rank the number of independent signals among the channels without a fault, if measured
 */
public record CheckUp(List<Finding> findings, OptionalInt rank) {
  /** Checks a recording on the host's threads. */
  public static CheckUp of(Recording recording, Monitor monitor) {
    return Runner.shared().call("Check-up", monitor, context -> of(recording, context));
  }

  static CheckUp of(Recording recording, RunContext context) {
    int[] rows = recording.goodEeg();
    if (rows.length == 0 || recording.signal().samples() < 2) {
      return new CheckUp(
          List.of(incomplete("There is no good EEG to check. See the channel types.")),
          OptionalInt.empty());
    }
    Recording eeg = recording.pick(rows);
    Outages outages = new Outages(recording, context);
    List<Finding> findings = new ArrayList<>(outages.findings());
    List<Period> periods = Period.sample(eeg, outages, context);
    OptionalInt rank = OptionalInt.empty();
    if (periods.isEmpty()) {
      findings.add(
          incomplete(
              "Noise, bridges, mains, rank and unit were not checked: that takes "
                  + Period.LEAST_FRAMES
                  + " unbroken stretches of 1 s, at "
                  + Frame.LEAST_RATE
                  + " Hz or more."));
    } else {
      findings.addAll(Outliers.find(eeg, periods));
      Set<String> faulty = condemned(findings);
      int[] sound =
          IntStream.range(0, rows.length)
              .filter(c -> !faulty.contains(eeg.channels().get(c).name()))
              .filter(c -> periods.stream().anyMatch(period -> period.has(c)))
              .toArray();
      if (sound.length > 0) {
        findings.addAll(Bridges.find(eeg, periods, sound));
        Overall overall = new Overall(eeg, periods, sound);
        rank = overall.rank();
        findings.addAll(overall.findings());
      }
    }
    return new CheckUp(
        sparingMost(findings, rows.length).stream()
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .toList(),
        rank);
  }

  /** With most channels at fault, the cause is not in them, and the rest make no comparison. */
  private static List<Finding> sparingMost(List<Finding> findings, int channels) {
    int faulty = condemned(findings).size();
    if (2 * faulty <= channels) {
      return findings;
    }
    return Stream.concat(
            Stream.of(
                new Finding(
                    Finding.Kind.INCOMPLETE,
                    Finding.Severity.WARNING,
                    List.of(),
                    List.of(),
                    "Most EEG channels look faulty ("
                        + faulty
                        + " of "
                        + channels
                        + "), so none is set aside. Look at the traces, and flag the bad ones.")),
            findings.stream()
                .map(
                    each ->
                        each.condemnsChannel()
                            ? each.withSeverity(Finding.Severity.WARNING)
                            : each))
        .toList();
  }

  private static Finding incomplete(String message) {
    return new Finding(
        Finding.Kind.INCOMPLETE, Finding.Severity.NOTE, List.of(), List.of(), message);
  }

  private static Set<String> condemned(List<Finding> findings) {
    return findings.stream()
        .filter(Finding::condemnsChannel)
        .flatMap(finding -> finding.channels().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The channels that are unfit to be cleaned and scored. */
  public Set<String> faultyChannels() {
    return condemned(findings);
  }

  /** The finding of hum, if there is enough to distort the scores. */
  public Optional<Finding> muchHum() {
    return findings.stream()
        .filter(
            each -> each.kind() == Finding.Kind.MAINS && each.severity() == Finding.Severity.FAULT)
        .findFirst();
  }

  /**
   * The findings worse than a note that still hold after {@code result}, and that its steps have
   * not named. One no longer holds once its channels are bad or gone.
   */
  public List<Finding> unheeded(Result result) {
    List<String> said = result.steps().stream().flatMap(step -> step.warnings().stream()).toList();
    Set<String> good =
        result.output().channels().stream()
            .filter(Channel::isGoodEeg)
            .map(Channel::name)
            .collect(Collectors.toSet());
    return findings.stream()
        .filter(each -> each.severity() != Finding.Severity.NOTE)
        .filter(
            each -> each.channels().isEmpty() || each.channels().stream().anyMatch(good::contains))
        .filter(each -> said.stream().noneMatch(warning -> tells(warning, each)))
        .toList();
  }

  private static boolean tells(String warning, Finding finding) {
    return warning.contains(finding.message())
        || (finding.kind().isDropout() && Coverage.names(warning, finding.channels()));
  }
}
