package org.winnow.workbench.ui;

import java.awt.Component;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.openide.awt.StatusDisplayer;
import org.winnow.api.InputException;
import org.winnow.api.method.Parameter;

/** The control for one declared parameter of a view or a scorer. */
public final class ParameterControl {
  private ParameterControl() {}

  /** A labelled control that passes each valid value, as text, to {@code changed}. */
  public static JComponent of(Parameter<?> parameter, String value, Consumer<String> changed) {
    JComponent control =
        parameter.choices().isEmpty()
            ? field(parameter, value, changed)
            : choice(parameter, value, changed);
    control.setName(parameter.key());
    control.setToolTipText(Widgets.tip(parameter.help() + " (" + parameter.range() + ")"));
    control.putClientProperty("JComponent.minimumWidth", 44);
    JLabel label =
        Widgets.label(
            parameter.key().replace('-', ' ')
                + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"));
    label.setForeground(Widgets.quiet());
    label.setLabelFor(control);
    return Widgets.row(label, control);
  }

  /** What a control from {@link #of} shows now, be it valid or not. */
  public static String text(JComponent labelled) {
    Component control = labelled.getComponent(labelled.getComponentCount() - 1);
    return control instanceof JComboBox<?> box
        ? String.valueOf(box.getSelectedItem())
        : ((JTextField) control).getText();
  }

  private static JComponent choice(Parameter<?> parameter, String value, Consumer<String> changed) {
    JComboBox<String> box = new JComboBox<>(parameter.choices().toArray(String[]::new));
    box.setSelectedItem(value);
    box.addActionListener(event -> changed.accept(box.getItemAt(box.getSelectedIndex())));
    return box;
  }

  private static JComponent field(Parameter<?> parameter, String value, Consumer<String> changed) {
    JTextField field =
        new JTextField(
            value,
            parameter.type() == Parameter.Type.TEXT || parameter.type() == Parameter.Type.FILE
                ? 18
                : 3);
    Runnable commit =
        () -> {
          try {
            parameter.parse(field.getText());
            field.putClientProperty("JComponent.outline", null);
            changed.accept(field.getText());
          } catch (InputException e) {
            field.putClientProperty("JComponent.outline", "error");
            StatusDisplayer.getDefault().setStatusText(e.getMessage());
          }
        };
    field.addActionListener(event -> commit.run());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            commit.run();
          }
        });
    return field;
  }
}
