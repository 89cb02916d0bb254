package org.winnow.engine;

import java.util.function.BooleanSupplier;

/** Follows a run, and can stop it. Called from any thread. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor SILENT = (activity, done) -> {};

  /** The named activity has done this share of its work, 0 to 1. */
  void progress(String activity, double done);

  /** Whether the run should stop as soon as it can. */
  default boolean isCancelled() {
    return false;
  }

  /**
   * Whether the user agrees to a step that runs a program of its own. It may ask them, and wait.
   */
  default boolean permits(Step step) {
    return false;
  }

  /** This monitor, for the piece of work at {@code index} of {@code count} equal ones. */
  default Monitor part(int index, int count) {
    return relabelled((activity, done) -> progress(activity, (index + done) / count));
  }

  /** This monitor, with all progress shown as one activity. */
  default Monitor named(String activity) {
    return relabelled((any, done) -> progress(activity, done));
  }

  /** This monitor, which also counts as cancelled once {@code unwanted} holds. */
  default Monitor cancelledBy(BooleanSupplier unwanted) {
    return with(this, unwanted);
  }

  /** This monitor's cancellation and consent, with progress going to {@code shown}. */
  default Monitor relabelled(Monitor shown) {
    return with(shown, () -> false);
  }

  private Monitor with(Monitor shown, BooleanSupplier unwanted) {
    Monitor own = this;
    return new Monitor() {
      @Override
      public void progress(String activity, double done) {
        shown.progress(activity, done);
      }

      @Override
      public boolean isCancelled() {
        return own.isCancelled() || unwanted.getAsBoolean();
      }

      @Override
      public boolean permits(Step step) {
        return own.permits(step);
      }
    };
  }
}
