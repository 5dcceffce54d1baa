package org.aparejo.report;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.aparejo.core.report.HouseResult;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;

/** Every finding with its steps, at full precision. Keys and ids are the same in every language. */
public final class JsonFormat implements ReportFormat {
  @Override
  public void write(Report report, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    JsonWriter json = new JsonWriter(writer);
    json.setIndent("  ");
    json.beginObject().name("houses").beginArray();
    for (HouseResult house : report.houses()) {
      new HouseJson(json, report.language()).write(house);
    }
    json.endArray().endObject();
    writer.append('\n').flush();
  }
}
