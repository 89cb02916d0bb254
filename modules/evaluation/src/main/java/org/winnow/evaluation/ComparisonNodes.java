package org.winnow.evaluation;

import java.util.List;
import java.util.Optional;
import org.winnow.api.method.MethodInfo;
import org.winnow.engine.Chain;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;

/** The {@link Protocol} as nodes of a workspace. Nodes that exist are used again. */
public final class ComparisonNodes {
  private ComparisonNodes() {}

  /**
   * What a comparison from {@code selected} starts on, with the default preparation if it has none.
   */
  public static Dataset prepared(Dataset selected) {
    Dataset input = input(selected);
    return steps(input).has(MethodInfo.Role.PREPARATION)
        ? input
        : add(input, Chain.parse(Protocol.DEFAULT_PREPARATION));
  }

  /** A node for each default method, below a {@link #prepared} one that has run. */
  public static List<Dataset> methods(Dataset prepared) {
    Dataset marked =
        add(prepared, Protocol.detection(steps(prepared), prepared.recording().orElseThrow()));
    return Protocol.defaultMethods().stream()
        .map(chain -> add(marked, Protocol.asRun(chain, isDetected(marked))))
        .toList();
  }

  /** The dataset itself, or for an artifact remover the nearest above that is not one. */
  static Dataset input(Dataset dataset) {
    return dataset.has(MethodInfo.Role.ARTIFACT_REMOVAL)
        ? input(dataset.parent().orElseThrow())
        : dataset;
  }

  /** Whether the marks are the default detector's, and nobody has touched them. */
  static boolean isDetected(Dataset input) {
    return input.step().equals(Optional.of(new Step(Protocol.DEFAULT_DETECTOR)))
        && !input.isCorrected();
  }

  /** The steps from the recording down to {@code dataset}. */
  static Chain steps(Dataset dataset) {
    return new Chain(dataset.path().stream().flatMap(each -> each.step().stream()).toList());
  }

  private static Dataset add(Dataset parent, Chain chain) {
    Dataset node = parent;
    for (Step step : chain.steps()) {
      node = node.child(step);
    }
    return node;
  }
}
