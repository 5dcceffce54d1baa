package org.aparejo.cost;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.PriceItem;

/** Writes a list as a CSV file that reads back the same. */
public final class PriceWriter {
  private static final int COLUMNS = 8;

  private PriceWriter() {}

  /**
   * Saves it under a name that no file has, so that no list is lost and undoing the house's change
   * of list brings its old prices back.
   *
   * @param stem of the name, which gets a number if it is taken
   */
  public static Path saveNew(PriceList list, Path folder, String stem) throws IOException {
    Path file = claim(folder, stem);
    // Without the mark, Excel would garble the accents.
    byte[] content =
        ("\ufeff" + csv(list, Texts.of("edited.title"))).getBytes(StandardCharsets.UTF_8);
    try {
      UserFiles.replace(file, out -> out.write(content));
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
    return file;
  }

  static String csv(PriceList list, Text title) {
    Listing listing = list.listing();
    List<String> lines = new ArrayList<>();
    lines.add(line(both(title)));
    lines.add(
        line(
            "key",
            "code",
            "work",
            "trabajo",
            "unit",
            listing.currency().isEmpty() ? "price" : "price (" + listing.currency() + ")",
            "auto gives / auto da",
            "source / fuente"));
    PriceItem.STANDARD.forEach(item -> lines.add(line(list.analysis(item))));
    listing.others().entrySet().stream()
        .map(
            row ->
                line(
                    row.getKey().get(0),
                    "",
                    "",
                    "",
                    row.getKey().get(1),
                    Figures.write(row.getValue())))
        .sorted()
        .forEach(lines::add);
    Input.ALL.forEach(input -> lines.add(line(input, list.rates())));
    return String.join("\n", lines) + "\n";
  }

  private static String line(UnitPrice price) {
    PriceItem item = price.item();
    return line(
        item.key(),
        Published.of(item).map(Published::code).orElse(""),
        item.label().in(Language.ENGLISH),
        item.label().in(Language.SPANISH),
        item.unit().symbol().replace('²', '2').replace('³', '3'),
        price.rates().listing().cell(item),
        price.isAssumed() ? Figures.write(price.builtUp()) : "",
        both(price.listedSource()));
  }

  private static String line(Input input, Rates rates) {
    return line(
        input.key(),
        "",
        input.label().in(Language.ENGLISH),
        input.label().in(Language.SPANISH),
        input.unitKey(),
        rates.listing().cell(input),
        rates.listing().inputs().containsKey(input) ? "" : Figures.write(rates.of(input)),
        both(rates.source(input)));
  }

  private static String both(Text text) {
    return text.in(Language.ENGLISH) + " / " + text.in(Language.SPANISH);
  }

  private static String line(String... cells) {
    return Stream.concat(Stream.of(cells), Stream.generate(() -> ""))
        .limit(COLUMNS)
        .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
        .collect(Collectors.joining(","));
  }

  private static Path claim(Path folder, String stem) throws IOException {
    for (int number = 1; ; number++) {
      try {
        return Files.createFile(folder.resolve(stem + (number == 1 ? "" : "-" + number) + ".csv"));
      } catch (FileAlreadyExistsException taken) {
        continue;
      }
    }
  }
}
