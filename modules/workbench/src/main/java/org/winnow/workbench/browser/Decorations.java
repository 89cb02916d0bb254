package org.winnow.workbench.browser;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Event;
import org.winnow.api.Mark;
import org.winnow.api.Numbers;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.Cause;
import org.winnow.api.method.Found;
import org.winnow.charts.Charts;
import org.winnow.charts.Theme;
import org.winnow.engine.Findings;
import org.winnow.engine.MarkCauses;
import org.winnow.workbench.Attention;
import org.winnow.workbench.Session;
import org.winnow.workbench.ui.Glyph;
import org.winnow.workbench.ui.Widgets;

/** Paints what surrounds and underlies the traces. */
final class Decorations {
  /** The strip under the traces in which marks are named. */
  static final int BAND = 15;

  private static final int TICK_PIXELS = 70;
  private static final int FINDING_ROWS = 3;
  private static final Color BAD = new Color(0xD64545);
  private static final Color CHOSEN = new Color(0xFF3D7F);

  private final Graphics2D g;
  private final PageAxes axes;
  private final Scene scene;
  private final Rectangle plot;
  private final Theme theme = Session.theme();

  Decorations(Graphics2D g, PageAxes axes) {
    this.g = g;
    this.axes = axes;
    this.scene = axes.scene();
    this.plot = axes.plot();
  }

  /** A mark's colour at full strength. */
  static Color solid(Mark.Kind kind) {
    return new Color(Session.theme().shade(kind).getRGB());
  }

  void timeAxis() {
    Page page = scene.page();
    double step = Charts.roundUp(page.seconds() * TICK_PIXELS / plot.width);
    for (long tick = (long) Math.ceil(page.start() / step);
        tick * step <= page.start() + page.seconds() + step * 1e-6;
        tick++) {
      int x = (int) Math.round(axes.x(tick * step));
      g.setColor(theme.grid());
      g.drawLine(x, plot.y, x, plot.y + plot.height + BAND + 2);
      String label = Numbers.rounded(tick * step, 6);
      g.setColor(theme.foreground());
      g.drawString(label, x - width(label) / 2, plot.y + plot.height + BAND + 15);
    }
    g.setColor(Widgets.quiet());
    g.drawString("s", 6, plot.y + plot.height + BAND + 15);
  }

  void unreviewed() {
    for (Span span :
        Spans.intersect(
            scene.marks().unreviewed(scene.recording().signal().samples()),
            List.of(scene.visible()))) {
      Rectangle area = axes.over(span).intersection(plot);
      Graphics2D hatch = (Graphics2D) g.create();
      hatch.clip(area);
      hatch.setColor(new Color(128, 128, 128, 16));
      hatch.fill(area);
      hatch.setColor(new Color(128, 128, 128, 34));
      for (int x = plot.x - plot.height; x < area.x + area.width; x += 16) {
        hatch.drawLine(x, plot.y + plot.height, x + plot.height, plot.y);
      }
      hatch.dispose();
      caption("unreviewed", area, Color.GRAY);
    }
  }

  void mark(Mark mark, boolean selected) {
    Rectangle area = axes.over(mark.span());
    g.setColor(theme.shade(mark.kind()));
    g.fill(area.intersection(plot));
    g.setColor(solid(mark.kind()));

    if (selected) {
      g.fill(new Rectangle(area.x - 1, plot.y, 2, plot.height).intersection(plot));
      g.fill(new Rectangle(area.x + area.width - 1, plot.y, 2, plot.height).intersection(plot));
    }
    List<Cause> causes =
        scene.behind(mark).stream()
            .filter(cause -> !cause.span().intersect(scene.visible()).isEmpty())
            .toList();
    highlight(causes);
    Rectangle shown = area.intersection(plot);
    caption(wording(mark, causes, shown.width), shown, solid(mark.kind()));
  }

  /** Deepens the shade on the lanes of the channels that raised a mark, while they did. */
  private void highlight(List<Cause> causes) {
    List<Page.Lane> lanes = scene.page().lanes();
    Color colour = solid(Mark.Kind.ARTIFACT);
    // Weakest first, and opaque, so that a lane's depth is that of its strongest cause.
    for (int i = causes.size() - 1; i >= 0; i--) {
      Cause cause = causes.get(i);
      double top = causes.get(0).strength();
      double depth = top > 0 ? Math.max(0, cause.strength() / top) : 1;
      g.setColor(Theme.mix(colour, theme.background(), 0.68 - 0.26 * depth));
      Rectangle area = axes.over(cause.span());
      for (int lane = 0; lane < lanes.size(); lane++) {
        // Of a channel's rows only the first, so that the results stay easy to read.
        if (lanes.get(lane).channel().equals(cause.channel()) && !scene.page().continues(lane)) {
          area.y = (int) Math.round(axes.centre(lane) - axes.laneHeight() / 2);
          area.height = (int) Math.ceil(axes.laneHeight());
          g.fill(area.intersection(plot));
        }
      }
    }
  }

  /** The fullest caption that fits. */
  private String wording(Mark mark, List<Cause> causes, int room) {
    String kind = mark.kind().id();
    return causes.isEmpty()
        ? kind
        : Stream.of(
                kind + ": " + MarkCauses.describe(causes, 3),
                MarkCauses.describe(causes, 1),
                MarkCauses.describe(causes.subList(0, 1), 1),
                causes.get(0).channel())
            .filter(text -> room > width(text) + 4)
            .findFirst()
            .orElse(kind);
  }

