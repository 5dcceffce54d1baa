package org.aparejo.lessons.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Option;
import org.aparejo.core.runner.Runner;
import org.aparejo.lessons.Lesson;

/** Lists the lessons, so that a trainer can see what is wrong with one. */
public final class LessonsCommand implements Command {
  private static final Option FOLDER =
      Option.repeated("--folder", Texts.of("command.label"), Texts.of("command.folder"));

  @Override
  public Text summary() {
    return Texts.of("command.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(FOLDER);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws IOException {
    Library library =
        invocation.has(FOLDER)
            ? Library.of(invocation.values(FOLDER).stream().map(Path::of).toList())
            : Library.installed(Runner.behind(invocation.engine()).contributions(), List.of());
    for (Lesson lesson : library.lessons()) {
      invocation.print(Text.join("  ", List.of(Text.verbatim(lesson.id()), lesson.title())));
    }
    library.faults().forEach(invocation::tell);
    return library.faults().isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }
}
