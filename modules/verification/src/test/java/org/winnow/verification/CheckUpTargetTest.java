package org.winnow.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.engine.Monitor;
import org.winnow.evaluation.checkup.CheckUp;
import org.winnow.evaluation.checkup.Finding;

/** The check-up raises no false alarm on real EEG, with or without artifacts. */
class CheckUpTargetTest {
  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "real/hybrid"})
  void hybridsAndTheirTruthsHaveNothingWorseThanANote(String folder) throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.list(Shared.file(folder))) {
      names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".vhdr"))
              .toList();
    }

    assertThat(names).isNotEmpty();
    for (String name : names) {
      assertThat(CheckUp.of(Shared.recording(folder + "/" + name), Monitor.SILENT).findings())
          .as(name)
          .allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
    }
  }
}
