package org.winnow.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.winnow.api.InputException;
import org.winnow.api.method.MethodInfo;

/** Owns the threads, and turns whatever goes wrong in an extension into a message that names it. */
final class Supervisor {
  private final int threads;
  private volatile Workers workers;

  Supervisor(int threads) {
    this.threads = threads;
    this.workers = new Workers(threads);
  }

  Workers workers() {
    return workers;
  }

  StepContext context(MethodInfo info, Step step, Monitor monitor) {
    return new StepContext(info, step, workers, monitor);
  }

  /**
   * What {@code work} gives. Throws only {@link InputException}, {@link MethodFailure} or {@link
   * CancellationException}.
   */
  <T> T call(StepContext context, Callable<T> work) {
    String name = context.name();
    try {
      context.checkCancelled();
      // A method that is left behind may hold the shared threads for ever.
      return Watchdog.call(work, context, () -> workers = new Workers(threads));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    } catch (CancellationException | MethodFailure e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw new InputException(
          name
              + " ran out of memory. Give Java more, as with WINNOW_OPTS=-Xmx8g, or use a shorter"
              + " recording.",
          e);
    } catch (LinkageError e) {
      throw new MethodFailure(
          name,
          "needs something that this Winnow does not have, and may be made for a newer one ("
              + e
              + ")",
          e);
    } catch (RuntimeException | Error e) {
      throw new MethodFailure(name, "failed with " + e, e);
    }
  }
}
