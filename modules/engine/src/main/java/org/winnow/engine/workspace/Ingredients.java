package org.winnow.engine.workspace;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.winnow.api.method.Method;
import org.winnow.engine.Fingerprints;
import org.winnow.engine.Methods;
import org.winnow.engine.Step;

/**
 * What a step's result depends on outside the workspace: the files that it names, and its method's
 * code. What cannot be found now counts as unchanged, since nothing then contradicts the result.
 *
 * @param hashes by the file parameter's key, and under {@code MODULE} for a plugin's jar
 * @param load a number for the method's class, which is another after its module was installed
 *     again; 0 if it is missing
 */
record Ingredients(Map<String, String> hashes, int load) {
  /** Not a parameter's key. */
  private static final String MODULE = "(module)";

  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final ClassValue<Integer> LOADS =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          return COUNT.incrementAndGet();
        }
      };

  /** As they are now. */
  static Ingredients of(Step step) {
    Optional<Method> method = Methods.find(step.method());
    Map<String, String> hashes = new TreeMap<>();
    method.ifPresent(
        found -> {
          step.files(found.info())
              .forEach((key, file) -> hashes.put(key, Fingerprints.ofNamed(file)));
          // Every build of Winnow has other jars, and its results already carry its version.
          if (!found.getClass().getName().startsWith("org.winnow.")) {
            hashes.put(MODULE, Fingerprints.ofCode(found));
          }
        });
    return new Ingredients(hashes, method.map(found -> LOADS.get(found.getClass())).orElse(0));
  }

  /** As they were saved. A file without any takes them as they are now. */
  static Ingredients saved(Step step, @Nullable Map<String, String> hashes) {
    Ingredients now = of(step);
    return hashes == null ? now : new Ingredients(new TreeMap<>(hashes), now.load);
  }

  boolean areUnchanged(Step step) {
    Ingredients now = of(step);
    return (load == 0 || now.load == 0 || load == now.load)
        && now.hashes.entrySet().stream()
            .allMatch(
                each ->
                    each.getValue().isEmpty()
                        || each.getValue()
                            .equals(hashes.getOrDefault(each.getKey(), each.getValue())));
  }
}
