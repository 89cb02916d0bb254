package org.winnow.cli;

import java.util.List;
import org.winnow.api.Recording;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Result;
import org.winnow.engine.Chain;
import org.winnow.engine.Runner;
import org.winnow.numerics.LinearAlgebra;
import picocli.CommandLine;

/** What every command can reach. */
abstract class Subcommand implements Runnable {
  @CommandLine.ParentCommand Cli cli;

  /** Runs a chain with its progress and warnings on the terminal. */
  Result runChain(Recording recording, Chain chain) {
    return runChain(recording, chain, cli.terminal);
  }

  static Result runChain(Recording recording, Chain chain, Terminal terminal) {
    loadLinearAlgebra(List.of(chain), terminal);
    Result result = Runner.shared().run(recording, chain, terminal);
    terminal.warnings(result);
    return result;
  }

  /** Loading first keeps that time out of the first method's. */
  void loadLinearAlgebra(List<Chain> chains) {
    loadLinearAlgebra(chains, cli.terminal);
  }

  private static void loadLinearAlgebra(List<Chain> chains, Terminal terminal) {
    if (chains.stream().anyMatch(chain -> chain.has(MethodInfo.Role.ARTIFACT_REMOVAL))
        && !LinearAlgebra.isNative()) {
      terminal.warn(
          "Linear algebra runs on "
              + LinearAlgebra.library()
              + ". Results are the same, but slower.");
    }
  }
}
