package org.winnow.application;

import javax.swing.JCheckBox;

/** Chooses a step's channels with the picker, by ticks and by a word. */
final class PickChannels extends Scenario {
  @Override
  void visit() throws Exception {
    select("my eeg");
    menu("Process", "Apply Method", "Re-reference");
    awaitParameter("to", "average");
    open();
    press("F7");
    press("Fp1");
    screenshot("channel-picker");
    press("OK");
    awaitParameter("to", "F7/Fp1");
    open();
    find("F7 to be ticked", JCheckBox.class, box -> box.getText().equals("F7") && box.isSelected());
    press("Fp2");
    press("Cancel");
    awaitParameter("to", "F7/Fp1");
    open();
    press("average");
    press("OK");
    awaitParameter("to", "average");
  }

  private void open() throws InterruptedException {
    clickParameter("to", 0.96);
  }
}
