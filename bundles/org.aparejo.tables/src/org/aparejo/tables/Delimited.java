package org.aparejo.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.eclipse.jdt.annotation.Nullable;

/** Reads text with commas, semicolons, tabs or bars, in the encodings that spreadsheets write. */
final class Delimited {
  private static final int SAMPLE_CHARS = 64 * 1024;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** In the order in which a tie is settled: a comma may be a decimal mark, and the others not. */
  private static final String DELIMITERS = "\t;|,";

  /**
   * The parser takes a quotation that is never closed in silence, and then this ends up inside it.
   */
  private static final String LAST_LINE = "\0";

  private Delimited() {}

  static void read(Path file, TableFile.Rows rows) throws IOException, BadInputException {
    try (BufferedReader text =
        new BufferedReader(
            new java.io.InputStreamReader(Files.newInputStream(file), charsetOf(file)))) {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      text.mark(SAMPLE_CHARS + 1);
      char[] sample = new char[SAMPLE_CHARS];
      int length = Math.max(0, text.read(sample));
      text.reset();
      parse(text, new String(sample, 0, length), rows);
    }
  }

  static void parse(Reader text, String sample, TableFile.Rows rows) throws BadInputException {
    if (sample.indexOf(0) >= 0) {
      throw new BadInputException(Problem.onLine(0, Texts.of("foreign")));
    }
    char delimiter = delimiterOf(sample);
    RowMaker maker = new RowMaker();
    try (CsvReader<Row> parser =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowExtraCharsAfterClosingQuote(true)
            // This takes a slower parser.
            .trimWhitespacesAroundQuotes(sample.contains(delimiter + " \""))
            .build(maker, ended(text))) {
      for (Row row : parser) {
        String last = row.cell(row.width() - 1).text();
        if (!last.endsWith(LAST_LINE)) {
          rows.accept(row);
        } else if (row.width() > 1 || !last.equals(LAST_LINE)) {
          throw new BadInputException(row.problem(Texts.of("quotes")));
        }
      }
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw new BadInputException(Problem.onLine(maker.line(), Texts.of("quotes")));
    }
  }

  private static Reader ended(Reader text) {
    return new FilterReader(text) {
      private final Reader end = new StringReader("\n" + LAST_LINE);

      @Override
      public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        return read >= 0 ? read : end.read(buffer, offset, length);
      }
    };
  }

  /** The one that cuts the most lines into the same number of cells. Titles are outvoted. */
  private static char delimiterOf(String sample) {
    List<String> lines = sample.replaceAll("\"[^\"]*+\"", "").lines().toList();
    char best = ',';
    long most = 0;
    for (char delimiter : DELIMITERS.toCharArray()) {
      long agreeing =
          lines.stream()
              .map(line -> line.chars().filter(each -> each == delimiter).count())
              .filter(count -> count > 0)
              .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
              .values()
              .stream()
              .mapToLong(Long::longValue)
              .max()
              .orElse(0);
      if (agreeing > most) {
        most = agreeing;
        best = delimiter;
      }
    }
    return best;
  }

  /** UTF-16 by its mark or its zeros; else UTF-8 if all of it is that; else Windows' Latin. */
  private static Charset charsetOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Optional<Charset> wide = UserFiles.utf16(in.readNBytes(2));
      if (wide.isPresent()) {
        return wide.get();
      }
    }
    try (Reader strict = Files.newBufferedReader(file)) {
      strict.transferTo(Writer.nullWriter());
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return WINDOWS;
    }
  }
}
