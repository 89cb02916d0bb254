package org.winnow.methods.adaptivemwf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.numerics.Dct;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;
import org.winnow.numerics.Statistics;

/**
 * Estimates, at any time, the sources of known eye patterns. Each band has the filter that passes
 * the least EEG, and a gain that is 0 where the output is little more than in clean time.
 */
final class EyeSources {
  /** The bands' gains lean on their neighbours' by this share, since the eyes are broadband. */
  private static final double SHARED = 0.3;

  /** The level is a median over so many seconds to each side, of means over a fifth of a second. */
  private static final int LEVEL_SECONDS = 4;

  private static final int CELLS_PER_SECOND = 5;

  /**
   * The octave of 2.5 Hz. A faster one gets no more gain, since the eyes are never in that alone.
   */
  private static final int CORE = 2;

  /** Samples within so many seconds bear on an estimate. */
  static final double MARGIN_SECONDS = 5;

  /**
   * EEG along an eye pattern is at most this share of all other EEG. More is the eyes themselves.
   */
  private static final double MOST_EEG = 0.25;

  private final Recording eeg;
  private final DMatrixRMaj patterns;
  private final int count;
  private final int bands;

  /** Band after band, a row per pattern; its outputs are white in clean EEG. */
  private final DMatrixRMaj filters;

  /** For each band, from those outputs to the patterns' own sources. */
  private final List<DMatrixRMaj> back = new ArrayList<>();

  /** The EEG's share of each output's power in clean time. */
  private final double[] floors;

  private final Map<Integer, double[][]> responses = new ConcurrentHashMap<>();

  /** {@code patterns} has a row for each, over the channels. */
  EyeSources(Recording eeg, DMatrixRMaj patterns, List<CleanBand> clean) {
    this.eeg = eeg;
    this.patterns = patterns;
    count = patterns.numRows;
    bands = (int) IntStream.range(0, clean.size()).filter(b -> !Octaves.isFast(b)).count();
    filters = new DMatrixRMaj(bands * count, patterns.numCols);
    floors = new double[bands * count];
    Arrays.fill(floors, 1);
    for (int b = 0; b < bands; b++) {
      DMatrixRMaj weighted = LinearAlgebra.multiply(patterns, clean.get(b).precision());
      DMatrixRMaj factor = LinearAlgebra.multiplyTransB(weighted, patterns);
      double own = 1 / factor.get(0, 0);
      floors[b * count] = Math.min(1, MOST_EEG * (clean.get(b).power() - own) / own);
      DecompositionFactory_DDRM.chol(true).decompose(factor);
      TriangularSolver_DDRM.invertLower(factor.data, count);
      CommonOps_DDRM.insert(LinearAlgebra.multiply(factor, weighted), filters, b * count, 0);
      back.add(factor);
    }
  }

  /** What would be taken, at full gain, of a field over the channels in one of the slow bands. */
  double[] taken(int band, double[] field) {
    DMatrixRMaj outputs =
        LinearAlgebra.multiply(Matrices.rows(filters, band * count, count), new DMatrixRMaj(field));
    return LinearAlgebra.multiplyTransA(
            patterns, LinearAlgebra.multiplyTransA(back.get(band), outputs))
        .data;
  }

  /** Patterns × samples of {@code span}, in µV along the unit patterns. */
  double[][] over(Span span, Span segment) {
    double rate = eeg.rate();
    Span reach =
        span.centred(Episode.powerOfTwo(span.length() + 2 * MARGIN_SECONDS * rate), segment);
    DMatrixRMaj x = Matrices.read(eeg.signal(), reach);
    double[][] y = LinearAlgebra.multiply(filters, x).get2DData();
    Octaves octaves = new Octaves(rate);
    double[][] response =
        Integer.bitCount(x.numCols) == 1
            ? responses.computeIfAbsent(x.numCols, octaves::responses)
            : octaves.responses(x.numCols);
    Dct dct = new Dct(x.numCols);
    double[][] power = new double[y.length][];
    for (int i = 0; i < y.length; i++) {
      double[] band = response[i / count];
      level(y[i], (int) Math.ceil(rate / CELLS_PER_SECOND));
      Octaves.pass(y[i], band, dct);
      power[i] =
          Vectors.scaled(
              x.numCols / Vectors.dot(band, band) / floors[i],
              Vectors.power(y[i], Octaves.reach(i / count, rate)));
    }
    int skipped = (int) (span.start() - reach.start());
    double[][] sources = new double[count][span.size()];
    double[] part = new double[span.size()];
    for (int i = 0; i < y.length; i++) {
      double[] below = power[i >= count ? i - count : Math.min(y.length - 1, i + count)];
      double[] core = power[CORE * count + i % count];
      double[] above = i + count < y.length ? power[i + count] : below;
      for (int t = skipped; t < skipped + part.length; t++) {
        double local = (1 - SHARED) * power[i][t] + SHARED * (below[t] + above[t]) / 2;
        double share =
            Estimate.OVERSUBTRACTION / (i < (CORE + 1) * count ? local : Math.min(local, core[t]));
        // Squared, so that next to nothing stays of a blink.
        part[t - skipped] = share < 1 ? (1 - share * share) * y[i][t] : 0;
      }
      for (int j = 0; j < count; j++) {
        Vectors.add(sources[j], back.get(i / count).get(i % count, j), part);
      }
    }
    return sources;
  }

  /**
   * Subtracts a running level. Blinks move a mean, and after a high-pass they move a median
   * instead, so each counts as far as it is the steadier.
   */
  private static void level(double[] y, int cell) {
    double[] means = new double[(y.length + cell - 1) / cell];
    Arrays.setAll(
        means,
        i -> Statistics.mean(Arrays.copyOfRange(y, i * cell, Math.min(y.length, (i + 1) * cell))));
    int reach = LEVEL_SECONDS * CELLS_PER_SECOND;
    double[] medians = new double[means.length + 1];
    Arrays.setAll(
        medians,
        i -> Vectors.median(means, Math.max(0, i - reach), Math.min(means.length, i + reach), 1));
    double[] averages = Vectors.smooth(Vectors.smooth(means, reach / 2), reach / 2);
    double restless = Math.pow(Statistics.sd(medians), 2);
    double share = restless > 0 ? restless / (restless + Math.pow(Statistics.sd(averages), 2)) : 0;
    double[] levels = new double[medians.length];
    Arrays.setAll(
        levels, i -> share * averages[Math.min(i, averages.length - 1)] + (1 - share) * medians[i]);
    for (int t = 0; t < y.length; t++) {
      y[t] -= levels[t / cell] + (levels[t / cell + 1] - levels[t / cell]) * (t % cell) / cell;
    }
  }
}
