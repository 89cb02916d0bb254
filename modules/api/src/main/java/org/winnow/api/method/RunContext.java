package org.winnow.api.method;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * What the host gives a method for one run. Any thread may use it. Only the host implements it, so
 * it may gain methods.
 */
public interface RunContext {
  /** The value of one of the method's declared parameters. */
  <T> T get(Parameter<T> parameter);

  /** Room for a signal, all zero, on the heap or on disk as its size demands. */
  SignalBuffer newBuffer(int channels, long samples);

  /**
   * Runs {@code task} for 0 to {@code count} − 1 on the host's threads, and returns its results in
   * that order. Calls may nest. Cancellation is checked before each task.
   */
  <T> List<T> map(int count, IntFunction<T> task);

  /** As {@link #map}, for tasks without a result. */
  default void forEach(int count, IntConsumer task) {
    map(
        count,
        index -> {
          task.accept(index);
          return index;
        });
  }

  /**
   * A stream that depends only on {@link Parameter#SEED} and {@code piece}, which names a piece of
   * work.
   */
  default RandomGenerator random(long piece) {
    // Random's sequence is fixed by its specification; hashing first keeps nearby pieces unrelated.
    return new Random(
        new SplittableRandom(new SplittableRandom(get(Parameter.SEED)).nextLong() ^ piece)
            .nextLong());
  }

  /**
   * What {@code work} gives. The held-out runs of a long recording make it once for all equal keys,
   * so {@code key} must hold all that it depends on, the signal too, and nobody may change it.
   */
  default <T> T shared(Object key, Class<T> type, Supplier<T> work) {
    return work.get();
  }

  /** Reports the share of the work done, 0 to 1, and checks for cancellation. */
  void progress(double done);

  /**
   * Throws {@link java.util.concurrent.CancellationException} if the user has cancelled. A method
   * that makes no such check for two minutes is taken to hang.
   */
  void checkCancelled();

  /** Tells the user something that should temper trust in the result. Repeats are shown once. */
  void warn(String message);

  /** Keeps some of the method's workings with the result, for its views. */
  void report(Diagnostic diagnostic);
}
