package org.winnow.engine;

import org.jspecify.annotations.Nullable;
import org.winnow.api.InputException;
import org.winnow.api.Recording;
import org.winnow.api.method.Cleaner;
import org.winnow.api.method.Detector;
import org.winnow.api.method.Extensions;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.api.method.Transform;

/**
 * What one step made of a recording, and what it decided on the way if that is known apart from the
 * result.
 */
record Performed(Recording output, @Nullable Dropouts dropouts, @Nullable Decided decided) {
  /** Does to a companion, given as a recording of its own, what was done to the recording. */
  interface Decided {
    Recording apply(Recording alone, @Nullable Dropouts like, StepContext context);
  }

  /**
   * Calls the method by the interface that its role stands for. {@code like} are the dropouts of a
   * recording that this one must be treated the same as.
   */
  static Performed of(
      Recording input, Method method, @Nullable Dropouts like, StepContext context) {
    MethodInfo info = method.info();
    Extensions.misfit(method)
        .ifPresent(
            misfit -> {
              throw new MethodFailure(info.name(), misfit, null);
            });
    for (Parameter<?> parameter : info.parameters()) {
      if (parameter.isRequired() && "".equals(context.get(parameter))) {
        throw new InputException(
            "No file is named. Set " + parameter.key() + " to its path. " + parameter.help());
      }
    }
    method.requireFits(input.goodEeg().length, context);
    return switch (info.role()) {
      case DETECTION -> new Performed(Review.of(input, (Detector) method, context), null, null);
      case SIMULATION ->
          new Performed(Cleaning.corrupt(input, (Simulator) method, context), null, null);
      case ARTIFACT_REMOVAL, PREPARATION ->
          method instanceof Transform transform
              ? Reshaping.of(input, transform, context)
              : Cleaning.of(input, (Cleaner) method, like, context);
    };
  }
}
