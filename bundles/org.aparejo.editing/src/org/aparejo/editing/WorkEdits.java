package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.core.works.WorkTool;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/** Makes undoable edits of what the kinds of work offer. It names no kind. */
public final class WorkEdits {
  private WorkEdits() {}

  /** The installed tools, in the order of their kinds. */
  public static List<WorkTool> tools(WorkKinds kinds) {
    return kinds.ids().stream().flatMap(id -> kinds.ask(id, WorkKind::tools).stream()).toList();
  }

  /** One use of a tool on the sheet's scheme. */
  public static Edit use(Sheet sheet, WorkTool tool, WorkTool.Pick pick) {
    return new Edit(
        tool.label(),
        () -> {
          Scheme scheme = sheet.scheme().orElseThrow(() -> Refusal.because("noScheme"));
          Optional<Text> reason = tool.use().apply(sheet.house(), scheme, pick);
          if (reason.isPresent()) {
            throw new Refusal(reason.get());
          }
          return List.of();
        });
  }

  /** Into the chosen scheme, or a new one, which it selects. */
  public static Edit take(House house, Optional<Scheme> chosen, Text label, List<Offer> offers) {
    return new Edit(
        label,
        () -> {
          Scheme scheme = Measures.of(house, chosen).scheme();
          offers.forEach(offer -> offer.edit().apply(house, scheme));
          return List.of(scheme);
        });
  }

  /** The pier of a wall at a position along it, or with none there the whole wall. */
  public static Span pierAt(Wall wall, double position) {
    Span whole = Extents.line(wall).span();
    return Spans.of(wall.getOpenings().stream().map(Extents::span).toList())
        .gapsWithin(whole)
        .stream()
        .filter(pier -> pier.contains(position))
        .findFirst()
        .orElse(whole);
  }
}
