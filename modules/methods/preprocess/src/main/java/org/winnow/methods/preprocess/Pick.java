package org.winnow.methods.preprocess;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.api.method.Transform;

/** Keeps some channels. */
@ServiceProvider(service = Method.class, position = 2070)
public final class Pick implements Transform {
  private static final Parameter<ChannelNames> CHANNELS =
      Parameter.channels(
          "channels",
          "eeg",
          "all, eeg for the good EEG channels, or names as in Fp1/Fp2/Cz.",
          "eeg",
          "all");
  private static final Parameter<ChannelNames> EXCEPT =
      Parameter.channels("except", "", "Channels to leave out of those.");
  private static final MethodInfo INFO =
      MethodInfo.of(
              "pick", "Pick channels", MethodInfo.Role.PREPARATION, "Keeps only some channels.")
          .withParameters(CHANNELS, EXCEPT);

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Recording transform(Recording recording, RunContext context) {
    ChannelNames list = context.get(CHANNELS);
    int[] chosen =
        list.is("all")
            ? IntStream.range(0, recording.channels().size()).toArray()
            : list.is("eeg") ? recording.goodEeg() : list.rows(recording);
    Set<Integer> dropped =
        Arrays.stream(context.get(EXCEPT).rows(recording)).boxed().collect(Collectors.toSet());
    int[] kept = Arrays.stream(chosen).filter(row -> !dropped.contains(row)).toArray();
    if (kept.length == 0) {
      throw new InputException("No channel is left. Name some in channels, or fewer in except.");
    }
    return recording.pick(kept);
  }
}
