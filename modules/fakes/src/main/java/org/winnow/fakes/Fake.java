package org.winnow.fakes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;

/** A method whose id and name are those of its class: {@code DropLoudest} is drop-loudest. */
public abstract class Fake implements Method {
  private final MethodInfo info;

  protected Fake(MethodInfo.Role role, Parameter<?>... parameters) {
    this(role, info -> info.withParameters(parameters));
  }

  protected Fake(MethodInfo.Role role, UnaryOperator<MethodInfo> details) {
    String name = getClass().getSimpleName();
    String id = name.replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    info = details.apply(MethodInfo.of(id, name, role, "Stands in for a method."));
  }

  @Override
  public final MethodInfo info() {
    return info;
  }

  /** All samples, channels × samples. */
  public static double[][] samples(Recording recording) {
    return recording.signal().read(recording.span());
  }

  /** The samples, each changed by itself. */
  public static Signal each(Recording recording, DoubleUnaryOperator change) {
    return Signal.of(
        Arrays.stream(samples(recording))
            .map(row -> Arrays.stream(row).map(change).toArray())
            .toArray(double[][]::new));
  }

  /** The row with the most energy. */
  public static int loudest(Recording recording) {
    double[][] x = samples(recording);
    return IntStream.range(0, x.length)
        .boxed()
        .max(Comparator.comparingDouble(c -> Arrays.stream(x[c]).map(v -> v * v).sum()))
        .orElseThrow();
  }
}
