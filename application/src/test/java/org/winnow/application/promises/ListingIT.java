package org.winnow.application.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What counts as a break of a parameter, a flag or an output. */
class ListingIT {
  private static final String METHODS =
      """
      {methods: [{id: m, role: detection, parameters: [
        {key: n, type: integer, default: 5, unit: s, range: 'auto, or 1 to 10'},
        {key: c, type: choice, default: a, unit: '', range: 'a, b'}]}]}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 to 10       | 0 to 100   |
          1 to 10       | 2 to 100   | m:n lost: takes 1 to 10
          1 to 10       | 1 to 9     | m:n lost: takes 1 to 10
          auto, or 1    | 1          | m:n lost: takes auto
          a, b          | a, b, c    |
          a, b          | a          | m:c lost: takes b
          default: 5    | default: 6 | m:n lost: defaults to 5
          type: integer | type: decimal | m:n lost: is of type integer
          unit: s       | unit: ms   | m:n lost: is in s
          key: n        | key: k     | m:n is gone
          """)
  void aParameterMayOnlyWiden(String before, String after, String report) {
    assertThat(methods(METHODS).brokenBy(methods(METHODS.replace(before, after))))
        .isEqualTo(report == null ? List.of() : List.of(report));
  }

  @Test
  void aFlagKeepsItsNameAndArityAndIsNotMadeRequired() {
    Listing released = command(OptionSpec.builder("-x").arity("1"));
    assertThat(released.brokenBy(command(OptionSpec.builder("-x", "--ex").arity("1")))).isEmpty();
    assertThat(released.brokenBy(command(OptionSpec.builder("-y").arity("1"))))
        .containsExactly("winnow lost: -x has arity 1");
    assertThat(released.brokenBy(command(OptionSpec.builder("-x").arity("0"))))
        .containsExactly("winnow lost: -x has arity 1");
    assertThat(released.brokenBy(command(OptionSpec.builder("-x").arity("1").required(true))))
        .containsExactly("winnow now demands -x");
  }

  @Test
  void aKeyKeepsItsPlaceAndKind() {
    Listing released = keys("{rows: [{value: 1}]}");
    assertThat(released.brokenBy(keys("{rows: [{value: Inf, more: 2}]}"))).isEmpty();
    assertThat(released.brokenBy(keys("{rows: [{value: one}]}")))
        .containsExactly("out lost: .rows[].value: number");
    assertThat(released.brokenBy(keys("{rows: [{}], value: 1}")))
        .containsExactly("out lost: .rows[].value: number");
  }

  @Test
  void aTableKeepsItsMetricsAndTheOrderOfItsColumns() {
    Listing released = table("metric\tvalue", "gain\t1");
    assertThat(released.brokenBy(table("metric\tvalue\tunit", "gain\t2\tdB", "r\t1\t"))).isEmpty();
    assertThat(released.brokenBy(table("metric\tunit\tvalue", "loss\tdB\t1")))
        .containsExactly("out lost: column 2 is value", "out lost: metric gain");
  }

  private static Listing methods(String text) {
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    return MethodListing.of(json, json);
  }

  private static Listing command(OptionSpec.Builder flag) {
    return CommandListing.of(CommandSpec.create().name("winnow").addOption(flag.build()));
  }

  private static Listing keys(String json) {
    Listing listing = new Listing();
    OutputListing.addKeys("out", "", JsonParser.parseString(json), listing);
    return listing;
  }

  private static Listing table(String... lines) {
    Listing listing = new Listing();
    OutputListing.addTable("out", List.of(lines), listing);
    return listing;
  }
}
