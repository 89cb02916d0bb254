package org.winnow.methods.adaptivemwf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What something that stood out is taken for. */
enum Kind {
  EYE(0),
  MUSCLE(1),
  ELECTRODE(2),
  HEART(3),
  RHYTHMIC(4),
  UNRECOGNISED(5);

  /** Its place in tables, which results store. */
  final int row;

  Kind(int row) {
    this.row = row;
  }

  /** The one with the largest of these values, by {@link #row}. */
  static Kind largest(double[] values) {
    return Collections.max(List.of(values()), Comparator.comparingDouble(kind -> values[kind.row]));
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
