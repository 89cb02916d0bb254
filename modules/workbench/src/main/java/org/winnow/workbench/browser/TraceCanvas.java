package org.winnow.workbench.browser;

import java.awt.AlphaComposite;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;
import org.winnow.api.Channel;
import org.winnow.api.Span;
import org.winnow.workbench.Attention;
import org.winnow.workbench.Latest;
import org.winnow.workbench.Session;
import org.winnow.workbench.ui.Widgets;

/**
 * The stacked traces. They are drawn in the background; painting only lays the last picture over
 * the marks.
 */
final class TraceCanvas extends JComponent {
  private static final long serialVersionUID = 1;
  private static final RequestProcessor RENDERER = new RequestProcessor("Winnow traces", 1);
  private static final Insets MARGIN = new Insets(36, 0, 20 + Decorations.BAND, 16);

  private record Request(Page page, int width, int height, double scale) {}

  private record Picture(Page page, BufferedImage image) {}

  private final transient Browser browser;
  private final transient Latest rendering = new Latest(RENDERER);
  private final transient Pointer pointer;
  private transient @Nullable Request requested;
  private transient @Nullable Picture picture;

  TraceCanvas(Browser browser, Consumer<String> readOut) {
    this.browser = browser;
    this.pointer = new Pointer(browser, this, readOut);
    setName("trace canvas");
    setFocusable(true);
    setFont(Session.theme().font().deriveFont(12f));
    addMouseListener(pointer);
    addMouseMotionListener(pointer);
    addMouseWheelListener(pointer);
    browser.onChange(this::repaint);
    Attention.onCursor(this::repaint);
  }

  Optional<PageAxes> axes() {
    return browser
        .scene()
        .map(
            scene -> {
              FontMetrics font = getFontMetrics(getFont());
              Stream<String> labels =
                  Stream.concat(
                      scene.recording().channels().stream().map(Channel::name),
                      scene.page().lanes().stream().map(Page.Lane::label));
              int left =
                  Math.min(
                      150, Math.max(44, labels.mapToInt(font::stringWidth).max().orElse(0) + 14));
              int right = MARGIN.right + Math.min(getWidth() / 4, Legend.margin(scene, font));
              int width = Math.max(1, getWidth() - left - right);
              int top = MARGIN.top + Legend.of(scene, font, width).extraHeight();
              return new PageAxes(
                  scene,
                  new Rectangle(left, top, width, Math.max(1, getHeight() - top - MARGIN.bottom)));
            });
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setColor(Session.theme().background());
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    axes()
        .ifPresentOrElse(
            axes -> paint(g, axes),
            () -> {
              g.setColor(Widgets.quiet());
              g.drawString("Select a recording or some results in Datasets.", 16, 26);
            });
    g.dispose();
  }

  private void paint(Graphics2D g, PageAxes axes) {
    Scene scene = axes.scene();
    Decorations decorations = new Decorations(g, axes);
    decorations.timeAxis();
    decorations.unreviewed();
    Optional<MarkDrag> drag = pointer.drag();
    scene.marks().list().stream()
        .filter(
            mark ->
                !mark.span().intersect(scene.visible()).isEmpty()
                    && drag.filter(each -> mark.equals(each.original())).isEmpty())
        .forEach(mark -> decorations.mark(mark, mark.equals(browser.selected)));
    drag.ifPresent(each -> decorations.mark(each.current(), true));
    decorations.eventsAndBoundaries();
    traces(g, axes);
    decorations.findings();
    decorations.channelNames();
    Legend.of(scene, g.getFontMetrics(), axes.plot().width).paint(g, axes);
    decorations.scaleBar();
    if (!browser.viewport.butterfly) {
      decorations.channelScroll(browser.viewport.firstChannel, browser.viewport.visibleChannels());
    }
    Attention.cursor().ifPresent(decorations::cursor);
  }

  private void traces(Graphics2D g, PageAxes axes) {
    Rectangle plot = axes.plot();
    double scale = g.getTransform().getScaleX();
    Request wanted =
        new Request(
            axes.scene().page(),
            (int) Math.ceil(plot.width * scale),
            (int) Math.ceil(plot.height * scale),
            scale);
    if (!wanted.equals(requested)) {
      requested = wanted;
      rendering.compute(
          replaced ->
              new Picture(
                  wanted.page(),
                  PageRenderer.render(
                      wanted.page(),
                      browser.summaries,
                      wanted.width(),
                      wanted.height(),
                      (float) Math.max(1, 0.8 * scale),
                      replaced)),
          done -> {
            picture = done;
            repaint();
          },
          failure -> StatusDisplayer.getDefault().setStatusText(Latest.explain(failure)));
    }
    if (picture != null) {
      // An older picture goes where its own time lies, so traces and marks never disagree.
      Page drawn = picture.page();
      Rectangle area =
          axes.over(
              new Span(
                  axes.scene().sample(drawn.start()),
                  axes.scene().sample(drawn.start() + drawn.seconds())));
      Rectangle target =
          drawn.start() == wanted.page().start() && drawn.seconds() == wanted.page().seconds()
              ? plot
              : area;
      Graphics2D clipped = (Graphics2D) g.create();
      clipped.clip(plot);
      clipped.setComposite(
          AlphaComposite.SrcOver.derive(
              drawn.lanes().stream()
                      .map(Page.Lane::label)
                      .toList()
                      .equals(wanted.page().lanes().stream().map(Page.Lane::label).toList())
                  ? 1f
                  : 0.35f));
      clipped.drawImage(picture.image(), target.x, target.y, target.width, target.height, null);
      clipped.dispose();
    }
  }
}
