package org.winnow.workbench.browser;

import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Mark;
import org.winnow.api.Numbers;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.charts.Focus;
import org.winnow.engine.MarkCauses;
import org.winnow.workbench.Attention;
import org.winnow.workbench.History;
import org.winnow.workbench.actions.Exporting;
import org.winnow.workbench.ui.Glyph;
import org.winnow.workbench.ui.Widgets;

/** What the mouse does on the traces. */
final class Pointer extends MouseAdapter {
  /** A press that wanders less than this is a click. */
  private static final int SLACK = 3;

  private static final int CHANNELS_NAMED = 6;

  private final Browser browser;
  private final TraceCanvas canvas;
  private final Consumer<String> readOut;
  private @Nullable MarkDrag drag;
  private int pressedAt;
  private boolean dragged;
  private double wheel;

  Pointer(Browser browser, TraceCanvas canvas, Consumer<String> readOut) {
    this.browser = browser;
    this.canvas = canvas;
    this.readOut = readOut;
  }

  /** The drag under way. */
  Optional<MarkDrag> drag() {
    return Optional.ofNullable(drag).filter(any -> dragged);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    canvas.requestFocusInWindow();
    canvas
        .axes()
        .ifPresent(
            axes -> {
              pressedAt = event.getX();
              dragged = false;
              if (event.isPopupTrigger()) {
                popUp(event, axes);
              } else if (SwingUtilities.isLeftMouseButton(event) && event.getX() < axes.plot().x) {
                axes.laneAt(event.getY())
                    .filter(lane -> !lane.channel().isEmpty())
                    .ifPresent(lane -> clickName(lane, event.isShiftDown(), axes.scene()));
              } else if (SwingUtilities.isLeftMouseButton(event)) {
                drag = MarkDrag.at(event.getX(), axes, browser);
              }
            });
  }

