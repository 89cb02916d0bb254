package org.winnow.workbench.browser;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.winnow.api.Mark;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.engine.Step;
import org.winnow.engine.Timeline;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Preview;
import org.winnow.workbench.Attention;
import org.winnow.workbench.Panes;
import org.winnow.workbench.Selection;
import org.winnow.workbench.Session;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.checkup.CheckUpBar;
import org.winnow.workbench.ui.Pane;
import org.winnow.workbench.ui.Widgets;

/** The trace browser: a tool bar, the traces, the overview and the read-out. */
@TopComponent.Description(preferredID = Panes.TRACES)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 100)
public final class TracesPane extends Pane {
  private static final long serialVersionUID = 1;
  private static final String HINT = "Drag to mark. Press ? for the keys.";

  private final transient Browser browser = new Browser();
  private final CheckUpBar checkUp = new CheckUpBar(this::goTo);
  private final TraceCanvas canvas;
  private String revealed = "";

  public TracesPane() {
    super(Panes.TRACES);
    JLabel readOut = Widgets.label(HINT);
    readOut.setName("read-out");
    readOut.setForeground(Widgets.quiet());
    readOut.setFont(Session.theme().font().deriveFont(12f));
    readOut.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
    canvas = new TraceCanvas(browser, text -> readOut.setText(text.isEmpty() ? hint() : text));
    browser.onChange(() -> readOut.setText(hint()));
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(new Overview(browser));
    bottom.add(readOut, BorderLayout.PAGE_END);
    JPanel top = new JPanel(new BorderLayout());
    top.add(checkUp);
    top.add(toolBar(), BorderLayout.PAGE_END);
    add(top, BorderLayout.PAGE_START);
    add(canvas);
    add(bottom, BorderLayout.PAGE_END);
    Keys.install(this, browser);
    Selection.onChange(browser::refresh);
    Attention.onChange(
        () -> {
          String channel = Attention.focus().channel().orElse("");
          if (!channel.equals(revealed)) {
            revealed = channel;
            browser.reveal(channel);
          }
        });
    browser.refresh();
  }

  /**
   * Runs {@code step} on the visible page of {@code input}, and shows what it gives over the
   * traces.
   */
  public static void preview(Dataset input, Step step) {
    Panes.show(Panes.TRACES);
    Browser browser =
        ((TracesPane) WindowManager.getDefault().findTopComponent(Panes.TRACES)).browser;
    browser.refresh();
    browser
        .scene()
        .ifPresent(
            scene -> {
              Recording recording = input.recording().orElseThrow();
              Span page =
                  Timeline.of(scene.recording()).map(scene.visible(), Timeline.of(recording));
              Tasks.compute(
                  "Previewing " + step.label(),
                  monitor -> Preview.of(recording, step, page, monitor),
                  browser::setPreview);
            });
  }

  /** Shows the check-up of the selected recording, whatever it found. */
  public static void showCheckUp() {
    Panes.show(Panes.TRACES);
    ((TracesPane) WindowManager.getDefault().findTopComponent(Panes.TRACES)).checkUp.open();
  }

  /** Brings a time, in seconds from the start of the source, near the left of the page. */
  private void goTo(double time, String channel) {
    browser.reveal(channel);
    browser
        .scene()
        .ifPresent(
            scene ->
                browser.navigate(
                    view -> view.start = time - scene.recording().startTime() - view.seconds / 5));
  }

  private String hint() {
    return browser
        .preview()
        .map(
            preview ->
                "The preview is for this page only, and the full run can differ. "
                    + String.join(" ", preview.warnings()))
        .orElse(HINT);
  }

  @Override
  protected void componentActivated() {
    canvas.requestFocusInWindow();
  }

  private JComponent toolBar() {
    JToolBar bar = new JToolBar();
    bar.setFloatable(false);
    JComboBox<String> kind =
        new JComboBox<>(
            Arrays.stream(Mark.Kind.values()).map(Mark.Kind::id).toArray(String[]::new));
    kind.setName("mark kind");
    kind.setToolTipText("The kind of mark that a drag draws");
    kind.setMaximumSize(kind.getPreferredSize());
    kind.addActionListener(
        event ->
            browser.kind =
                Mark.Kind.valueOf(
                    kind.getItemAt(kind.getSelectedIndex()).toUpperCase(Locale.ROOT)));
    browser.onChange(() -> kind.setSelectedItem(browser.kind.id()));
    bar.add(Widgets.label(" Mark as "));
    bar.add(kind);
    bar.add(Widgets.button("‹ Previous", () -> browser.jump(false)));
    bar.add(Widgets.button("Next ›", () -> browser.jump(true)));
    bar.add(Box.createHorizontalGlue());
    for (TraceLayer.Part part : TraceLayer.Part.values()) {
      AbstractButton toggle =
          toggle(
              part.name().charAt(0) + part.name().substring(1).toLowerCase(Locale.ROOT),
              view -> view.parts.contains(part),
              (view, on) -> {
                view.parts.remove(part);
                view.parts.addAll(on ? Set.of(part) : Set.of());
              });
      browser.onChange(
          () ->
              toggle.setEnabled(
                  Selection.datasets().stream()
                      .flatMap(dataset -> dataset.result().stream())
                      .anyMatch(
                          result ->
                              part == TraceLayer.Part.TRUTH
                                  ? result.input().truth().isPresent()
                                  : result.changesSignal())));
      bar.add(toggle);
    }
    bar.addSeparator();
    bar.add(toggle("Rows", view -> view.rows, (view, on) -> view.rows = on));
    bar.add(toggle("Butterfly", view -> view.butterfly, (view, on) -> view.butterfly = on));
    bar.add(toggle("No offset", view -> view.centred, (view, on) -> view.centred = on));
    bar.addSeparator();
    bar.add(Widgets.button("Keys", Keys::show));
    // The keys belong to the traces, whatever was clicked last.
    Arrays.stream(bar.getComponents()).forEach(component -> component.setFocusable(false));
    return bar;
  }

  private AbstractButton toggle(
      String text, Predicate<Viewport> getter, BiConsumer<Viewport, Boolean> setter) {
    JToggleButton button = new JToggleButton(text);
    button.addActionListener(
        event -> browser.navigate(view -> setter.accept(view, button.isSelected())));
    browser.onChange(() -> button.setSelected(getter.test(browser.viewport)));
    return button;
  }
}
