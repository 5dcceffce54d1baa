package org.aparejo.portfolio;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;

/** The files that a portfolio is written to, each named by its extension. */
public enum Output {
  CSV(Integer.MAX_VALUE),
  XLSX(1_048_575),
  GEOJSON(Integer.MAX_VALUE),
  HTML(100_000);

  private final int mostHouses;

  Output(int mostHouses) {
    this.mostHouses = mostHouses;
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Output> of(Path file) {
    return Stream.of(values())
        .filter(each -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + each.extension()))
        .findFirst();
  }

  public boolean isLimited() {
    return mostHouses < Integer.MAX_VALUE;
  }

  public void requireRoomFor(int houses) throws BadInputException {
    if (houses > mostHouses) {
      throw new BadInputException(
          Problem.onLine(0, Texts.of("tooMany", houses, name(), mostHouses)));
    }
  }

  /** Only with tiles does the page ask another host for anything. */
  public void write(Portfolio portfolio, OutputStream out, Language language, boolean tiles)
      throws IOException {
    switch (this) {
      case CSV -> portfolio.listing().writeCsv(out, language);
      case XLSX -> portfolio.listing().writeXlsx(out, language);
      case GEOJSON -> writeGeoJson(portfolio, out, language);
      default -> MapPage.write(portfolio, out, language, tiles);
    }
  }

  /** Its keys and verdicts are the English ones. A house with no place has no geometry. */
  private static void writeGeoJson(Portfolio portfolio, OutputStream out, Language language)
      throws IOException {
    Listing listing = portfolio.listing();
    List<String> keys = listing.titles().stream().map(title -> title.in(Language.ENGLISH)).toList();
    @SuppressWarnings("resource") // The caller closes the stream.
    JsonWriter json =
        new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    json.beginObject().name("type").value("FeatureCollection").name("features").beginArray();
    for (int index = 0; index < listing.size(); index++) {
      Screened house = portfolio.houses().get(index);
      json.beginObject().name("type").value("Feature").name("geometry");
      if (house.isPlaced()) {
        json.beginObject()
            .name("type")
            .value("Point")
            .name("coordinates")
            .beginArray()
            .value(house.longitude())
            .value(house.latitude())
            .endArray()
            .endObject();
      } else {
        json.nullValue();
      }
      json.name("properties").beginObject();
      List<Object> cells = listing.rows().apply(index);
      for (int column = 0; column < cells.size(); column++) {
        value(
            json.name(keys.get(column)),
            cells.get(column),
            column + 1 == cells.size() ? language : Language.ENGLISH);
      }
      json.endObject().endObject();
    }
    json.endArray().endObject().flush();
  }

  static void value(JsonWriter json, Object cell, Language language) throws IOException {
    String words = Listing.words(cell, language);
    if (words.isEmpty()) {
      json.nullValue();
    } else if (cell instanceof Double) {
      json.jsonValue(words);
    } else {
      json.value(words);
    }
  }
}
