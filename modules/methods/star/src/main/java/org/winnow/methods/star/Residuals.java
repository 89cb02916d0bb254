package org.winnow.methods.star;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.winnow.api.method.RunContext;
import org.winnow.numerics.Blocks;

/** Each channel's |x̄ − x| under a model. It is computed block by block, and never held whole. */
final class Residuals {
  private final CleanModel model;
  private final RunContext context;
  private final List<List<Triangle>> tasks;
  private final int room;

  Residuals(CleanModel model, RunContext context) {
    this.model = model;
    this.context = context;
    tasks = Triangle.over(model.eeg, context.get(Star.SMOOTH));
    room = Triangle.room(Triangle.BLOCK, context.get(Star.SMOOTH));
  }

  /** {@link #flag} for every channel with its own limit, in one reading of the signal. */
  void flagAll(IntToDoubleFunction limit, Partition time) {
    context.forEach(
        tasks.size(),
        index -> {
          double[][] x = new double[model.scale.length][room];
          double[] residual = new double[room];
          for (Triangle block : tasks.get(index)) {
            model.read(block.reach(), x);
            for (int j = 0; j < x.length; j++) {
              model.residual(j, x, residual);
              flagBlock(block, residual, limit.applyAsDouble(j), time.contaminated());
            }
          }
        });
  }

  /** Makes the samples contaminated at which a channel's smoothed residual reaches the limit. */
  void flag(int channel, double limit, Partition time) {
    context.forEach(
        tasks.size(),
        index -> {
          for (Triangle block : tasks.get(index)) {
            flagBlock(
                block, model.residual(channel, block.reach(), room), limit, time.contaminated());
          }
        });
  }

  /** A channel's mean residual over the clean part, and at least its rounding error. */
  double meanWhereClean(int channel, Partition time) {
    DoubleSummaryStatistics clean = new DoubleSummaryStatistics();
    Blocks.inOrder(
        context,
        tasks,
        task -> {
          DoubleSummaryStatistics part = new DoubleSummaryStatistics();
          for (Triangle block : task) {
            double[] residual = model.residual(channel, block.block(), room);
            Arrays.stream(time.cleanIn(block.block())).forEach(t -> part.accept(residual[t]));
          }
          return part;
        },
        (task, part) -> clean.combine(part));
    return Math.max(CleanModel.EXACT, clean.getAverage());
  }

  private static void flagBlock(
      Triangle block, double[] residual, double limit, boolean[] contaminated) {
    block.smooth(residual);
    int first = (int) block.block().start();
    int size = block.block().size();
    for (int t = 0; t < size; t++) {
      if (residual[t] >= limit) {
        contaminated[first + t] = true;
      }
    }
  }
}
