package org.winnow.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.winnow.api.InputException;
import org.winnow.api.io.Question;
import org.winnow.engine.Companion;
import org.winnow.engine.workspace.Source;
import org.winnow.formats.Recordings;

/** Reads the recordings of a workspace, with their companions. */
public final class Sources {
  private Sources() {}

  /**
   * Reads a recording. If the answers ask for the first release's rules, they are kept, with a
   * note, only where today's give something else.
   */
  public static Source read(
      Path file, Map<Companion, Path> companions, Map<String, String> answers) {
    Source asked = readAll(file, companions, answers);
    if (!"1".equals(answers.get(Question.READING))) {
      return asked;
    }
    Map<String, String> plain = new HashMap<>(answers);
    plain.remove(Question.READING);
    String change;
    try {
      Source today = readAll(file, companions, plain);
      List<String> differences = Differences.between(asked.original(), today.original());
      if (differences.isEmpty()) {
        return today;
      }
      change = "Opened anew, it would differ in " + String.join("; ", differences) + ".";
    } catch (InputException e) {
      change = "Today's reader says: " + e.getMessage();
    }
    List<String> notes = new ArrayList<>(asked.notes());
    notes.add(
        file.getFileName()
            + ": It was read as by the earlier Winnow that this workspace was made with, so that"
            + " the results still hold. "
            + change);
    return new Source(asked.original(), asked.companions(), answers, notes);
  }

  private static Source readAll(
      Path file, Map<Companion, Path> companions, Map<String, String> answers) {
    List<String> notes = new ArrayList<>();
    Source source =
        new Source(
            Recordings.read(file.toAbsolutePath().normalize(), answers, notes::add),
            Map.of(),
            answers,
            notes);
    for (Map.Entry<Companion, Path> companion : companions.entrySet()) {
      source = with(source, companion.getKey(), companion.getValue());
    }
    return source;
  }

  /** {@code source} with the companion that a file holds. */
  public static Source with(Source source, Companion companion, Path file) {
    List<String> notes = new ArrayList<>(source.notes());
    Map<Companion, Path> companions = new HashMap<>(source.companions());
    companions.put(companion, file);
    return new Source(
        companion.attach(source.original(), Recordings.read(file, source.answers(), notes::add)),
        companions,
        source.answers(),
        notes);
  }
}
