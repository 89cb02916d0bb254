package org.winnow.evaluation.netgain;

import org.winnow.evaluation.netgain.Passage.Sums;

/**
 * What a method did to y = s + a, EEG plus artifact, when it gave o.
 *
 * @param clean y and o in clean time, where a = 0
 * @param marked y and o in the artifacts
 * @param noise noise like s that was added there, and the change that it made to o
 */
record Balance(Sums clean, Sums marked, Sums noise) {
  static final Balance ZERO = new Balance(Sums.ZERO, Sums.ZERO, Sums.ZERO);

  Balance plus(Balance other, double times) {
    return new Balance(
        clean.plus(other.clean, times),
        marked.plus(other.marked, times),
        noise.plus(other.noise, times));
  }

  /** |s|² under the artifacts, taken to have the power of clean time. */
  double hiddenEeg() {
    return clean.in() / clean.samples() * marked.samples();
  }

  /** |a|². */
  double artifact() {
    return marked.in() - hiddenEeg();
  }

  /** ⟨s, o⟩ under the artifacts. By Stein's lemma, as much of s comes through as of the noise. */
  private double hiddenEegKept() {
    return hiddenEeg() * (noise.in() > 0 ? noise.kept() : clean.kept());
  }

  /** 100 (1 − |o − s|² / |a|²). */
  double netGain() {
    double inClean = clean.out() - 2 * clean.cross() + clean.in();
    double inMarks = marked.out() - 2 * hiddenEegKept() + hiddenEeg();
    return 100 * (1 - (inClean + inMarks) / artifact());
  }

  /** 100 ⟨s, o⟩ / |s|². */
  double eegKept() {
    return 100 * (clean.cross() + hiddenEegKept()) / (clean.in() + hiddenEeg());
  }
}
