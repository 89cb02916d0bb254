package org.winnow.workbench.nodes;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.workbench.ui.Column;
import org.winnow.workbench.ui.Dialogs;
import org.winnow.workbench.ui.Glyph;
import org.winnow.workbench.ui.Widgets;

/** What a method declares about itself, as a page. Its text can be copied. */
final class MethodHelp {
  private static final int WIDTH = 540;
  private static final int MOST_HEIGHT = 500;

  private MethodHelp() {}

  static void show(MethodInfo info) {
    Column page = new Column(6);
    page.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
    JLabel title = Widgets.heading(info.name(), 4);
    title.setIcon(Glyph.of(info, true));
    page.add(title);
    page.add(Widgets.paragraph(info.summary()));
    page.add(Widgets.caption(facts(info)));
    if (!info.citation().isEmpty()) {
      page.add(Widgets.heading("Please cite", 1));
      page.add(Widgets.paragraph(info.citation()));
    }
    if (!info.parameters().isEmpty()) {
      page.add(Widgets.heading("Parameters", 1));
    }
    for (Parameter<?> parameter : info.parameters()) {
      Column entry = new Column(0);
      entry.add(Widgets.heading(setting(parameter), 0));
      entry.add(Widgets.paragraph(parameter.help()));
      entry.add(Widgets.caption("Allowed: " + parameter.range()));
      page.add(entry);
    }
    page.setSize(WIDTH, 1);
    JScrollPane scroll = page.scrolled();
    scroll.setPreferredSize(
        new Dimension(WIDTH + 24, Math.min(MOST_HEIGHT, page.getPreferredSize().height + 12)));
    Dialogs.show("Help on " + info.name(), scroll);
  }

  private static String facts(MethodInfo info) {
    List<String> facts = new ArrayList<>();
    facts.add(MethodRow.heading(info.role()) + ". Its id is " + info.id() + ".");
    if (info.needs().contains(MethodInfo.Need.MARKS)) {
      facts.add("It uses artifact marks.");
    }
    if (info.needs().contains(MethodInfo.Need.RESTING)) {
      facts.add("It uses resting EEG.");
    }
    if (info.references().isPresent()) {
      facts.add(
          info.minReferences() > 0
              ? "It needs reference channels."
              : "It can use reference channels.");
    }
    if (info.minChannels() > 1) {
      facts.add("It needs " + info.minChannels() + " EEG channels or more.");
    }
    if (info.runsPrograms()) {
      facts.add("It runs a program, and asks first.");
    }
    return String.join(" ", facts);
  }

  private static String setting(Parameter<?> parameter) {
    if (parameter.isRequired()) {
      return parameter.key() + " (required)";
    }
    return parameter.key()
        + (parameter.defaultText().isEmpty() ? "" : " = " + parameter.defaultText())
        + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
  }
}
