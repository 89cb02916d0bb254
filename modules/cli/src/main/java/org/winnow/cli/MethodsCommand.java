package org.winnow.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.api.method.Method;
import org.winnow.api.method.MethodInfo;
import org.winnow.api.method.Parameter;
import org.winnow.engine.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "methods", description = "List the methods, or one method's parameters.")
final class MethodsCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "ID", description = "A method's id.")
  @Nullable String id;

  @Override
  public void run() {
    List<Method> methods = id == null ? Methods.all() : List.of(Methods.get(id));
    if (cli.json) {
      cli.terminal.json(
          Json.object("methods", methods.stream().map(method -> json(method.info())).toList()));
    } else if (id == null) {
      cli.terminal.table(
          Stream.concat(
                  Stream.of(List.of("ID", "NAME", "WHAT IT DOES")),
                  methods.stream()
                      .map(Method::info)
                      .map(info -> List.of(info.id(), info.name(), info.summary())))
              .toList(),
          3);
    } else {
      describe(methods.get(0).info());
    }
  }

  private void describe(MethodInfo info) {
    cli.terminal.print(info.name() + " (" + info.id() + "): " + info.summary());
    if (!info.citation().isEmpty()) {
      cli.terminal.print(info.citation());
    }
    if (!needs(info).isEmpty()) {
      cli.terminal.print("Uses: " + String.join(", ", needs(info)));
    }
    if (!info.alternatives().isEmpty()) {
      cli.terminal.print("Tuning tries: " + String.join("  ", info.alternatives()));
    }
    for (Parameter<?> parameter : info.parameters()) {
      cli.terminal.print("");
      cli.terminal.print(
          "  "
              + (parameter.key() + "=" + parameter.defaultText() + " " + parameter.unit()).strip()
              + "  ["
              + parameter.range()
              + "]");
      cli.terminal.print("      " + parameter.help());
    }
  }

  private static List<String> needs(MethodInfo info) {
    return Stream.concat(
            info.needs().stream().sorted().map(MethodsCommand::word),
            info.references().map(Parameter::key).stream())
        .toList();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static JsonObject json(MethodInfo info) {
    return Json.object(
        "id",
        info.id(),
        "name",
        info.name(),
        "role",
        word(info.role()),
        "summary",
        info.summary(),
        "citation",
        info.citation(),
        "needs",
        needs(info),
        "alternatives",
        info.alternatives(),
        "min_channels",
        info.minChannels(),
        "parameters",
        info.parameters().stream()
            .map(
                parameter ->
                    Json.object(
                        "key",
                        parameter.key(),
                        "type",
                        word(parameter.type()),
                        "default",
                        Json.value(parameter, parameter.defaultText()),
                        "range",
                        parameter.range(),
                        "unit",
                        parameter.unit(),
                        "help",
                        parameter.help()))
            .toList());
  }
}
