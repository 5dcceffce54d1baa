package org.aparejo.works.demolition;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Detailing;

/** What the sheets say of all that a storey loses. */
final class DemolitionNotes {
  private static final Catalog TEXTS = new Catalog(DemolitionNotes.class);

  private DemolitionNotes() {}

  static Detailing of(PlanScheme scheme, PlanStorey storey) {
    return Detailing.of(0, Stream.empty())
        .noting(
            Optional.ofNullable(scheme.demolished().get(storey.id())).stream()
                .flatMap(gone -> notes(gone, storey.members().ids()))
                .toList());
  }

  /** What still stands after the works loses only a part. */
  private static Stream<Text> notes(Members gone, Set<String> standing) {
    return gone.ids().stream()
        .sorted()
        .collect(Collectors.partitioningBy(standing::contains))
        .entrySet()
        .stream()
        .filter(ids -> !ids.getValue().isEmpty())
        .map(
            ids ->
                TEXTS.text(
                    ids.getKey() ? "detail.note.cut" : "detail.note.demolish",
                    Text.list(ids.getValue())));
  }
}
