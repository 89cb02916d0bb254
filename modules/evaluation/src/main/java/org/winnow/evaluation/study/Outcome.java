package org.winnow.evaluation.study;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.winnow.api.score.Metric;
import org.winnow.evaluation.Scores;
import org.winnow.formats.OutputFiles;

/**
 * What came of a run, as it is kept in the study's {@code tasks} folder. The component names are
 * the file's keys: never rename one.
 *
 * @param given what the method had besides the signal
 * @param failure why there are no scores; empty if there are
 */
record Outcome(int version, List<Value> scores, String given, List<String> notes, String failure) {
  private static final int VERSION = 1;

  /** The value is text, because JSON's numbers cannot be infinite. */
  record Value(Metric metric, String value) {}

  static Outcome of(Scores scores, List<String> notes) {
    return new Outcome(
        VERSION,
        scores.ranked().stream()
            .map(score -> new Value(score.metric(), Double.toString(score.value())))
            .toList(),
        scores.given(),
        Stream.of(notes, scores.result().warnings(), scores.notes())
            .flatMap(List::stream)
            .distinct()
            .toList(),
        "");
  }

  static Outcome failed(String reason) {
    return new Outcome(VERSION, List.of(), "", List.of(), reason);
  }

  /** Empty if the file is missing or not whole, so that the run is done again. */
  static Optional<Outcome> read(Path file) {
    try {
      Outcome read = new Gson().fromJson(Files.readString(file), Outcome.class);
      read.scores.forEach(score -> Double.parseDouble(score.value));
      return Optional.of(
              new Outcome(
                  read.version,
                  read.scores,
                  requireNonNull(read.given),
                  List.copyOf(read.notes),
                  requireNonNull(read.failure)))
          .filter(outcome -> outcome.version == VERSION);
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }

  void write(Path file) {
    try (OutputFiles output = new OutputFiles(true, List.of())) {
      output.claim(file);
      output.writeText(file, new Gson().toJson(this));
      output.commit();
    }
  }

  OptionalDouble value(String metric) {
    return scores.stream()
        .filter(score -> score.metric.id().equals(metric))
        .mapToDouble(score -> Double.parseDouble(score.value))
        .findFirst();
  }
}
