package org.winnow.workbench.checkup;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.winnow.api.Channel;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.charts.Theme;
import org.winnow.engine.Monitor;
import org.winnow.engine.workspace.Dataset;
import org.winnow.evaluation.checkup.CheckUp;
import org.winnow.evaluation.checkup.Finding;
import org.winnow.workbench.Latest;
import org.winnow.workbench.Selection;
import org.winnow.workbench.Session;
import org.winnow.workbench.ui.Column;
import org.winnow.workbench.ui.Widgets;

/**
 * Checks the selected recording in the background, and lists the findings above the traces. It
 * shows by itself only for a finding that is worse than a note and has not been accepted.
 */
public final class CheckUpBar extends JPanel {
  private static final long serialVersionUID = 1;
  private static final int MOST_HEIGHT = 150;
  private static final RequestProcessor CHECKS = new RequestProcessor("Winnow check-up", 1);

  /** A recording's check-up, of the samples and rows in {@code basis}. */
  private static final class State {
    final Object basis;
    List<Finding> findings = List.of();
    String status = "Checking…";
    boolean finished;
    boolean open;

    State(Object basis) {
      this.basis = basis;
    }
  }

  private final transient Map<Dataset, State> states = new WeakHashMap<>();
  private final transient Latest latest = new Latest(CHECKS);
  private final transient BiConsumer<Double, String> goTo;
  private final JLabel status = Widgets.label("");
  private final Column rows = new Column(2);
  private final JScrollPane scrolled = rows.scrolled();
  private transient @Nullable State current;
  private transient Object drawn = "";

  /** {@code goTo} shows a time, in seconds from the start of the source, and a channel. */
  public CheckUpBar(BiConsumer<Double, String> goTo) {
    super(new BorderLayout());
    this.goTo = goTo;
    setName("check-up");
    setVisible(false);
    JPanel head = Widgets.panel(new BorderLayout());
    status.setForeground(Widgets.quiet());
    head.add(Widgets.row(Widgets.heading("Check-up", 0), status));
    head.add(Widgets.row(button("Hide", () -> setOpen(false))), BorderLayout.LINE_END);
    add(head, BorderLayout.PAGE_START);
    rows.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 0));
    scrolled.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED);
    add(scrolled);
    Selection.onChange(this::refresh);
    EventQueue.invokeLater(this::refresh);
  }

  /** Shows the bar, whatever was found. */
  public void open() {
    refresh();
    setOpen(true);
  }

  private void setOpen(boolean open) {
    if (current != null) {
      current.open = open;
      refresh();
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(
        0,
        getComponent(0).getPreferredSize().height
            + Math.min(MOST_HEIGHT, rows.getPreferredSize().height));
  }

  private void refresh() {
    Optional<Dataset> selected = Selection.datasets().stream().findFirst().map(Dataset::root);
    if (selected.isEmpty()) {
      setVisible(false);
      return;
    }
    Dataset root = selected.get();
    Recording checked = withoutRemedies(root);
    Object basis = List.of(checked.signal(), Arrays.toString(checked.goodEeg()));
    State state = states.get(root);
    if (state == null || !state.basis.equals(basis)) {
      boolean open = state != null && state.open;
      state = new State(basis);
      state.open = open;
      states.put(root, state);
    }
    if (!state.equals(current) && !state.finished) {
      check(root, checked, state);
    }
    current = state;
    draw(root, state);
  }

  /** A finding must stay on the list when it is accepted, or it could not be undone. */
  private static Recording withoutRemedies(Dataset root) {
    Recording recording = root.recording().orElseThrow();
    List<Channel> read = root.source().original().channels();
    List<Channel> now = recording.channels();
    return recording.toBuilder()
        .marks(Marks.NONE)
        .channels(
            IntStream.range(0, now.size())
                .mapToObj(c -> now.get(c).withBad(now.get(c).isBad() && read.get(c).isBad()))
                .toList())
        .build();
  }

  private void check(Dataset root, Recording recording, State state) {
    latest.compute(
        replaced -> CheckUp.of(recording, Monitor.SILENT.cancelledBy(replaced)).findings(),
        findings -> {
          state.findings = findings;
          state.status =
              findings.isEmpty()
                  ? "Nothing was found."
                  : "Nothing changes until you accept a finding, or compare all methods.";
          state.open |=
              findings.stream()
                  .anyMatch(
                      each -> each.severity() != Finding.Severity.NOTE && !isDone(each, root));
          state.finished = true;
          refresh();
        },
        failure -> {
          state.status = Latest.explain(failure);
          state.open = true;
          state.finished = true;
          refresh();
        });
  }

  private static boolean isDone(Finding finding, Dataset root) {
    return Remedy.of(finding, root).filter(remedy -> remedy.isDone().getAsBoolean()).isPresent();
  }

  private void draw(Dataset root, State state) {
    setVisible(state.open);
    status.setText(state.status);
    Object wanted =
        List.of(state, state.findings.stream().map(each -> isDone(each, root)).toList());
    if (!wanted.equals(drawn)) {
      drawn = wanted;
      rows.removeAll();
      state.findings.forEach(finding -> rows.add(row(finding, root)));
      revalidate();
      repaint();
    }
  }

  private JComponent row(Finding finding, Dataset root) {
    JPanel row = Widgets.panel(new BorderLayout(6, 0));
    JLabel severity = Widgets.heading(finding.severity().id(), 0);
    severity.setForeground(colour(finding.severity()));
    severity.setPreferredSize(
        new Dimension(Widgets.heading("warning ", 0).getPreferredSize().width, 24));
    row.add(severity, BorderLayout.LINE_START);
    // A label and not a paragraph: the bar's height must be known before its width is.
    JLabel message = Widgets.label(finding.message());
    message.setToolTipText(Widgets.tip(finding.message()));
    row.add(message);
    JPanel buttons = Widgets.row();
    if (!finding.spans().isEmpty()) {
      AtomicInteger clicks = new AtomicInteger();
      Runnable show = () -> show(finding, root, clicks.getAndIncrement() % finding.spans().size());
      JButton button = button("Show", show);
      button.setToolTipText(
          finding.spans().size() > 1 ? "Each click goes to the next stretch" : null);
      buttons.add(button);
      message.addMouseListener(
          new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
              show.run();
            }
          });
    }
    Remedy.of(finding, root)
        .ifPresent(
            remedy -> {
              if (remedy.isDone().getAsBoolean()) {
                buttons.add(Widgets.label(remedy.outcome()));
                buttons.add(button("Undo", remedy.undo()));
              } else {
                buttons.add(button(remedy.offer(), remedy.accept()));
              }
            });
    row.add(buttons, BorderLayout.LINE_END);
    return row;
  }

  private void show(Finding finding, Dataset root, int stretch) {
    Recording recording = root.recording().orElseThrow();
    goTo.accept(
        recording.startTime() + finding.spans().get(stretch).start() / recording.rate(),
        finding.channels().stream().findFirst().orElse(""));
  }

  /** The keys belong to the traces, whatever was clicked last. */
  private static JButton button(String text, Runnable action) {
    JButton button = Widgets.button(text, action);
    button.setRequestFocusEnabled(false);
    return button;
  }

  private static Color colour(Finding.Severity severity) {
    boolean dark = Session.theme() == Theme.DARK;
    return switch (severity) {
      case FAULT -> new Color(dark ? 0xFF8A80 : 0xB3261E);
      case WARNING -> new Color(dark ? 0xF0B95A : 0x8A5A00);
      case NOTE -> Widgets.quiet();
    };
  }
}
