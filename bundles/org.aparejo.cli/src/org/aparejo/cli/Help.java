package org.aparejo.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.works.WorkKinds;

/** Writes the help, in the user's language. */
final class Help {
  private static final int TERM_WIDTH = 22;

  /**
   * A command whose options name kinds of work, so that its help lists those that are installed.
   */
  interface WithKinds {}

  private Help() {}

  static void ofAll(Contributions contributions, Console console) throws IOException {
    console.print(Texts.of("help.about"));
    console.print(Text.EMPTY);
    console.print(Texts.of("help.usage"));
    console.print(Text.EMPTY);
    row(Texts.of("help.houses"), Texts.of("help.workbench"), console);
    for (Contribution<Command> command : contributions.all(Slot.COMMAND)) {
      row(Text.verbatim(command.id()), summary(command), console);
    }
    row(Text.verbatim("--version"), Texts.of("help.version"), console);
    ending(console);
  }

  static void of(String name, Command command, WorkKinds kinds, Console console)
      throws IOException {
    List<Text> synopsis = new ArrayList<>(List.of(Text.verbatim("aparejo " + name)));
    command.operands().ifPresent(operands -> synopsis.add(term(operands)));
    for (Option option : command.options()) {
      synopsis.add(
          Text.join(
              "",
              List.of(
                  Text.verbatim("["),
                  term(option),
                  Text.verbatim(option.kind() == Option.Kind.REPEATED ? "]..." : "]"))));
    }
    console.print(Text.join(" ", synopsis));
    console.print(command.summary());
    console.print(Text.EMPTY);
    if (command.operands().isPresent()) {
      row(term(command.operands().get()), command.operands().get().help(), console);
    }
    for (Option option : command.options()) {
      row(term(option), option.help(), console);
    }
    ending(console);
    if (command instanceof WithKinds) {
      console.print(Text.EMPTY);
      console.print(Texts.of("help.kinds"));
      for (String id : kinds.ids()) {
        row(Text.verbatim(kinds.isRemedy(id) ? id + " *" : id), name(kinds, id), console);
      }
    }
  }

  private static Text name(WorkKinds kinds, String id) {
    try {
      return kinds.name(id);
    } catch (ContributionException e) {
      return e.text();
    }
  }

  private static Text summary(Contribution<Command> command) {
    try {
      return command.get(Command::summary);
    } catch (ContributionException e) {
      return e.text();
    }
  }

  private static void ending(Console console) throws IOException {
    row(Text.verbatim("--lang es|en"), Texts.of("help.language"), console);
    row(Text.verbatim("--help"), Texts.of("help.help"), console);
    console.print(Text.EMPTY);
    console.print(Texts.of("help.status"));
  }

  private static Text term(Operands operands) {
    return Text.join("", List.of(operands.label(), Text.verbatim(operands.several() ? "..." : "")));
  }

  private static Text term(Option option) {
    Text name = Text.verbatim(option.name());
    return option.kind() == Option.Kind.FLAG ? name : Text.join(" ", List.of(name, option.label()));
  }

  private static void row(Text term, Text help, Console console) throws IOException {
    console.print(
        language ->
            String.format("  %-" + TERM_WIDTH + "s %s", term.in(language), help.in(language)));
  }
}