  private void caption(String text, Rectangle area, Color colour) {
    g.setColor(Theme.mix(colour, theme.background(), 0.62));
    g.fillRect(area.x, plot.y + plot.height, area.width, BAND);
    if (area.width > width(text) + 4) {
      g.setColor(theme.foreground());
      g.drawString(text, area.x + 2, plot.y + plot.height + BAND - 3);
    }
  }

  /**
   * A bar with its kind along the foot of the plot for each finding; those that meet are stacked.
   */
  void findings() {
    int[] taken = new int[FINDING_ROWS];
    Graphics2D bars = (Graphics2D) g.create();
    bars.clip(plot);
    for (Found found : scene.findings().in(scene.visible())) {
      Rectangle area = axes.over(found.span()).intersection(plot);
      OptionalInt free =
          IntStream.range(0, taken.length).filter(row -> taken[row] <= area.x).findFirst();
      int y = plot.y + plot.height - 3 - free.orElse(0) * (BAND + 3);
      bars.setColor(solid(found.removed() ? Mark.Kind.ARTIFACT : Mark.Kind.CLEAN));
      bars.fillRect(area.x, y, Math.max(1, area.width), 3);
      if (free.isPresent()) {
        String label = Findings.label(found);
        bars.setColor(theme.background());
        bars.fillRect(area.x, y - BAND + 2, width(label) + 4, BAND - 2);
        bars.setColor(theme.foreground());
        bars.drawString(label, area.x + 2, y - 3);
        taken[free.getAsInt()] = area.x + Math.max(area.width, width(label) + 6);
      }
    }
    bars.dispose();
  }

  void eventsAndBoundaries() {
    Graphics2D lines = (Graphics2D) g.create();
    lines.setStroke(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {3, 3}, 0));
    lines.setColor(Glyph.TEAL);
    int lastLine = Integer.MIN_VALUE;
    int lastLabel = Integer.MIN_VALUE;
    for (Event event : scene.recording().events()) {
      int x = (int) Math.round(axes.x(event.onset()));
      if (x >= plot.x && x <= plot.x + plot.width && x > lastLine + 3) {
        // Events that crowd the page are only ticks at the top.
        lines.drawLine(x, plot.y - 12, x, x > lastLine + 24 ? plot.y + plot.height : plot.y);
        lastLine = x;
        if (x > lastLabel) {
          lines.drawString(event.label(), x + 3, plot.y - 3);
          lastLabel = x + width(event.label()) + 6;
        }
      }
    }
    lines.dispose();
    g.setColor(BAD);
    scene.recording().boundaries().stream()
        .filter(scene.visible()::contains)
        .map(at -> (int) Math.round(axes.x(scene.time(at))))
        .distinct()
        .forEach(x -> g.fillRect(x - 1, plot.y, 2, plot.height));
  }

  void channelNames() {
    List<Page.Lane> lanes = scene.page().lanes();
    int every = (int) Math.ceil(g.getFontMetrics().getAscent() / axes.laneHeight());
    int named = -every;
    Graphics2D names = (Graphics2D) g.create();
    names.clipRect(0, 0, plot.x - 2, plot.y + plot.height + 6);
    for (int i = 0; i < lanes.size(); i++) {
      Page.Lane lane = lanes.get(i);
      boolean chosen = Attention.focus().channel().equals(Optional.of(lane.channel()));
      if (!scene.page().continues(i) && i >= named + every) {
        named = i;
        int y = (int) axes.centre(i);
        int left = Math.max(2, plot.x - 7 - width(lane.label()));
        names.setColor(lane.bad() ? BAD : chosen ? CHOSEN : theme.foreground());
        names.setFont(g.getFont().deriveFont(chosen ? Font.BOLD : Font.PLAIN));
        names.drawString(lane.label(), chosen ? left - 2 : left, y + 4);
        if (lane.bad()) {
          names.drawLine(left, y, plot.x - 7, y);
        }
      }
    }
    names.dispose();
  }

  /** A thin line at a time, in seconds, if that is on the page. */
  void cursor(double time) {
    long x = Math.round(axes.x(time));
    if (x >= plot.x && x <= plot.x + plot.width) {
      g.setColor(Widgets.quiet());
      g.drawLine((int) x, plot.y, (int) x, plot.y + plot.height);
    }
  }

  void scaleBar() {
    double perPixel = scene.page().microvolts() / axes.laneHeight();
    double microvolts = Charts.roundUp(20 * perPixel);
    int length = (int) Math.round(microvolts / perPixel);
    String label = Numbers.rounded(microvolts, 6) + " µV";
    int x = plot.x + plot.width - 10;
    int y = plot.y + plot.height - 26 - length;
    g.setColor(theme.background());
    g.fillRoundRect(x - width(label) - 10, y - 4, width(label) + 17, length + 8, 6, 6);
    g.setColor(theme.foreground());
    g.fillRect(x, y, 2, length);
    g.drawString(label, x - width(label) - 5, y + length / 2 + 4);
  }

  /** Which of all the channels are on the page. */
  void channelScroll(int first, int count) {
    int total = scene.recording().channels().size();
    if (count < total) {
      g.setColor(theme.muted());
      g.fillRoundRect(
          plot.x + plot.width + 5,
          plot.y + first * plot.height / total,
          4,
          Math.max(8, count * plot.height / total),
          4,
          4);
    }
  }

  private int width(String text) {
    return g.getFontMetrics().stringWidth(text);
  }
}
