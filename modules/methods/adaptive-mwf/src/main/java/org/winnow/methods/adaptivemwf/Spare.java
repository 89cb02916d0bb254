package org.winnow.methods.adaptivemwf;

/** What is left alone although it stands out. */
enum Spare {
  RHYTHMS,
  UNRECOGNISED,
  NOTHING;

  boolean covers(Kind kind) {
    return kind == Kind.RHYTHMIC
        ? this != NOTHING
        : kind == Kind.UNRECOGNISED && this == UNRECOGNISED;
  }
}
