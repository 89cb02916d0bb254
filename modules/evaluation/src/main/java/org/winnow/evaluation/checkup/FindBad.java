package org.winnow.evaluation.checkup;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.winnow.api.Recording;
import org.winnow.api.method.ChannelNames;
import org.winnow.api.method.Decider;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.RunContext;
import org.winnow.engine.Step;

/** Flags the channels that the {@link CheckUp} finds faulty. No sample changes. */
@ServiceProvider(service = Method.class, position = 2075)
public final class FindBad implements Decider {
  public static final String ID = "find-bad";

  private static final Parameter<ChannelNames> EXCEPT =
      Parameter.channels("except", "", "Channels to leave as they are.");
  private static final MethodInfo INFO =
      MethodInfo.of(
              ID,
              "Find bad channels",
              MethodInfo.Role.PREPARATION,
              "Flags EEG channels that are flat, dead, railing, clipping, noisy or unrelated to the"
                  + " others.")
          .withParameters(EXCEPT);

  /**
   * {@code step}, which is of this method, also leaving these channels of its {@code input} alone.
   */
  public static Step sparing(Step step, Recording input, Collection<String> channels) {
    List<String> names =
        Stream.concat(named(EXCEPT.parse(step.text(EXCEPT)), input).stream(), channels.stream())
            .distinct()
            .toList();
    return step.with(EXCEPT, ChannelNames.of(names, List.of()).toString());
  }

  private static List<String> named(ChannelNames names, Recording recording) {
    return Arrays.stream(names.rows(recording))
        .mapToObj(row -> recording.channels().get(row).name())
        .toList();
  }

  @Override
  public MethodInfo info() {
    return INFO;
  }

  @Override
  public Decision decide(Recording recording, RunContext context) {
    List<String> spared = named(context.get(EXCEPT), recording);
    Set<String> bad = new HashSet<>();
    for (Finding finding : CheckUp.of(recording, context).findings()) {
      if (finding.condemnsChannel() && Collections.disjoint(spared, finding.channels())) {
        bad.addAll(finding.channels());
        context.warn(finding.message() + " It is flagged as bad.");
      } else if (finding.kind() == Finding.Kind.INCOMPLETE) {
        context.warn(finding.message());
      }
    }
    return (other, any) ->
        other.toBuilder()
            .channels(
                other.channels().stream()
                    .map(each -> bad.contains(each.name()) ? each.withBad(true) : each)
                    .toList())
            .build();
  }
}
