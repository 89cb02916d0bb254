package org.winnow.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An ICA that came in a recording's file, with the components in the file's order. Get it from
 * {@link Metadata#get}. Steps leave it as it is, so compare its channels and reference with the
 * recording's before using it. Immutable.
 */
public final class FileIca implements Metadata.Native {
  private final List<String> channels;
  private final @Nullable String reference;
  private final double[][] filters;
  private double[][] patterns = new double[0][];
  private List<Integer> rejected = List.of();

  /**
   * An ICA without patterns or rejections.
   *
   * @param channels the names of those that it unmixes
   * @param reference the {@link Metadata#reference} that it was made for
   * @param filters components × channels: times the signal in µV they give the sources
   */
  public FileIca(List<String> channels, @Nullable String reference, double[][] filters) {
    if (filters.length == 0
        || Arrays.stream(filters).anyMatch(row -> row.length != channels.size())) {
      throw new IllegalArgumentException("an ICA needs filters with a weight for each channel");
    }
    this.channels = List.copyOf(channels);
    this.reference = reference;
    this.filters = copy(filters);
  }

  /** This with the file's own patterns, in the shape of the filters, and its choice. */
  public FileIca with(double[][] newPatterns, List<Integer> newRejected) {
    if ((newPatterns.length != 0 && newPatterns.length != filters.length)
        || Arrays.stream(newPatterns).anyMatch(row -> row.length != channels.size())
        || newRejected.stream().anyMatch(i -> i < 0 || i >= filters.length)) {
      throw new IllegalArgumentException("the patterns or rejections do not fit the filters");
    }
    FileIca changed = new FileIca(channels, reference, filters);
    changed.patterns = copy(newPatterns);
    changed.rejected = List.copyOf(newRejected);
    return changed;
  }

  public List<String> channels() {
    return channels;
  }

  public Optional<String> reference() {
    return Optional.ofNullable(reference);
  }

  /** A copy, components × channels. */
  public double[][] filters() {
    return copy(filters);
  }

  /** A copy, components × channels; no rows if the file has none. */
  public double[][] patterns() {
    return copy(patterns);
  }

  /** The components that the file flags for removal, counted from 0. */
  public List<Integer> rejected() {
    return rejected;
  }

  /** Nothing: what the format keeps for its writer names the ICA. */
  @Override
  public List<String> contents() {
    return List.of();
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
