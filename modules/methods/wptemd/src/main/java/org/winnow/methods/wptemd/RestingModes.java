package org.winnow.methods.wptemd;

import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;

/** The statistics of each channel's IMFs in the resting EEG. */
record RestingModes(List<List<ImfStatistics>> byChannel) {
  static RestingModes of(Recording eeg, RunContext context) {
    Signal rest = RestingStretch.find(eeg, context.get(Wptemd.WINDOW), context);
    return new RestingModes(
        context.map(
            rest.channels(),
            c ->
                Wptemd.emd(rest.read(c, new Span(0, rest.samples())), context).stream()
                    .map(ImfStatistics::of)
                    .toList()));
  }

  /** What an IMF is compared with: the channel's resting IMF of the same index, or its last. */
  ImfStatistics twin(int channel, int imf) {
    List<ImfStatistics> own = byChannel.get(channel);
    return own.get(Math.min(imf, own.size() - 1));
  }

  /** Whether a channel has no resting IMF to compare with. */
  boolean isIdle(int channel) {
    return byChannel.get(channel).isEmpty();
  }

  void warnOfIdle(List<Channel> channels, RunContext context) {
    List<Channel> idle =
        IntStream.range(0, byChannel.size()).filter(this::isIdle).mapToObj(channels::get).toList();
    if (!idle.isEmpty()) {
      context.warn(
          "The resting EEG of "
              + idle
              + " does not oscillate, so no mode was removed there. Mark another stretch as"
              + " resting.");
    }
  }
}
