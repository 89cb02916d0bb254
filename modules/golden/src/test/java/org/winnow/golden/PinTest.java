package org.winnow.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Step;

class PinTest {
  private enum Shape {
    PLAIN,
    HALVED,
    UNHEEDED
  }

  private static final Parameter<Double> GAIN = Parameter.decimal("gain", 1, 0, 9, "Heeded.");
  private static final Parameter<Double> MU = Parameter.decimal("mu", 1, 0, 9, "Ignored.");
  private static final Parameter<Shape> SHAPE = Parameter.choice("shape", Shape.PLAIN, "In part.");

  private static final class Scale implements Cleaner {
    @Override
    public MethodInfo info() {
      return MethodInfo.of("scale", "Scale", MethodInfo.Role.ARTIFACT_REMOVAL, "Scales.")
          .withParameters(GAIN, MU, SHAPE);
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      double gain = context.get(GAIN) * (context.get(SHAPE) == Shape.HALVED ? 0.5 : 1);
      double[][] values = eeg.signal().read(eeg.span());
      Arrays.stream(values).forEach(row -> Arrays.setAll(row, t -> gain * row[t]));
      return Signal.of(values);
    }
  }

  @SafeVarargs
  private static List<String> unpinned(Map<String, String>... cases) {
    return Pin.unpinned(
        new Scale(),
        Stream.of(cases)
            .map(set -> Pin.toItself(new Scale(), new Step("scale", set), "output"))
            .toList());
  }

  @Test
  void aParameterThatNoCaseChangesIsUnpinned() {
    assertThat(unpinned(Map.of(), Map.of("gain", "1")))
        .containsExactly("gain", "mu", "shape=halved", "shape=unheeded");
  }

  @Test
  void anIgnoredParameterOrChoiceStaysUnpinned() {
    assertThat(
            unpinned(
                Map.of("gain", "2", "mu", "3"),
                Map.of("shape", "halved"),
                Map.of("shape", "unheeded")))
        .containsExactly("mu", "shape=unheeded");
  }

  @Property(seed = "1")
  void aSketchShowsTheErrorOfAnyOneSample(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(2500).map(value -> value < 0.5 ? -1 : 1).toArray();
    Sketch before = Sketch.of(new double[][] {x});
    x[random.nextInt(x.length)] += 1;
    assertThat(Sketch.of(new double[][] {x}).errorFrom(before)).isBetween(0.02 / 3, 0.02 * 3);
  }

  @Test
  void everyMethodModuleRunsTheContract() throws IOException {
    Path methods = Path.of(System.getProperty("winnow.root"), "modules", "methods");
    try (Stream<Path> modules = Files.list(methods)) {
      // What external does is up to the user's script.
      for (Path module : modules.filter(path -> !path.endsWith("external")).toList()) {
        if (Files.exists(module.resolve("pom.xml"))) {
          try (Stream<Path> files = Files.walk(module.resolve("src"))) {
            assertThat(files.filter(file -> file.endsWith("GoldenTest.java")))
                .as("the GoldenTest of %s", module)
                .singleElement()
                .satisfies(file -> assertThat(file).content().contains("extends GoldenContract"));
          }
        }
      }
    }
  }
}
