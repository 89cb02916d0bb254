package org.winnow.evaluation.simulation;

import java.util.Arrays;
import org.winnow.api.Span;
import org.winnow.api.method.SignalBuffer;
import org.winnow.engine.Storage;

/**
 * A time course as long as the recording, which goes to disk when the heap is short. Storage is
 * float32, so each value is kept as three floats whose sum is exactly that value.
 */
final class Course {
  private static final int PARTS = 3;

  private final SignalBuffer parts;

  Course(long samples) {
    parts = Storage.allocate(PARTS, samples);
  }

  static Course of(double[] values) {
    Course course = new Course(values.length);
    for (Span block : new Span(0, values.length).blocks(Burst.BLOCK)) {
      course.write(
          block.start(), Arrays.copyOfRange(values, (int) block.start(), (int) block.end()));
    }
    return course;
  }

  void write(long from, double[] values) {
    double[] rest = values.clone();
    for (int part = 0; part < PARTS; part++) {
      parts.write(part, from, rest);
      for (int t = 0; t < rest.length; t++) {
        rest[t] -= (float) rest[t];
      }
    }
  }

  double[] read(Span span) {
    double[][] each = parts.read(span);
    double[] values = each[0];
    for (int t = 0; t < values.length; t++) {
      values[t] += each[1][t] + each[2][t];
    }
    return values;
  }
}
