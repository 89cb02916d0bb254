package org.winnow.testkit;

import java.util.function.BooleanSupplier;
import org.winnow.engine.Monitor;
import org.winnow.engine.Step;

/** Lets a method run its program, and cancels when told to. */
record Consenting(BooleanSupplier cancelled) implements Monitor {
  @Override
  public void progress(String activity, double done) {}

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public boolean permits(Step step) {
    return true;
  }
}
