package org.winnow.methods.asr;

import java.util.Arrays;

/** The median of many values, without sorting them. */
final class Median {
  /** One value in so many is looked at first, to bracket the median. */
  private static final int STRIDE = 16;

  private Median() {}

  /** Of one or more finite values, which it may reorder. */
  static double of(double[] x) {
    double[] sample = new double[(x.length + STRIDE - 1) / STRIDE];
    Arrays.setAll(sample, i -> x[i * STRIDE]);
    // Three standard errors of the median's rank.
    int margin = (int) (1.5 * Math.sqrt(sample.length));
    double low = select(sample, Math.max(0, sample.length / 2 - margin));
    double high = select(sample, Math.min(sample.length - 1, sample.length / 2 + margin));
    double[] near = new double[x.length];
    int below = 0;
    int count = 0;
    // No branches: the processor would guess every other one wrong.
    for (double value : x) {
      int under = isNegative(value - low);
      near[count] = value;
      below += under;
      count += 1 - (under | isNegative(high - value));
    }
    return below <= (x.length - 1) / 2 && x.length / 2 < below + count
        ? middle(Arrays.copyOf(near, count), x.length, below)
        : middle(x, x.length, 0);
  }

  private static int isNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value + 0.0) >>> 63);
  }

  /** The median of {@code total} values, of which {@code below} are smaller than those given. */
  private static double middle(double[] x, int total, int below) {
    return (select(x, (total - 1) / 2 - below) + select(x, total / 2 - below)) / 2;
  }

  /** The value of that rank, by Hoare's selection, which reorders {@code x}. */
  private static double select(double[] x, int rank) {
    int low = 0;
    int high = x.length - 1;
    while (low < high) {
      double pivot = x[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (x[i] < pivot) {
          i++;
        }
        while (pivot < x[j]) {
          j--;
        }
        if (i <= j) {
          double swapped = x[i];
          x[i++] = x[j];
          x[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return x[rank];
  }
}
