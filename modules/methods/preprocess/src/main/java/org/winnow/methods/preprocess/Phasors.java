package org.winnow.methods.preprocess;

import java.util.Arrays;

/** A sinusoid's complex amplitude in each frame, and the weight that each frame has in a fit. */
final class Phasors {
  /** Keeps a fit solvable where no frame has weight. */
  private static final double RIDGE = 1e-7;

  final double[] re;
  final double[] im;
  final double[] weight;

  Phasors(int frames) {
    re = new double[frames];
    im = new double[frames];
    weight = new double[frames];
  }

  int frames() {
    return re.length;
  }

  double totalWeight() {
    return Arrays.stream(weight).sum();
  }

  /** The weighted sum of squared differences. */
  double distance(Phasors fit) {
    double sum = 0;
    for (int j = 0; j < re.length; j++) {
      double x = re[j] - fit.re[j];
      double y = im[j] - fit.im[j];
      sum += weight[j] * (x * x + y * y);
    }
    return sum;
  }

  Phasors times(Phasors other) {
    Phasors product = new Phasors(re.length);
    for (int j = 0; j < re.length; j++) {
      product.re[j] = re[j] * other.re[j] - im[j] * other.im[j];
      product.im[j] = re[j] * other.im[j] + im[j] * other.re[j];
    }
    return product;
  }

  /** The ratio, weighted so that fitting it is fitting these as a multiple of {@code other}. */
  Phasors over(Phasors other) {
    Phasors ratio = new Phasors(re.length);
    double total = 0;
    for (int j = 0; j < re.length; j++) {
      double power = other.re[j] * other.re[j] + other.im[j] * other.im[j];
      if (power > 0) {
        ratio.re[j] = (re[j] * other.re[j] + im[j] * other.im[j]) / power;
        ratio.im[j] = (im[j] * other.re[j] - re[j] * other.im[j]) / power;
        ratio.weight[j] = weight[j] * power;
        total += ratio.weight[j];
      }
    }
    double scale = total > 0 ? totalWeight() / total : 0;
    Arrays.setAll(ratio.weight, j -> scale * ratio.weight[j]);
    return ratio;
  }

  /** The weighted mean, in every frame. */
  Phasors constant() {
    double x = 0;
    double y = 0;
    for (int j = 0; j < re.length; j++) {
      x += weight[j] * re[j];
      y += weight[j] * im[j];
    }
    Phasors mean = new Phasors(re.length);
    Arrays.fill(mean.re, x / (totalWeight() + RIDGE));
    Arrays.fill(mean.im, y / (totalWeight() + RIDGE));
    return mean;
  }

  /**
   * Whittaker's smoother, which penalises second differences and so needs nothing beyond the ends.
   * Its gain is a half at {@code cutoff} cycles per frame.
   */
  Phasors smoothed(double cutoff) {
    int n = re.length;
    double penalty = Math.pow(2 * Math.sin(Math.PI * cutoff), -4);
    // The three upper bands of the normal equations, eliminated in place.
    double[] diagonal = new double[n + 2];
    double[] first = new double[n + 2];
    double[] second = new double[n + 2];
    double[] x = new double[n + 2];
    double[] y = new double[n + 2];
    for (int j = 0; j < n; j++) {
      if (j < n - 2) {
        diagonal[j] += penalty;
        diagonal[j + 1] += 4 * penalty;
        diagonal[j + 2] += penalty;
        first[j] -= 2 * penalty;
        first[j + 1] -= 2 * penalty;
        second[j] = penalty;
      }
      diagonal[j] += weight[j] + RIDGE;
      x[j] += weight[j] * re[j];
      y[j] += weight[j] * im[j];
      double near = first[j] / diagonal[j];
      double far = second[j] / diagonal[j];
      diagonal[j + 1] -= near * first[j];
      first[j + 1] -= near * second[j];
      diagonal[j + 2] -= far * second[j];
      x[j + 1] -= near * x[j];
      y[j + 1] -= near * y[j];
      x[j + 2] -= far * x[j];
      y[j + 2] -= far * y[j];
    }
    Phasors fit = new Phasors(n);
    for (int j = n - 1; j >= 0; j--) {
      x[j] = (x[j] - first[j] * x[j + 1] - second[j] * x[j + 2]) / diagonal[j];
      y[j] = (y[j] - first[j] * y[j + 1] - second[j] * y[j + 2]) / diagonal[j];
      fit.re[j] = x[j];
      fit.im[j] = y[j];
    }
    return fit;
  }
}
