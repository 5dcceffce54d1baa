package org.aparejo.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.engine.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A command's arguments, as picocli parses them by what the command declares. */
record Arguments(ParseResult parsed, Engine engine, Console console) implements Invocation {

  static Arguments parse(
      String name, Command command, List<String> given, Engine engine, Console console)
      throws BadInputException {
    CommandSpec spec = CommandSpec.create();
    spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    spec.addOption(OptionSpec.builder("--help", "-h").usageHelp(true).build());
    for (Option option : command.options()) {
      boolean flag = option.kind() == Option.Kind.FLAG;
      spec.addOption(
          OptionSpec.builder(option.name())
              .arity(flag ? "0" : "1")
              .type(flag ? boolean[].class : String[].class)
              .build());
    }
    spec.addPositional(PositionalParamSpec.builder().arity("0..*").type(String[].class).build());
    try {
      Arguments arguments =
          new Arguments(
              new CommandLine(spec).parseArgs(given.toArray(String[]::new)), engine, console);
      if (!arguments.wantsHelp()) {
        arguments.checkCounts(name, command);
      }
      return arguments;
    } catch (CommandLine.UnmatchedArgumentException e) {
      throw Shell.misuse(
          "usage.option",
          e.getUnmatched().isEmpty() ? String.join(" ", given) : e.getUnmatched().get(0),
          name);
    } catch (CommandLine.MissingParameterException e) {
      throw Shell.misuse("usage.value", ((OptionSpec) e.getMissing().get(0)).longestName(), name);
    } catch (CommandLine.ParameterException e) {
      throw Shell.misuse("usage.other", String.join(" ", given), name);
    }
  }

  boolean wantsHelp() {
    return parsed.isUsageHelpRequested();
  }

  @Override
  public Language language() {
    return console.language();
  }

  @Override
  public List<String> operands() {
    return parsed.hasMatchedPositional(0)
        ? List.copyOf(parsed.matchedPositional(0).originalStringValues())
        : List.of();
  }

  @Override
  public boolean has(Option option) {
    return parsed.hasMatchedOption(option.name());
  }

  @Override
  public List<String> values(Option option) {
    return has(option)
        ? List.copyOf(parsed.matchedOption(option.name()).originalStringValues())
        : List.of();
  }

  @Override
  public OutputStream out() {
    return console.out();
  }

  @Override
  public void print(Text line) throws IOException {
    console.print(line);
  }

  @Override
  public void tell(Text message) {
    console.tell(message);
  }

  private void checkCounts(String name, Command command) throws BadInputException {
    for (Option option : command.options()) {
      if (option.kind() == Option.Kind.SINGLE && values(option).size() > 1) {
        throw Shell.misuse("usage.twice", option.name(), name);
      }
    }
    Optional<Operands> wanted = command.operands();
    if (wanted.isPresent() && operands().isEmpty()) {
      throw Shell.misuse("usage.operand", wanted.get().label(), name);
    }
    int most = wanted.map(each -> each.several() ? Integer.MAX_VALUE : 1).orElse(0);
    if (operands().size() > most) {
      throw Shell.misuse("usage.extra", operands().get(most), name);
    }
  }
}
