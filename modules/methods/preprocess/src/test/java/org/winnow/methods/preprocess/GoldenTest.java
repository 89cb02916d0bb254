package org.winnow.methods.preprocess;

import java.util.List;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.golden.GoldenContract;
import org.winnow.golden.GoldenInput;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return Stream.of("highpass", "lowpass", "bandpass", "notch", "mains")
        .map(id -> id + ":channels=voltages")
        .toList();
  }

  @Override
  protected Recording inputWithoutStatement() {
    return Fixtures.with(
        Fixtures.hummed(GoldenInput.RECORDING, 50), 0, each -> each.withType(Channel.Type.EOG));
  }
}
