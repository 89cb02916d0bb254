package org.winnow.methods.adaptivemwf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Recording;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.LinearAlgebra;
import org.winnow.numerics.Matrices;

/**
 * Finds time that may hold an artifact. It is generous: {@link Pursuit} decides what, if anything,
 * is removed.
 *
 * @param slow the channels, and the two directions in which slow activity comes and goes the most
 * @param fast what the other channels do not predict of each one, which leaves out most mains hum
 */
record Search(Watch slow, Watch fast) {
  /** An event lasts while its score is above this share of the threshold. */
  private static final double HYSTERESIS = 0.6;

  /**
   * A low-pass or ICA can empty a direction, in which a fraction of a µV then stands out. So the
   * fast part of a channel counts as having at least this share of the power of its slow part.
   */
  private static final double FLOOR = 0.005;

  /** Of a Gaussian value, in SD. */
  private static final double MEDIAN_SIZE = 0.6745;

  private static final int SLOW_MODES = 2;
  private static final int CALIBRATION_BLOCK = 10 * Frames.PER_SECOND;
  private static final int CALIBRATION_FRAMES = 240 * Frames.PER_SECOND;
  private static final int BLOCK_SAMPLES = 8192;

  private record Block(Span span, Span segment) {}

  /** Each frame's score in a segment, in SD; 0 where it is too low to matter. */
  record Scored(Span segment, int hop, float[] scores) {
    /** Runs that reach {@code threshold}, and a frame more on each side. */
    List<Span> above(double threshold) {
      List<Span> found = new ArrayList<>();
      double peak = 0;
      for (int f = 0, first = 0; f <= scores.length; f++) {
        if (f < scores.length && scores[f] > HYSTERESIS * threshold) {
          peak = Math.max(peak, scores[f]);
        } else {
          if (peak > threshold) {
            found.add(
                new Span(segment.start() + (first - 1L) * hop, segment.start() + (f + 1L) * hop)
                    .intersect(segment));
          }
          peak = 0;
          first = f + 1;
        }
      }
      return Spans.union(found);
    }
  }

  /** Learns what is usual from up to four minutes, spread over {@code segments}. */
  static Search learn(Recording eeg, List<Span> segments, RunContext context) {
    Frames frames = new Frames(eeg);
    int hop = frames.hop();
    List<Block> all = blocks(segments, CALIBRATION_BLOCK * hop);
    List<Block> blocks =
        Vectors.spread(
            all,
            (int)
                Math.ceil((double) all.size() * CALIBRATION_FRAMES * hop / Spans.length(segments)));
    List<DMatrixRMaj> slow =
        context.map(blocks.size(), i -> frames.slow(blocks.get(i).span(), blocks.get(i).segment()));
    IntFunction<DMatrixRMaj> fast = i -> frames.fast(blocks.get(i).span(), blocks.get(i).segment());
    List<DMatrixRMaj> thinned = context.map(blocks.size(), i -> onePerFrame(fast.apply(i), hop));
    List<DMatrixRMaj> filters =
        context.map(
            2,
            i ->
                i == 0
                    ? slowFilters(joined(slow), context)
                    : fastFilters(joined(thinned), context));
    return new Search(
        Watch.of(
            filters.get(0),
            context.map(blocks.size(), i -> Watch.power(filters.get(0), slow.get(i), 1)),
            new double[filters.get(0).numRows],
            context),
        Watch.of(
            filters.get(1),
            context.map(blocks.size(), i -> Watch.power(filters.get(1), fast.apply(i), hop)),
            floors(filters.get(1), joined(slow)),
            context));
  }

  /** The least usual power of each fast filter's output. */
  private static double[] floors(DMatrixRMaj filters, DMatrixRMaj slow) {
    return IntStream.range(0, filters.numRows)
        .mapToDouble(
            c ->
                FLOOR
                    * Math.pow(
                        filters.get(c, c)
                            * Vectors.typicalSize(Matrices.row(slow, c))
                            / MEDIAN_SIZE,
                        2))
        .toArray();
  }

  private static List<Block> blocks(List<Span> segments, int size) {
    return segments.stream()
        .flatMap(segment -> segment.blocks(size).stream().map(span -> new Block(span, segment)))
        .toList();
  }

  /** The sample taken moves through the frame, or mains hum would always be met in one phase. */
  private static DMatrixRMaj onePerFrame(DMatrixRMaj fast, int hop) {
    DMatrixRMaj thinned = new DMatrixRMaj(fast.numRows, fast.numCols / hop);
    Arrays.setAll(thinned.data, i -> fast.data[i * hop + i % thinned.numCols % hop]);
    return thinned;
  }

  private static DMatrixRMaj joined(List<DMatrixRMaj> blocks) {
    return CommonOps_DDRM.concatColumnsMulti(blocks.toArray(DMatrixRMaj[]::new));
  }

  private static DMatrixRMaj slowFilters(DMatrixRMaj x, RunContext context) {
    DMatrixRMaj channels = CommonOps_DDRM.identity(x.numRows);
    DMatrixRMaj whitener = QuietCovariance.whitener(x, context);
    if (whitener.numRows == 0) {
      return channels;
    }
    DMatrixRMaj modes =
        LinearAlgebra.eigen(LinearAlgebra.transform(whitener, LinearAlgebra.gram(x)))
            .vectors(Math.min(SLOW_MODES, whitener.numRows));
    return CommonOps_DDRM.concatRowsMulti(channels, LinearAlgebra.multiply(modes, whitener));
  }

  private static DMatrixRMaj fastFilters(DMatrixRMaj x, RunContext context) {
    DMatrixRMaj whitener = QuietCovariance.whitener(x, context);
    return whitener.numRows == 0 ? whitener : LinearAlgebra.multiplyTransA(whitener, whitener);
  }

  /**
   * Scores that serve any threshold from {@code threshold} up. {@code progress} takes the share
   * done.
   */
  List<Scored> score(
      Recording eeg,
      List<Span> segments,
      double threshold,
      RunContext context,
      DoubleConsumer progress) {
    Frames frames = new Frames(eeg);
    int hop = frames.hop();
    Map<Span, Scored> scored = new LinkedHashMap<>();
    segments.forEach(
        segment -> scored.put(segment, new Scored(segment, hop, new float[frames.count(segment)])));
    List<Block> blocks = blocks(segments, hop * Math.max(CALIBRATION_BLOCK, BLOCK_SAMPLES / hop));
    context.forEach(
        blocks.size(),
        i -> {
          Span span = blocks.get(i).span();
          Span segment = blocks.get(i).segment();
          Span reach =
              new Span(
                      span.start() - (long) Watch.REACH * hop,
                      span.end() + (long) Watch.REACH * hop)
                  .intersect(segment);
          double[] scores = new double[frames.count(reach)];
          slow.raise(
              scores,
              Watch.power(slow.filters(), frames.slow(reach, segment), 1),
              HYSTERESIS * threshold);
          fast.raise(
              scores,
              Watch.power(fast.filters(), frames.fast(reach, segment), hop),
              HYSTERESIS * threshold);
          float[] all = requireNonNull(scored.get(segment)).scores();
          int first = (int) ((span.start() - segment.start()) / hop);
          int skipped = (int) ((span.start() - reach.start()) / hop);
          IntStream.range(0, frames.count(span))
              .forEach(f -> all[first + f] = (float) scores[skipped + f]);
          progress.accept(i / (double) blocks.size());
        });
    return List.copyOf(scored.values());
  }
}
