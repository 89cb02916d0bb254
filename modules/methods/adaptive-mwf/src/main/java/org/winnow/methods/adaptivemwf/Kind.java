package org.winnow.methods.adaptivemwf;

import java.util.Locale;

/** What something that stood out is taken for. Results store the order. */
enum Kind {
  EYE,
  MUSCLE,
  ELECTRODE,
  HEART,
  RHYTHMIC,
  UNRECOGNISED;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
