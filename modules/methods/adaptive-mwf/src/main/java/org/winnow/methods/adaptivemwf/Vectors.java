package org.winnow.methods.adaptivemwf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.numerics.Statistics;

/** Small dense arithmetic, in loops that the JIT vectorises. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** {@code sum += factor · x}. */
  static void add(double[] sum, double factor, double[] x) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * x[i];
    }
  }

  /** The rows summed with weights {@code x}: the product with x, if the matrix is symmetric. */
  static double[] times(double[][] rows, double[] x) {
    double[] product = new double[rows[0].length];
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        add(product, x[i], rows[i]);
      }
    }
    return product;
  }

  static double[] scaled(double factor, double[] x) {
    double[] scaled = new double[x.length];
    add(scaled, factor, x);
    return scaled;
  }

  /** {@code x} at length 1, or zeros for zeros. */
  static double[] unit(double[] x) {
    double length = Math.sqrt(dot(x, x));
    return scaled(length > 0 ? 1 / length : 0, x);
  }

  /** The mean of the {@code 2 · reach + 1} values around each, or of those that exist. */
  static double[] smooth(double[] x, int reach) {
    double[] sums = new double[x.length + 1];
    for (int t = 0; t < x.length; t++) {
      sums[t + 1] = sums[t] + x[t];
    }
    double[] smooth = new double[x.length];
    for (int t = 0; t < x.length; t++) {
      int first = Math.max(0, t - reach);
      int end = Math.min(x.length, t + reach + 1);
      smooth[t] = (sums[end] - sums[first]) / (end - first);
    }
    return smooth;
  }

  /** The squares of {@code x} under a triangle, which is two such means. */
  static double[] power(double[] x, int reach) {
    double[] squares = new double[x.length];
    for (int t = 0; t < x.length; t++) {
      squares[t] = x[t] * x[t];
    }
    return smooth(smooth(squares, reach), reach);
  }

  /** Where {@code x} is largest in size. */
  static int peak(double[] x) {
    return Statistics.argmax(Arrays.stream(x).map(Math::abs).toArray());
  }

  /** {@code x} at length 1, with a positive peak. */
  static double[] upright(double[] x) {
    return scaled(Math.signum(x[peak(x)]), unit(x));
  }

  /** The median of every {@code stride}th value from {@code first} up to {@code end}. */
  static double median(double[] x, int first, int end, int stride) {
    double[] some = new double[(end - first + stride - 1) / stride];
    Arrays.setAll(some, i -> x[first + i * stride]);
    Arrays.sort(some);
    return Statistics.quantileOfSorted(some, 0.5);
  }

  /** The median size of about 500 of the values. */
  static double typicalSize(double[] x) {
    return median(Arrays.stream(x).map(Math::abs).toArray(), 0, x.length, 1 + x.length / 500);
  }

  /** At most {@code count} of the items, evenly spread. */
  static <T> List<T> spread(List<T> items, int count) {
    return items.size() <= count
        ? items
        : IntStream.range(0, count)
            .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
            .toList();
  }
}
