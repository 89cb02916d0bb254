package org.winnow.application.promises;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands, and what each of their flags and arguments takes. */
final class CommandListing {
  private CommandListing() {}

  /** The command named {@code winnow} among {@code types}, with the others under it. */
  static CommandSpec model(List<Class<?>> types) {
    List<CommandLine> commands =
        types.stream()
            .filter(type -> type.getDeclaredAnnotation(Command.class) != null)
            .map(type -> new CommandLine(type, CommandListing::blank))
            .toList();
    CommandLine root =
        commands.stream()
            .filter(command -> command.getCommandName().equals("winnow"))
            .findFirst()
            .orElseThrow();
    commands.stream().filter(command -> command != root).forEach(root::addSubcommand);
    return root.getCommandSpec();
  }

  /** A command that is only described needs nothing of what its constructor asks for. */
  private static <T> T blank(Class<T> type) throws Exception {
    if (!type.isAnnotationPresent(Command.class)) {
      return CommandLine.defaultFactory().create(type);
    }
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return type.cast(constructor.newInstance(new Object[constructor.getParameterCount()]));
  }

  /** {@code command} and all under it. */
  static Stream<CommandSpec> all(CommandSpec command) {
    return Stream.concat(
        Stream.of(command),
        command.subcommands().values().stream().flatMap(each -> all(each.getCommandSpec())));
  }

  static Listing of(CommandSpec root) {
    Listing listing = new Listing();
    all(root).forEach(command -> describe(command, listing));
    return listing;
  }

  private static void describe(CommandSpec command, Listing listing) {
    String subject = command.qualifiedName();
    listing.add(subject);
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        listing.add(subject, name + " has arity " + option.arity());
        describe(option, name, subject, listing);
      }
    }
    for (PositionalParamSpec argument : command.positionalParameters()) {
      String name = "argument " + (argument.index().min() + 1);
      listing.add(subject, name);
      describe(argument, name, subject, listing);
    }
  }

  private static void describe(ArgSpec argument, String name, String subject, Listing listing) {
    if (argument.required()) {
      listing.demand(subject, name);
    }
    if (argument.isMultiValue()) {
      listing.add(subject, name + " may be repeated");
    }
    if (!argument.splitRegex().isEmpty()) {
      listing.add(subject, name + " is split at " + argument.splitRegex());
    }
    for (Class<?> type : argument.auxiliaryTypes()) {
      for (Object word : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
        listing.add(subject, name + " takes " + ((Enum<?>) word).name().toLowerCase(Locale.ROOT));
      }
    }
  }
}
