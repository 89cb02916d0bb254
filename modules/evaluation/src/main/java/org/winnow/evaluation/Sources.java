package org.winnow.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.winnow.engine.Companion;
import org.winnow.engine.workspace.Source;
import org.winnow.formats.Recordings;

/** Reads the recordings of a workspace, with their companions. */
public final class Sources {
  private Sources() {}

  public static Source read(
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
