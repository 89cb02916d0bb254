package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.api.InputException;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Detector;
import org.winnow.api.method.Extensions;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.Transform;
import org.winnow.fakes.Fake;
import org.winnow.fakes.Installed;
import org.winnow.testkit.TestRecordings;

/** Every pairing of role and interface is either right or left out at load. */
class RolesTest {
  @RegisterExtension final Installed installed = new Installed();
  private final Recording recording = TestRecordings.withArtifacts(3);

  private Result run(Method method, Recording input) {
    return Runner.shared().run(input, method, new Step(method.info().id()), Monitor.SILENT);
  }

  public abstract static class Cleans extends Fake implements Cleaner {
    Cleans(MethodInfo.Role role) {
      super(role);
    }

    @Override
    public Signal clean(Recording eeg, RunContext context) {
      return each(eeg, value -> value / 2);
    }
  }

  public abstract static class Detects extends Fake implements Detector {
    Detects(MethodInfo.Role role) {
      super(role);
    }

    @Override
    public List<Span> detect(Recording eeg, RunContext context) {
      return List.of(new Span(5, 9));
    }
  }

  public abstract static class Halves extends Fake implements Transform {
    Halves(MethodInfo.Role role) {
      super(role);
    }

    @Override
    public Recording transform(Recording recording, RunContext context) {
      return recording.toBuilder().signal(each(recording, value -> value / 2)).build();
    }
  }

  public static final class CleanerForDetection extends Cleans {
    public CleanerForDetection() {
      super(MethodInfo.Role.DETECTION);
    }
  }

  public static final class CleanerForSimulation extends Cleans {
    public CleanerForSimulation() {
      super(MethodInfo.Role.SIMULATION);
    }
  }

  public static final class DetectorForRemoval extends Detects {
    public DetectorForRemoval() {
      super(MethodInfo.Role.ARTIFACT_REMOVAL);
    }
  }

  public static final class DetectorForPreparation extends Detects {
    public DetectorForPreparation() {
      super(MethodInfo.Role.PREPARATION);
    }
  }

  public static final class DetectorForSimulation extends Detects {
    public DetectorForSimulation() {
      super(MethodInfo.Role.SIMULATION);
    }
  }

  public static final class TransformForDetection extends Halves {
    public TransformForDetection() {
      super(MethodInfo.Role.DETECTION);
    }
  }

  public static final class TransformForSimulation extends Halves {
    public TransformForSimulation() {
      super(MethodInfo.Role.SIMULATION);
    }
  }

  public static final class NothingForRemoval extends Fake {
    public NothingForRemoval() {
      super(MethodInfo.Role.ARTIFACT_REMOVAL);
    }
  }

  public static final class NothingForSimulation extends Fake {
    public NothingForSimulation() {
      super(MethodInfo.Role.SIMULATION);
    }
  }

  @Test
  void aMisfitIsLeftOutWithTheReason() {
    List<Method> misfits =
        List.of(
            new CleanerForDetection(),
            new CleanerForSimulation(),
            new DetectorForRemoval(),
            new DetectorForPreparation(),
            new DetectorForSimulation(),
            new TransformForDetection(),
            new TransformForSimulation(),
            new NothingForRemoval(),
            new NothingForSimulation());
    installed.add(misfits.toArray());
    for (Method misfit : misfits) {
      assertThat(Methods.find(misfit.info().id())).as(misfit.info().id()).isEmpty();
      assertThat(Extensions.problems())
          .anyMatch(
              problem ->
                  problem.startsWith(misfit.getClass().getName() + " is left out")
                      && problem.contains(misfit.info().role().name()));
      assertThatThrownBy(() -> run(misfit, recording)).isInstanceOf(MethodFailure.class);
    }
  }

  public static final class Both extends Cleans implements Detector {
    public Both() {
      super(MethodInfo.Role.DETECTION);
    }

    @Override
    public List<Span> detect(Recording eeg, RunContext context) {
      return List.of(new Span(5, 9));
    }
  }

  @Test
  void ofTwoInterfacesTheRoleChooses() {
    Result result = run(new Both(), recording);
    assertThat(result.changesSignal()).isFalse();
    assertThat(result.output().marks().artifact()).containsExactly(new Span(5, 9));
  }

  public static final class Remover extends Halves {
    public Remover() {
      super(MethodInfo.Role.ARTIFACT_REMOVAL);
    }
  }

