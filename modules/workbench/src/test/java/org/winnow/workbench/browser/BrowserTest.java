package org.winnow.workbench.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.method.MethodInfo;
import org.winnow.charts.Focus;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.fakes.Finds;
import org.winnow.fakes.Installed;
import org.winnow.workbench.Attention;

class BrowserTest {
  @RegisterExtension final Installed installed = new Installed();
  private final Workspace workspace = new Workspace();
  private final Dataset root = workspace.open(new Source(Bursts.recording(), Map.of(), List.of()));
  private final List<Dataset> selected = new CopyOnWriteArrayList<>();
  private final Browser browser = new Browser(() -> List.copyOf(selected));

  @BeforeEach
  void open() throws Exception {
    EventQueue.invokeAndWait(() -> Attention.set(Focus.NONE));
    select(root);
  }

  private Dataset ran(String step) {
    Dataset node = root.add(Step.parse(step));
    workspace.run(workspace.enqueue(List.of(node)), Monitor.SILENT);
    return node;
  }

  /** Selects nodes, and waits until what they changed has been measured. */
  private void select(Dataset... nodes) throws Exception {
    CompletableFuture<Changes> measured = new CompletableFuture<>();
    EventQueue.invokeAndWait(
        () -> {
          selected.clear();
          selected.addAll(List.of(nodes));
          Changes before = browser.viewport.changes;
          browser.onChange(
              () -> {
                if (browser.viewport.changes != before) {
                  measured.complete(before);
                }
              });
          browser.refresh();
        });
    if (nodes[0].has(MethodInfo.Role.ARTIFACT_REMOVAL)) {
      measured.get(30, TimeUnit.SECONDS);
    }
    EventQueue.invokeAndWait(() -> {});
  }

  private void setElsewhere(double start, double end) throws Exception {
    EventQueue.invokeAndWait(
        () -> {
          Attention.set(Attention.focus().withPage(new Focus.Period(start, end)));
          browser.follow();
        });
  }

  private void navigate(Consumer<Viewport> change) throws Exception {
    EventQueue.invokeAndWait(
        () -> {
          browser.navigate(change);
          browser.follow();
        });
  }

  private Page page() {
    return browser.scene().orElseThrow().page();
  }

  private List<Double> shown() {
    return List.of(page().start(), page().start() + page().seconds());
  }

  @Test
  void steppingStopsAtWhatWasSparedButNotAtOtherCleanMarks() throws Exception {
    installed.add(new Finds());
    Dataset node = ran("finds");
    select(node);
    Recording shown = node.recording().orElseThrow();
    Marks found = node.findings().addTo(Marks.NONE);
    List<Mark> stops = new ArrayList<>();
    EventQueue.invokeAndWait(
        () -> {
          Marking.at(node)
              .set(
                  shown, node.findings().addTo(Marks.of(List.of(new Mark(0, 9, Mark.Kind.CLEAN)))));
          browser.navigate(view -> view.start = 0);
          for (int i = 0; i < 4; i++) {
            browser.jump(true);
            stops.add(browser.selected);
          }
        });
    assertThat(stops).isEqualTo(found.list());
  }

  @Test
  void aComparisonOpensOnWhatChangedAndTellsNoOtherView() throws Exception {
    select(ran("clip"), ran("clip:limit=50"));
    assertThat(shown()).containsExactly(36.5, 46.5);
    assertThat(page().lanes()).map(Page.Lane::channel).contains("E31");
    assertThat(Attention.focus().page()).isEmpty();
  }

  @Test
  void steppingThroughResultsStaysButAComparisonMovesOn() throws Exception {
    select(ran("clip:limit=1000"));
    select(ran("clip"));
    assertThat(shown()).containsExactly(0.0, 10.0);
    select(ran("clip:limit=41"), ran("clip:limit=42"));
    assertThat(shown()).containsExactly(36.5, 46.5);
  }

  @Test
  void aTimeThatTheUserChoseStaysUntilTheyAsk() throws Exception {
    navigate(view -> view.start = 5);
    select(ran("clip"));
    assertThat(shown()).containsExactly(5.0, 15.0);
    EventQueue.invokeAndWait(browser::showChanges);
    assertThat(Attention.focus().page()).contains(new Focus.Period(36.5, 46.5));
  }

  @Test
  void channelsThatTheUserChoseStay() throws Exception {
    navigate(view -> view.firstChannel = 1);
    select(ran("clip"));
    assertThat(page().lanes().get(0).channel()).isEqualTo("E2");
  }

  @Test
  void aGainIsNoPlace() throws Exception {
    navigate(view -> view.amplify(1));
    select(ran("clip"));
    assertThat(shown()).containsExactly(36.5, 46.5);
  }

  @Test
  void thePageGoesBothWaysAndOneFromElsewhereStays() throws Exception {
    setElsewhere(20, 20.5);
    select(ran("clip"));
    assertThat(shown()).containsExactly(20.0, 20.5);
    navigate(view -> view.zoom(4, 0));
    assertThat(Attention.focus().page()).contains(new Focus.Period(20, 22));
  }

  @Test
  void aPageThatWasCutToFitIsNotSharedBack() throws Exception {
    setElsewhere(0, 7200);
    navigate(view -> view.amplify(1));
    assertThat(shown()).containsExactly(0.0, 60.0);
    assertThat(Attention.focus().page()).contains(new Focus.Period(0, 7200));
    setElsewhere(10 - 1 / 64.0, 10 + 1 / 64.0);
    assertThat(shown()).containsExactly(10 - 8.0 / Bursts.RATE, 10 + 8.0 / Bursts.RATE);
  }

  @Test
  void belowACropAllViewsKeepTheSameSamples() throws Exception {
    setElsewhere(20, 24);
    select(ran("crop:start=8"));
    assertThat(shown()).containsExactly(12.0, 16.0);
    assertThat(Attention.focus().page()).contains(new Focus.Period(12, 16));
  }

  @Test
  void manyResultsGetRowsUnlessTheUserSaysOtherwise() throws Exception {
    select(
        IntStream.range(40, 51)
            .mapToObj(limit -> ran("clip:limit=" + limit))
            .toArray(Dataset[]::new));
    assertThat(page().lanes()).hasSize(2 * 12).allMatch(lane -> lane.lines().size() == 1);
    assertThat(page().lanes()).map(Page.Lane::channel).contains("E31");
    EventQueue.invokeAndWait(() -> browser.stepChannels(1));
    assertThat(page().lanes()).hasSize(3 * 12);
    navigate(view -> view.setRows(false));
    assertThat(page().lanes()).allMatch(lane -> lane.lines().size() == 12);
  }
}
