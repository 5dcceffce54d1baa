package org.aparejo.report.output;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Direction;

/**
 * Writes Aparejo's data as JSON, at full precision. What something lacks is null, never left out.
 */
public record Json(JsonWriter writer, Language language) {
  /** Writes the members of one object. */
  public interface Members<T> {
    void write(Json json, T item) throws IOException;
  }

  /** The whole output of a command: an object for each house. */
  public static <T> void houses(
      OutputStream out, Language language, List<T> houses, Members<T> members) throws IOException {
    object(out, language, houses, (json, all) -> json.objects("houses", all, members));
  }

  public void problem(Problem problem) throws IOException {
    writer.name("line").value(problem.line() > 0 ? Integer.valueOf(problem.line()) : null);
    text("message", problem.cause());
  }

  public void finding(Finding finding) throws IOException {
    Optional<Comparison> figures = finding.comparison();
    string("method", finding.method());
    string("rule", finding.rule().id());
    optional("storey", finding.storey());
    optional("direction", finding.direction().map(Direction::name));
    optional("subject", finding.subject());
    optional("element", finding.elements().stream().findFirst());
    string("verdict", finding.verdict().id());
    number("provided", figures.stream().mapToDouble(Comparison::provided).findFirst());
    number("required", figures.stream().mapToDouble(Comparison::required).findFirst());
    optional("unit", figures.map(each -> each.unit().symbol()));
    optional("bound", figures.map(each -> each.bound().sign()));
    text("title", finding.rule().title());
    text("clause", finding.rule().clause());
    text("message", finding.message());
    strings("elements", finding.elements());
    texts("remedies", finding.remedies());
    texts("notes", finding.notes());
    string("bundle", finding.bundle());
    objects("steps", finding.steps(), Json::step);
    FindingsJson.grounds(this, finding);
  }

  public void step(Step step) throws IOException {
    Optional<Formula> formula = Optional.of(step.formula()).filter(each -> !each.isNone());
    string("symbol", step.symbol());
    text("meaning", step.meaning());
    optional("formula", formula.map(each -> each.symbolic().in(language)));
    optional("substituted", formula.map(each -> each.substituted().in(language)));
    number("value", step.value());
    string("unit", step.result().unit().symbol());
    text("source", step.source());
  }

  public void string(String key, String value) throws IOException {
    writer.name(key).value(value);
  }

  public void optional(String key, Optional<String> value) throws IOException {
    writer.name(key).value(value.isPresent() ? value.get() : null);
  }

  public void flag(String key, boolean value) throws IOException {
    writer.name(key).value(value);
  }

  public void number(String key, double value) throws IOException {
    writer.name(key).value(value);
  }

  public void count(String key, int value) throws IOException {
    writer.name(key).value(value);
  }

  public void number(String key, OptionalDouble value) throws IOException {
    writer.name(key).value(value.isPresent() ? Double.valueOf(value.getAsDouble()) : null);
  }

  public void point(String key, Point point) throws IOException {
    writer.name(key).beginArray().value(point.x()).value(point.y()).endArray();
  }

  /** As its two ends. */
  public void line(String key, Optional<Segment> line) throws IOException {
    writer.name(key);
    if (line.isEmpty()) {
      writer.nullValue();
      return;
    }
    writer.beginArray();
    for (Point end : List.of(line.get().from(), line.get().to())) {
      writer.beginArray().value(end.x()).value(end.y()).endArray();
    }
    writer.endArray();
  }

  public void text(String key, Text text) throws IOException {
    string(key, text.in(language));
  }

  public void texts(String key, List<Text> texts) throws IOException {
    strings(key, texts.stream().map(text -> text.in(language)).toList());
  }

  public void strings(String key, List<String> values) throws IOException {
    writer.name(key).beginArray();
    for (String value : values) {
      writer.value(value);
    }
    writer.endArray();
  }

  public <T> void objects(String key, Collection<T> items, Members<T> members) throws IOException {
    writer.name(key).beginArray();
    for (T item : items) {
      writer.beginObject();
      members.write(this, item);
      writer.endObject();
    }
    writer.endArray();
  }

  /** The whole output of a command, as one object. */
  public static <T> void object(OutputStream out, Language language, T item, Members<T> members)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    JsonWriter writer = new JsonWriter(text);
    writer.setIndent("  ");
    writer.beginObject();
    members.write(new Json(writer, language), item);
    writer.endObject();
    text.append('\n').flush();
  }
}
