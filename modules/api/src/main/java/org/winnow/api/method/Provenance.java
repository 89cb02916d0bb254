package org.winnow.api.method;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One step of a result: what ran, and what it had to say.
 *
 * @param method the method's id
 * @param name the method's name
 * @param version the version of the method's module
 * @param parameters every parameter, seed included, as text and in declared order; then the {@link
 *     #references}, as {@code reference.1} and so on
 * @param channels the names of the channels that the method was given, in order
 * @param seconds the time spent in the method
 */
public record Provenance(
    String method,
    String name,
    String version,
    Map<String, String> parameters,
    List<String> channels,
    double seconds,
    List<String> warnings,
    List<Diagnostic> diagnostics) {
  private static final String REFERENCE = "reference.";

  public Provenance {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    channels = List.copyOf(channels);
    warnings = List.copyOf(warnings);
    diagnostics = List.copyOf(diagnostics);
  }

  /** The value that a parameter had. */
  public <T> T value(Parameter<T> parameter) {
    return parameter.parse(parameters.getOrDefault(parameter.key(), parameter.defaultText()));
  }

  /** The {@link #parameters} that the method declares. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>(parameters);
    settings.keySet().removeIf(key -> key.startsWith(REFERENCE));
    return Collections.unmodifiableMap(settings);
  }

  /** The names of the reference channels that the method was given, in order. */
  public List<String> references() {
    return Stream.iterate(
            1, number -> parameters.containsKey(REFERENCE + number), number -> number + 1)
        .map(number -> parameters.getOrDefault(REFERENCE + number, ""))
        .toList();
  }

  /** This step with other {@link #references}. */
  public Provenance withReferences(List<String> names) {
    Map<String, String> all = new LinkedHashMap<>(settings());
    for (int i = 0; i < names.size(); i++) {
      all.put(REFERENCE + (i + 1), names.get(i));
    }
    return new Provenance(method, name, version, all, channels, seconds, warnings, diagnostics);
  }

  /** The diagnostic with this id, if the method reported one. */
  public Optional<Diagnostic> diagnostic(String id) {
    return diagnostics.stream().filter(diagnostic -> diagnostic.id().equals(id)).findFirst();
  }
}
