package org.aparejo.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aparejo.editing.Edit;
import org.aparejo.editing.fields.Field;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Neighbour;
import org.aparejo.model.casa.Site;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.Deletion;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The site and its neighbours, beside its spectrum. */
public final class SitePage implements Page {
  private static final EReference SITE = CasaPackage.Literals.HOUSE__SITE;

  private final HouseSession session;
  private final Panel panel;
  private final FieldsForm form;
  private final Control fields;
  private final Composite neighbours;
  private final List<FieldsForm> neighbourForms = new ArrayList<>();
  private final SpectrumPlot plot;

  public SitePage(Composite parent, HouseSession session) {
    this.session = session;
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    panel = new Panel(halves);
    Widgets.button(
        panel.body, Texts.of("nextDoor"), () -> NextDoorDialog.choose(parent.getShell(), session));
    form = FieldsForm.ofPart(panel.body, session, 1, SITE);
    fields = panel.body.getChildren()[1];
    neighbours = Widgets.grid(panel.body, 2, 0, false);
    Widgets.button(
        panel.body,
        Words.of("tree.add", Names.of(CasaPackage.Literals.NEIGHBOUR)),
        this::addNeighbour);
    plot = new SpectrumPlot(halves);
    halves.setWeights(48, 52);
  }

  @Override
  public Control focusControl() {
    return fields;
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    if (!changed.contains(Aspect.HOUSE)) {
      return;
    }
    form.show(Field.of(List.of(site())));
    List<Neighbour> all = site().getNeighbours();
    if (all.size() != neighbourForms.size()) {
      neighbourForms.clear();
      Widgets.clear(neighbours);
      IntStream.range(0, all.size()).forEach(this::addNeighbourForm);
    }
    for (int i = 0; i < all.size(); i++) {
      neighbourForms.get(i).show(Field.of(List.of(all.get(i))));
    }
    panel.reflow();
    plot.show(session.engine(), site());
  }

  private Site site() {
    return (Site) FieldsForm.partOrBlank(session.house(), SITE);
  }

  private void addNeighbourForm(int index) {
    neighbourForms.add(new FieldsForm(neighbours, session, 1, Field::set));
    Widgets.button(
        neighbours,
        Words.of("tree.delete"),
        () -> Deletion.delete(session, List.of(site().getNeighbours().get(index))));
  }

  private void addNeighbour() {
    session.apply(
        new Edit(
            Names.of(CasaPackage.Literals.NEIGHBOUR),
            () -> {
              session.house().setSite(site());
              Neighbour neighbour = CasaFactory.eINSTANCE.createNeighbour();
              neighbour.setName(Integer.toString(site().getNeighbours().size() + 1));
              site().getNeighbours().add(neighbour);
              return List.of();
            }));
  }
}
