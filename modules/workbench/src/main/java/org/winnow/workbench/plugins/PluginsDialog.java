package org.winnow.workbench.plugins;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.winnow.plugins.Plugin;
import org.winnow.plugins.Plugins;
import org.winnow.workbench.Tasks;
import org.winnow.workbench.ui.Dialogs;
import org.winnow.workbench.ui.Widgets;

/** Tools > Plugins. */
public final class PluginsDialog {
  private static final String TITLE = "Plugins";

  private final DefaultTableModel model =
      new DefaultTableModel(new Object[] {"Name", "Category", "Version", "State"}, 0) {
        @Override
        public boolean isCellEditable(int row, int column) {
          return false;
        }
      };
  private final JTable table = new JTable(model);
  private final JTextArea details = Widgets.paragraph("");
  private final JButton install =
      Widgets.primary(
          Widgets.button(
              "Install", () -> change((plugins, id) -> plugins.install(id, warning -> {}))));
  private final JButton disable = Widgets.button("Disable", () -> change(Plugins::disable));
  private final JButton remove = Widgets.button("Remove", () -> change(Plugins::uninstall));
  private List<Plugin> plugins = List.of();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  private PluginsDialog() {}

  public static void show() {
    PluginsDialog dialog = new PluginsDialog();
    JComponent content = dialog.content();
    dialog.reload(plugins -> {});
    Dialogs.show(TITLE, content);
  }

  private JComponent content() {
    table.setName("plugins");
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    DefaultTableCellRenderer text = new DefaultTableCellRenderer();
    text.putClientProperty("html.disable", true);
    table.setDefaultRenderer(Object.class, text);
    table.getColumnModel().getColumn(0).setPreferredWidth(150);
    table.getColumnModel().getColumn(1).setPreferredWidth(260);
    table.setPreferredScrollableViewportSize(new Dimension(680, 12 * table.getRowHeight()));
    table.getSelectionModel().addListSelectionListener(event -> describe());
    details.setRows(4);
    JPanel buttons = new JPanel(new BorderLayout());
    buttons.add(Widgets.row(install, disable, remove), BorderLayout.LINE_START);
    buttons.add(
        Widgets.row(
            Widgets.button("Install File…", this::installFile),
            Widgets.button("Add Centre…", this::addCentre),
            Widgets.button("Remove Centre…", this::removeCentre)),
        BorderLayout.LINE_END);
    JPanel below = new JPanel(new BorderLayout(0, 6));
    below.add(details);
    below.add(buttons, BorderLayout.PAGE_END);
    JPanel content = new JPanel(new BorderLayout(0, 8));
    JPanel above = new JPanel(new BorderLayout());
    above.add(Widgets.label("A plugin runs with your rights. Install only those you trust."));
    above.add(
        Widgets.button("Install All Comparison Methods", () -> reload(Plugins::installComparison)),
        BorderLayout.LINE_END);
    content.add(above, BorderLayout.PAGE_START);
    content.add(new JScrollPane(table));
    content.add(below, BorderLayout.PAGE_END);
    describe();
    return content;
  }

  private Optional<Plugin> selected() {
    return table.getSelectedRow() < 0
        ? Optional.empty()
        : plugins.stream().skip(table.getSelectedRow()).findFirst();
  }

  private void describe() {
    Optional<Plugin.State> state = selected().map(Plugin::state);
    install.setText(state.equals(Optional.of(Plugin.State.DISABLED)) ? "Enable" : "Install");
    install.setEnabled(state.filter(now -> now != Plugin.State.INSTALLED).isPresent());
    disable.setEnabled(state.equals(Optional.of(Plugin.State.INSTALLED)));
    remove.setEnabled(state.filter(now -> now != Plugin.State.AVAILABLE).isPresent());
    details.setText(
        selected()
            .map(
                plugin ->
                    plugin.module().description()
                        + (plugin.module().methods().isEmpty()
                            ? ""
                            : "\nMethods: " + String.join(", ", plugin.module().methods()))
                        + "\n"
                        + plugin.problem())
            .orElse(String.join("\n", warnings)));
  }

  private void change(BiConsumer<Plugins, String> change) {
    selected()
        .ifPresent(plugin -> reload(manager -> change.accept(manager, plugin.module().codeName())));
  }

  private void installFile() {
    Dialogs.chooseToOpen("Install a plugin", Dialogs.filter("NetBeans modules", "nbm"))
        .ifPresent(file -> reload(manager -> manager.install(file, warning -> {})));
  }

  private void addCentre() {
    Dialogs.input("Add an update centre", "Address or path of its updates.xml:", "")
        .ifPresent(text -> reload(manager -> manager.addCentre(text)));
  }

  private void removeCentre() {
    List<String> centres = Plugins.here().centres();
    if (centres.isEmpty()) {
      Dialogs.warn(TITLE, List.of("No centre has been added."));
    } else {
      Dialogs.input("Remove an update centre", "Its address:", centres.get(centres.size() - 1))
          .ifPresent(text -> reload(manager -> manager.removeCentre(text)));
    }
  }

  /** Makes a change in the background, and then shows the list as it is. */
  private void reload(Consumer<Plugins> change) {
    Optional<String> chosen = selected().map(plugin -> plugin.module().codeName());
    Tasks.withFiles(
        TITLE,
        () -> {
          change.accept(Plugins.here());
          warnings.clear();
          return Plugins.here().list(warnings::add);
        },
        listed -> {
          model.setRowCount(0);
          plugins = listed;
          for (Plugin plugin : listed) {
            model.addRow(
                new Object[] {
                  plugin.module().name(),
                  plugin.module().category(),
                  plugin.module().version(),
                  plugin.problem().isEmpty()
                      ? plugin.state().name().toLowerCase(Locale.ROOT)
                      : "cannot load"
                });
            if (chosen.equals(Optional.of(plugin.module().codeName()))) {
              table.setRowSelectionInterval(model.getRowCount() - 1, model.getRowCount() - 1);
            }
          }
          describe();
        });
  }
}
