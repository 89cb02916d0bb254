package org.winnow.engine;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.winnow.api.InputException;
import org.winnow.api.method.Learner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;

/** A method's id and the parameters set for it. All text, so a step outlives its module. */
public record Step(String method, Map<String, String> parameters) {
  public Step {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** A method at its defaults. */
  public Step(String method) {
    this(method, Map.of());
  }

  /** Reads {@code id} or {@code id:key=value,key=value}. */
  public static Step parse(String text) {
    String[] parts = text.split(":", 2);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String setting :
        parts.length == 1 ? List.<String>of() : ChainSyntax.split(parts[1], ',')) {
      String[] pair = setting.split("=", 2);
      if (pair.length < 2) {
        throw new InputException(
            "'"
                + setting
                + "' in '"
                + text
                + "' is not key=value. Write a step as id:key=value,key=value, with a decimal point"
                + " in numbers.");
      }
      if (parameters.put(pair[0].strip(), ChainSyntax.unquote(pair[1].strip())) != null) {
        throw new InputException(
            "'" + text + "' sets " + pair[0].strip() + " twice. Keep one of them.");
      }
    }
    return new Step(parts[0].strip(), parameters);
  }

  /**
   * What its method says of this step, if it is installed. Where a file that the step names cannot
   * be understood, it is what the method says of itself: the fault shows when the step runs.
   */
  public Optional<MethodInfo> info() {
    return Methods.find(method)
        .map(
            found -> {
              try {
                return found.info(parameters);
              } catch (InputException e) {
                return found.info();
              }
            });
  }

  /** The parameters that this step takes; none if its method is not installed. */
  public List<Parameter<?>> declared() {
    return info().map(MethodInfo::parameters).orElse(List.of());
  }

  /** The one of them with this key. */
  public Optional<Parameter<?>> declared(String key) {
    return declared().stream().filter(each -> each.key().equals(key)).findFirst();
  }

  /** This step with a parameter left at its default. */
  public Step without(String key) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.remove(key);
    return new Step(method, changed);
  }

  /** This step with one parameter set, or left out if that is its default. Checks the value. */
  public <T> Step with(Parameter<T> parameter, String text) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.put(parameter.key(), parameter.format(parameter.parse(text)));
    changed.remove(parameter.key(), parameter.defaultText());
    return new Step(method, changed);
  }

  /** This step told to find artifacts itself, if its method can and nothing else was asked for. */
  public Step withoutMarks() {
    return !parameters.containsKey(Parameter.USE_MARKS.key())
            && Methods.find(method)
                .filter(found -> found.info().parameters().contains(Parameter.USE_MARKS))
                .isPresent()
        ? with(Parameter.USE_MARKS, "false")
        : this;
  }

  /** This step without the parameters that are at their defaults, if its method is installed. */
  public Step withoutDefaults() {
    Map<String, String> set = new LinkedHashMap<>(parameters);
    declared().forEach(parameter -> set.remove(parameter.key(), parameter.defaultText()));
    return new Step(method, set);
  }

  /** Whether the step learns from its input, so that its scores on that input flatter it. */
  public boolean learns() {
    return Methods.find(method)
        // A preparation step that sees no marks cannot flatter the scores that rest on them.
        .filter(
            found ->
                found.info().role() != MethodInfo.Role.PREPARATION
                    || !found.info().needs().isEmpty())
        .filter(
            found ->
                found instanceof Learner
                    || (found.info().parameters().contains(Parameter.LEARNS)
                        && Parameter.LEARNS.parse(text(Parameter.LEARNS))))
        .isPresent();
  }

  /** A parameter's value as text: the one set, or the default. */
  public String text(Parameter<?> parameter) {
    return parameters.getOrDefault(parameter.key(), parameter.defaultText());
  }

  /** As {@link #resolve(MethodInfo)}, for what the installed method says of this step. */
  public Map<String, String> resolve() {
    return resolve(Methods.get(method).info(parameters));
  }

  /** Every declared parameter's value as text, or an {@link InputException} on what is wrong. */
  public Map<String, String> resolve(MethodInfo info) {
    Map<String, String> resolved = new LinkedHashMap<>();
    try {
      info.parameters()
          .forEach(
              parameter ->
                  resolved.put(parameter.key(), with(parameter, text(parameter)).text(parameter)));
    } catch (InputException e) {
      throw new InputException(method + ": " + e.getMessage(), e);
    }
    for (String key : parameters.keySet()) {
      if (!resolved.containsKey(key)) {
        throw new InputException(
            method
                + " has no parameter '"
                + key
                + "'. "
                + (resolved.isEmpty()
                    ? "It takes none."
                    : "It takes: " + String.join(", ", resolved.keySet()) + "."));
      }
    }
    return resolved;
  }

  /** The files that the parameters name, by key. */
  public Map<String, Path> files(MethodInfo info) {
    Map<String, Path> files = new LinkedHashMap<>();
    for (Parameter<?> parameter : info.parameters()) {
      if (parameter.type() == Parameter.Type.FILE && !text(parameter).isBlank()) {
        try {
          files.put(parameter.key(), Path.of(text(parameter).strip()));
        } catch (InvalidPathException e) {
          // No file has such a name, as the method will say when it runs.
        }
      }
    }
    return files;
  }

  /** This step with the files that it names taken from {@code folder}. */
  Step relativeTo(Path folder) {
    Map<String, String> moved = new LinkedHashMap<>(parameters);
    files(Methods.get(method).info())
        .forEach((key, file) -> moved.put(key, folder.resolve(file).normalize().toString()));
    return new Step(method, moved);
  }

  /** The method's name, and the parameters that were set. */
  public String label() {
    String name = info().map(MethodInfo::name).orElse(method);
    // A folder in a value would crowd out the rest of a label.
    return parameters.isEmpty()
        ? name
        : name
            + " ("
            + settings(", ")
                .replace(Parameter.USE_MARKS.key() + "=false", "no marks")
                .replaceAll("=\"?(?:[A-Za-z]:)?[/\\\\][^=]*[/\\\\]", "=")
            + ")";
  }

  private String settings(String separator) {
    return parameters.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + ChainSyntax.quote(entry.getValue()))
        .collect(Collectors.joining(separator));
  }

  /** The step as it is written on the command line. */
  @Override
  public String toString() {
    return parameters.isEmpty() ? method : method + ":" + settings(",");
  }
}
