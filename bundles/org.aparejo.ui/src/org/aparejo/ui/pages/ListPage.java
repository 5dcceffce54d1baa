package org.aparejo.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aparejo.analysis.MasonryStrength;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.editing.Structure;
import org.aparejo.editing.fields.Field;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.forms.PartsTree;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;

/** A tree of some parts of the house, beside the form of those selected: materials, or schemes. */
public final class ListPage implements Page {
  private final HouseSession session;
  private final PartsTree tree;
  private final Panel panel;
  private final FieldsForm form;
  private final Label derived;

  private ListPage(
      Composite parent, HouseSession session, String hintKey, List<EReference> holders) {
    this.session = session;
    House house = session.house();
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = Widgets.grid(halves, 1, 8, true);
    Composite buttons = Widgets.grid(left, holders.size() + 2, 0, false);
    tree =
        new PartsTree(
            left,
            session,
            () ->
                house.eContents().stream()
                    .filter(part -> holders.contains(part.eContainmentFeature()))
                    .toList());
    for (EReference holder : holders) {
      Widgets.button(
          buttons,
          "+ " + Words.of(Names.of(holder.getEReferenceType())),
          () -> session.applyAndSelect(Structure.add(house, house, holder)));
    }
    if (holders.contains(CasaPackage.Literals.HOUSE__SCHEMES)) {
      Menu measures =
          Widgets.menu(
                  "",
                  menu -> session.scheme().ifPresent(scheme -> tree.fillAdditions(menu, scheme)))
              .createContextMenu(buttons);
      Widgets.button(
          buttons,
          Words.of("schemes.measure"),
          () -> {
            measures.setVisible(session.scheme().isPresent());
            session.say(session.scheme().isPresent() ? "" : Words.of("schemes.chooseFirst"), true);
          });
    }
    Widgets.button(buttons, Words.of("tree.delete"), tree::delete);
    panel = new Panel(halves);
    Widgets.paragraph(panel.body, Words.of(hintKey));
    form = new FieldsForm(panel.body, session, 2, Field::set);
    derived = Widgets.paragraph(panel.body, "");
    halves.setWeights(35, 65);
  }

  public static Page materials(Composite parent, HouseSession session) {
    return new ListPage(
        parent,
        session,
        "materials.hint",
        List.of(CasaPackage.Literals.HOUSE__MASONRIES, CasaPackage.Literals.HOUSE__SECTIONS));
  }

  public static Page schemes(Composite parent, HouseSession session) {
    return new ListPage(
        parent, session, "schemes.hint", List.of(CasaPackage.Literals.HOUSE__SCHEMES));
  }

  @Override
  public Control focusControl() {
    return tree.viewer().getControl();
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    if (changed.contains(Aspect.HOUSE) || changed.contains(Aspect.SELECTION)) {
      tree.refresh();
      List<EObject> shown = tree.selected();
      if (shown.isEmpty()) {
        shown =
            session.house().eContents().stream()
                .filter(part -> tree.viewer().testFindItem(part) != null)
                .limit(1)
                .toList();
      }
      String before = derived.getText();
      derived.setText(
          shown.size() == 1 && shown.get(0) instanceof Masonry masonry
              ? Widgets.literal(strengthOf(Planner.masonry(masonry)))
              : "");
      if (form.show(Field.of(shown)) || !before.equals(derived.getText())) {
        panel.reflow();
      }
    }
  }

  /** The steps to f'm and Em, or what the analysis lacks for them. */
  private static String strengthOf(PlanMasonry masonry) {
    List<Text> lines = new ArrayList<>();
    try {
      MasonryStrength.of(masonry, masonry.id()).steps().forEach(step -> lines.add(step.equation()));
      lines.add(MasonryStrength.modulus(masonry, masonry.id()).equation());
    } catch (MissingDataException e) {
      lines.add(Words.text("materials.forAnalysis", e.what()));
    } catch (IllegalArgumentException contradictory) {
      // A value out of its range gives no number, and is told among the findings.
      lines.clear();
    }
    return Words.of(Text.join("\n", lines));
  }
}
