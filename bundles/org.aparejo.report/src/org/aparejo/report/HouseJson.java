package org.aparejo.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.report.HouseResult;

/** Writes one house as a JSON object. What a finding lacks is null, never left out. */
record HouseJson(JsonWriter json, Language language) {
  private interface ItemWriter<T> {
    void write(T item) throws IOException;
  }

  void write(HouseResult house) throws IOException {
    json.beginObject().name("file").value(house.file());
    if (house instanceof HouseResult.Assessed assessed) {
      Evaluation evaluation = assessed.evaluation();
      json.name("verdict").value(evaluation.verdict().id());
      json.name("name").value(evaluation.plan().name());
      optional("scheme", evaluation.plan().scheme().map(PlanScheme::id));
      objects("methods", evaluation.methods(), this::method);
      objects("findings", evaluation.findings(), this::finding);
    } else if (house instanceof HouseResult.Refused refused) {
      json.name("verdict").value(Verdict.ERROR.id());
      objects("problems", refused.problems(), this::problem);
      json.name("findings").beginArray().endArray();
    }
    json.endObject();
  }

  private void problem(Problem problem) throws IOException {
    json.name("line").value(problem.line() > 0 ? Integer.valueOf(problem.line()) : null);
    text("message", problem.cause());
  }

  private void method(MethodInfo method) throws IOException {
    json.name("id")
        .value(method.id())
        .name("version")
        .value(method.version())
        .name("bundle")
        .value(method.bundle());
    text("name", method.name());
    text("source", method.source());
    texts("notices", method.notices());
  }

  private void finding(Finding finding) throws IOException {
    Optional<Comparison> figures = finding.comparison();
    json.name("method").value(finding.method()).name("rule").value(finding.rule().id());
    optional("storey", finding.storey());
    optional("direction", finding.direction().map(Direction::name));
    optional("element", finding.elements().stream().findFirst());
    json.name("verdict").value(finding.verdict().id());
    json.name("provided")
        .value(figures.isPresent() ? Double.valueOf(figures.get().provided()) : null);
    json.name("required")
        .value(figures.isPresent() ? Double.valueOf(figures.get().required()) : null);
    optional("unit", figures.map(each -> each.unit().symbol()));
    optional("bound", figures.map(each -> each.bound().sign()));
    text("title", finding.rule().title());
    text("clause", finding.rule().clause());
    text("message", finding.message());
    texts("elements", finding.elements().stream().map(Text::verbatim).toList());
    texts("remedies", finding.remedies());
    texts("notes", finding.notes());
    json.name("bundle").value(finding.bundle());
    objects("steps", finding.steps(), this::step);
  }

  private void step(Step step) throws IOException {
    Optional<Formula> formula = Optional.of(step.formula()).filter(each -> !each.isNone());
    json.name("symbol").value(step.symbol());
    text("meaning", step.meaning());
    optional("formula", formula.map(each -> each.symbolic().in(language)));
    optional("substituted", formula.map(each -> each.substituted().in(language)));
    json.name("value").value(step.value()).name("unit").value(step.result().unit().symbol());
    text("source", step.source());
  }

  private void optional(String key, Optional<String> value) throws IOException {
    json.name(key).value(value.isPresent() ? value.get() : null);
  }

  private void text(String key, Text text) throws IOException {
    json.name(key).value(text.in(language));
  }

  private void texts(String key, List<Text> texts) throws IOException {
    json.name(key).beginArray();
    for (Text text : texts) {
      json.value(text.in(language));
    }
    json.endArray();
  }

  private <T> void objects(String key, List<T> items, ItemWriter<T> writer) throws IOException {
    json.name(key).beginArray();
    for (T item : items) {
      json.beginObject();
      writer.write(item);
      json.endObject();
    }
    json.endArray();
  }
}
