package org.winnow.api.method;

import java.util.Map;
import java.util.Optional;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;

/**
 * An algorithm that Winnow can run. Implement {@link Cleaner}, {@link Learner}, {@link Detector} or
 * {@link Transform}, and register the class as a service provider of {@code Method}. One instance
 * serves every run, on any thread, so it must keep no state.
 */
public interface Method {
  /** The method's identity, needs and parameters. */
  MethodInfo info();

  /**
   * The same for one step, if its name, its needs or further parameters follow from a file that it
   * names. Keep the id, the role and the keys of {@link #info()}, which decides the marks that the
   * method is given. The host asks often and without consent, so be quick and run nothing. Throw an
   * {@link org.winnow.api.InputException} if the file cannot be understood.
   *
   * @param set the step's parameters as text, unchecked and without those left at their defaults
   */
  default MethodInfo info(Map<String, String> set) {
    return info();
  }

  /**
   * Throws an {@link org.winnow.api.InputException} with the estimate and what to lower, if a run
   * on so many channels cannot fit in memory. The host asks before the first step of a chain
   * starts.
   */
  default void requireFits(int channels, RunContext context) {}

  /**
   * The output's metadata, if the step changed the reference or filtered the signal. The host asks
   * after a run, and again when it opens a saved result, so answer from the arguments alone.
   *
   * @param output has the input's metadata, moved to its time
   */
  default Metadata describe(Recording input, Recording output, Provenance step) {
    return output.metadata();
  }

  /**
   * A sentence on what a step decided, such as the components it removed. The host shows it with
   * the result, and not as a warning. Answer from the step's diagnostics, which an earlier version
   * may not have reported.
   */
  default Optional<String> outcome(Provenance step) {
    return Optional.empty();
  }
}
