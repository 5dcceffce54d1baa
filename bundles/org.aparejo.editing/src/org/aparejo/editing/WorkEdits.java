package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.WorkTool;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.model.validation.Places;

/** Makes undoable edits of what the kinds of work offer. It names no kind. */
public final class WorkEdits {
  private WorkEdits() {}

  /**
   * One use of a tool on the sheet's scheme. It is refused if it would make the house contradict
   * itself.
   */
  public static Edit use(Sheet sheet, WorkTool tool, WorkTool.Pick pick) {
    return new Edit(
        tool.label(),
        () -> {
          Scheme scheme = sheet.scheme().orElseThrow(() -> Refusal.because("noScheme"));
          boolean wasSound = contradiction(sheet).isEmpty();
          Optional<Text> reason =
              tool.use()
                  .apply(sheet.house(), scheme, pick)
                  .or(() -> wasSound ? contradiction(sheet) : Optional.empty());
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

  /**
   * Of a fix that changes the design and is no work: one that turns the plan, or sizes its members.
   */
  public static Text label(Fix fix) {
    return Texts.of(
        "fix." + fix.kind(),
        (fix.kind() == Fix.Kind.TURN ? Unit.DEGREE : Unit.METRE).of(fix.amount()));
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

  private static Optional<Text> contradiction(Sheet sheet) {
    try {
      Planner.plan(sheet.house(), sheet.scheme().map(Parts::nameOf));
      return Optional.empty();
    } catch (BadInputException e) {
      Problem first = e.problems().get(0);
      return Optional.of(
          Texts.of(
              "refusal.contradicts",
              Places.find(sheet.house(), first.place())
                  .map(part -> Names.reword(first.cause(), part))
                  .orElse(first.cause())));
    }
  }
}
