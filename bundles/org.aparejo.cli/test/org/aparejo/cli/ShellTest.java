package org.aparejo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.testing.Registries;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public, like its nested class, so that the registry can make it. */
public class ShellTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  /** A firm's command, which echoes its arguments or breaks. */
  public static class Echo implements Command {
    private static final Option TAG = Option.repeated("--tag", Text.verbatim("T"), Text.EMPTY);

    @Override
    public Text summary() {
      return Text.verbatim("Echoes.");
    }

    @Override
    public List<Option> options() {
      return List.of(TAG);
    }

    @Override
    public Optional<Operands> operands() {
      return Optional.of(new Operands(Text.verbatim("WORD"), Text.EMPTY, false));
    }

    @Override
    public ExitStatus run(Invocation invocation) throws IOException {
      invocation.print(
          Text.verbatim(
              invocation.operands().get(0).charAt(2)
                  + " "
                  + invocation.values(TAG)
                  + " "
                  + invocation.language().code()));
      return ExitStatus.DONE;
    }
  }

  private int run(String line, OutputStream results) {
    IExtensionRegistry registry =
        Registries.extend(
            Registries.of("cli"),
            "com.firm",
            "commands",
            "<command id='echo' class='" + Echo.class.getName() + "'/>");
    return new Shell(new Runner(Contributions.of(registry)), "1", results, err)
        .run(List.of(("--lang en " + line).split(" ")))
        .code();
  }

  @Test
  void aFirmsCommandGetsItsArgumentsAndIsInTheHelp() {
    assertThat(run("echo --tag a --lang=es --tag=b -- --lang", out)).isZero();
    assertThat(run("--help", out)).isZero();
    assertThat(run("echo --help", out)).isZero();
    assertThat(out.toString(StandardCharsets.UTF_8))
        .startsWith("l [a, b] es\n")
        .contains("Echoes.", "aparejo echo WORD [--tag T]...");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chek|no command \"chek\"", "check|HOUSE is missing",
            "check a --bogus|unknown option \"--bogus\"", "check a --scheme|--scheme needs a value",
        "check a --scheme x --scheme y|only once", "check a --format xml|no format \"xml\"",
            "methods a|unexpected argument", "echo a b|unexpected argument \"b\"",
        "methods --lang fr|es or en", "check --lang es|falta CASA",
            "check a --explain=no|cannot make sense"
      })
  void misuseIsToldOnStandardErrorWithStatusTwo(String line, String message) {
    assertThat(run(line, out)).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains(message);
    assertThat(out.size()).isZero();
  }

  @Test
  void aCommandThatBreaksIsNamedWithStatusThreeAndNoStackTrace() {
    assertThat(run("echo a", out)).isEqualTo(3);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("com.firm").hasLineCount(1);
  }

  @Test
  void resultsThatCannotBeWrittenAreNoSuccess() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThat(run("--version", closed)).isEqualTo(3);
  }
}
