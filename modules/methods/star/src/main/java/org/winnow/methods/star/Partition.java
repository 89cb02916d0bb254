package org.winnow.methods.star;

import java.util.Arrays;
import org.winnow.api.Recording;
import org.winnow.api.Span;

/** The partition of the time axis into a clean and a contaminated part, one flag per sample. */
record Partition(boolean[] contaminated) {
  static Partition allClean(Recording eeg) {
    return new Partition(new boolean[eeg.span().size()]);
  }

  int cleanCount() {
    int clean = 0;
    for (boolean flagged : contaminated) {
      clean += flagged ? 0 : 1;
    }
    return clean;
  }

  double cleanShare() {
    return cleanCount() / (double) contaminated.length;
  }

  /** The clean samples of {@code span}, counted from its start. */
  int[] cleanIn(Span span) {
    return where(span, false);
  }

  /** The contaminated samples of {@code span}, counted from its start. */
  int[] contaminatedIn(Span span) {
    return where(span, true);
  }

  private int[] where(Span span, boolean wanted) {
    int[] found = new int[span.size()];
    int count = 0;
    for (int t = 0; t < found.length; t++) {
      found[count] = t;
      count += contaminated[(int) span.start() + t] == wanted ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }
}
