package org.winnow.evaluation.simulation;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.winnow.api.Recording;
import org.winnow.api.Span;

/** One phase of a hum whose strength drifts, and which lasts as long as the recording. */
final class Mains implements Source {
  private final double[] weights;
  private final Course course;

  private Mains(double[] weights, Course course) {
    this.weights = weights;
    this.course = course;
  }

  /** Two in quadrature, which give each electrode its own size and a small shift of phase. */
  static List<Mains> of(Recording eeg, double hertz, Random random) {
    double drift = 2 * Math.PI * random.nextDouble();
    int channels = eeg.channels().size();
    double[] inPhase = random.doubles(channels).map(u -> 4 + 12 * u).toArray();
    double[] shifted = random.doubles(channels).map(u -> 6 * u - 3).toArray();
    return List.of(
        new Mains(inPhase, hum(eeg, hertz, drift, 0)),
        new Mains(shifted, hum(eeg, hertz, drift, Math.PI / 2)));
  }

  private static Course hum(Recording eeg, double hertz, double drift, double phase) {
    Course course = new Course(eeg.signal().samples());
    for (Span block : eeg.span().blocks(Burst.BLOCK)) {
      course.write(
          block.start(),
          LongStream.range(block.start(), block.end())
              .mapToDouble(t -> t / eeg.rate())
              .map(
                  time ->
                      (1 + 0.2 * Math.sin(0.3 * time + drift))
                          * Math.sin(2 * Math.PI * hertz * time + phase))
              .toArray());
    }
    return course;
  }

  @Override
  public void addTo(double[] samples, long from, int channel, double gain) {
    new Burst(from, weights, course.read(new Span(from, from + samples.length)))
        .addTo(samples, from, channel, gain);
  }
}
