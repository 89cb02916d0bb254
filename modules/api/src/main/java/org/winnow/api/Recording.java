package org.winnow.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A signal with everything known about it. Immutable: {@link #toBuilder} makes a changed copy. */
public final class Recording {
  private final Builder parts;

  private Recording(Builder parts) {
    this.parts = parts;
  }

  /** Starts a recording of {@code signal} at {@code rate} Hz, with one channel per row. */
  public static Builder builder(Signal signal, double rate, List<Channel> channels) {
    return new Builder(signal, rate, channels);
  }

  /** A builder that starts from this recording. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** The name shown in tables and figures. */
  public String name() {
    return parts.name;
  }

  /** The samples. */
  public Signal signal() {
    return parts.signal;
  }

  /** Seconds from the start of the source to sample 0. It is 0 unless the recording was cropped. */
  public double startTime() {
    return parts.startTime;
  }

  /** Samples per second. */
  public double rate() {
    return parts.rate;
  }

  /** One per row of the signal. */
  public List<Channel> channels() {
    return parts.channels;
  }

  /** The recording's own events. */
  public List<Event> events() {
    return parts.events;
  }

  /**
   * The {@link #events} with all that is known of them, and among them the file's words for its
   * boundaries.
   */
  public List<Annotation> annotations() {
    return parts.annotations;
  }

  /** The start, reference, filter history and whatever else its file said. */
  public Metadata metadata() {
    return parts.metadata;
  }

  /** The samples that follow a gap or start an epoch, ascending. Sample 0 is never among them. */
  public List<Long> boundaries() {
    return parts.boundaries;
  }

  /** Whether the segments are trials, and not stretches of continuous time. */
  public boolean isEpoched() {
    return parts.epoched;
  }

  /** What is known about artifacts. */
  public Marks marks() {
    return parts.marks;
  }

  /** The same signal without its artifacts, if known. A method is never given it. */
  public Optional<Signal> truth() {
    return Optional.ofNullable(parts.truth);
  }

  /** Resting EEG from a second recording, with the same channels and rate, if there is any. */
  public Optional<Signal> restingEeg() {
    return Optional.ofNullable(parts.restingEeg);
  }

  /**
   * The reference channels, over the same time, that a method has asked for with {@link
   * org.winnow.api.method.MethodInfo#withReferences}. Any other recording has no channels here.
   */
  public Recording references() {
    return toBuilder()
        .signal(parts.referenceSignal == null ? parts.signal.pick() : parts.referenceSignal)
        .channels(parts.referenceChannels)
        .references(null, List.of())
        .truth(null)
        .restingEeg(null)
        .build();
  }

  /** The files the recording was read from, the one that was opened first. */
  public List<Path> sources() {
    return parts.sources;
  }

  /** All samples. */
  public Span span() {
    return new Span(0, parts.signal.samples());
  }

  /** The length in seconds. */
  public double seconds() {
    return parts.signal.samples() / parts.rate;
  }

  /** The stretches between boundaries. No filter, lag or window may cross from one to the next. */
  public List<Span> segments() {
    List<Span> segments = new ArrayList<>();
    long start = 0;
    for (long boundary : parts.boundaries) {
      segments.add(new Span(start, boundary));
      start = boundary;
    }
    segments.add(new Span(start, parts.signal.samples()));
    return segments;
  }

  /** The time that the recording's own events say was not acquired. */
  public List<Span> skipped() {
    return Spans.union(
        parts.events.stream()
            .filter(event -> event.isSkip() && event.duration() > 0)
            .map(
                event ->
                    new Span(
                            Math.round(event.onset() * rate()),
                            Math.round((event.onset() + event.duration()) * rate()))
                        .intersect(span()))
            .toList());
  }

  /** The segment that holds {@code sample}. */
  public Span segmentAt(long sample) {
    int found = Collections.binarySearch(parts.boundaries, sample);
    int next = found >= 0 ? found + 1 : -found - 1;
    return new Span(
        next == 0 ? 0 : parts.boundaries.get(next - 1),
        next == parts.boundaries.size() ? parts.signal.samples() : parts.boundaries.get(next));
  }

  /** The rows that methods clean. */
  public int[] goodEeg() {
    return IntStream.range(0, parts.channels.size())
        .filter(c -> parts.channels.get(c).isGoodEeg())
        .toArray();
  }

  /** The row of the channel with exactly this name. */
  public OptionalInt indexOf(String channel) {
    return IntStream.range(0, parts.channels.size())
        .filter(c -> parts.channels.get(c).name().equals(channel))
        .findFirst();
  }

  /**
   * The row of a channel that a user named, in any letter case. Throws {@link InputException} if
   * there is none.
   */
  public int row(String channel) {
    String name = channel.strip();
    return IntStream.concat(
            indexOf(name).stream(),
            IntStream.range(0, parts.channels.size())
                .filter(c -> parts.channels.get(c).name().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    parts.name
                        + " has no channel '"
                        + name
                        + "'. Its channels are "
                        + parts.channels
                        + "."));
  }

  /** This recording with only the given rows, in the given order. */
  public Recording pick(int... rows) {
    return toBuilder()
        .signal(parts.signal.pick(rows))
        .truth(parts.truth == null ? null : parts.truth.pick(rows))
        .restingEeg(parts.restingEeg == null ? null : parts.restingEeg.pick(rows))
        .channels(Arrays.stream(rows).mapToObj(parts.channels::get).toList())
        .build();
  }

  /**
   * The samples and boundaries in {@code span}, with a later start time. It has no marks or events.
   */
  public Recording crop(Span span) {
    return toBuilder()
        .signal(parts.signal.crop(span))
        .truth(parts.truth == null ? null : parts.truth.crop(span))
        .references(
            parts.referenceSignal == null ? null : parts.referenceSignal.crop(span),
            parts.referenceChannels)
        .startTime(parts.startTime + span.start() / parts.rate)
        .boundaries(parts.boundaries.stream().map(at -> at - span.start()).toList())
        .marks(Marks.NONE)
        .annotations(List.of())
        .metadata(parts.metadata.later(span.start() / parts.rate))
        .build();
  }

  /** This recording with other marks. */
  public Recording withMarks(Marks marks) {
    return toBuilder().marks(marks).build();
  }

  /** Collects the parts of a recording. Each is described on {@link Recording}. */
  public static final class Builder {
    private String name = "recording";
    private Signal signal;
    private double rate;
    private List<Channel> channels;
    private List<Event> events = List.of();
    private List<Annotation> annotations = List.of();
    private Metadata metadata = Metadata.NONE;
    private List<Long> boundaries = List.of();
    private boolean epoched;
    private double startTime;
    private Marks marks = Marks.NONE;
    private @Nullable Signal truth;
    private @Nullable Signal restingEeg;
    private @Nullable Signal referenceSignal;
    private List<Channel> referenceChannels = List.of();
    private List<Path> sources = List.of();

    private Builder(Signal signal, double rate, List<Channel> channels) {
      this.signal = signal;
      this.rate = rate;
      this.channels = List.copyOf(channels);
    }

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder signal(Signal value) {
      signal = value;
      return this;
    }

    public Builder rate(double hertz) {
      rate = hertz;
      return this;
    }

    public Builder channels(List<Channel> value) {
      channels = List.copyOf(value);
      return this;
    }

    /** An event that was there before keeps its {@link Annotation}. */
    public Builder events(List<Event> value) {
      return value.equals(events) ? this : annotations(Annotation.rematch(annotations, value));
    }

    /** Sets the events too. */
    public Builder annotations(List<Annotation> value) {
      annotations = List.copyOf(value);
      events = value.stream().filter(each -> !each.isBoundary()).map(Annotation::event).toList();
      return this;
    }

    public Builder metadata(Metadata value) {
      metadata = value;
      return this;
    }

    /** Boundaries at or beyond the ends of the signal are dropped. */
    public Builder boundaries(List<Long> samples) {
      boundaries = List.copyOf(samples);
      return this;
    }

    public Builder startTime(double seconds) {
      startTime = seconds;
      return this;
    }

    public Builder epoched(boolean value) {
      epoched = value;
      return this;
    }

    /** Marks are cut to the signal. */
    public Builder marks(Marks value) {
      marks = value;
      return this;
    }

    public Builder truth(@Nullable Signal value) {
      truth = value;
      return this;
    }

    public Builder restingEeg(@Nullable Signal value) {
      restingEeg = value;
      return this;
    }

    /** One channel per row, and as many samples as the signal. */
    public Builder references(@Nullable Signal value, List<Channel> rows) {
      referenceSignal = rows.isEmpty() ? null : value;
      referenceChannels = List.copyOf(rows);
      return this;
    }

    public Builder sources(List<Path> files) {
      sources = List.copyOf(files);
      return this;
    }

    /** The recording. Throws {@link IllegalArgumentException} if its parts disagree. */
    public Recording build() {
      if (rate <= 0 || !Double.isFinite(rate)) {
        throw new IllegalArgumentException("sampling rate " + rate);
      }
      if (channels.size() != signal.channels()
          || channels.stream().map(Channel::name).distinct().count() != channels.size()) {
        throw new IllegalArgumentException(
            "each of "
                + signal.channels()
                + " rows needs a channel with a name of its own: "
                + channels);
      }
      if (truth != null) {
        SignalViews.requireSameShape(signal, truth);
      }
      if (restingEeg != null && restingEeg.channels() != signal.channels()) {
        throw new IllegalArgumentException("the resting EEG has other channels");
      }
      if (referenceSignal != null && referenceSignal.samples() != signal.samples()) {
        throw new IllegalArgumentException("the reference channels have another length");
      }
      Span all = new Span(0, signal.samples());
      return new Recording(
          copy()
              .boundaries(
                  boundaries.stream()
                      .filter(at -> at > 0 && at < all.end())
                      .distinct()
                      .sorted()
                      .toList())
              .marks(
                  Marks.of(
                      marks.list().stream()
                          .map(mark -> new Mark(mark.span().intersect(all), mark.kind()))
                          .toList())));
    }

    private Builder copy() {
      Builder copy = new Builder(signal, rate, channels);
      copy.events = events;
      copy.annotations = annotations;
      return copy.name(name)
          .metadata(metadata)
          .boundaries(boundaries)
          .epoched(epoched)
          .startTime(startTime)
          .marks(marks)
          .truth(truth)
          .restingEeg(restingEeg)
          .references(referenceSignal, referenceChannels)
          .sources(sources);
    }
  }
}
