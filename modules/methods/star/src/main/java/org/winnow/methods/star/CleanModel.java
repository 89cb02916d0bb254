package org.winnow.methods.star;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Moments;

/**
 * How the channels behave in the clean part: their mean, their covariance, and each one's
 * projection on its neighbours.
 */
final class CleanModel {

  /** A residual under this share of a channel's SD is rounding error, and flags nothing. */
  static final double EXACT = 1e-5;

  private static final int MIN_SAMPLES = 32;

  final Recording eeg;

  /** Each channel's SD over the whole recording, in µV. The model works in these units. */
  final double[] scale;

  final int[][] neighbours;

  /** The weight of each of a channel's neighbours. */
  final double[][] weights;

  private final CleanEstimate estimate;

  private CleanModel(Recording eeg, double[] scale, int[][] neighbours, CleanEstimate estimate) {
    this.eeg = eeg;
    this.scale = scale;
    this.neighbours = neighbours;
    this.estimate = estimate;
    this.weights = new double[scale.length][];
    Arrays.setAll(weights, j -> LinearAlgebra.regress(estimate.covariance(), j, neighbours[j]));
  }

  /** The first model, in which all time counts as clean. */
  static CleanModel ofWhole(Recording eeg, RunContext context) {
    long samples = eeg.signal().samples();
    long needed = Math.max(MIN_SAMPLES, 3L * context.get(Star.SMOOTH));
    if (samples < needed) {
      throw new InputException(
          "The recording is too short: "
              + samples
              + " samples, where "
              + needed
              + " are needed. Use a longer one.");
    }
    List<Moments> moments = Moments.ofChannels(eeg.signal(), context);
    double[] scale = moments.stream().mapToDouble(moment -> Math.sqrt(moment.variance())).toArray();
    CleanEstimate estimate =
        CleanEstimate.of(
            eeg.signal(),
            moments.stream().mapToDouble(Moments::mean).toArray(),
            scale,
            Partition.allClean(eeg),
            context);
    CleanModel model =
        new CleanModel(
            eeg,
            scale,
            Neighbours.choose(eeg.channels(), estimate.covariance(), context),
            estimate);
    if (IntStream.range(0, scale.length).anyMatch(j -> model.residualRms(j) <= EXACT)) {
      context.warn(
          "Some channels are an exact mix of their neighbours, as after average referencing, so"
              + " their artifacts cannot be seen. Use fewer neighbours, or run STAR before"
              + " re-referencing.");
    }
    return model;
  }

  /** The model of the clean part of {@code time}. */
  CleanModel refit(Partition time, RunContext context) {
    return new CleanModel(
        eeg,
        scale,
        neighbours,
        CleanEstimate.of(eeg.signal(), estimate.mean(), scale, time, context));
  }

  /** Puts every channel's centred samples, in units of {@link #scale}, at the start of its row. */
  void read(Span span, double[][] into) {
    for (int channel = 0; channel < into.length; channel++) {
      read(channel, span, into[channel]);
    }
  }

  private void read(int channel, Span span, double[] into) {
    int size = span.size();
    eeg.signal().read(channel, span.start(), into, 0, size);
    double mean = estimate.mean()[channel];
    double inverse = 1 / scale[channel];
    for (int t = 0; t < size; t++) {
      into[t] = (into[t] - mean) * inverse;
    }
  }

  /**
   * |channel − its projection| over {@code span}, at the start of an array of length {@code room}.
   */
  double[] residual(int channel, Span span, int room) {
    double[][] x = new double[scale.length][];
    IntStream.concat(IntStream.of(channel), Arrays.stream(neighbours[channel]))
        .forEach(
            c -> {
              x[c] = new double[room];
              read(c, span, x[c]);
            });
    double[] residual = new double[room];
    residual(channel, x, residual);
    return residual;
  }

  /** Fills {@code into} with |channel − its projection|, from rows as {@link #read} leaves them. */
  void residual(int channel, double[][] x, double[] into) {
    double[] w = weights[channel];
    int[] on = neighbours[channel];
    System.arraycopy(x[channel], 0, into, 0, into.length);
    int k = 0;
    for (; k + 1 < on.length; k += 2) {
      subtract(into, w[k], x[on[k]], w[k + 1], x[on[k + 1]]);
    }
    if (k < on.length) {
      subtract(into, w[k], x[on[k]], 0, x[on[k]]);
    }
    for (int t = 0; t < into.length; t++) {
      into[t] = Math.abs(into[t]);
    }
  }

  private static void subtract(double[] from, double a, double[] x, double b, double[] y) {
    for (int t = 0; t < from.length; t++) {
      from[t] -= a * x[t] + b * y[t];
    }
  }

  /** A channel's RMS over the clean part. */
  double rms(int channel) {
    return Math.sqrt(Math.max(EXACT * EXACT, estimate.covariance().get(channel, channel)));
  }

  /**
   * The RMS of a channel's residual over the clean part, which the covariance gives without another
   * pass.
   */
  double residualRms(int channel) {
    return Math.max(
        EXACT, unexplained(estimate.covariance(), channel, neighbours[channel], weights[channel]));
  }

  /**
   * Each channel's residual over its {@code spread}, as weights on the channels in µV followed by a
   * constant.
   */
  double[][] residualWeights(double[] spread) {
    int m = scale.length;
    double[][] rows = new double[m][m + 1];
    for (int j = 0; j < m; j++) {
      double[] row = rows[j];
      row[j] = 1 / (scale[j] * spread[j]);
      for (int k = 0; k < weights[j].length; k++) {
        row[neighbours[j][k]] = -weights[j][k] / (scale[neighbours[j][k]] * spread[j]);
      }
      row[m] = -IntStream.range(0, m).mapToDouble(c -> row[c] * estimate.mean()[c]).sum();
    }
    return rows;
  }

  /** The RMS of what the weights of a regression leave of a channel. */
  static double unexplained(DMatrixRMaj covariance, int channel, int[] on, double[] weights) {
    double variance = covariance.get(channel, channel);
    for (int k = 0; k < on.length; k++) {
      variance -= weights[k] * covariance.get(on[k], channel);
    }
    return Math.sqrt(Math.max(0, variance));
  }
}
