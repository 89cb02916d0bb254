package org.winnow.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Runs brief commands in the working directory, so that the launcher learns what they load. */
public final class Rehearsal {
  private static final List<String> COMMANDS =
      List.of(
          "simulate --seconds 12 --rate 100 -o a.vhdr",
          "convert a.vhdr b.edf",
          "convert b.edf c.set",
          "info a.vhdr",
          "info b.edf",
          "info c.set --json",
          "methods",
          "clean a.vhdr --method highpass+detect -o d.vhdr");

  private Rehearsal() {}

  /** A command that fails, as for a method that the user has removed, only teaches less. */
  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    COMMANDS.forEach(command -> Cli.run(nowhere, nowhere, command.split(" ")));
    System.exit(0);
  }
}
