package org.winnow.workbench.nodes;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.openide.nodes.Sheet;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.Parameter;
import org.winnow.engine.Companion;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.Comparison;
import org.winnow.formats.InputFiles;
import org.winnow.workbench.History;

/** Property sheets. A step's is generated from its method's declared parameters. */
final class Sheets {
  /** The attribute of a row that holds its parameter's key. */
  static final String KEY = "parameter";

  private Sheets() {}

  static Sheet of(Dataset dataset) {
    Sheet.Set set = Sheet.createPropertiesSet();
    if (dataset.step().isEmpty()) {
      describe(dataset, set);
    } else {
      Step step = dataset.step().get();
      step.declared().forEach(parameter -> set.put(property(dataset, parameter)));
      undeclared(step).forEach(key -> set.put(leftOver(dataset, key)));
    }
    Sheet sheet = new Sheet();
    sheet.put(set);
    return sheet;
  }

  /** What a sheet was built from. It needs building again when this changes. */
  static Object basis(Dataset dataset) {
    return List.of(
        dataset.method(), dataset.step().map(step -> List.of(step.declared(), undeclared(step))));
  }

  private static List<String> undeclared(Step step) {
    return step.parameters().keySet().stream().filter(key -> step.declared(key).isEmpty()).toList();
  }

  /** A value stays until the user takes it out, since its script or module may come back. */
  private static TextProperty leftOver(Dataset dataset, String key) {
    Supplier<Step> step = () -> dataset.step().orElseThrow();
    Supplier<String> value = () -> step.get().parameters().getOrDefault(key, "");
    if (dataset.method().isEmpty()) {
      return new TextProperty(key, "Its module is not installed.", value, null);
    }
    String help = "The step no longer takes " + key + ". Clear the value to remove it.";
    return new TextProperty(
        key + " (unknown)",
        help,
        value,
        text -> {
          if (!text.isBlank()) {
            throw new InputException(help);
          }
          History.setStep(dataset, step.get().without(key));
        });
  }

  private static TextProperty property(Dataset dataset, Parameter<?> parameter) {
    TextProperty row =
        new TextProperty(
                parameter.key() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"),
                parameter.help()
                    + " Values: "
                    + parameter.range()
                    + ". Default: "
                    + parameter.defaultText()
                    + ".",
                () -> dataset.step().orElseThrow().text(parameter),
                text ->
                    History.setStep(dataset, dataset.step().orElseThrow().with(parameter, text)))
            .withChoices(parameter.choices());
    row.setValue(KEY, parameter.key());
    parameter
        .channelWords()
        .ifPresent(
            words ->
                row.withPicker(
                    () ->
                        new ChannelPicker(
                            given(dataset),
                            words,
                            (ChannelNames) parameter.parse(row.getValue()))));
    return parameter.type() == Parameter.Type.FILE ? row.withChooser() : row;
  }

  /** What a step is given, or if that is not computed yet, the nearest thing above it that is. */
  private static Recording given(Dataset dataset) {
    Dataset parent = dataset.parent().orElseThrow();
    return parent.recording().orElseGet(() -> given(parent));
  }

  private static void describe(Dataset dataset, Sheet.Set set) {
    Supplier<Recording> recording = () -> dataset.recording().orElseThrow();
    set.put(
        new TextProperty(
            "file",
            "Where the recording was read from.",
            () ->
                recording.get().sources().stream()
                    .findFirst()
                    .map(Path::toString)
                    .orElse("none: simulated"),
            null));
    set.put(
        new TextProperty(
            "channels",
            "Methods clean only the good EEG channels.",
            () ->
                recording.get().channels().size()
                    + ", "
                    + recording.get().goodEeg().length
                    + " good EEG",
            null));
    set.put(
        new TextProperty(
            "rate (Hz)",
            "Samples per second.",
            () -> Numbers.rounded(recording.get().rate(), 3),
            null));
    set.put(
        new TextProperty(
            "length (s)",
            "Without any gaps.",
            () -> Numbers.rounded(recording.get().seconds(), 2),
            null));
    set.put(
        new TextProperty(
            "marks",
            "The artifacts marked on the recording itself.",
            () -> Comparison.describe(recording.get()),
            null));
    set.put(
        new TextProperty(
            "truth",
            "Whether the artifact-free signal is known.",
            () -> recording.get().truth().isPresent() ? "known" : "not known",
            null));
    set.put(
        new TextProperty(
            "resting EEG",
            "Where methods that need resting EEG get it.",
            () ->
                Optional.ofNullable(dataset.source().companions().get(Companion.RESTING))
                    .map(InputFiles::stem)
                    .orElse(recording.get().marks().resting().isEmpty() ? "none" : "marked"),
            null));
    editChannels(dataset, set);
  }

  private static void editChannels(Dataset dataset, Sheet.Set set) {
    set.put(
        channelSet(
            "bad channels",
            "Channels that pass through uncleaned and unscored.",
            dataset,
            Channel::isBad,
            Channel::withBad));
    set.put(
        channelSet(
            "not EEG",
            "Channels that are not scalp EEG.",
            dataset,
            channel -> channel.type() != Channel.Type.EEG,
            (channel, named) ->
                named == (channel.type() != Channel.Type.EEG)
                    ? channel
                    : channel.withType(named ? Channel.Type.MISC : Channel.Type.EEG)));
  }

  private static TextProperty channelSet(
      String name,
      String help,
      Dataset dataset,
      Predicate<Channel> isMember,
      BiFunction<Channel, Boolean, Channel> assign) {
    return new TextProperty(
        name,
        help + " Separate their names with commas.",
        () ->
            dataset.recording().orElseThrow().channels().stream()
                .filter(isMember)
                .map(Channel::name)
                .collect(Collectors.joining(", ")),
        text -> {
          Recording recording = dataset.recording().orElseThrow();
          Set<Channel> named =
              Arrays.stream(text.split(","))
                  .filter(part -> !part.isBlank())
                  .map(part -> recording.channels().get(recording.row(part)))
                  .collect(Collectors.toSet());
          History.editChannels(dataset, channel -> assign.apply(channel, named.contains(channel)));
        });
  }
}
