package org.winnow.workbench.nodes;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.nodes.PropertySupport;
import org.openide.windows.WindowManager;
import org.winnow.api.InputException;
import org.winnow.workbench.ui.Dialogs;

/** A row of the property sheet that is edited as text, or picked from a list. */
final class TextProperty extends PropertySupport<String> {
  private final Supplier<String> getter;
  private final @Nullable Consumer<String> setter;
  private List<String> choices = List.of();
  private @Nullable Supplier<Component> customEditor;

  /** Read-only without a {@code setter}, which throws {@link InputException} for a bad value. */
  TextProperty(
      String name, String help, Supplier<String> getter, @Nullable Consumer<String> setter) {
    super(name, String.class, name, help, true, setter != null);
    this.getter = getter;
    this.setter = setter;
    setValue("suppressCustomEditor", true);
  }

  /** Gives the row a button that opens a file chooser. */
  TextProperty withChooser() {
    return withEditor(this::chooserDialog);
  }

  /** Gives the row a button that opens a channel picker. */
  TextProperty withPicker(Supplier<ChannelPicker> picker) {
    return withEditor(() -> pickerDialog(picker.get()));
  }

  private TextProperty withEditor(Supplier<Component> editor) {
    setValue("suppressCustomEditor", false);
    customEditor = editor;
    return this;
  }

  private Component pickerDialog(ChannelPicker picker) {
    return DialogDisplayer.getDefault()
        .createDialog(
            new DialogDescriptor(
                picker,
                "Choose channels: " + getName(),
                true,
                event -> {
                  if (DialogDescriptor.OK_OPTION.equals(event.getSource())) {
                    setValue(picker.text());
                  }
                }));
  }

  TextProperty withChoices(List<String> values) {
    choices = values;
    return this;
  }

  @Override
  public String getValue() {
    return getter.get();
  }

  @Override
  public void setValue(String text) {
    try {
      requireNonNull(setter).accept(text);
    } catch (InputException e) {
      Dialogs.error("The value was not changed", String.valueOf(e.getMessage()));
    }
  }

  /** With the chooser's own buttons, since only they take a name that was typed. */
  private JDialog chooserDialog() {
    JDialog dialog =
        new JDialog(WindowManager.getDefault().getMainWindow(), "Choose the " + getName(), true);
    JFileChooser files = new JFileChooser(new File(getValue()).getAbsoluteFile());
    files.addActionListener(
        event -> {
          dialog.dispose();
          if (JFileChooser.APPROVE_SELECTION.equals(event.getActionCommand())) {
            setValue(files.getSelectedFile().getAbsolutePath());
          }
        });
    dialog.add(files);
    dialog.getRootPane().setDefaultButton(files.getUI().getDefaultButton(files));
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog.pack();
    dialog.setLocationRelativeTo(dialog.getOwner());
    return dialog;
  }

  @Override
  public PropertyEditor getPropertyEditor() {
    return new PropertyEditorSupport() {
      @Override
      public String @Nullable [] getTags() {
        return choices.isEmpty() ? null : choices.toArray(String[]::new);
      }

      @Override
      public boolean supportsCustomEditor() {
        return customEditor != null;
      }

      @Override
      public Component getCustomEditor() {
        return requireNonNull(customEditor).get();
      }

      @Override
      public void setAsText(String text) {
        setValue(text);
      }
    };
  }
}
