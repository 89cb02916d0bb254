package org.winnow.engine;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.method.Diagnostic;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.SignalBuffer;

/** The host's side of one step. */
class StepContext implements RunContext {
  private final MethodInfo info;
  private final Map<String, String> parameters;
  private final Workers workers;
  final Monitor monitor;
  private volatile long lastSignOfLife;
  private volatile boolean abandoned;
  private volatile @Nullable ConcurrentMap<Object, Object> shared;
  private List<String> channels = List.of();
  private List<String> references = List.of();
  private final Set<String> warnings = new ConcurrentSkipListSet<>();
  private final Queue<Diagnostic> diagnostics = new ConcurrentLinkedQueue<>();

  StepContext(MethodInfo info, Step step, Workers workers, Monitor monitor) {
    this.info = info;
    this.parameters = step.resolve(info);
    this.workers = workers;
    this.monitor = monitor;
  }

  /** A context whose warnings and diagnostics go nowhere, for work on other data. */
  StepContext aside() {
    return aside(info, new Step(info.id(), parameters));
  }

  /** The same for another step, which this one has to run. */
  StepContext aside(MethodInfo other, Step step) {
    StepContext own = this;
    return new StepContext(other, step, workers, monitor) {
      @Override
      public void checkCancelled() {
        super.checkCancelled();
        own.checkCancelled();
      }
    };
  }

  String name() {
    return info.name();
  }

  boolean isCancelled() {
    return monitor.isCancelled();
  }

  /** Notes which channels the method is given. */
  void setChannels(Recording given) {
    channels = given.channels().stream().map(Channel::name).toList();
    references = given.references().channels().stream().map(Channel::name).toList();
  }

  /**
   * The {@link System#nanoTime} at which the method last reported progress or checked for
   * cancellation.
   */
  long lastSignOfLife() {
    return lastSignOfLife;
  }

  /** Makes the method stop, should it ever wake. */
  void abandon() {
    abandoned = true;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  Provenance provenance(Method method, double seconds) {

    return new Provenance(
            info.id(),
            info.name(),
            Fingerprints.version(method),
            parameters,
            channels,
            seconds,
            warnings(),
            diagnostics())
        .withReferences(references);
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    String text =
        parameters.getOrDefault(
            parameter.key(), parameter.equals(Parameter.SEED) ? parameter.defaultText() : null);
    if (text == null) {
      throw new IllegalArgumentException("the parameter " + parameter.key() + " is not declared");
    }
    return parameter.parse(text);
  }

  @Override
  public SignalBuffer newBuffer(int channels, long samples) {
    return StoredSignal.allocate(channels, samples);
  }

  @Override
  public <T> List<T> map(int count, IntFunction<T> task) {
    return workers.map(
        count,
        index -> {
          checkCancelled();
          return task.apply(index);
        });
  }

  /** Has {@link #shared} keep its values in {@code values}, which other runs may have too. */
  void share(ConcurrentMap<Object, Object> values) {
    shared = values;
  }

  @Override
  public <T> T shared(Object key, Class<T> type, Supplier<T> work) {
    ConcurrentMap<Object, Object> values = shared;
    if (values == null) {
      return work.get();
    }
    // Not computeIfAbsent, which forbids the work to ask for another value.
    Object typed = List.of(type, key);
    if (!values.containsKey(typed)) {
      values.putIfAbsent(typed, work.get());
    }
    return type.cast(values.get(typed));
  }

  @Override
  public void progress(double done) {
    checkCancelled();
    monitor.progress(info.name(), done);
  }

  @Override
  public void checkCancelled() {
    lastSignOfLife = System.nanoTime();
    if (abandoned || monitor.isCancelled()) {
      throw new CancellationException(info.name() + " was cancelled.");
    }
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }
}
