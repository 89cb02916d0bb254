package org.winnow.methods.external;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Annotation;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.InputException;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;

/** The text of input.json. */
final class Description {
  private Description() {}

  static String of(int layout, Declarations declared, Recording eeg, RunContext context) {
    Map<String, Object> all =
        object(
            "version", layout,
            "rate", eeg.rate(),
            "samples", eeg.signal().samples(),
            "seed", context.get(Parameter.SEED));
    Map<String, Object> lists =
        object(
            "channels", eeg.channels().stream().map(Channel::name).toList(),
            "positions",
                eeg.channels().stream()
                    .map(channel -> channel.position().map(at -> List.of(at.x(), at.y(), at.z())))
                    .toList(),
            "boundaries", eeg.boundaries(),
            "marks",
                eeg.marks().list().stream()
                    .map(
                        mark ->
                            object(
                                "start",
                                mark.span().start(),
                                "end",
                                mark.span().end(),
                                "kind",
                                mark.kind().id()))
                    .toList());
    // Line by line as layout 1 has always been, for a script that reads it without a parser.
    return Stream.of(
            Stream.of(members(all).collect(Collectors.joining(", "))),
            members(lists),
            Stream.of("\"options\": " + options(context.get(External.OPTIONS))),
            members(layout > 1 ? further(declared, eeg, context) : Map.of()))
        .flatMap(lines -> lines)
        .collect(Collectors.joining(",\n", "{", "}\n"));
  }

  private static Map<String, Object> further(
      Declarations declared, Recording eeg, RunContext context) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    declared.settings().forEach(setting -> parameters.put(setting.name(), setting.value(context)));
    List<Span> resting = resting(declared, eeg);
    List<Long> joins =
        IntStream.range(1, resting.size())
            .mapToObj(i -> Spans.length(resting.subList(0, i)))
            .toList();
    Map<String, Object> further =
        object(
            "parameters", parameters,
            "events",
                eeg.annotations().stream()
                    .filter(each -> !each.isBoundary())
                    .map(Description::event)
                    .toList(),
            "references",
                eeg.references().channels().stream()
                    .map(
                        channel ->
                            object(
                                "name",
                                channel.name(),
                                "type",
                                channel.type().name().toLowerCase(Locale.ROOT),
                                "unit",
                                channel.unit()))
                    .toList(),
            "resting",
                resting.isEmpty()
                    ? Literal.None.NONE
                    : object("samples", Spans.length(resting), "boundaries", joins),
            "highpass", cutOff(eeg, Metadata.Filter.Kind.HIGH_PASS, Comparator.naturalOrder()),
            "lowpass", cutOff(eeg, Metadata.Filter.Kind.LOW_PASS, Comparator.reverseOrder()));
    if (!declared.function().isEmpty()) {
      further.put("function", declared.function());
    }
    return further;
  }

  /**
   * The resting EEG that a script gets: all of a second recording, or else the marked stretches.
   */
  static List<Span> resting(Declarations declared, Recording eeg) {
    return !declared.resting()
        ? List.of()
        : eeg.restingEeg()
            .map(second -> List.of(new Span(0, second.samples())))
            .orElseGet(() -> Spans.intersect(eeg.marks().resting(), eeg.segments()));
  }

  private static Map<String, Object> event(Annotation annotation) {
    Event event = annotation.event();
    return object(
        "onset",
        event.onset(),
        "duration",
        event.duration(),
        "label",
        event.label(),
        "code",
        annotation.code().stream().boxed().findFirst());
  }

  /** The strictest that every channel has been through, in Hz. */
  private static Optional<Double> cutOff(
      Recording eeg, Metadata.Filter.Kind kind, Comparator<Double> strictness) {
    return eeg.metadata().filters().stream()
        .filter(filter -> filter.kind() == kind && filter.hertz() < eeg.rate() / 2)
        .filter(
            filter ->
                eeg.channels().stream()
                    .allMatch(channel -> eeg.metadata().filters(channel).contains(filter)))
        .map(Metadata.Filter::hertz)
        .max(strictness);
  }

  /** A slash separates two options only before a key, so a value may be a path. */
  private static String options(String text) {
    return Arrays.stream(text.split("[/,;]\\s*(?=[\\w-]+=)"))
        .filter(part -> !part.isBlank())
        .map(
            part -> {
              String[] pair = part.split("=", 2);
              if (pair.length < 2) {
                throw new InputException(
                    "'"
                        + part
                        + "' in options is not key=value. Write them as in cutoff=3/mode=fast.");
              }
              return quote(pair[0].strip())
                  + ": "
                  + (pair[1].strip().matches("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?|true|false")
                      ? pair[1].strip()
                      : quote(pair[1].strip()));
            })
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  private static Stream<String> members(Map<?, ?> object) {
    return object.entrySet().stream()
        .map(entry -> json(entry.getKey()) + ": " + json(entry.getValue()));
  }

  private static String json(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Description::json).orElse("null");
    }
    if (value instanceof Map<?, ?> object) {
      return members(object).collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Description::json).toList().toString();
    }
    if (value instanceof String text) {
      return quote(text);
    }
    return value instanceof Literal.None
            || (value instanceof Double number && !Double.isFinite(number))
        ? "null"
        : value.toString();
  }

  /** In ASCII, so that a script reads it right in any locale. */
  private static String quote(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || c == '"' || c == '\\'
                    ? String.format("\\u%04x", c)
                    : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
