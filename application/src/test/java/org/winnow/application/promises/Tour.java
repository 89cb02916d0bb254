package org.winnow.application.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.winnow.application.Distribution;

/** Runs every command of a distribution with {@code --json}, and notes what it gives. */
final class Tour {
  private static final String PLAN =
      """
      winnow-plan: 1
      recordings:
        - {simulated: 2, channels: 8, rate: 128, seconds: 20}
      conditions:
        blink: simulate
      methods: [mwf, star]
      """;

  private final Distribution winnow;
  private final Map<String, String> environment;
  private final Listing output = new Listing();
  private final Set<String> commands = new HashSet<>();
  private final Listing methods;

  Tour(Distribution winnow, Map<String, String> environment)
      throws IOException, InterruptedException {
    this.environment = environment;
    this.winnow = winnow;
    JsonObject bundled = run("methods", "");
    run("demo", "-o demo");
    noteFiles("demo", "demo");
    plugins();
    methods = MethodListing.of(bundled, run("methods", ""));
    recordings();
    study();
    serve();
    run("plugins disable", "star");
    run("plugins uninstall", "wptica");
  }

  Listing output() {
    return output;
  }

  Listing methods() {
    return methods;
  }

  /** The commands that were run, as in {@code winnow plugins list}. */
  Set<String> commands() {
    return commands;
  }

  private void plugins() throws IOException, InterruptedException {
    for (JsonElement plugin : run("plugins list", "").getAsJsonArray("plugins")) {
      if (plugin.getAsJsonObject().get("state").getAsString().equals("available")) {
        run("plugins install", plugin.getAsJsonObject().get("id").getAsString());
      }
    }
    run("plugins new", "mine");
    Files.copy(winnow.root().resolve("updates/updates.xml"), file("updates.xml"));
    run("plugins add-centre", "updates.xml");
    run("plugins remove-centre", "updates.xml");
  }

  private void recordings() throws IOException, InterruptedException {
    run("simulate", "-o eeg.vhdr --channels 8 --rate 128 --seconds 30");
    run("info", "eeg.vhdr");
    run("check", "eeg.vhdr");
    run("convert", "eeg.vhdr eeg.edf");
    run("detect", "eeg.vhdr -o found.tsv");
    run("clean", "eeg.vhdr -o cleaned.vhdr --method highpass+mwf");
    run("clean", "eeg.vhdr eeg.edf -o each --method highpass");
    run("compare", "eeg.vhdr -o all --truth eeg-truth.vhdr");
    noteFiles("compare", "all");
    // No marks, so that it detects; and two channels, on which STAR fails.
    winnow.saveRecording("bare.vhdr");
    run("compare", "bare.vhdr -o few --bad F7,Fz,C3,C4,Pz,O1 --method mwf --method star --probe");
    noteFiles("compare", "few");
  }

  private void serve() throws IOException, InterruptedException {
    Files.createDirectory(file("job"));
    Files.write(file("job/recording.f64"), new byte[8 * 30 * 128 * Double.BYTES]);
    Files.writeString(
        file("job/request.json"),
        """
        {"version": 1, "chain": "none", "options": [], "badFlag": "bads",
         "recording": {"file": "../eeg.vhdr"}}
        """);
    run("serve", "job");
    assertThat(file("job/reply.json")).content().contains("changed").doesNotContain("error");
  }

  private void study() throws IOException, InterruptedException {
    Files.writeString(file("plan.yaml"), PLAN);
    run("study", "plan.yaml -o study");
    noteFiles("study", "study");
    run("study", "plan.yaml -o jobs --slurm");
  }

  /** What the command printed, which is an empty object if it printed nothing. */
  private JsonObject run(String command, String arguments)
      throws IOException, InterruptedException {
    ProcessBuilder process = winnow.launcher((command + " --json " + arguments).split(" "));
    process.environment().putAll(environment);
    Distribution.Outcome outcome = winnow.run(process);
    assertThat(outcome.status()).as("winnow %s %s: %s", command, arguments, outcome.err()).isZero();
    assertThat(outcome.err())
        .as("what the JVM says of winnow %s", command)
        .doesNotContain("WARNING");
    commands.add("winnow " + command);
    JsonObject json =
        outcome.out().isBlank()
            ? new JsonObject()
            : JsonParser.parseString(outcome.out()).getAsJsonObject();
    OutputListing.addKeys("winnow " + command + " --json", "", json, output);
    return json;
  }

  private void noteFiles(String command, String folder) throws IOException {
    List<Path> written;
    try (Stream<Path> files = Files.list(file(folder))) {
      written = files.filter(Files::isRegularFile).toList();
    }
    for (Path file : written) {
      String subject = "winnow " + command + " writes " + file.getFileName();
      if (subject.endsWith(".tsv")) {
        OutputListing.addTable(subject, Files.readAllLines(file), output);
      } else if (subject.endsWith(".html")) {
        output.add(subject);
      }
    }
  }

  private Path file(String name) {
    return winnow.root().resolveSibling(name);
  }
}
