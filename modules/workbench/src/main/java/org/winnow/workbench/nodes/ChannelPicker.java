package org.winnow.workbench.nodes;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.ChannelNames;
import org.winnow.workbench.ui.Widgets;

/** Ticks channels of a recording, or chooses one of a parameter's words in their place. */
final class ChannelPicker extends JPanel {
  private static final long serialVersionUID = 1;
  private static final int COLUMNS = 4;
  private static final int MOST_HEIGHT = 320;

  private final transient List<String> words;
  private final transient Map<String, JCheckBox> boxes = new LinkedHashMap<>();
  private final transient Map<String, JRadioButton> wordButtons = new LinkedHashMap<>();
  private final JRadioButton named = new JRadioButton("These channels:", true);

  /** The names in the order of ticking, which is the order that {@code pick} keeps. */
  private final transient Set<String> ticked = new LinkedHashSet<>();

  ChannelPicker(Recording recording, List<String> words, ChannelNames value) {
    super(new BorderLayout(0, 6));
    this.words = words;
    setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    JPanel head = Widgets.panel(new GridLayout(0, 1));
    ButtonGroup group = new ButtonGroup();
    group.add(named);
    for (String word : words) {
      JRadioButton button = plain(new JRadioButton(), word);
      group.add(button);
      button.setSelected(value.is(word));
      wordButtons.put(word, button);
      head.add(button);
    }
    if (!words.isEmpty()) {
      head.add(named);
    }
    JPanel grid = Widgets.panel(new GridLayout(0, COLUMNS, 8, 0));
    recording.channels().forEach(channel -> grid.add(box(channel)));
    if (named.isSelected()) {
      try {
        Arrays.stream(value.rows(recording))
            .forEach(row -> tick(recording.channels().get(row).name(), true));
      } catch (InputException e) {
        head.add(Widgets.label("The present value names a channel that is not here."));
      }
    }
    JScrollPane scroll = new JScrollPane(grid);
    Dimension size = grid.getPreferredSize();
    scroll.setPreferredSize(new Dimension(size.width + 24, Math.min(MOST_HEIGHT, size.height + 8)));
    scroll.getVerticalScrollBar().setUnitIncrement(16);
    add(head, BorderLayout.NORTH);
    add(scroll);
    add(
        Widgets.row(
            Widgets.button("Tick All", () -> boxes.keySet().forEach(name -> tick(name, true))),
            Widgets.button("Tick None", () -> boxes.keySet().forEach(name -> tick(name, false)))),
        BorderLayout.SOUTH);
  }

  /** What is chosen now, as the parameter's text. */
  String text() {
    return wordButtons.entrySet().stream()
        .filter(word -> word.getValue().isSelected())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> ChannelNames.of(List.copyOf(ticked), words).toString());
  }

  private JCheckBox box(Channel channel) {
    String type = channel.type() == Channel.Type.EEG ? "" : " (" + channel.type() + ")";
    JCheckBox box =
        plain(new JCheckBox(), channel.name() + type + (channel.isBad() ? " (bad)" : ""));
    box.addActionListener(event -> tick(channel.name(), box.isSelected()));
    boxes.put(channel.name(), box);
    return box;
  }

  private void tick(String name, boolean on) {
    named.setSelected(true);
    requireNonNull(boxes.get(name)).setSelected(on);
    if (on) {
      ticked.add(name);
    } else {
      ticked.remove(name);
    }
  }

  private static <B extends AbstractButton> B plain(B button, String text) {
    button.putClientProperty("html.disable", true);
    button.setText(text);
    return button;
  }
}
