package org.winnow.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Mark;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;

/**
 * Finds a recording's independent components, labels them, and chooses those to remove: by the
 * file's flags, else by the marks, else by their labels.
 */
public final class ArtifactComponents {
  private static final Parameter<String> LABELS =
      Parameter.text(
          "labels",
          Label.ARTIFACTS,
          "Without marks, auto removes the components with these labels.");
  private static final Parameter<ChannelNames> REFERENCES =
      Parameter.references(
          "eog/ecg",
          "Channels that help to label components. One that is neither ECG nor EMG counts as EOG.");
  private static final Parameter<Boolean> FROM_FILE =
      Parameter.bool(
          "from-file",
          false,
          "Use the ICA that came in a .set file. auto then removes the components flagged there,"
              + " if any are.");
  private static final String LABEL_CODES = "component-labels";
  private static final String CHOSEN_BY = "chosen-by";
  private static final String WHOLE = "whole-among-removed";

  /** What can choose the components. Results store the codes. */
  private enum Chooser {
    USER(0, "as asked"),
    FLAGS(1, "by the file's flags"),
    MARKS(2, "by the marks"),
    LABELS(3, "by their labels");

    final int code;
    final String text;

    Chooser(int code, String text) {
      this.code = code;
      this.text = text;
    }
  }

  private ArtifactComponents() {}

  /** {@code info} with the needs and parameters of {@link #find}, besides the method's own. */
  public static MethodInfo declare(MethodInfo info) {
    return info.withNeeds(MethodInfo.Need.MARKS)
        .withMinChannels(2)
        .withReferences(REFERENCES, 0)
        .withParameters(
            Stream.<Parameter<?>>concat(
                    info.parameters().stream(),
                    Stream.of(Parameter.USE_MARKS, LABELS, REFERENCES, FROM_FILE))
                .toArray(Parameter<?>[]::new));
  }

  /**
   * The components to remove. The method must also declare {@link Unmixing#REMOVE} and {@link
   * Unmixing#RATIO}. Reports all that the component view shows.
   */
  public static Unmixing find(Recording eeg, Unmixing.Algorithm algorithm, RunContext context) {
    Set<Label> unwanted = Label.listed(context.get(LABELS));
    Unmixing all =
        context.get(FROM_FILE)
            ? FileUnmixing.of(eeg, context)
            : Unmixing.independent(
                TrainingData.read(eeg.signal(), TrainingData.spans(eeg)), algorithm, context);
    List<Labeller.Finding> found =
        Labeller.label(
            all,
            spans -> LinearAlgebra.multiply(all.filters(), TrainingData.read(eeg.signal(), spans)),
            eeg,
            context);
    context.report(
        new Diagnostic(
            LABEL_CODES, "", found.stream().mapToDouble(each -> each.label().code).toArray()));
    context.report(new Diagnostic("component-frequencies", "Hz", found.get(0).frequencies()));
    context.report(
        new Diagnostic(
            "component-spectra",
            "1/Hz",
            found.stream().map(Labeller.Finding::density).toArray(double[][]::new)));
    Chooser chooser = chooser(eeg, context);
    context.report(new Diagnostic(CHOSEN_BY, "", new double[] {chooser.code}));
    if (chooser == Chooser.LABELS) {
      warnIfUnplaced(eeg.channels(), context);
    }
    return all.choose(
        () ->
            switch (chooser) {
              case FLAGS ->
                  FileUnmixing.require(eeg).rejected().stream()
                      .mapToInt(Integer::intValue)
                      .toArray();
              case MARKS -> all.largeInMarks(eeg, context);
              case LABELS, USER -> among(unwanted, found);
            },
        context);
  }

  /**
   * For a method that takes only a part of each chosen component: those whose rest is still
   * labelled as an artifact, and which it should remove whole. None unless labels chose them.
   *
   * @param rest what the method would leave of each source of {@code chosen}
   * @return places in {@code chosen}
   */
  public static int[] stillArtifacts(
      Unmixing chosen, Signal rest, Recording eeg, RunContext context) {
    if (chooser(eeg, context) != Chooser.LABELS) {
      return new int[0];
    }
    int[] places =
        among(
            Label.listed(context.get(LABELS)),
            Labeller.label(chosen, spans -> TrainingData.read(rest, spans), eeg, context));
    context.report(new Diagnostic(WHOLE, "", Arrays.stream(places).asDoubleStream().toArray()));
    return places;
  }

  private static int[] among(Set<Label> labels, List<Labeller.Finding> found) {
    return IntStream.range(0, found.size())
        .filter(i -> labels.contains(found.get(i).label()))
        .toArray();
  }

  private static Chooser chooser(Recording eeg, RunContext context) {
    if (!context.get(Unmixing.REMOVE).equalsIgnoreCase("auto")) {
      return Chooser.USER;
    }
    if (context.get(FROM_FILE) && !FileUnmixing.require(eeg).rejected().isEmpty()) {
      return Chooser.FLAGS;
    }
    // Marks in ignored time count too, so that every held-out run chooses in the same way.
    return context.get(Parameter.USE_MARKS)
            && eeg.marks().list().stream().anyMatch(mark -> mark.kind() == Mark.Kind.ARTIFACT)
        ? Chooser.MARKS
        : Chooser.LABELS;
  }

  private static void warnIfUnplaced(List<Channel> channels, RunContext context) {
    if (ScalpPattern.located(channels).length < ScalpPattern.MIN_LOCATED) {
      context.warn(
          "Fewer than four channels have positions, so components were labelled without scalp"
              + " maps, and eye movements may stay.");
    }
  }

  /** Each component's label in words; none for a step that did not {@link #find} them. */
  public static List<String> labels(Provenance step) {
    return row(step, LABEL_CODES).mapToObj(code -> Label.coded(code).text()).toList();
  }

  /** What a step removed and why, for {@link Method#outcome}. */
  public static Optional<String> outcome(Provenance step) {
    List<String> labels = labels(step);
    if (labels.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<String>> removed = new LinkedHashMap<>();
    int[] numbers = row(step, "removed-components").mapToInt(number -> (int) number).toArray();
    for (int number : numbers) {
      removed.computeIfAbsent(labels.get(number - 1), any -> new ArrayList<>()).add("" + number);
    }
    String whole =
        row(step, WHOLE)
            .mapToObj(place -> "" + numbers[(int) place])
            .collect(Collectors.joining(", "));
    return Arrays.stream(Chooser.values())
        .filter(chooser -> row(step, CHOSEN_BY).anyMatch(code -> code == chooser.code))
        .findFirst()
        .map(
            chooser ->
                "Chose "
                    + (numbers.length == 0 ? "none" : numbers.length)
                    + " of "
                    + labels.size()
                    + " components for removal, "
                    + chooser.text
                    + (numbers.length == 0 ? "" : ": ")
                    + removed.entrySet().stream()
                        .map(
                            each -> String.join(", ", each.getValue()) + " (" + each.getKey() + ")")
                        .collect(Collectors.joining("; "))
                    + (whole.isEmpty() ? "." : ". Removed whole: " + whole + "."));
  }

  private static DoubleStream row(Provenance step, String id) {
    return step.diagnostic(id).stream()
        .flatMap(table -> Arrays.stream(table.rows()))
        .flatMapToDouble(Arrays::stream);
  }
}