  private static void clickName(Page.Lane lane, boolean select, Scene scene) {
    if (select) {
      Attention.set(
          Attention.focus()
              .withChannel(
                  Attention.focus().channel().equals(Optional.of(lane.channel()))
                      ? null
                      : lane.channel()));
    } else {
      History.toggleBad(scene.dataset(), lane.channel());
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    dragged |= Math.abs(event.getX() - pressedAt) > SLACK;
    canvas
        .axes()
        .ifPresent(
            axes -> {
              if (drag != null && dragged) {
                drag =
                    drag.to(
                        axes.scene().sample(axes.time(event.getX())),
                        axes.scene().recording().signal().samples());
              }
              follow(event, axes);
            });
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    MarkDrag finished = drag;
    drag = null;
    canvas
        .axes()
        .ifPresent(
            axes -> {
              if (event.isPopupTrigger()) {
                popUp(event, axes);
              } else if (finished != null && dragged && !finished.current().span().isEmpty()) {
                browser.replace(finished.original(), finished.current());
              } else if (finished != null) {
                Mark clicked = markAt(event.getX(), axes);
                browser.selected = Objects.equals(clicked, browser.selected) ? null : clicked;
                browser.refresh();
              }
            });
  }

  private static @Nullable Mark markAt(int x, PageAxes axes) {
    return axes.scene().marks().list().stream()
        .filter(mark -> axes.over(mark.span()).contains(x, axes.plot().y))
        .min(
            Comparator.comparing((Mark mark) -> mark.kind() == Mark.Kind.CLEAN)
                .thenComparingLong(mark -> mark.span().length()))
        .orElse(null);
  }

  private void popUp(MouseEvent event, PageAxes axes) {
    Mark mark = markAt(event.getX(), axes);
    browser.selected = mark;
    browser.refresh();
    JPopupMenu menu = new JPopupMenu();
    if (mark != null) {
      Arrays.stream(Mark.Kind.values())
          .filter(kind -> kind != mark.kind())
          .forEach(
              kind ->
                  menu.add(
                      Widgets.menuItem(
                          "Change to " + kind.id(),
                          Glyph.DOT.icon(Decorations.solid(kind)),
                          () -> browser.replace(mark, new Mark(mark.span(), kind)))));
      menu.add(Widgets.menuItem("Delete Mark", null, () -> browser.replace(mark, null)));
      menu.addSeparator();
    }
    Scene scene = axes.scene();
    List<Focus.Period> artifacts =
        Spans.intersect(scene.marks().artifact(), List.of(scene.visible())).stream()
            .map(span -> new Focus.Period(scene.time(span.start()), scene.time(span.end())))
            .toList();
    String title =
        scene.recording().name()
            + "\n"
            + scene.layers().stream().map(TraceLayer::label).collect(Collectors.joining(", "));
    Exporting.addFigureItems(
        menu,
        scene.recording().name() + " traces",
        () ->
            scene
                .page()
                .figure(title, artifacts)
                .withAspect(canvas.getWidth() / (double) canvas.getHeight()));
    menu.show(canvas, event.getX(), event.getY());
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    canvas
        .axes()
        .ifPresent(
            axes -> {
              canvas.setCursor(
                  Cursor.getPredefinedCursor(
                      event.getX() < axes.plot().x
                          ? Cursor.HAND_CURSOR
                          : MarkDrag.at(event.getX(), axes, browser).cursor()));
              follow(event, axes);
            });
  }

  @Override
  public void mouseExited(MouseEvent event) {
    Attention.setCursor(OptionalDouble.empty());
    readOut.accept("");
    canvas.repaint();
  }

  private void follow(MouseEvent event, PageAxes axes) {
    boolean inside = axes.plot().contains(event.getPoint());
    double time = axes.time(event.getX());
    Attention.setCursor(inside ? OptionalDouble.of(time) : OptionalDouble.empty());
    List<String> parts = new ArrayList<>(List.of(Numbers.rounded(time, 3) + " s"));
    axes.laneAt(event.getY())
        .filter(lane -> !lane.channel().isEmpty())
        .ifPresent(
            lane ->
                lane.lines()
                    .forEach(
                        line -> {
                          long sample = Math.round(line.sampleAt(time));
                          if (sample >= 0 && sample < line.signal().samples()) {
                            parts.add(
                                (parts.size() == 1
                                        ? line.name()
                                        : line.name().substring(lane.channel().length() + 1))
                                    + ": "
                                    + Numbers.rounded(
                                        line.signal()
                                            .read(line.row(), new Span(sample, sample + 1))[0],
                                        1)
                                    + " "
                                    + line.unit());
                          }
                        }));
    Optional.ofNullable(markAt(event.getX(), axes))
        .map(axes.scene()::behind)
        .filter(causes -> !causes.isEmpty())
        .ifPresent(
            causes -> parts.add("Mark raised by " + MarkCauses.describe(causes, CHANNELS_NAMED)));
    long under = axes.scene().sample(time);
    String kinds = axes.scene().findings().describe(new Span(under, under + 1));
    if (!kinds.isEmpty()) {
      parts.add("Found: " + kinds);
    }
    readOut.accept(
        inside
            ? String.join("   ", parts)
            : event.getX() < axes.plot().x
                ? "Click a name to mark the channel bad or good. Shift-click selects it in every"
                    + " view."
                : "");
    canvas.repaint();
  }

  /** A touchpad sends many small turns, which are added up into whole channels. */
  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    double turn = event.getPreciseWheelRotation();
    canvas
        .axes()
        .ifPresent(
            axes ->
                browser.navigate(
                    view -> {
                      if (event.isControlDown() || event.isMetaDown()) {
                        view.zoom(
                            Math.pow(1.25, turn),
                            (event.getX() - axes.plot().x) / (double) axes.plot().width);
                      } else if (event.isShiftDown()) {
                        view.start += turn * view.seconds / 10;
                      } else {
                        wheel += turn;
                        view.firstChannel += (int) wheel;
                        wheel %= 1;
                      }
                    }));
    mouseMoved(event);
  }
}
