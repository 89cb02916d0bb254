package org.winnow.workbench.browser;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.winnow.api.Channel;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Result;
import org.winnow.charts.Focus;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Marking;
import org.winnow.workbench.Attention;
import org.winnow.workbench.History;
import org.winnow.workbench.Session;

/** The state that the canvas, the overview and the tool bar share. Used on the event thread. */
final class Browser {
  final Viewport viewport = new Viewport();
  final Summaries summaries = new Summaries();

  /** The kind that a drag makes. */
  Mark.Kind kind = Mark.Kind.ARTIFACT;

  @Nullable Mark selected;

  private final List<Runnable> listeners = new ArrayList<>();
  private @Nullable Scene scene;
  private List<Result> previews = List.of();
  private Object previewedFor = "";
  private final ChangeWatch watch = new ChangeWatch();

  /** Whether the user chose the place, or worked there. It then stays. */
  private boolean placed;

  /** The page that the views last agreed on. The one shown here may be cut to the recording. */
  private Optional<Focus.Period> shared = Optional.empty();

  /** The recording last shown, and the time in it of the first sample shown, in seconds. */
  private WeakReference<Dataset> root = new WeakReference<>(null);

  private double origin;
  private Optional<String> revealed = Optional.empty();
  private final Supplier<List<Dataset>> selection;

