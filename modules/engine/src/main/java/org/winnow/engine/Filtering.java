package org.winnow.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Provenance;

/**
 * The preparation steps that changed some channels and passed the others through. A reference
 * channel that a filter passed through gets that filter when a method asks for it, and stays as it
 * was in the output.
 */
record Filtering(List<Done> steps) implements Metadata.Native {
  /** A step that says nothing of what it does may or may not be a {@code filter}. */
  record Done(Step step, List<String> channels, boolean filter) {}

  @Override
  public List<String> contents() {
    return List.of();
  }

  /** The metadata {@code after} a step, which is noted in it if it may have been a filter. */
  static Metadata noted(Metadata before, Metadata after, Method method, Provenance step) {
    boolean filter = after.filters().size() > before.filters().size();
    if (!(method instanceof Cleaner)
        || method.info().role() != MethodInfo.Role.PREPARATION
        || (!filter && describesItself(method))) {
      return after;
    }
    Done done = new Done(new Step(step.method(), step.settings()), step.channels(), filter);
    return after.with(new Filtering(Stream.concat(of(after).stream(), Stream.of(done)).toList()));
  }

  private static List<Done> of(Metadata metadata) {
    return metadata.get(Filtering.class).map(Filtering::steps).orElse(List.of());
  }

  private static boolean describesItself(Method method) {
    return Arrays.stream(method.getClass().getMethods())
        .anyMatch(
            each ->
                each.getName().equals("describe")
                    && !each.getDeclaringClass().equals(Method.class));
  }

  /** The signal of {@code references} after each filter that passed it through. */
  static Signal repeat(Recording references, StepContext context) {
    Signal signal = references.signal();
    for (Done done : of(references.metadata())) {
      int[] rows =
          IntStream.range(0, signal.channels())
              .filter(c -> !done.channels.contains(references.channels().get(c).name()))
              .toArray();
      if (rows.length == 0) {
        continue;
      }
      Recording passed = references.toBuilder().signal(signal).build().pick(rows);
      try {
        signal = new Overlay(signal, rows, repeat(done, passed, context));
      } catch (InputException e) {
        context.warn(
            "The EEG went through "
                + done.step.method()
                + ", and the references "
                + passed.channels()
                + " did not. "
                + e.getMessage());
      }
    }
    return signal;
  }

  private static Signal repeat(Done done, Recording passed, StepContext context) {
    if (!done.filter) {
      throw new InputException(
          "It does not say that it is a filter, which its author can mend in Method.describe.");
    }
    Method method = Methods.get(done.step.method());
    Recording asEeg =
        passed.toBuilder()
            .channels(
                passed.channels().stream().map(channel -> Channel.eeg(channel.name())).toList())
            .build();
    return Performed.of(
            asEeg, method, null, context.aside(method.info(done.step.parameters()), done.step))
        .output()
        .signal();
  }
}
