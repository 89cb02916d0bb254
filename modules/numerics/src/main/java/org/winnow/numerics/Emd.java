package org.winnow.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.winnow.api.method.RunContext;

/** Empirical mode decomposition into intrinsic mode functions (IMFs), fastest first. Immutable. */
public final class Emd {
  private static final int MAX_SIFTS = 200;

  private final int sifts;
  private final Predicate<Sifter> isImf;

  private Emd(int sifts, Predicate<Sifter> isImf) {
    this.sifts = sifts;
    this.isImf = isImf;
  }

  /** Sifts each IMF a fixed number of times. */
  public static Emd withSifts(int sifts) {
    return new Emd(sifts, sifter -> false);
  }

  /**
   * Sifts, at most 200 times, until the envelopes' mean over their half-distance exceeds {@code
   * theta1} on at most a share {@code alpha} of the samples, and {@code theta2} nowhere.
   */
  public static Emd withRilling(double theta1, double theta2, double alpha) {
    return new Emd(MAX_SIFTS, sifter -> sifter.meetsRilling(theta1, theta2, alpha));
  }

  /** At most {@code maxImfs} IMFs of {@code x}, without the residue. */
  public List<double[]> decompose(double[] x, int maxImfs) {
    return decompose(x, maxImfs, new Sifter(x.length));
  }

  private List<double[]> decompose(double[] x, int maxImfs, Sifter sifter) {
    List<double[]> imfs = new ArrayList<>();
    double[] rest = x.clone();
    while (imfs.size() < maxImfs && sifter.start(rest)) {
      double[] imf = rest.clone();
      sift(imf, sifter);
      for (int t = 0; t < rest.length; t++) {
        rest[t] -= imf[t];
      }
      imfs.add(imf);
    }
    return imfs;
  }

  private void sift(double[] h, Sifter sifter) {
    for (int i = 0; i < sifts; i++) {
      sifter.fit();
      if (isImf.test(sifter) || !sifter.subtractMean(h)) {
        return;
      }
    }
  }

  /**
   * Ensemble EMD: the mean IMFs of {@code pairs} pairs of copies of {@code x}, with opposite white
   * noise of {@code noise} times its SD. There are at most ⌊log₂ n⌋ − 1 of them.
   */
  public List<double[]> ensemble(
      double[] x, int pairs, double noise, RandomGenerator random, RunContext context) {
    int maxImfs = 30 - Integer.numberOfLeadingZeros(x.length);
    double sd = noise * Statistics.sd(x);
    List<double[]> mean = new ArrayList<>();
    double[] added = new double[x.length];
    double[] member = new double[x.length];
    Sifter sifter = new Sifter(x.length);
    for (int pair = 0; pair < pairs; pair++) {
      context.checkCancelled();
      Arrays.setAll(added, t -> sd * random.nextGaussian());
      for (int sign : new int[] {1, -1}) {
        Arrays.setAll(member, t -> x[t] + sign * added[t]);
        List<double[]> imfs = decompose(member, maxImfs, sifter);
        for (int i = 0; i < imfs.size(); i++) {
          if (i == mean.size()) {
            mean.add(new double[x.length]);
          }
          double[] sum = mean.get(i);
          double[] imf = imfs.get(i);
          for (int t = 0; t < x.length; t++) {
            sum[t] += imf[t] * (0.5 / pairs);
          }
        }
      }
    }
    return mean;
  }
}