  Browser(Supplier<List<Dataset>> selection) {
    this.selection = selection;
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  Optional<Scene> scene() {
    return Optional.ofNullable(scene);
  }

  /** Changes the view, and tells the other views which page is meant. */
  void navigate(Consumer<Viewport> change) {
    Focus.Period before = page();
    List<Object> channels = channelsShown();
    change.accept(viewport);
    refresh();
    placed |= !page().equals(before) || !channelsShown().equals(channels);
    if (!page().equals(before)) {
      share(page());
    }
  }

  private List<Object> channelsShown() {
    return List.of(viewport.firstChannel, viewport.order);
  }

  private void share(Focus.Period page) {
    shared = Optional.of(page);
    Attention.set(Attention.focus().withPage(page));
  }

  /** Goes to the page and the channel that another view has set, and tells nobody. */
  void follow() {
    Focus focus = Attention.focus();
    if (!focus.page().equals(shared)) {
      shared = focus.page();
      scene().ifPresent(shown -> showShared(shown.recording()));
    }
    if (!focus.channel().equals(revealed)) {
      revealed = focus.channel();
      revealed.ifPresent(this::reveal);
    }
    refresh();
  }

  private void showShared(Recording recording) {
    shared.ifPresent(page -> viewport.show(page, recording));
    placed |= shared.isPresent();
  }

  void stepChannels(int direction) {
    scene()
        .ifPresent(
            shown ->
                navigate(
                    view -> view.stepChannels(direction, shown.recording().channels().size())));
  }

  /** Goes to the time and the channels that the selected results changed most. */
  void showChanges() {
    scene().ifPresent(shown -> navigate(view -> view.showChanges(shown.recording())));
  }

  private void measured(Changes changes, boolean news) {
    viewport.changes = changes;
    if (news && !placed) {
      // Not shared: the other views would leave the whole recording for this page.
      scene().ifPresent(shown -> viewport.showChanges(shown.recording()));
    }
    refresh();
  }

  private Focus.Period page() {
    return new Focus.Period(viewport.start, viewport.start + viewport.seconds);
  }

  /** Shows a preview over the traces, until the selection or the workspace changes. */
  void setPreview(Result preview) {
    previews = List.of(preview);
    previewedFor = basis();
    placed = true;
    refresh();
  }

  Optional<Result> preview() {
    return previews.stream().findFirst();
  }

  private Object basis() {
    return List.of(selection.get(), Session.workspace().revision());
  }

  /** Builds the scene anew from the selection and the viewport. */
  void refresh() {
    if (!previewedFor.equals(basis())) {
      previews = List.of();
    }
    // A node without a result yet shows its input.
    List<Dataset> datasets =
        selection.get().stream()
            .map(
                dataset ->
                    dataset.path().stream()
                        .filter(node -> node.result().isPresent())
                        .reduce((above, below) -> below)
                        .orElseThrow())
            .distinct()
            .toList();
    if (datasets.isEmpty()) {
      scene = null;
    } else {
      Dataset first = datasets.get(0);
      Recording recording = first.recording().orElseThrow();
      carryOver(first, recording);
      List<TraceLayer> layers =
          new ArrayList<>(
              TraceLayer.of(
                  datasets.stream().flatMap(dataset -> dataset.result().stream()).toList(),
                  viewport.parts,
                  Session.theme()));
      previews.forEach(preview -> layers.add(TraceLayer.preview(preview, Session.theme())));
      List<String> foundBad =
          recording.channels().stream().filter(Channel::isBad).map(Channel::name).toList();
      Set<String> bad =
          first.root().recording().orElseThrow().channels().stream()
              .filter(
                  each ->
                      each.isBad()
                          || (foundBad.contains(each.name())
                              && History.finderOf(first, each.name()).isPresent()))
              .map(Channel::name)
              .collect(Collectors.toSet());
      scene =
          new Scene(
              first,
              recording,
              Marking.at(first).on(recording),
              Marking.at(first).causes(),
              first.findings(),
              layers,
              viewport.page(recording, layers, bad));
    }
    if (scene == null || !scene.marks().list().contains(selected)) {
      selected = null;
    }
    watch.follow(selection.get(), this::measured);
    listeners.forEach(Runnable::run);
  }

  /** Keeps the place within one recording, also below a crop, and starts afresh in another. */
  private void carryOver(Dataset next, Recording recording) {
    if (!next.root().equals(root.get())) {
      root = new WeakReference<>(next.root());
      viewport.reset(recording);
      watch.forget();
      placed = false;
      shared = Attention.focus().page();
      showShared(recording);
    } else if (origin != recording.startTime()) {
      double shift = origin - recording.startTime();
      viewport.start += shift;
      Attention.focus()
          .page()
          .ifPresent(page -> share(new Focus.Period(page.start() + shift, page.end() + shift)));
    }
    origin = recording.startTime();
  }

  /** Replaces a mark; either may be null to add or delete one. The new one is selected. */
  void replace(@Nullable Mark old, @Nullable Mark replacement) {
    scene()
        .ifPresent(
            shown -> {
              List<Mark> marks = new ArrayList<>(shown.marks().list());
              marks.remove(old);
              // Where a detector's mark was, the time has still been reviewed.
              if (old != null
                  && old.kind() != Mark.Kind.CLEAN
                  && marks.stream()
                      .anyMatch(
                          mark ->
                              mark.kind() == Mark.Kind.CLEAN
                                  && (mark.span().end() == old.span().start()
                                      || mark.span().start() == old.span().end()))) {
                Spans.subtract(
                        List.of(old.span()),
                        Stream.concat(marks.stream(), Stream.ofNullable(replacement))
                            .map(Mark::span)
                            .toList())
                    .forEach(freed -> marks.add(new Mark(freed, Mark.Kind.CLEAN)));
              }
              Optional.ofNullable(replacement).ifPresent(marks::add);
              History.setMarks(shown.dataset(), shown.recording(), Marks.of(marks));
              selected = replacement;
              placed = true;
              refresh();
            });
  }

  /** Makes the selected mark, and those drawn from now on, of another kind. */
  void setKind(Mark.Kind chosen) {
    kind = chosen;
    if (selected != null && selected.kind() != chosen) {
      replace(selected, new Mark(selected.span(), chosen));
    }
    refresh();
  }

  /** Selects the next or previous mark to review, and brings it to the middle. */
  void jump(boolean forward) {
    scene()
        .ifPresent(
            shown -> {
              List<Mark> marks = shown.marks().list().stream().filter(shown::isStop).toList();
              Span visible = shown.visible();
              int at =
                  selected == null || selected.span().intersect(visible).isEmpty()
                      ? -1
                      : marks.indexOf(selected);
              int next =
                  at >= 0
                      ? at + (forward ? 1 : -1)
                      : (int)
                              marks.stream()
                                  .filter(mark -> mark.span().start() < visible.start())
                                  .count()
                          - (forward ? 0 : 1);
              if (next < 0 || next >= marks.size()) {
                StatusDisplayer.getDefault()
                    .setStatusText("There is no " + (forward ? "later" : "earlier") + " mark.");
                return;
              }
              Span span = marks.get(next).span();
              selected = marks.get(next);
              navigate(
                  view ->
                      view.start =
                          Math.min(
                              shown.time(span.start()) - view.seconds / 10,
                              shown.time((span.start() + span.end()) / 2) - view.seconds / 2));
            });
  }

  /** Scrolls to the channel that another view has selected. */
  void reveal(String channel) {
    scene()
        .ifPresent(
            shown -> {
              int place =
                  viewport.ordered(shown.recording()).stream()
                      .map(Channel::name)
                      .toList()
                      .indexOf(channel);
              placed |= place >= 0;
              if (place >= 0
                  && shown.page().lanes().stream()
                      .noneMatch(lane -> lane.channel().equals(channel))) {
                viewport.firstChannel = place - viewport.visibleChannels() / 2;
              }
            });
    refresh();
  }
}
