package org.winnow.methods.preprocess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.api.Band;

/**
 * Frames {@code first} to {@code last}, in all of which one channel's power in one band is over its
 * limit.
 *
 * @param peak the greatest distance above the background, in SD
 */
record Excursion(int first, int last, int channel, Band band, double peak) {
  /** A blink reaches most of a dense montage, and all of that would swell a workspace. */
  private static final int KEPT_AT_ONCE = 8;

  /**
   * Those that are among the strongest in some frame, in order of time. They cover the same frames
   * as {@code all}.
   */
  static List<Excursion> strongest(List<Excursion> all, int frames) {
    int[] stronger = new int[frames];
    List<Excursion> kept = new ArrayList<>();
    for (Excursion each :
        all.stream().sorted(Comparator.comparingDouble(Excursion::peak).reversed()).toList()) {
      if (each.frames().anyMatch(frame -> stronger[frame] < KEPT_AT_ONCE)) {
        kept.add(each);
        each.frames().forEach(frame -> stronger[frame]++);
      }
    }
    kept.sort(Comparator.comparingInt(Excursion::first));
    return kept;
  }

  private IntStream frames() {
    return IntStream.rangeClosed(first, last);
  }
}
