package org.winnow.engine;

import org.jspecify.annotations.Nullable;

/** A method broke its contract: a fault of the method, and not of the user's input. */
public final class MethodFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  MethodFailure(String method, String problem, @Nullable Throwable cause) {
    super(
        method + " " + problem + ". This is its own fault; please report it to its author.", cause);
  }
}
