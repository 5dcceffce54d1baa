package org.aparejo.report.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.core.report.Document;
import org.aparejo.report.output.Json;

/** What some laboratory sheets of one kind come to. */
public sealed interface TestReport permits SeriesReport, CurveReport, CyclicReport {
  void write(Document document);

  /** The members of an object, with one entry under {@code tests} for each sheet. */
  void json(Json json) throws IOException;

  /** Reads one sheet. */
  interface Reader<T> {
    T read(Path file) throws BadInputException;
  }

  /** A fault names its file. */
  static <T> List<T> readAll(List<Path> files, Reader<T> reader) throws BadInputException {
    List<T> all = new ArrayList<>();
    for (Path file : files) {
      try {
        all.add(reader.read(file));
      } catch (BadInputException e) {
        throw new BadInputException(Problem.onLine(0, e.problems().get(0).in(file.toString())));
      }
    }
    return all;
  }
}
