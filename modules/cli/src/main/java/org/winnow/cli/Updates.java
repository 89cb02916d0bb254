package org.winnow.cli;

import java.util.List;
import org.winnow.engine.Chain;
import org.winnow.evaluation.Comparison;
import org.winnow.evaluation.Verdict;

/** Shows a comparison's progress, and its verdict so far whenever that changes. */
final class Updates implements Comparison.Progress {
  /** The comparison of a shorter recording is soon done. */
  private static final double LONG_SECONDS = 100;

  private final Terminal terminal;
  private String said = "";

  Updates(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void at(String activity, double share, String left) {
    terminal.progress(activity, share, left);
  }

  @Override
  public void scored(Comparison soFar, List<Chain> awaited) {
    if (soFar.prepared().seconds() < LONG_SECONDS) {
      return;
    }
    Verdict verdict = Verdict.of(soFar);
    if (verdict.metric().isPresent() && !said.equals(verdict.sentences().get(0))) {
      said = verdict.sentences().get(0);
      terminal.note(verdict.provisional(awaited.stream().map(Chain::label).toList()));
    }
  }
}
