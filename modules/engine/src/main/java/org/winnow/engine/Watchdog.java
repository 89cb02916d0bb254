package org.winnow.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs a method on a thread of its own, so that one that hangs or ignores cancelling can be left
 * behind.
 */
final class Watchdog {
  private static final long POLL_MILLIS = 50;
  private static final long GRACE_NANOS = 700_000_000L;

  private Watchdog() {}

  /**
   * What {@code work} gives or throws. {@code abandon} runs if its thread has to be left running.
   */
  static <T> T call(Callable<T> work, StepContext context, Runnable abandon) {
    String name = context.name();
    long patience = Long.getLong("winnow.patience", 120);
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "Winnow: " + name);
    thread.setDaemon(true);
    thread.start();
    long wantedAt = System.nanoTime();
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException unchecked
            ? unchecked
            : new MethodFailure(name, "failed with " + e.getCause(), e.getCause());
      } catch (TimeoutException | InterruptedException e) {
        long now = System.nanoTime();
        wantedAt = context.isCancelled() ? wantedAt : now;
        boolean silent = now - context.lastSignOfLife() > TimeUnit.SECONDS.toNanos(patience);
        if (silent || now - wantedAt > GRACE_NANOS || e instanceof InterruptedException) {
          context.abandon();
          thread.interrupt();
          abandon.run();
          throw silent
              ? new MethodFailure(
                  name,
                  "gave no sign of life for "
                      + patience
                      + " s and was stopped (WINNOW_OPTS=-Dwinnow.patience=SECONDS allows more)",
                  null)
              : new CancellationException(name + " was cancelled.");
        }
      }
    }
  }
}