  @Test
  void aTransformThatRemovesArtifactsIsMeasuredAgainstItsInput() {
    installed.add(new Remover());
    Result result = Runner.shared().run(recording, Chain.parse("remover"), Monitor.SILENT);
    assertThat(TestRecordings.relativeError(result.removed(), result.output().signal())).isZero();
    assertThat(result.input().truth()).isEqualTo(recording.truth());
    assertThat(result.output().truth()).isEqualTo(recording.truth());
    assertThat(result.output().marks()).isEqualTo(recording.marks());
  }

  private static Transform transform(MethodInfo.Role role, UnaryOperator<Recording> change) {
    return transform(MethodInfo.of("test", "Test", role, "x"), change);
  }

  private static Transform transform(MethodInfo info, UnaryOperator<Recording> change) {
    return new Transform() {
      @Override
      public MethodInfo info() {
        return info;
      }

      @Override
      public Recording transform(Recording recording, RunContext context) {
        return change.apply(recording);
      }
    };
  }

  @Test
  void aTransformThatRemovesArtifactsMustKeepTheShape() {
    for (UnaryOperator<Recording> change :
        List.<UnaryOperator<Recording>>of(
            all -> all.pick(0, 1), all -> all.pick(2, 1, 0), all -> all.crop(new Span(0, 99)))) {
      assertThatThrownBy(() -> run(transform(MethodInfo.Role.ARTIFACT_REMOVAL, change), recording))
          .isInstanceOf(MethodFailure.class)
          .hasMessageContaining("PREPARATION");
    }
  }

  @Test
  void aTransformIsGivenWhatItDeclares() {
    List<Recording> given = new ArrayList<>();
    Recording rested = recording.toBuilder().restingEeg(recording.signal()).build();
    MethodInfo info = MethodInfo.of("test", "Test", MethodInfo.Role.ARTIFACT_REMOVAL, "x");
    for (MethodInfo each : List.of(info.withNeeds(MethodInfo.Need.values()), info)) {
      run(
          transform(
              each,
              all -> {
                given.add(all);
                return all;
              }),
          rested);
    }
    assertThat(given)
        .extracting(Recording::marks, all -> all.restingEeg().isPresent(), Recording::truth)
        .containsExactly(
            tuple(recording.marks(), true, Optional.empty()),
            tuple(Marks.NONE, false, Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 1e300})
  void aTransformsOwnNanIsItsFault(double value) {
    for (MethodInfo.Role role :
        List.of(MethodInfo.Role.PREPARATION, MethodInfo.Role.ARTIFACT_REMOVAL)) {
      assertThatThrownBy(
              () ->
                  run(
                      transform(role, all -> TestRecordings.edited(all, x -> x[1][70] = value)),
                      recording.toBuilder().truth(null).build()))
          .isInstanceOf(MethodFailure.class)
          .hasMessageContainingAll("NaN", "E2");
    }
  }

  @Test
  void nanThatCameWithTheRecordingPassesATransformWithAWarning() {
    Recording broken = TestRecordings.edited(recording, x -> x[1][70] = Double.NaN);
    assertThat(Runner.shared().run(broken, Chain.parse("crop:start=1"), Monitor.SILENT).warnings())
        .isEmpty();
    assertThat(Runner.shared().run(broken, Chain.parse("crop:end=1"), Monitor.SILENT).warnings())
        .singleElement()
        .asString()
        .contains("NaN", "E2");
  }

  @Test
  void aTransformThatCutsTimeOutOfTheMiddleIsWarnedOf() {
    Transform joins =
        transform(
            MethodInfo.Role.PREPARATION,
            all -> all.crop(new Span(0, 2000)).toBuilder().boundaries(List.of(500L)).build());
    assertThat(run(joins, recording.toBuilder().truth(null).build()).warnings())
        .singleElement()
        .asString()
        .contains("marks and events");
  }

  @Test
  void onlyARequiredFileMustBeNamed() {
    MethodInfo info = MethodInfo.of("test", "Test", MethodInfo.Role.ARTIFACT_REMOVAL, "x");
    assertThat(
            run(transform(info.withParameters(Parameter.file("map", "x")), all -> all), recording)
                .steps())
        .hasSize(1);
    assertThatThrownBy(
            () ->
                run(
                    transform(info.withParameters(Parameter.requiredFile("map", "x")), all -> all),
                    recording))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Set map");
  }
}
