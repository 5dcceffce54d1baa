package org.aparejo.drawing.set.details;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.core.works.Practice;
import org.aparejo.core.works.WorkKind;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Givens;
import org.aparejo.drawing.set.Job;

/** The figures that no code gives, for the kinds of work that a scheme has. */
final class PracticeTable {
  private PracticeTable() {}

  static Panel.Table of(Job job) {
    Map<String, Practice> practices = new LinkedHashMap<>();
    for (String id : job.kinds().ids()) {
      List<Practice> own = job.kinds().ask(id, WorkKind::practices);
      if (!own.isEmpty()
          && !job.kinds().ask(id, kind -> kind.works(job.found(), job.after())).isEmpty()) {
        own.forEach(
            each -> practices.put(each.parameter().plugin() + "/" + each.parameter().key(), each));
      }
    }
    return new Panel.Table(
        Texts.of("practices"),
        List.of(Texts.words("figure"), Texts.figures("value"), Texts.words("whose")),
        practices.values().stream()
            .filter(each -> Givens.takes(job.after(), each))
            .map(
                each ->
                    Texts.row(
                        each.parameter().label(),
                        each.parameter().unit().of(each.in(job.after())),
                        each.source(job.after())))
            .toList());
  }
}
