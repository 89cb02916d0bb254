package org.winnow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Learner;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Provenance;
import org.winnow.api.method.Result;
import org.winnow.api.method.RunContext;

class ReferencesTest {
  private static final int SAMPLES = 2000;
  private static final Parameter<ChannelNames> SELECTION = Parameter.references("eog", "Which.");

  private final List<Recording> seen = new ArrayList<>();
  private final double[][] values = new double[6][];

  ReferencesTest() {
    Arrays.setAll(
        values, c -> new Random(c).doubles(SAMPLES, 500, 520).map(x -> (float) x).toArray());
  }

  private Recording recording() {
    return Recording.builder(
            Signal.of(values),
            100,
            List.of(
                Channel.eeg("Fp1"),
                Channel.eeg("Cz"),
                Channel.of("VEOG", Channel.Type.EOG, Channel.MICROVOLT),
                Channel.of("EOG", Channel.Type.EOG, Channel.MICROVOLT),
                Channel.of("Heart", Channel.Type.ECG, Channel.MICROVOLT),
                Channel.of("HEOG", Channel.Type.EOG, Channel.MICROVOLT).withBad(true)))
        .build();
  }

  private Result run(Recording input, String selection, int least) {
    Learner spy =
        new Learner() {
          @Override
          public MethodInfo info() {
            return MethodInfo.of("spy", "Spy", MethodInfo.Role.ARTIFACT_REMOVAL, "Looks.")
                .withParameters(SELECTION)
                .withReferences(SELECTION, least);
          }

          @Override
          public Filter fit(Recording eeg, RunContext context) {
            seen.add(eeg);
            return (given, any) -> given.signal().minus(given.signal());
          }

          @Override
          public Filter restore(Provenance fitted) {
            throw new UnsupportedOperationException();
          }
        };
    return Runner.shared()
        .run(input, spy, new Step("spy", Map.of("references", selection)), Monitor.SILENT);
  }

  private double[] seen(int reference) {
    Recording references = seen.get(seen.size() - 1).references();
    return references.signal().read(reference, references.span());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eog|VEOG EOG",
        "EOG|EOG",
        "Eog|VEOG EOG",
        "ecg/eog/veog|Heart VEOG EOG",
        "emg/HEOG|HEOG",
        "none|''",
        "EOG,Heart|EOG Heart"
      })
  void typesAndNamesSelectThem(String selection, String names) {
    Provenance step = run(recording(), selection, 0).steps().get(0);
    assertThat(String.join(" ", step.references())).isEqualTo(names);
    assertThat(seen.get(0).references().channels().stream().map(Channel::name))
        .containsExactlyElementsOf(step.references());
    assertThat(step.settings()).containsOnlyKeys("references");
    assertThat(SavedStep.of(step).provenance().references()).isEqualTo(step.references());
  }

  @Test
  void anEegChannelAsReferenceIsNeitherCleanedNorScored() {
    Result result = run(recording(), "Fp1", 1);
    assertThat(result.steps().get(0).channels()).containsExactly("Cz");
    assertThat(result.output().signal().read(0, new Span(0, SAMPLES))).isEqualTo(values[0]);
    assertThat(result.output().channels()).isEqualTo(recording().channels());
    assertThat(References.unscored(result, result).input().goodEeg()).containsExactly(1);
  }

  @Test
  void theyAreFilteredLikeTheEegOnceAndStayAsTheyWereInTheOutput() {
    double mean = Arrays.stream(values[2]).average().orElseThrow();
    double[] expected = Arrays.stream(values[2]).map(x -> (x - mean) / 4 / 2).toArray();
    for (String chain :
        List.of("highpass:hz=4+highpass:hz=2", "highpass:hz=4,channels=voltages+highpass:hz=2")) {
      Recording prepared =
          Runner.shared().run(recording(), Chain.parse(chain), Monitor.SILENT).output();
      Result result = run(prepared, "VEOG", 1);
      assertThat(seen(0)).containsExactly(expected, within(1e-5));
      assertThat(result.removed().read(2, prepared.span())).containsOnly(0);
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Test
  void aPreparationThatMayBeNoFilterIsNotRepeatedAndIsNamed() {
    Cleaner unknown =
        new Cleaner() {
          @Override
          public MethodInfo info() {
            return MethodInfo.of("laplacian", "Laplacian", MethodInfo.Role.PREPARATION, "Mixes.");
          }

          @Override
          public Signal clean(Recording eeg, RunContext context) {
            return eeg.signal().pick(1, 0);
          }
        };
    Recording prepared =
        Runner.shared().run(recording(), unknown, new Step("laplacian"), Monitor.SILENT).output();
    assertThat(run(prepared, "VEOG", 1).warnings())
        .singleElement()
        .asString()
        .contains("laplacian", "VEOG");
    assertThat(seen(0)).isEqualTo(values[2]);
  }

  @Test
  void aDeadOneIsLeftOutAndADropoutIsLevel() {
    Arrays.fill(values[2], 0);
    Arrays.fill(values[3], 500, 700, 187_500);
    values[3][900] = Double.NaN;
    Result result = run(recording(), "eog", 1);
    assertThat(result.steps().get(0).references()).containsExactly("EOG");
    assertThat(Arrays.stream(seen(0))).allMatch(x -> x >= 500 && x <= 520);
    assertThat(result.warnings())
        .hasSize(2)
        .anyMatch(text -> text.contains("VEOG is flat"))
        .anyMatch(text -> text.contains("EOG holds no signal"));
  }

  @Test
  void tooFewAreRefusedWithTheWayOut() {
    assertThatThrownBy(() -> run(recording(), "emg", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("references=emg gives 0");
    assertThatThrownBy(() -> run(recording(), "Fp3", 0)).hasMessageContaining("no channel 'Fp3'");
  }

  @Test
  void theyStayInStepWithTheEegWhereTimeIsWithheld() {
    values[2] = values[0].clone();
    run(recording().withMarks(Marks.of(List.of(new Mark(300, 800, Mark.Kind.IGNORE)))), "VEOG", 1);
    assertThat(seen(0))
        .isEqualTo(seen.get(0).signal().read(0, new Span(0, SAMPLES)))
        .isNotEqualTo(values[2]);
    assertThat(seen.get(0).crop(new Span(5, 9)).references().signal().read(0, new Span(0, 4)))
        .isEqualTo(Arrays.copyOfRange(values[2], 5, 9));
  }
}
