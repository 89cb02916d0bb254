package org.winnow.methods.preprocess;

import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.method.Parameter;

/** The channels that a filter works on. */
enum Scope {
  EEG,
  VOLTAGES;

  static final Parameter<Scope> CHANNELS =
      Parameter.choice(
          "channels",
          EEG,
          "eeg is the good EEG. voltages adds EOG, ECG, EMG, bad and all other channels in µV.");

  int[] rows(Recording recording) {
    return this == EEG
        ? recording.goodEeg()
        : IntStream.range(0, recording.channels().size())
            .filter(row -> isVoltage(recording.channels().get(row)))
            .toArray();
  }

  /** Some formats give a trigger channel a voltage's unit, but it holds codes. */
  static boolean isVoltage(Channel channel) {
    return channel.isGoodEeg()
        || (channel.unit().equals(Channel.MICROVOLT) && channel.type() != Channel.Type.TRIGGER);
  }
}
