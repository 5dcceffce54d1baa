package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanBeam;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanFoundation;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanPit;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.paper.Panel;

/** Says how to read the views, and what they show without the house giving it. */
final class ViewNotes {
  private final Plan state;
  private final List<Text> lines = new ArrayList<>();

  private ViewNotes(Plan state) {
    this.state = state;
  }

  static Panel of(Plan state) {
    ViewNotes notes = new ViewNotes(state);
    notes.lines.add(Texts.of("note.levels"));
    if (state.scheme().isPresent()) {
      notes.lines.add(Texts.of("note.works"));
    }
    notes.ground();
    notes.sizes();
    notes.roofs();
    if (!state.architecture().stairs().isEmpty()) {
      notes.lines.add(Texts.of("note.steps"));
    } else if (state.storeys().size() > 1) {
      notes.lines.add(Texts.of("note.noStair"));
    }
    if (state.architecture().rooms().isEmpty()) {
      notes.lines.add(Texts.of("note.noRooms"));
    }
    return new Panel.Note(Texts.of("notes"), List.copyOf(notes.lines));
  }

  private void ground() {
    OptionalDouble slope = state.site().slopePercent();
    lines.add(
        slope.isPresent()
            ? Texts.of("note.slope", Unit.PERCENT.of(slope.getAsDouble()))
            : Texts.of("note.noSlope"));
    PlanFoundation foundation = state.foundation();
    if (foundation.section().hasSize()) {
      lines.add(
          Texts.of(
              foundation.undersideDepthM().isPresent() ? "note.foundation" : "note.noDepth",
              foundation.section().describe()));
    } else {
      lines.add(Texts.of("note.noFoundation"));
    }
    if (foundation.pits().stream().anyMatch(pit -> pit.bearingDepthM().isPresent())) {
      lines.add(Texts.of("note.bearing"));
    }
    for (PlanPit pit : foundation.pits()) {
      lines.add(Texts.of("note.pit", pit.id(), given(pit.soil()), given(pit.found())));
    }
  }

  private void sizes() {
    name(
        state.scheme().isPresent() ? "note.noHeight.works" : "note.noHeight",
        state.storeys().stream().filter(storey -> storey.heightM().isEmpty()).map(PlanStorey::id));
    name(
        "note.noOpeningHeight",
        state.walls().stream()
            .flatMap(wall -> wall.openings().stream())
            .filter(opening -> !opening.filled() && opening.heightM().isEmpty())
            .map(PlanOpening::id));
    name(
        "note.noSize",
        state.asFound().orElse(state).storeys().stream()
            .map(PlanStorey::members)
            .flatMap(ViewNotes::unsized));
    if (state.asFound().orElse(state).walls().stream()
        .flatMap(wall -> wall.openings().stream())
        .anyMatch(opening -> opening.lintel().orElse(false))) {
      lines.add(Texts.of("note.lintels"));
    }
  }

  private static Stream<String> unsized(Members members) {
    return Stream.of(
            members.slabs().stream()
                .filter(slab -> slab.concrete() && slab.thicknessM().isEmpty())
                .map(PlanSlab::id),
            members.columns().stream()
                .filter(each -> !each.section().hasSize())
                .map(PlanColumn::id),
            members.beams().stream().filter(each -> !each.section().hasSize()).map(PlanBeam::id),
            members.walls().stream()
                .filter(wall -> wall.tieBeam() && !wall.tieBeamSection().hasSize())
                .map(PlanWall::id))
        .flatMap(ids -> ids);
  }

  private void roofs() {
    List<Floor> floors = Floor.of(state);
    Floor last = floors.get(floors.size() - 1);
    RoofSolids top = new RoofSolids(state, last);
    List<PlanSlab> roofs =
        last.members().slabs().stream().filter(slab -> !slab.concrete()).toList();
    name(
        "note.noPitch", roofs.stream().filter(roof -> top.pitch(roof).isEmpty()).map(PlanSlab::id));
    if (last.members().parapets().isEmpty()) {
      name(
          "note.noGable",
          roofs.stream().filter(roof -> top.pitch(roof).isPresent()).map(PlanSlab::id));
    }
  }

  private void name(String key, Stream<String> ids) {
    List<String> all = ids.distinct().toList();
    if (!all.isEmpty()) {
      lines.add(Texts.of(key, Text.list(all)));
    }
  }

  private static Text given(String words) {
    return words.isBlank() ? Captions.NOT_GIVEN : Text.verbatim(words);
  }
}
