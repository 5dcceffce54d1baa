package org.aparejo.ui;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.loader.ContributionException;

/** Texts in the workbench's language. */
public final class Words {
  private static final Catalog CATALOG = new Catalog(Words.class);

  private Words() {}

  public static String of(String key, Object... arguments) {
    return of(CATALOG.text(key, arguments));
  }

  /** For where a text is kept rather than shown. */
  public static Text text(String key, Object... arguments) {
    return CATALOG.text(key, arguments);
  }

  public static String of(Text text) {
    return text.in(Language.ofSystem());
  }

  /** A finding's rule and place. */
  public static Text title(Finding finding) {
    return Text.join(
        " ",
        Stream.of(finding.rule().title(), finding.place())
            .filter(part -> !of(part).isEmpty())
            .toList());
  }

  /** The same, with what it says. */
  public static Text told(Finding finding) {
    return Text.join(": ", List.of(title(finding), finding.message()));
  }

  /** A reading's clause, choice and reason. */
  public static Text told(Reading reading) {
    return text("reading.told", reading.clause(), reading.choice(), reading.reason());
  }

  /** Its name; for one that is broken, its id. */
  public static String ofMethod(Engine engine, String id) {
    try {
      return engine.method(id).map(method -> of(method.name())).orElse(id);
    } catch (ContributionException broken) {
      return id;
    }
  }

  /** Why a file could not be used, in the reader's language as far as the system's words allow. */
  public static Text cause(Exception failure) {
    if (failure instanceof BadInputException bad) {
      return bad.problems().get(0).cause();
    }
    if (failure instanceof InvalidPathException invalid) {
      return text("file.badPath", invalid.getInput());
    }
    return failure instanceof IOException unwritable
        ? UserFiles.unwritable(unwritable)
        : Text.verbatim(String.valueOf(failure.getMessage()));
  }
}
