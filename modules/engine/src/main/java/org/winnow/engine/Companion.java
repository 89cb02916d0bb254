package org.winnow.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.Channel;
import org.winnow.api.InputException;
import org.winnow.api.Numbers;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;

/** A second recording that says something about the first. Its channels are matched by name. */
public enum Companion {
  /** The same recording without its artifacts. */
  TRUTH,
  /** Resting EEG from the same cap, of any length. */
  RESTING;

  /** This companion's signal, if {@code recording} has one. */
  public Optional<Signal> of(Recording recording) {
    return this == TRUTH ? recording.truth() : recording.restingEeg();
  }

  /** The name in files and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name in a sentence. */
  public String noun() {
    return this == TRUTH ? "truth" : "resting EEG";
  }

  /**
   * {@code recording} with {@code other} as this companion. Of resting EEG, the longest unbroken
   * stretch is taken.
   */
  public Recording attach(Recording recording, Recording other) {
    String advice =
        this == TRUTH
            ? " The truth must be the same recording without its artifacts."
            : " Resting EEG must come from the same cap, at the same rate.";
    if (Math.abs(other.rate() / recording.rate() - 1) > 1e-6
        || (this == TRUTH && other.signal().samples() != recording.signal().samples())) {
      throw new InputException(shape(other) + ", but " + shape(recording) + "." + advice);
    }
    int[] rows = new int[recording.channels().size()];
    for (int c = 0; c < rows.length; c++) {
      Channel channel = recording.channels().get(c);
      rows[c] = other.indexOf(channel.name()).orElse(-1);
      if (rows[c] < 0 && channel.isGoodEeg()) {
        throw new InputException(other.name() + " has no channel " + channel.name() + "." + advice);
      }
    }
    Recording.Builder joined =
        recording.toBuilder()
            .sources(
                Stream.concat(recording.sources().stream(), other.sources().stream())
                    .distinct()
                    .toList());
    Signal signal =
        this == TRUTH
            ? other.signal()
            : other
                .signal()
                .crop(Collections.max(other.segments(), Comparator.comparingLong(Span::length)));
    return with(joined, new Matched(signal, rows)).build();
  }

  Recording.Builder with(Recording.Builder builder, @Nullable Signal signal) {
    return this == TRUTH ? builder.truth(signal) : builder.restingEeg(signal);
  }

  private static String shape(Recording recording) {
    return recording.name()
        + " has "
        + recording.signal().samples()
        + " samples at "
        + Numbers.rounded(recording.rate(), 3)
        + " Hz";
  }

  /** A channel that the companion lacks is never cleaned or scored, and reads as zero. */
  private record Matched(Signal source, int[] rows) implements Signal {
    @Override
    public int channels() {
      return rows.length;
    }

    @Override
    public long samples() {
      return source.samples();
    }

    @Override
    public void read(int channel, long from, double[] into, int offset, int length) {
      if (rows[channel] < 0) {
        Arrays.fill(into, offset, offset + length, 0);
      } else {
        source.read(rows[channel], from, into, offset, length);
      }
    }
  }
}
