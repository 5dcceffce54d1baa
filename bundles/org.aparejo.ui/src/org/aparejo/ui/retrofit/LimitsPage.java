package org.aparejo.ui.retrofit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Restrictions;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.validation.Places;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * The wizard's second page: the walls and faces that may be worked on, and the openings that may be
 * filled.
 */
@NonNullByDefault({})
final class LimitsPage extends WizardPage {
  private record Ticks(Button wall, Button left, Button right) {
    Optional<OffLimits> offLimits() {
      if (!wall.getSelection() || left.getSelection() == right.getSelection()) {
        return Optional.of(wall.getSelection() ? OffLimits.BOTH_FACES : OffLimits.WHOLE)
            .filter(unused -> !(wall.getSelection() && left.getSelection()));
      }
      return Optional.of(left.getSelection() ? OffLimits.RIGHT : OffLimits.LEFT);
    }
  }

  private final House house;
  private final Map<String, Ticks> walls = new LinkedHashMap<>();
  private final Map<String, Button> openings = new LinkedHashMap<>();
  private final List<Button> outerFaces = new ArrayList<>();

  LimitsPage(House house) {
    super("limits", Words.of("optimise.limits"), Icons.of("logo"));
    setDescription(Words.of("optimise.limits.hint"));
    this.house = house;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.grid(parent, 1, 12, true);
    Widgets.button(
        page,
        Words.of("optimise.noOuter"),
        () -> outerFaces.forEach(face -> face.setSelection(false)));
    ScrolledComposite scroller = new ScrolledComposite(page, SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(700, 300).applyTo(scroller);
    Composite list = Widgets.grid(scroller, 4, 0, true);
    Restrictions marked = Restrictions.of(house);
    for (PlanStorey storey : Draft.of(house, Optional.empty()).storeys()) {
      storey.members().walls().stream()
          .filter(PlanWall::structural)
          .forEach(wall -> addRow(list, storey, wall, marked));
    }
    list.pack();
    scroller.setContent(list);
    scroller.setShowFocusedControl(true);
    setControl(page);
  }

  /** Marks the walls and openings of the house, or of a copy of it, as the page has them. */
  void mark(House target) {
    for (EObject object : Places.contents(target)) {
      if (object instanceof Wall wall && walls.containsKey(wall.getId())) {
        walls
            .get(wall.getId())
            .offLimits()
            .ifPresentOrElse(wall::setOffLimits, wall::unsetOffLimits);
      } else if (object instanceof Opening opening && openings.containsKey(opening.getId())) {
        opening.setFillable(openings.get(opening.getId()).getSelection());
      }
    }
  }

  private void addRow(Composite list, PlanStorey storey, PlanWall wall, Restrictions marked) {
    Button whole = Widgets.check(list, storey.id() + " " + wall.id(), marked.mayTouch(wall.id()));
    walls.put(
        wall.id(),
        new Ticks(
            whole,
            addFace(list, storey, wall, Face.LEFT, marked),
            addFace(list, storey, wall, Face.RIGHT, marked)));
    Composite holes = Widgets.grid(list, Math.max(1, wall.openings().size()), 0, false);
    GridDataFactory.swtDefaults()
        .hint(
            wall.openings().isEmpty() ? 1 : SWT.DEFAULT,
            wall.openings().isEmpty() ? 1 : SWT.DEFAULT)
        .applyTo(holes);
    wall.openings()
        .forEach(
            opening ->
                openings.put(
                    opening.id(),
                    Widgets.check(
                        holes,
                        Words.of("optimise.fill." + opening.kind(), opening.id()),
                        marked.fillable().contains(opening.id()))));
  }

  /** An inner wall's faces are named by where they look on the plan. */
  private Button addFace(
      Composite list, PlanStorey storey, PlanWall wall, Face face, Restrictions marked) {
    Point looks = wall.line().direction().left().times(face == Face.LEFT ? 1 : -1);
    String way =
        Math.abs(looks.x()) > Math.abs(looks.y())
            ? looks.x() > 0 ? "right" : "left"
            : looks.y() > 0 ? "up" : "down";
    String name =
        storey.outerFace(wall).map(outer -> outer == face ? "outer" : "inner").orElse(way);

    Button button =
        Widgets.check(list, Words.of("optimise.face." + name), marked.mayCoat(wall.id(), face));
    if (name.equals("outer")) {
      outerFaces.add(button);
    }
    return button;
  }
}
