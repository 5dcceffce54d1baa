package org.aparejo.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.PluginFault;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.runner.Runner;

/** Finds the command that the arguments name, runs it, and turns whatever happens into a status. */
final class Shell {
  private static final String LANGUAGE = "--lang";

  private final Engine engine;
  private final String version;
  private final OutputStream out;
  private final OutputStream err;

  Shell(Engine engine, String version, OutputStream out, OutputStream err) {
    this.engine = engine;
    this.version = version;
    this.out = out;
    this.err = err;
  }

  ExitStatus run(List<String> arguments) {
    Console console = new Console(Language.ofSystem(), out, err);
    try {
      List<String> rest = new ArrayList<>(arguments);
      console = new Console(takeLanguage(rest), out, err);
      Runner.behind(engine).contributions().faults().stream()
          .map(PluginFault::text)
          .forEach(console::tell);
      ExitStatus status = dispatch(rest, console);
      out.flush();
      return status;
    } catch (BadInputException e) {
      for (Problem problem : e.problems()) {
        console.tell(problem.in("aparejo"));
      }
      return ExitStatus.BAD_INPUT;
    } catch (MissingDataException e) {
      console.tell(Problem.onLine(0, e.what()).in("aparejo"));
      return ExitStatus.BAD_INPUT;
    } catch (WriteFailure e) {
      console.tell(e.problem().in("aparejo"));
    } catch (IOException e) {
      console.tell(Texts.of("error.output", String.valueOf(e.getMessage())));
    } catch (ContributionException e) {
      console.tell(Texts.of("error.internal", e.text()));
    } catch (RuntimeException | Error e) {
      console.tell(Texts.of("error.internal", e.toString()));
    }
    return ExitStatus.INTERNAL_ERROR;
  }

  static BadInputException misuse(String key, Object... arguments) {
    return new BadInputException(Problem.onLine(0, Texts.of(key, arguments)));
  }

  private ExitStatus dispatch(List<String> arguments, Console console)
      throws BadInputException, MissingDataException, IOException {
    Contributions contributions = Runner.behind(engine).contributions();
    String name = arguments.isEmpty() ? "--help" : arguments.get(0);
    if (Set.of("--help", "-h", "help").contains(name)) {
      Help.ofAll(contributions, console);
      return ExitStatus.DONE;
    }
    if (name.equals("--version")) {
      console.print(Text.verbatim("Aparejo " + version));
      return ExitStatus.DONE;
    }
    return contributions
        .find(Slot.COMMAND, name)
        .orElseThrow(
            () -> misuse("usage.command", name, Text.list(contributions.ids(Slot.COMMAND))))
        .call(
            command -> {
              Arguments parsed =
                  Arguments.parse(
                      name, command, arguments.subList(1, arguments.size()), engine, console);
              if (parsed.wantsHelp()) {
                Help.of(name, command, engine.workKinds(), console);
                return ExitStatus.DONE;
              }
              return command.run(parsed);
            });
  }

  /** Before anything else is parsed, so that even a usage error is told in that language. */
  private static Language takeLanguage(List<String> arguments) throws BadInputException {
    Language language = Language.ofSystem();
    int i = 0;
    while (i < arguments.size() && !arguments.get(i).equals("--")) {
      String argument = arguments.get(i);
      if (argument.equals(LANGUAGE) || argument.startsWith(LANGUAGE + "=")) {
        arguments.remove(i);
        String code =
            argument.equals(LANGUAGE) && i < arguments.size()
                ? arguments.remove(i)
                : argument.replaceFirst(LANGUAGE + "=?", "");
        language = Language.of(code).orElseThrow(() -> misuse("usage.language", code));
      } else {
        i++;
      }
    }
    return language;
  }
}
