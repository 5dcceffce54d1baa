package org.aparejo.checks.nsr10.titlee;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.analysis.Diaphragms;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Stacks;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.PlanShapes;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.common.Clauses;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.checks.nsr10.ties.FramedPiers;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.PlanSlab;

/** Regularity, diaphragms, the places of tie columns, and openings. */
public final class LayoutCheck implements Check {
  private static final Rule REGULARITY = Clauses.rule("regularity", "E.1.3.4.1.2, E.1.3.4.1.3");
  private static final Rule DIAPHRAGM = Clauses.rule("diaphragm", "E.5.1.1");
  private static final Rule POSITIONS = Clauses.rule("column-positions", "E.4.3.3");

  @Override
  public List<Finding> check(Context context, String method)
      throws MissingDataException, BadInputException {
    List<Finding> findings = new ArrayList<>();
    for (Block block : context.plan().blocks()) {
      for (Level level : block.levels()) {
        if (!level.runs().isEmpty()) {
          findings.add(regularity(level, context.get(PlanShapes.class).of(level)));
          findings.add(
              positions(
                  level, context.get(Stacks.class).on(level), context.get(FramedPiers.class)));
          findings.addAll(Openings.of(level));
        }
        List<String> light =
            level.members().slabs().stream()
                .filter(slab -> Diaphragms.isLightFloor(slab, level, block))
                .map(PlanSlab::id)
                .toList();
        if (!light.isEmpty()) {
          findings.add(
              DIAPHRAGM
                  .finding(Verdict.OUT_OF_SCOPE, Texts.of("diaphragm.light", Text.list(light)))
                  .storey(level.storey())
                  .elements(light)
                  .build());
        }
      }
    }
    return findings;
  }

  private static Finding regularity(Level level, List<Irregularity> found) {
    List<Text> notes = new ArrayList<>();
    level
        .slabBox()
        .filter(
            box -> Math.max(box.width(), box.height()) > 3 * Math.min(box.width(), box.height()))
        .ifPresent(box -> notes.add(Texts.of("note.joint")));
    Text kinds =
        Text.join(
            ", ",
            found.stream()
                .map(
                    each ->
                        Text.join(
                            " ", List.of(Text.verbatim(each.kind().code()), each.kind().label())))
                .toList());
    return REGULARITY
        .finding(
            Verdict.of(found.isEmpty()),
            Texts.of(found.isEmpty() ? "regular" : "irregular", level.storey(), kinds))
        .storey(level.storey())
        .notes(notes)
        .steps(found.stream().map(Irregularity::measure).toList())
        .remedies(found.isEmpty() ? List.of() : List.of(Texts.of("remedy.irregular")))
        .build();
  }

  /** Title E lets the designer choose the walls to confine; a question covers the rest. */
  private static Finding positions(Level level, List<StackedPier> piers, FramedPiers framed) {
    List<StackedPier> bare = piers.stream().filter(pier -> framed.of(pier).isEmpty()).toList();
    if (framed.on(level).isEmpty()) {
      return POSITIONS
          .finding(Verdict.FAIL, Texts.of("positions.none", level.storey()))
          .storey(level.storey())
          .remedies(List.of(Texts.of("remedy.confine")))
          .build();
    }
    return POSITIONS
        .finding(Verdict.PASS, Texts.of("positions.met", level.storey(), framed.on(level).size()))
        .storey(level.storey())
        .notes(
            bare.isEmpty()
                ? List.of()
                : List.of(Texts.of("note.unconfined", StackedPier.names(bare))))
        .build();
  }
}
