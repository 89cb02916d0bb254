package org.winnow.api.score;

import java.util.List;
import java.util.function.Consumer;

/**
 * How the host should treat a metric. Immutable: each {@code with} method gives a changed copy. A
 * metric that its scorer does not declare is treated as {@link #of} leaves it.
 */
public final class MetricInfo {
  /** Which values are better. */
  public enum Better {
    HIGHER,
    LOWER,
    /** Neither end is, or it is not known. */
    NEITHER
  }

  /** A study plots and tests the metrics that rank before this, unless its plan names others. */
  public static final int STUDIED = 100;

  /** The terminal shows the metrics that rank before this. Files and the window have them all. */
  public static final int PRINTED = 200;

  private final Metric metric;
  private Better better = Better.NEITHER;
  private int rank = 1000;
  private boolean heldOut = true;
  private String citation = "";
  private List<Metric> interval = List.of();

  private MetricInfo(Metric metric) {
    this.metric = metric;
  }

  /** A metric with no direction that ranks 1000 and can be held out. */
  public static MetricInfo of(Metric metric) {
    return new MetricInfo(metric);
  }

  public MetricInfo withBetter(Better value) {
    return changed(copy -> copy.better = value);
  }

  /** The place in tables, lowest first. */
  public MetricInfo withRank(int value) {
    return changed(copy -> copy.rank = value);
  }

  /**
   * Whether the metric is also computed on a learner's output for time that it did not learn from.
   * The metrics of a scorer that {@link Scorer#reruns reruns} never are.
   */
  public MetricInfo withHeldOut(boolean value) {
    return changed(copy -> copy.heldOut = value);
  }

  public MetricInfo withCitation(String reference) {
    return changed(copy -> copy.citation = reference);
  }

  /** The metrics that hold the two ends of this one's interval. Tables show them in its cell. */
  public MetricInfo withInterval(Metric low, Metric high) {
    return changed(copy -> copy.interval = List.of(low, high));
  }

  /** The low and the high end, or nothing. */
  public List<Metric> interval() {
    return interval;
  }

  public Metric metric() {
    return metric;
  }

  public Better better() {
    return better;
  }

  public int rank() {
    return rank;
  }

  public boolean canBeHeldOut() {
    return heldOut;
  }

  /** The paper to cite, or an empty string. */
  public String citation() {
    return citation;
  }

  private MetricInfo changed(Consumer<MetricInfo> change) {
    MetricInfo copy = new MetricInfo(metric);
    copy.better = better;
    copy.rank = rank;
    copy.heldOut = heldOut;
    copy.citation = citation;
    copy.interval = interval;
    change.accept(copy);
    return copy;
  }
}
