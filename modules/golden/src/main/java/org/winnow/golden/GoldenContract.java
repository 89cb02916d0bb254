package org.winnow.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.winnow.api.Recording;
import org.winnow.api.method.Detector;
import org.winnow.api.method.Method;
import org.winnow.engine.Methods;

/**
 * Pins every parameter of every method in the subclass's package, to the NumPy statement's results
 * in the module's {@code golden.tsv}.
 */
public abstract class GoldenContract {
  /**
   * Steps for the parameters that no statement covers. Here each must only change the result, so
   * test what it means beside this.
   */
  protected List<String> withoutStatement() {
    return List.of();
  }

  /** What those steps run on. Some parameters matter only with what the golden input lacks. */
  protected Recording inputWithoutStatement() {
    return GoldenInput.RECORDING;
  }

  @TestFactory
  Stream<DynamicTest> matchesTheStatement() {
    return stated().stream()
        .map(
            pin ->
                dynamicTest(
                    pin.step() + " " + pin.quantity(),
                    () ->
                        assertThat(pin.error(Methods.get(pin.step().method())))
                            .as("relative error in the %s of %s", pin.quantity(), pin.step())
                            .isLessThan(pin.tolerance())));
  }

  @TestFactory
  Stream<DynamicTest> everyParameterIsPinned() {
    List<Method> own =
        Methods.all().stream()
            .filter(method -> method.getClass().getPackage().equals(getClass().getPackage()))
            .toList();
    assertThat(own).as("methods in the package of %s", getClass()).isNotEmpty();
    return own.stream()
        .map(
            method ->
                dynamicTest(
                    method.info().id(),
                    () ->
                        assertThat(Pin.unpinned(method, pins(method)))
                            .as(
                                "parameters of %s that change no case. Add one to"
                                    + " modules/golden/statement/cases.py, or to withoutStatement",
                                method.info().id())
                            .isEmpty()));
  }

  private List<Pin> pins(Method method) {
    String id = method.info().id();
    return Stream.concat(
            stated().stream().filter(pin -> pin.step().method().equals(id)),
            withoutStatement().stream()
                .map(Pin::step)
                .filter(step -> step.method().equals(id))
                .map(step -> Pin.toItself(inputWithoutStatement(), method, step, quantity(method))))
        .toList();
  }

  /** What a pin without a statement watches. */
  protected String quantity(Method method) {
    return method instanceof Detector ? "marks" : "removed";
  }

  private List<Pin> stated() {
    return getClass().getResource("/golden.tsv") == null
        ? List.of()
        : GoldenInput.table(getClass(), "/golden.tsv").stream().map(Pin::parse).toList();
  }
}
