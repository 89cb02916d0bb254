package org.winnow.application;

import javax.swing.JComponent;

/** The steps of {@code docs/tutorial.md}. */
final class Tutorial extends MarkingScenario {
  @Override
  void visit() throws Exception {
    press("Try the demo");
    key(canvas(), "RIGHT");
    key(canvas(), "RIGHT");
    screenshot("traces");

    press("Compare all methods");
    awaitComparison();
    awaitText("Adaptive MWF did best here");
    screenshot("comparison");

    menu("View", "Spectrograms");
    figure("Adaptive MWF removed, channel mean");
    screenshot("spectrograms");
    menu("View", "Artifacts");
    figure("Adaptive MWF, which found eye");
    screenshot("artifacts");

    menu("View", "Layout", "Spectrograms Beside Topographies");
    press("Box");
    JComponent spectrogram = figure("GEVD-MWF removed, channel mean");
    drag(spectrogram, at(spectrogram, 0.2, 0.05), spectrogram, at(spectrogram, 0.95, 0.6));
    await(
        "maps of the box",
        () ->
            figures().stream()
                .anyMatch(title -> title.matches("WPTEMD removed, [0-9.]+–[0-9.]+ Hz")));
    screenshot("linked");
    press("Clear");
    press("EEG kept");
    figure("GEVD-MWF EEG kept");
    press("EEG kept");
    menu("View", "Layout", "One View at a Time");

    menu("View", "Traces");
    screenshot("rows");

    select("CCA+EEMD");
    menu("Process", "Duplicate");
    setParameter("window (s)", "4");
    press("Run");
    menu("View", "Topographies");
    figure("CCA+EEMD (window=4) removed power");
    menu("View", "Summary");
    press("Tune");
    awaitText("Tuning chose cca-eemd:window=4,select=source");
    press("OK");
    awaitText("CCA+EEMD (window=4, select=source) did best here");
  }
}
