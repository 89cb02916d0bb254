package org.winnow.methods.adaptivemwf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.Span;
import org.winnow.numerics.Dct;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;

/** Estimates the artifact in one episode, over its faded span. */
final class Estimate {
  /** A source's gain is 0 up to this multiple of its power in clean EEG. */
  static final double OVERSUBTRACTION = 2;

  private Estimate() {}

  /**
   * One mode in one band, in units of its scalp {@code pattern}.
   *
   * @param whole its time course over the episode's context
   * @param skipped the samples of that before the faded span
   * @param cleanPower the mean square that it has in clean EEG
   * @param removed the part that is artifact, over the faded span
   */
  record Course(
      Pursuit.Mode mode,
      int band,
      double[] pattern,
      double[] whole,
      int skipped,
      double cleanPower,
      double[] removed) {

    /** Of what is removed, in µV² summed over channels and samples. */
    double energy() {
      return Vectors.dot(pattern, pattern) * Vectors.dot(removed, removed);
    }
  }

  /**
   * {@code x} is what {@link Episode#read} gave, and {@code responses} are the octaves' for its
   * length.
   */
  static List<Course> of(
      Episode episode,
      DMatrixRMaj x,
      List<List<Pursuit.Source>> sources,
      List<CleanBand> clean,
      double[][] responses,
      double rate) {
    Span span = episode.faded(rate);
    double[][] filters =
        sources.stream().flatMap(List::stream).map(Pursuit.Source::filter).toArray(double[][]::new);
    if (filters.length == 0) {
      return List.of();
    }
    double[][] outputs = LinearAlgebra.multiply(new DMatrixRMaj(filters), x).get2DData();
    int skipped = (int) (span.start() - episode.context(rate).start());
    double[] taper = episode.taper(rate);
    Dct dct = new Dct(x.numCols);
    List<Course> courses = new ArrayList<>();
    for (int b = 0; b < sources.size(); b++) {
      List<Pursuit.Source> inBand = sources.get(b);
      if (inBand.isEmpty()) {
        continue;
      }
      double[][] y = Arrays.copyOfRange(outputs, courses.size(), courses.size() + inBand.size());
      for (double[] row : y) {
        Octaves.pass(row, responses[b], dct);
      }
      double cleanPower = Vectors.dot(responses[b], responses[b]) / x.numCols;
      double[][] removed = shrunk(y, skipped, taper, Octaves.reach(b, rate), cleanPower);
      for (int i = 0; i < y.length; i++) {
        courses.add(
            new Course(
                inBand.get(i).mode(),
                b,
                Vectors.times(clean.get(b).covariance(), inBand.get(i).filter()),
                y[i],
                skipped,
                cleanPower,
                removed[i]));
      }
    }
    return courses;
  }

  /** The sum of some courses of one episode: channels × samples, in µV. */
  static DMatrixRMaj artifact(List<Course> courses) {
    return LinearAlgebra.multiplyTransA(
        new DMatrixRMaj(courses.stream().map(Course::pattern).toArray(double[][]::new)),
        new DMatrixRMaj(courses.stream().map(Course::removed).toArray(double[][]::new)));
  }

  /**
   * Turns the sources to their principal axes in the episode, gives each a Wiener gain over time,
   * and turns them back.
   */
  private static double[][] shrunk(
      double[][] y, int skipped, double[] taper, int reach, double cleanPower) {
    DMatrixRMaj inside = Matrices.columns(new DMatrixRMaj(y), skipped, taper.length);
    double[][] axes = LinearAlgebra.eigen(LinearAlgebra.gram(inside)).vectors(y.length).get2DData();
    double[][] removed = new double[y.length][taper.length];
    double limit = OVERSUBTRACTION * cleanPower;
    for (double[] axis : axes) {
      double[] course = Vectors.times(y, axis);
      double[] smooth = Vectors.power(course, reach);
      double[] part = new double[taper.length];
      for (int t = 0; t < part.length; t++) {
        double local = smooth[skipped + t];
        part[t] = local > limit ? taper[t] * (1 - limit / local) * course[skipped + t] : 0;
      }
      IntStream.range(0, y.length).forEach(i -> Vectors.add(removed[i], axis[i], part));
    }
    return removed;
  }
}
