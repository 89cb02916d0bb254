package org.winnow.methods.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.InputException;
import org.winnow.api.method.MethodInfo;
import org.winnow.engine.Chain;
import org.winnow.engine.Step;

class DeclarationsTest {
  private static final String PYTHON =
      """
      '''Not this one:
      @winnow_eeg.method
      def quoted(raw): ...
      '''
      from winnow_eeg import clean, method as m

      # @m
      @m(name="Mine, " 'µ\\x21', references="eog",  # why (not
         help={"n_components": "How many."}, values={"n_components": (1, 20), "mode": ["fast", "Very_exact"]})
      @other(1)
      def f(raw: Raw, /, n_components: int = 1_0, cutoff: float = 3, *, tol=-1e-3, mode='fast',
            on=True, rank=None, band=(1, 40), key=lambda a, b=2: a, twice=2 * 3, seed=0,
            resting=None, **more) -> Raw:
          return raw
      """;

  @TempDir Path folder;

  private Step step(byte[] script) throws IOException {
    return new Step(
        "external", Map.of("script", Files.write(folder.resolve("f.py"), script).toString()));
  }

  private Step step(String script) throws IOException {
    return step(script.getBytes(UTF_8));
  }

  private static List<String> own(Step step) {
    return step.declared().stream()
        .filter(each -> !External.owns(each.key()))
        .map(each -> each.key() + " " + each.type() + " " + each.defaultText())
        .toList();
  }

  @Test
  void aFunctionsWrittenOutDefaultsAreItsParametersHoweverTheFileWasSaved() throws IOException {
    for (byte[] saved :
        List.of(
            PYTHON.getBytes(UTF_8),
            ("\uFEFF" + PYTHON.replace("\n", "\r\n")).getBytes(UTF_8),
            PYTHON.replace("\n", "\r").getBytes(StandardCharsets.UTF_16))) {
      Step step = step(saved);
      assertThat(own(step))
          .containsExactly(
              "n-components INTEGER 10",
              "cutoff DECIMAL 3",
              "tol DECIMAL -0.001",
              "mode CHOICE fast",
              "on BOOLEAN true",
              "rank TEXT None");
      assertThat(step.label()).isEqualTo("Mine, µ! (script=f.py)");
      assertThat(step.resolve()).containsEntry("references", "eog");
      assertThat(step.info().orElseThrow().needs()).contains(MethodInfo.Need.RESTING);
      assertThat(step.declared("n-components").orElseThrow().help()).isEqualTo("How many.");
    }
  }

  @Test
  void declaredParametersAreCheckedLikeAnyOther() throws IOException {
    Step step = step(PYTHON);
    assertThat(Chain.parse(step + ",cutoff=2.50").steps().get(0).resolve())
        .containsEntry("cutoff", "2.5");
    assertThatThrownBy(() -> Chain.parse(step + ",n-components=21"))
        .hasMessageContaining("1 to 20");
    assertThatThrownBy(() -> Chain.parse(step + ",mode=slow"))
        .hasMessageContaining("fast, very-exact");
    assertThatThrownBy(() -> Chain.parse(step + ",band=3"))
        .hasMessageContaining("no parameter 'band'");
  }

  @Test
  void anyLanguageDeclaresInComments() throws IOException {
    Step step =
        step(
            """
            % @winnow name Project out
              # @winnow parameter count=1 in (1, 20) How many (at most).
            // @winnow parameter label = "a b"  in the title
            % @winnow marks false
            % winnow: an old remark
            """);
    assertThat(own(step)).containsExactly("count INTEGER 1", "label TEXT a b");
    assertThat(step.declared("count").orElseThrow().range()).isEqualTo("1 to 20");
    assertThat(step.info().orElseThrow().needs()).isEmpty();
    assertThat(step.label()).startsWith("Project out");
  }

  @Test
  void aFaultyDeclarationNamesItsCauseAndLeavesTheStepWhole() throws IOException {
    String head = "import winnow_eeg as w\n@w.method";
    Map<String, String> causes =
        Map.ofEntries(
            Map.entry(head + "\ndef f(raw, timeout=3): 0", "clashes with external's own timeout"),
            Map.entry(head + "\ndef f(raw, seed=42): 0", "default 0"),
            Map.entry(head + "\ndef f(raw, x): 0", "'x' has no default"),
            Map.entry(head + "\ndef f(raw, q=1, Q=2): 0", "Two parameters"),
            Map.entry(head + "\nclass F: 0", "No function follows"),
            Map.entry(head + "(name=NAME)\ndef f(raw): 0", "write name out"),
            Map.entry(head + "(name='<html>')\ndef f(raw): 0", "cannot name a method"),
            Map.entry(head + "(help={'y': ''})\ndef f(raw, x=1): 0", "help names 'y'"),
            Map.entry(head + "(values={'x': (2, 3)})\ndef f(raw, x=1): 0", "does not fit"),
            Map.entry(head + "\ndef f(raw): 0\n@w.method\ndef g(raw): 0", "Lines 2 and 4"),
            Map.entry("\n# @winnow parameter x = 2,5", "Line 2: 'x = 2,5' does not declare"),
            Map.entry("# @winnow layout 3", "Give 2"),
            Map.entry("# @winnow refs eog", "not a declaration"));
    for (Map.Entry<String, String> each : causes.entrySet()) {
      Step step = step(each.getKey());
      assertThatThrownBy(step::resolve)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("f.py", each.getValue());
      assertThat(step.label()).isEqualTo("External script (script=f.py)");
    }
    Step latin = step("% @winnow name µ".getBytes(ISO_8859_1));
    assertThatThrownBy(latin::resolve).hasMessageContaining("UTF-8");
  }

  @Test
  void aStepFollowsItsFileAndOutlivesIt() throws IOException {
    Step step = Step.parse(step("# @winnow parameter x = 1") + ",x=2");
    assertThat(step.withoutDefaults().parameters()).containsKey("x");
    step("# @winnow parameter x = 2");
    assertThat(step.withoutDefaults().parameters()).doesNotContainKey("x");
    Files.delete(folder.resolve("f.py"));
    assertThat(step.label()).contains("x=2");
    assertThatThrownBy(step::resolve).hasMessageContaining("There is no script");
  }

  @Property(tries = 300, seed = "1")
  void aHalfTypedFunctionIsReadOrRefused(
      @ForAll @IntRange(max = 480) int at, @ForAll @IntRange(max = 12) int lost) {
    String text =
        PYTHON.substring(0, Math.min(at, PYTHON.length()))
            + PYTHON.substring(Math.min(at + lost, PYTHON.length()));
    Throwable thrown = catchThrowable(() -> Decorated.read(text));
    assertThat(thrown == null || thrown instanceof InputException)
        .as("%s in %s", thrown, text)
        .isTrue();
  }
}
