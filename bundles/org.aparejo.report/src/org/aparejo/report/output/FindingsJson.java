package org.aparejo.report.output;

import java.io.IOException;
import java.util.Optional;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.plan.Direction;

/** Findings as JSON, with what they rest on and what is wrong. */
public final class FindingsJson {
  private FindingsJson() {}

  /** The findings, and what holds for them all. */
  public static void evaluation(Json json, Evaluation evaluation) throws IOException {
    json.objects(
        "readings",
        evaluation.readings(),
        (out, reading) -> {
          reading(out, reading);
          out.string("standing", Grounds.Standing.of(reading, evaluation.plan()).key());
        });
    json.optional(
        "howToAccept", Grounds.howToAccept(evaluation).map(how -> how.in(json.language())));
    json.texts("onWord", Grounds.onWord(evaluation));
    json.count("onWordCount", Grounds.onWord(evaluation).size());
    json.flag("lotInferred", Grounds.inferredLot(evaluation.plan()).isPresent());
    json.objects("findings", evaluation.findings(), Json::finding);
  }

  static void grounds(Json json, Finding finding) throws IOException {
    json.objects("readings", finding.readings(), FindingsJson::reading);
    json.objects("defects", finding.defects(), FindingsJson::defect);
    json.objects("parts", finding.parts(), FindingsJson::part);
    json.texts("onWord", finding.onWord());
    json.optional("checklist", finding.question().map(Question::checklist));
    json.optional("item", finding.question().map(Question::item));
  }

  private static void reading(Json json, Reading reading) throws IOException {
    json.string("id", reading.id());
    json.text("clause", reading.clause());
    json.text("choice", reading.choice());
    json.text("reason", reading.reason());
    json.flag("lenient", reading.lenient());
  }

  private static void part(Json json, FindingPart part) throws IOException {
    json.text("message", part.words());
    json.optional("storey", Optional.of(part.storey()).filter(id -> !id.isEmpty()));
    json.strings("elements", part.elements());
    json.line("line", part.place());
    json.objects("defects", part.defects(), FindingsJson::defect);
  }

  private static void defect(Json json, Defect defect) throws IOException {
    json.string("kind", defect.kind());
    json.optional("storey", Optional.of(defect.storey()).filter(id -> !id.isEmpty()));
    json.strings("elements", defect.elements());
    json.optional("direction", defect.direction().map(Direction::name));
    json.line("line", defect.line());
    json.number("amount", defect.amountM());
  }
}
