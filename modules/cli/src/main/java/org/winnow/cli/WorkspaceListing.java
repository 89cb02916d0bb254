package org.winnow.cli;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.winnow.api.InputException;
import org.winnow.engine.Companion;
import org.winnow.engine.Step;
import org.winnow.engine.workspace.Dataset;
import org.winnow.engine.workspace.Source;
import org.winnow.engine.workspace.Workspace;
import org.winnow.engine.workspace.WorkspaceReader;
import org.winnow.evaluation.Sources;

/** The recordings and nodes of a workspace file. It asks nothing and runs nothing. */
final class WorkspaceListing implements WorkspaceReader.Locator {
  /** The recordings that are missing or have changed. */
  private final Map<Path, String> troubles = new HashMap<>();

  private final Workspace workspace;

  WorkspaceListing(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " does not exist. Check the path.");
    }
    workspace = WorkspaceReader.inspect(file, this);
  }

  @Override
  public Source read(Path file, Map<Companion, Path> companions, Map<String, String> answers) {
    try {
      return Sources.read(file, companions, answers);
    } catch (InputException e) {
      troubles.put(file, "missing");
      throw e;
    }
  }

  @Override
  public Optional<Path> relocate(Path file, String problem) {
    return Optional.empty();
  }

  @Override
  public boolean acceptChanged(Path file) {
    troubles.put(file, "changed");
    return true;
  }

  private String state(Dataset dataset) {
    return dataset
        .source()
        .file()
        .filter(file -> dataset.step().isEmpty())
        .map(troubles::get)
        .orElse(dataset.state().name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static List<String> messages(Dataset dataset) {
    return dataset.step().isPresent() && dataset.method().isEmpty()
        ? Stream.concat(Stream.of("Its module is not installed."), dataset.messages().stream())
            .toList()
        : dataset.messages();
  }

  /** A row for each dataset, indented by its depth. */
  List<List<String>> rows() {
    return Stream.concat(
            Stream.of(List.of("NODE", "STATE", "FILE OR STEP", "")),
            workspace.all().stream()
                .map(
                    dataset ->
                        List.of(
                            "  ".repeat(dataset.path().size() - 1) + dataset.name(),
                            state(dataset) + (dataset.isCorrected() ? ", corrected" : ""),
                            dataset
                                .step()
                                .map(Step::toString)
                                .or(() -> dataset.source().file().map(Path::toString))
                                .orElse("simulated"),
                            String.join(" ", messages(dataset)))))
        .toList();
  }

  JsonObject json() {
    return Json.object("recordings", workspace.roots().stream().map(this::json).toList());
  }

  private JsonObject json(Dataset dataset) {
    JsonObject json =
        dataset
            .step()
            .map(
                step ->
                    Json.object(
                        "method", step.method(), "step", step, "corrected", dataset.isCorrected()))
            .orElseGet(
                () ->
                    Json.object(
                        "file",
                        dataset
                            .source()
                            .file()
                            .<Object>map(file -> file)
                            .orElse(JsonNull.INSTANCE)));
    Json.object(
            "name", dataset.name(),
            "state", state(dataset),
            "messages", messages(dataset),
            "nodes", dataset.children().stream().map(this::json).toList())
        .asMap()
        .forEach(json::add);
    return json;
  }
}
