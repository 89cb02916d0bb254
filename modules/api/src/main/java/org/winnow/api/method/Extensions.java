package org.winnow.api.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.openide.util.Lookup;
import org.winnow.api.score.Scorer;

/**
 * The installed extensions that work. One that is broken is left out, and named in {@link
 * #problems}.
 */
public final class Extensions {
  private static final int PATIENCE_SECONDS = 10;

  /** Lookup reports a class that it cannot load only to this log. */
  private static final Logger LOOKUP_LOG =
      Logger.getLogger("org.openide.util.lookup.MetaInfServicesLookup");

  private static final Set<String> UNLOADABLE = new ConcurrentSkipListSet<>();

  /**
   * By class, so that a module that is installed again gets a new verdict. An empty text means that
   * it works.
   */
  private static final Map<Class<?>, String> VERDICTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  static {
    LOOKUP_LOG.setUseParentHandlers(false);
    LOOKUP_LOG.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.INFO.intValue()) {
              UNLOADABLE.add(
                  "A plugin could not be loaded, and may need a newer Winnow or Java: "
                      + new SimpleFormatter().formatMessage(entry)
                      + (entry.getThrown() == null ? "" : " (" + root(entry.getThrown()) + ")"));
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
  }

  private Extensions() {}

  /**
   * The working service providers of a type, in the order their modules ask for. For methods, use
   * {@link #methods}.
   */
  public static <T> List<T> of(Class<T> type) {
    return Lookup.getDefault().lookupResult(type).allItems().stream()
        .filter(item -> verdict(item).isEmpty())
        .<T>map(Lookup.Item::getInstance)
        .toList();
  }

  /** The working methods. Of two with one id, Winnow's own stays, or else the first. */
  public static List<Method> methods() {
    List<Method> all = of(Method.class);
    return all.stream().filter(method -> owner(method, all).equals(method)).toList();
  }

  /** What is wrong with the extensions that have been asked for so far, and with any method. */
  public static List<String> problems() {
    List<Method> all = of(Method.class);
    List<String> problems = new ArrayList<>(UNLOADABLE);
    synchronized (VERDICTS) {
      VERDICTS.values().stream()
          .filter(verdict -> !verdict.isEmpty())
          .sorted()
          .forEach(problems::add);
    }
    all.stream()
        .filter(method -> !owner(method, all).equals(method))
        .forEach(
            method ->
                problems.add(
                    method.getClass().getName()
                        + " is left out, because its id '"
                        + method.info().id()
                        + "' is taken by "
                        + owner(method, all).info().name()
                        + ". Give it another."));
    return problems;
  }

  /** Why a method's interfaces cannot serve its role, if they cannot. Such a method is left out. */
  public static Optional<String> misfit(Method method) {
    MethodInfo.Role role = method.info().role();
    String wanted =
        switch (role) {
          case ARTIFACT_REMOVAL, PREPARATION ->
              method instanceof Cleaner || method instanceof Transform
                  ? ""
                  : "a Cleaner or a Transform";
          case DETECTION -> method instanceof Detector ? "" : "a Detector";
          case SIMULATION ->
              Arrays.stream(method.getClass().getInterfaces())
                      .anyMatch(type -> type.getName().equals("org.winnow.engine.Simulator"))
                  ? ""
                  : "one of Winnow's own simulators";
        };
    return wanted.isEmpty()
        ? Optional.empty()
        : Optional.of("has the role " + role + " but is not " + wanted);
  }

  private static Method owner(Method method, List<Method> all) {
    return all.stream()
        .filter(other -> other.info().id().equals(method.info().id()))
        .min(Comparator.comparing(other -> !other.getClass().getName().startsWith("org.winnow.")))
        .orElse(method);
  }

  private static String verdict(Lookup.Item<?> item) {
    String verdict = VERDICTS.get(item.getType());
    if (verdict == null) {
      verdict =
          examine(item)
              .map(
                  problem -> item.getType().getName() + " is left out, because it " + problem + ".")
              .orElse("");
      VERDICTS.put(item.getType(), verdict);
    }
    return verdict;
  }

  /** On a thread of its own, since a constructor can hang too. */
  private static Optional<String> examine(Lookup.Item<?> item) {
    FutureTask<Optional<String>> trial =
        new FutureTask<>(
            () -> {
              Object instance = item.getType().getConstructor().newInstance();
              if (instance instanceof Scorer scorer) {
                // What fails here would otherwise fail wherever a table is drawn.
                requireNonNull(scorer.id());
                scorer.parameters().forEach(Objects::requireNonNull);
                scorer.metrics().forEach(Objects::requireNonNull);
              }
              return instance instanceof Method method ? misfit(method) : Optional.empty();
            });
    Thread thread = new Thread(trial, "Winnow plugin check");
    thread.setDaemon(true);
    thread.start();
    try {
      return trial.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      return Optional.of("failed to start with " + root(e));
    } catch (TimeoutException e) {
      thread.interrupt();
      return Optional.of("did not start within " + PATIENCE_SECONDS + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while loading " + item.getType().getName());
    }
  }

  private static Throwable root(Throwable problem) {
    return problem.getCause() == null ? problem : root(problem.getCause());
  }
}
