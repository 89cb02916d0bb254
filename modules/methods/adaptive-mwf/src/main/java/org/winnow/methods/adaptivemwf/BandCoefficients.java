package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.numerics.Dct;

/**
 * The cosine transform of a tapered episode, by octave.
 *
 * @param values for each band, channels × coefficients
 * @param freedom for each band, how many independent values per channel those amount to
 */
record BandCoefficients(List<DMatrixRMaj> values, double[] freedom) {
  /** Padding to this length puts several coefficients in the lowest bands. */
  private static final double LEAST_SECONDS = 2;

  /** {@code x} is what {@link Episode#read} gave. */
  static BandCoefficients of(Episode episode, DMatrixRMaj x, double rate) {
    double[] taper = episode.taper(rate);
    int fade = Episode.fade(rate);
    // At a boundary there is no room to fade outside, and a step would leak into every band.
    Arrays.setAll(
        taper, t -> Math.min(taper[t], Episode.ramp(Math.min(t, taper.length - 1 - t), fade)));
    int skipped = (int) (episode.faded(rate).start() - episode.context(rate).start());
    int length = Episode.powerOfTwo(Math.max(taper.length, LEAST_SECONDS * rate));
    Octaves octaves = new Octaves(rate);
    int[] edges =
        IntStream.rangeClosed(0, octaves.count())
            .map(b -> octaves.firstCoefficient(b, length))
            .toArray();
    List<DMatrixRMaj> values =
        IntStream.range(1, edges.length)
            .mapToObj(b -> new DMatrixRMaj(x.numRows, edges[b] - edges[b - 1]))
            .toList();
    Dct dct = new Dct(length);
    double[] row = new double[length];
    for (int c = 0; c < x.numRows; c++) {
      System.arraycopy(x.data, c * x.numCols + skipped, row, 0, taper.length);
      for (int t = 0; t < taper.length; t++) {
        row[t] *= taper[t];
      }
      Arrays.fill(row, taper.length, length, 0);
      dct.forward(row);
      for (int b = 0; b < values.size(); b++) {
        DMatrixRMaj band = values.get(b);
        System.arraycopy(row, edges[b], band.data, c * band.numCols, band.numCols);
      }
    }
    double filled = Vectors.dot(taper, taper) / length;
    return new BandCoefficients(
        values, values.stream().mapToDouble(band -> filled * band.numCols).toArray());
  }

  BandCoefficients lowest(int bands) {
    return new BandCoefficients(
        List.copyOf(values.subList(0, bands)), Arrays.copyOf(freedom, bands));
  }
}
