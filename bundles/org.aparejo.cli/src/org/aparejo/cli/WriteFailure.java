package org.aparejo.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;

/** A result could not be written. The command then ends with status 3. */
final class WriteFailure extends IOException {
  private static final long serialVersionUID = 1;
  private final transient Text text;

  WriteFailure(Path file, Text why) {
    text = Problem.onLine(0, why).in(file.toString());
  }

  WriteFailure(Path file, IOException cause) {
    this(file, UserFiles.unwritable(cause));
    initCause(cause);
  }

  Problem problem() {
    return Problem.onLine(0, text);
  }
}
