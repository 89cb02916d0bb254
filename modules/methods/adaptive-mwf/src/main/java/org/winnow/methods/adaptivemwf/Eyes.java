package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Eigen;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Statistics;

/**
 * What is known of one recording's eyes.
 *
 * @param patterns unit rows over the channels, the strongest first; none if no eyes were found
 * @param echoes a row over the channels for each of {@link #LAGS}: what else comes with the first
 *     pattern's source, since the field of a blink moves with the lid
 */
record Eyes(DMatrixRMaj patterns, DMatrixRMaj echoes) {
  /** In seconds. */
  private static final double[] LAGS = {-0.12, -0.06, 0, 0.06, 0.12};

  /**
   * With fewer channels, no filter tells the eyes from the EEG well enough to use it at all times.
   */
  private static final int LEAST_CHANNELS = 8;

  private static final int LEAST_EPISODES = 3;
  private static final int MOST_PATTERNS = 3;

  /** Patterns are learnt from so many octaves, up to that of 5 Hz. */
  private static final int BANDS = 4;

  /** A term of the echoes is dropped up to this multiple of the variance of its estimate. */
  private static final double SHRINKAGE = 1.5;

  /** A further pattern needs this many times its clean power, and its peak near the eyes. */
  private static final double LEAST_RATIO = 3;

  /** The median episode's share of the mean one's power. */
  private static final double USUAL = 0.6;

  /** A pattern is among those known if they explain this share of its energy. */
  private static final double COVERED = 0.8;

  static Eyes none(int channels) {
    return new Eyes(new DMatrixRMaj(0, channels), new DMatrixRMaj(LAGS.length, channels));
  }

  /** From the {@code episodes} that the eyes lead, and the {@code quiet} pieces between all. */
  static Eyes learn(
      Recording eeg,
      List<Episode> episodes,
      List<Episode> quiet,
      List<CleanBand> clean,
      RunContext context) {
    int m = eeg.signal().channels();
    if (m < LEAST_CHANNELS || clean.size() < BANDS) {
      return none(m);
    }
    EyeField field = new EyeField(eeg.channels());
    Optional<DMatrixRMaj> hidden =
        FrequentBlinks.pattern(eeg, quiet, field, context)
            .map(pattern -> new DMatrixRMaj(new double[][] {pattern}));
    if (episodes.size() < LEAST_EPISODES) {
      return hidden.map(patterns -> new Eyes(patterns, none(m).echoes)).orElse(none(m));
    }
    DMatrixRMaj patterns = hidden.orElseGet(() -> patterns(eeg, episodes, clean, field, context));
    EyeSources sources = new EyeSources(eeg, patterns, clean);
    return new Eyes(
        patterns,
        shrunkFit(
            context.map(episodes.size(), i -> products(eeg, episodes.get(i), patterns, sources))));
  }

  boolean areKnown() {
    return patterns.numRows > 0;
  }

  boolean cover(double[] pattern) {
    if (!areKnown()) {
      return false;
    }
    // Less their means, or any broad field would resemble any other.
    DMatrixRMaj known = Matrices.centred(patterns);
    DMatrixRMaj basis =
        LinearAlgebra.multiply(LinearAlgebra.whitener(LinearAlgebra.gram(known)), known);
    double[] own = Vectors.unit(Matrices.centred(new DMatrixRMaj(new double[][] {pattern})).data);
    double[] along = LinearAlgebra.multiply(basis, new DMatrixRMaj(own)).data;
    return Vectors.dot(along, along) >= COVERED;
  }

  /** The leading generalised eigenvectors of the episodes against clean EEG, as patterns. */
  private static DMatrixRMaj patterns(
      Recording eeg,
      List<Episode> episodes,
      List<CleanBand> clean,
      EyeField field,
      RunContext context) {
    int m = eeg.signal().channels();
    DMatrixRMaj seen = new DMatrixRMaj(m, m);
    DMatrixRMaj expected = new DMatrixRMaj(m, m);
    List<BandCoefficients> all =
        context.map(
            episodes.size(),
            i ->
                BandCoefficients.of(episodes.get(i), episodes.get(i).read(eeg), eeg.rate())
                    .lowest(BANDS));
    for (BandCoefficients bands : all) {
      for (int b = 0; b < BANDS; b++) {
        CommonOps_DDRM.addEquals(seen, LinearAlgebra.gram(bands.values().get(b)));
        CommonOps_DDRM.addEquals(
            expected, bands.freedom()[b], new DMatrixRMaj(clean.get(b).covariance()));
      }
    }
    DMatrixRMaj whitener = LinearAlgebra.whitener(expected);
    Eigen eigen = LinearAlgebra.eigen(LinearAlgebra.transform(whitener, seen));
    // A third of the channels at most, or there would be little left to tell the EEG by.
    int most = Math.max(1, Math.min(MOST_PATTERNS, whitener.numRows / 3));
    DMatrixRMaj filters = LinearAlgebra.multiply(eigen.vectors(most), whitener);
    double[][] patterns = LinearAlgebra.multiply(filters, expected).get2DData();
    return new DMatrixRMaj(
        IntStream.range(0, most)
            .filter(
                i ->
                    i == 0
                        || (eigen.values()[i] > LEAST_RATIO
                            && (field.fits(patterns[i])
                                || (field.peaksNear(patterns[i])
                                    && isUsual(Matrices.rows(filters, i, 1), all)))))
            .mapToObj(i -> Vectors.upright(patterns[i]))
            .toArray(double[][]::new));
  }

