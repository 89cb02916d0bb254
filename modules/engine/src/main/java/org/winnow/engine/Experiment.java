package org.winnow.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.winnow.api.Annotation;
import org.winnow.api.Channel;
import org.winnow.api.Event;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;
import org.winnow.api.method.Method;
import org.winnow.api.method.Provenance;

/**
 * Carries the annotations and metadata across a step, so that no method has to, and keeps them
 * true.
 */
public final class Experiment {
  private Experiment() {}

  /** {@code output} with what {@code input} knows, moved to its time and channels. */
  static Recording carry(Recording input, Recording output, Consumer<String> warnings) {
    Timeline before = Timeline.of(input);
    Timeline after = Timeline.of(output);
    Set<String> gone =
        input.channels().stream().map(Channel::name).collect(Collectors.toCollection(HashSet::new));
    output.channels().forEach(channel -> gone.remove(channel.name()));
    List<Annotation> kept = new ArrayList<>();
    int orphans = 0;
    for (Annotation annotation : input.annotations()) {
      Optional<Event> moved = before.map(annotation.event(), after);
      List<String> channels =
          annotation.channels().stream().filter(name -> !gone.contains(name)).toList();
      if (moved.isPresent() && channels.isEmpty() && !annotation.channels().isEmpty()) {
        orphans++;
      } else {
        moved.ifPresent(event -> kept.add(annotation.withEvent(event).withChannels(channels)));
      }
    }
    if (orphans > 0) {
      warnings.accept(
          (orphans == 1 ? "An event" : orphans + " events")
              + " concerned only channels that it dropped, and went with them.");
    }
    return output.toBuilder()
        .annotations(kept)
        .metadata(started(input, output.startTime() - input.startTime(), warnings))
        .build();
  }

  /**
   * {@code saved}, which has only its events, with what {@code above} knows of them and of the
   * rest.
   */
  public static Recording restore(Recording above, Recording saved) {
    return carry(above, saved, warning -> {}).toBuilder().events(saved.events()).build();
  }

  /** The metadata of {@code input} from so many seconds of its samples on. */
  private static Metadata started(Recording input, double seconds, Consumer<String> warnings) {
    Metadata metadata = input.metadata();
    if (metadata.start().isEmpty()) {
      return metadata;
    }
    List<Event> joins =
        input.annotations().stream().filter(Annotation::isBoundary).map(Annotation::event).toList();
    double missing = 0;
    for (long boundary : input.boundaries()) {
      if (boundary > Math.round(seconds * input.rate())) {
        break;
      }
      double gap =
          joins.stream()
              .filter(join -> Math.abs(join.onset() * input.rate() - boundary) < 1.001)
              .mapToDouble(Event::duration)
              .max()
              .orElse(0);
      if (gap <= 0) {
        warnings.accept(
            "It cut off a join of unknown length, so the clock time of the start is no longer"
                + " known.");
        return metadata.withStart(null);
      }
      missing += gap;
    }
    return metadata.later(seconds + missing);
  }

  /**
   * {@code output} with what the method says that its step did to the reference and the filter
   * history.
   */
  public static Recording describe(
      Recording input, Recording output, Method method, Provenance step) {
    Metadata described =
        Filtering.noted(output.metadata(), method.describe(input, output, step), method, step);
    return described.equals(output.metadata())
        ? output
        : output.toBuilder().metadata(described).build();
  }
}
