package org.aparejo.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.report.HouseResult;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.report.output.FindingsJson;
import org.aparejo.report.output.Json;

/** Every finding with its steps. Keys and ids are the same in every language. */
public final class JsonFormat implements ReportFormat {
  @Override
  public void write(Report report, OutputStream out) throws IOException {
    Json.houses(out, report.language(), report.houses(), JsonFormat::house);
  }

  private static void house(Json json, HouseResult house) throws IOException {
    json.string("file", house.file());
    if (house instanceof HouseResult.Assessed assessed) {
      Evaluation evaluation = assessed.evaluation();
      json.string("verdict", evaluation.verdict().id());
      json.string("name", evaluation.plan().name());
      json.optional("scheme", evaluation.plan().scheme().map(PlanScheme::id));
      json.objects("methods", evaluation.methods(), JsonFormat::method);
      json.objects("bundles", evaluation.bundles(), JsonFormat::bundle);
      FindingsJson.evaluation(json, evaluation);
    } else if (house instanceof HouseResult.Refused refused) {
      json.string("verdict", Verdict.ERROR.id());
      json.objects("problems", refused.problems(), Json::problem);
      json.objects("findings", List.<Finding>of(), Json::finding);
    }
  }

  private static void method(Json json, MethodInfo method) throws IOException {
    json.string("id", method.id());
    json.string("version", method.version());
    json.string("bundle", method.bundle());
    json.text("name", method.name());
    json.text("source", method.source());
    json.texts("notices", method.notices());
  }

  private static void bundle(Json json, String name) throws IOException {
    json.string("name", name);
    json.optional("version", Contributions.versionOf(name));
  }
}