  /**
   * Whether a filter's output is large in most episodes, and not just in those with something else.
   */
  private static boolean isUsual(DMatrixRMaj filter, List<BandCoefficients> episodes) {
    double[] powers =
        episodes.stream()
            .mapToDouble(
                each ->
                    each.values().stream()
                        .mapToDouble(
                            band ->
                                LinearAlgebra.gram(LinearAlgebra.multiply(filter, band)).data[0])
                        .sum())
            .toArray();
    return Vectors.median(powers, 0, powers.length, 1) > USUAL * Statistics.mean(powers);
  }

  /**
   * The lagged sources' products with each other, and with what the patterns leave of each channel.
   */
  private record Products(DMatrixRMaj among, DMatrixRMaj with) {}

  private static Products products(
      Recording eeg, Episode episode, DMatrixRMaj patterns, EyeSources estimator) {
    Span context = episode.context(eeg.rate());
    DMatrixRMaj sources = new DMatrixRMaj(estimator.over(context, episode.segment()));
    DMatrixRMaj left =
        CommonOps_DDRM.subtract(
            episode.read(eeg), LinearAlgebra.multiplyTransA(patterns, sources), null);
    DMatrixRMaj lagged = lagged(Matrices.row(sources, 0), eeg.rate());
    Span faded = episode.faded(eeg.rate());
    int skipped = (int) (faded.start() - context.start());
    DMatrixRMaj inside = Matrices.columns(lagged, skipped, faded.size());
    return new Products(
        LinearAlgebra.gram(inside),
        LinearAlgebra.multiplyTransB(inside, Matrices.columns(left, skipped, faded.size())));
  }

  /**
   * Least squares, with each term shrunk by how much the episodes disagree on it (James and Stein).
   */
  private static DMatrixRMaj shrunkFit(List<Products> episodes) {
    DMatrixRMaj among = episodes.get(0).among.createLike();
    DMatrixRMaj with = episodes.get(0).with.createLike();
    episodes.forEach(
        each -> {
          CommonOps_DDRM.addEquals(among, each.among);
          CommonOps_DDRM.addEquals(with, each.with);
        });
    Eigen eigen = LinearAlgebra.eigen(among);
    DMatrixRMaj terms = eigen.whitener(eigen.rank());
    DMatrixRMaj fit = LinearAlgebra.multiply(terms, with);
    DMatrixRMaj plain = LinearAlgebra.multiplyTransA(terms, fit);
    double[] scatter = new double[terms.numRows];
    for (Products each : episodes) {
      double[][] own =
          LinearAlgebra.multiply(
                  terms,
                  CommonOps_DDRM.subtract(
                      each.with, LinearAlgebra.multiply(each.among, plain), null))
              .get2DData();
      Arrays.setAll(scatter, j -> scatter[j] + Vectors.dot(own[j], own[j]));
    }
    for (int j = 0; j < scatter.length; j++) {
      double[] row = Matrices.row(fit, j);
      double noise = SHRINKAGE * scatter[j] * episodes.size() / (episodes.size() - 2);
      Matrices.scaleRow(
          fit, j, noise < Vectors.dot(row, row) ? 1 - noise / Vectors.dot(row, row) : 0);
    }
    return LinearAlgebra.multiplyTransA(terms, fit);
  }

  /** A row for each of {@link #LAGS}, with zeros beyond the ends. */
  private static DMatrixRMaj lagged(double[] source, double rate) {
    DMatrixRMaj lagged = new DMatrixRMaj(LAGS.length, source.length);
    for (int i = 0; i < LAGS.length; i++) {
      int lag = (int) Math.round(LAGS[i] * rate);
      if (Math.abs(lag) < source.length) {
        System.arraycopy(
            source,
            Math.max(0, -lag),
            lagged.data,
            i * source.length + Math.max(0, lag),
            source.length - Math.abs(lag));
      }
    }
    return lagged;
  }

  /** What the eyes add to each channel over {@code span}, in µV. */
  DMatrixRMaj artifact(EyeSources estimator, Span span, Span segment, double rate) {
    int lag = (int) Math.ceil(LAGS[LAGS.length - 1] * rate);
    Span wider = new Span(span.start() - lag, span.end() + lag).intersect(segment);
    double[][] sources = estimator.over(wider, segment);
    return LinearAlgebra.multiplyTransA(
        CommonOps_DDRM.concatRowsMulti(patterns, echoes),
        Matrices.columns(
            CommonOps_DDRM.concatRowsMulti(new DMatrixRMaj(sources), lagged(sources[0], rate)),
            (int) (span.start() - wider.start()),
            span.size()));
  }

  /** The patterns, and then the echoes; no rows if no eyes were found. */
  double[][] rows() {
    return areKnown()
        ? CommonOps_DDRM.concatRowsMulti(patterns, echoes).get2DData()
        : new double[0][];
  }

  static Eyes ofRows(double[][] rows, int channels) {
    int count = rows.length - LAGS.length;
    if (rows.length > 0 && count < 1) {
      throw new IllegalArgumentException("its eye patterns are incomplete");
    }
    return rows.length == 0
        ? none(channels)
        : new Eyes(
            new DMatrixRMaj(Arrays.copyOf(rows, count)),
            new DMatrixRMaj(Arrays.copyOfRange(rows, count, rows.length)));
  }
}
