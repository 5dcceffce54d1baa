package org.aparejo.portfolio;

import com.google.gson.stream.JsonWriter;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.files.Resources;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.eclipse.core.runtime.Platform;

/**
 * One page with a map, a histogram and a sortable table. The houses go into it as data, never as
 * markup.
 */
final class MapPage {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet.";

  private MapPage() {}

  static void write(Portfolio portfolio, OutputStream out, Language language, boolean tiles)
      throws IOException {
    Listing listing = portfolio.listing();
    StringWriter data = new StringWriter();
    JsonWriter json = new JsonWriter(data);
    json.setHtmlSafe(true);
    json.beginArray();
    for (int index = 0; index < listing.size(); index++) {
      json.beginArray();
      for (Object cell : listing.rows().apply(index)) {
        Output.value(json, cell, language);
      }
      json.value(portfolio.houses().get(index).wallArea().id()).endArray();
    }
    json.endArray().flush();
    int[] counts = portfolio.histogram();
    int most = Math.max(1, Arrays.stream(counts).max().orElse(1));
    Map<String, Object> values =
        Map.of(
            "language", language.code(),
            "tiles", tiles,
            "summary", portfolio.summary().stream().map(line -> line.in(language)).toList(),
            "titles", listing.headings().stream().map(title -> title.in(language)).toList(),
            "word",
                Stream.of("title", "histogram", "filter", "shown", "key")
                    .collect(
                        Collectors.toMap(key -> key, key -> Texts.of("page." + key).in(language))),
            "bars",
                IntStream.range(0, counts.length)
                    .mapToObj(
                        i ->
                            Map.of(
                                "from",
                                Numbers.fixed(i / 5.0, 1).in(language),
                                "count",
                                counts[i],
                                "height",
                                85 * counts[i] / most,
                                "short",
                                i < 5))
                    .toList(),
            "houses", data.toString(),
            "leafletScript", read(LEAFLET + "js"),
            "leafletStyle", read(LEAFLET + "css"),
            "script", read("map.js"));
    out.write(
        Mustache.compiler()
            .compile(read("map.mustache"))
            .execute(values)
            .getBytes(StandardCharsets.UTF_8));
  }

  /** Leaflet's bundle exports nothing, so only outside OSGi is it on the class path. */
  private static String read(String path) {
    return Resources.text(
        Optional.ofNullable(MapPage.class.getResource(path))
            .orElseGet(() -> Platform.getBundle("wrapped.leaflet").getEntry(path)));
  }
}
