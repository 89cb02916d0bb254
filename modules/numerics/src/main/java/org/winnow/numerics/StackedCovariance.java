package org.winnow.numerics;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.winnow.api.Span;
import org.winnow.api.Spans;
import org.winnow.api.method.RunContext;

/**
 * The covariance of a stacked signal, without stacking it. Over a run of samples, block (i + 1, j +
 * 1) is block (i, j) moved back by one lag: it gains the samples just before the run and loses the
 * run's last ones. So the first row of blocks and those edge terms give all the rest.
 */
final class StackedCovariance {
  private static final int EDGE_VECTORS = 512;
  private static final int TASK = 1 << 13;

  /** Time is summed in so many equal parts, of which the folds of a cross-validation share most. */
  private static final int PARTS = 5;

  /** The first row of blocks, and each dimension's total. */
  private record Sums(DMatrixRMaj products, double[] totals) {
    static Sums zero(StackedSignal y) {
      int size = y.channels() * y.lags().count();
      return new Sums(new DMatrixRMaj(y.channels(), size), new double[size]);
    }

    void add(Sums other) {
      CommonOps_DDRM.addEquals(products, other.products);
      Arrays.setAll(totals, i -> totals[i] + other.totals[i]);
    }
  }

  private StackedCovariance() {}

  /** The sample covariance over {@code runs}, about its own mean and dividing by n − 1. */
  static DMatrixRMaj of(StackedSignal y, List<Span> runs, RunContext context) {
    int m = y.channels();
    int size = m * y.lags().count();
    Sums all = Sums.zero(y);
    context
        .map(PARTS, part -> sums(y, within(runs, y.part(part, PARTS)), context))
        .forEach(all::add);
    double[] total = all.totals();
    DMatrixRMaj edges = edgeTerms(y, runs, context);
    DMatrixRMaj c = new DMatrixRMaj(size, size);
    CommonOps_DDRM.insert(all.products(), c, 0, 0);
    for (int i = m; i < size; i++) {
      for (int j = i; j < size; j++) {
        c.set(i, j, c.get(i - m, j - m) + edges.get(i - m, j - m));
      }
    }
    double n = Spans.length(runs);
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        c.set(i, j, (c.get(i, j) - total[i] * total[j] / n) / (n - 1));
        c.set(j, i, c.get(i, j));
      }
    }
    return c;
  }

  private static List<Span> within(List<Span> runs, Span part) {
    return runs.stream().map(part::intersect).filter(span -> !span.isEmpty()).toList();
  }

  private static Sums sums(StackedSignal y, List<Span> spans, RunContext context) {
    return context.shared(
        List.of(y.identity(), spans),
        Sums.class,
        () -> {
          Sums sums = Sums.zero(y);
          Blocks.inOrder(
              context,
              Blocks.groups(spans, StackedSignal.BLOCK, TASK),
              blocks -> sums(y, blocks),
              (blocks, some) -> sums.add(some));
          return sums;
        });
  }

  private static Sums sums(StackedSignal y, List<Span> blocks) {
    int m = y.channels();
    int[] offsets = y.lags().offsets();
    Sums sums = Sums.zero(y);
    for (Span span : blocks) {
      DMatrixRMaj block = y.reach(span, span);
      double[] running = new double[block.numCols + 1];
      for (int c = 0; c < m; c++) {
        accumulate(block.data, c * block.numCols, running);
        for (int j = 0; j < offsets.length; j++) {
          sums.totals()[j * m + c] += running[offsets[j] + span.size()] - running[offsets[j]];
        }
      }
      CommonOps_DDRM.addEquals(
          sums.products(), LinearAlgebra.shiftedProducts(block, offsets, span.size()));
    }
    return sums;
  }

  private static void accumulate(double[] values, int first, double[] running) {
    double sum = 0;
    for (int t = 1; t < running.length; t++) {
      sum += values[first + t - 1];
      running[t] = sum;
    }
  }

  private static DMatrixRMaj edgeTerms(StackedSignal y, List<Span> runs, RunContext context) {
    int spacing = y.lags().spacing();
    int size = y.channels() * y.lags().count();
    DMatrixRMaj terms = new DMatrixRMaj(size, size);
    for (Span batch :
        new Span(0, y.lags().count() > 1 ? runs.size() : 0)
            .blocks(Math.max(1, EDGE_VECTORS / spacing))) {
      context.checkCancelled();
      DMatrixRMaj gained = new DMatrixRMaj(size, batch.size() * spacing);
      DMatrixRMaj lost = gained.createLike();
      for (int i = 0; i < batch.size(); i++) {
        Span run = runs.get((int) batch.start() + i);
        y.vectors(new Span(run.start() - spacing, run.start()), run, gained, i * spacing);
        y.vectors(new Span(run.end() - spacing, run.end()), run, lost, i * spacing);
      }
      CommonOps_DDRM.addEquals(terms, LinearAlgebra.gram(gained));
      CommonOps_DDRM.subtractEquals(terms, LinearAlgebra.gram(lost));
    }
    return terms;
  }
}
