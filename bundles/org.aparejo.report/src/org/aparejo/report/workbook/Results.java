package org.aparejo.report.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Stores each formula's value beside it, which the library that writes the workbook does not. A
 * viewer that does not recalculate would else show those cells empty.
 */
final class Results {
  private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
  private static final Pattern FORMULA =
      Pattern.compile("<c r=\"([A-Z]+\\d+)\"([^>]*)>(<f>[^<]*</f>)");

  private Results() {}

  /** The grids are the workbook's sheets, in order. */
  static void store(byte[] workbook, List<Grid> grids, OutputStream out) throws IOException {
    try (ZipFile in = ZipFile.builder().setByteArray(workbook).get()) {
      ZipOutputStream zip = new ZipOutputStream(out);
      for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
        byte[] content;
        try (InputStream part = in.getInputStream(entry)) {
          content = part.readAllBytes();
        }
        Matcher sheet = SHEET.matcher(entry.getName());
        zip.putNextEntry(new ZipEntry(entry.getName()));
        zip.write(
            sheet.matches()
                ? filled(content, grids.get(Integer.parseInt(sheet.group(1)) - 1))
                : content);
      }
      zip.finish();
    }
  }

  private static byte[] filled(byte[] xml, Grid grid) {
    return FORMULA
        .matcher(new String(xml, StandardCharsets.UTF_8))
        .replaceAll(
            cell -> {
              Object value = Objects.requireNonNull(grid.formulas().get(cell.group(1))).value();
              return value instanceof Boolean met
                  ? "<c r=\"$1\"$2 t=\"b\">$3<v>" + (met ? 1 : 0) + "</v>"
                  : "<c r=\"$1\"$2>$3<v>" + value + "</v>";
            })
        .getBytes(StandardCharsets.UTF_8);
  }
}
