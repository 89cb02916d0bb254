package org.winnow.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Result;

/** Adds reference channels to the contract's recordings, and takes them off its results. */
final class Supply {
  private Supply() {}

  /**
   * {@code input} with {@code references}, if the method takes any. A name that its parameter gives
   * and neither has gets a copy of the first.
   */
  static Recording with(
      Recording input, Recording references, MethodInfo info, Map<String, String> parameters) {
    if (info.references().isEmpty()) {
      return input;
    }
    Parameter<ChannelNames> selection = info.references().get();
    Recording supplied = TestRecordings.joined(input, references);
    for (String name :
        parameters.getOrDefault(selection.key(), selection.defaultText()).split("[/,]", -1)) {
      if (!name.isBlank()
          && !selection.channelWords().orElseThrow().contains(name)
          && supplied.indexOf(name).isEmpty()) {
        supplied =
            TestRecordings.joined(
                supplied,
                references.pick(0).toBuilder()
                    .channels(List.of(Channel.of(name, Channel.Type.MISC, Channel.MICROVOLT)))
                    .build());
      }
    }
    return supplied;
  }

  /** The result on the first {@code channels}, after a check that the others are as they were. */
  static Result without(Result result, int channels) {
    int all = result.input().channels().size();
    if (all == channels) {
      return result;
    }
    assertThat(
            TestRecordings.energy(result.removed().pick(IntStream.range(channels, all).toArray())))
        .as("what was taken from the reference channels")
        .isZero();
    int[] own = IntStream.range(0, channels).toArray();
    return new Result(
        result.label(), result.input().pick(own), result.output().pick(own), result.steps());
  }
}
