package org.aparejo.ui.forms;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aparejo.editing.Structure;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.Answer;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;

/** A tree of parts of the house that follows the selection, with a menu to add and delete. */
@NonNullByDefault({})
public final class PartsTree {
  private final HouseSession session;
  private final TreeViewer viewer;
  private boolean following;

  public PartsTree(
      Composite parent, HouseSession session, Supplier<List<? extends EObject>> roots) {
    this.session = session;
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.BORDER);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(
        new ITreeContentProvider() {
          @Override
          public Object[] getElements(Object input) {
            return roots.get().toArray();
          }

          @Override
          public Object[] getChildren(Object part) {
            // Dozens of answers would push the schemes out of sight.
            return ((EObject) part)
                .eContents().stream()
                    .sorted(Comparator.comparing(Answer.class::isInstance))
                    .toArray();
          }

          @Override
          public Object getParent(Object part) {
            return part instanceof EObject child ? child.eContainer() : null;
          }

          @Override
          public boolean hasChildren(Object part) {
            return !((EObject) part).eContents().isEmpty();
          }
        });
    viewer.setLabelProvider(
        LabelProvider.createTextProvider(part -> Words.of(Names.describe((EObject) part))));
    viewer.setInput(session);
    viewer.addSelectionChangedListener(
        event -> {
          if (!following) {
            session.select(selected());
          }
        });
    Tree tree = viewer.getTree();
    tree.setMenu(Widgets.menu("", this::fill).createContextMenu(tree));
    tree.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            delete();
          }
        });
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(tree);
  }

  public TreeViewer viewer() {
    return viewer;
  }

  public List<EObject> selected() {
    return Stream.of(viewer.getStructuredSelection().toArray()).map(EObject.class::cast).toList();
  }

  public void refresh() {
    following = true;
    viewer.refresh();
    if (!selected().equals(session.selection())) {
      viewer.setSelection(new StructuredSelection(session.selection()), true);
    }
    following = false;
  }

  public void delete() {
    Deletion.delete(session, selected().stream().filter(part -> part != session.house()).toList());
  }

  public void fillAdditions(IMenuManager menu, EObject parent) {
    for (EReference holder : Structure.addable(parent)) {
      String text = Words.of("tree.add", Names.of(holder.getEReferenceType()));
      menu.add(
          Widgets.action(
              text,
              true,
              () -> session.applyAndSelect(Structure.add(session.house(), parent, holder))));
    }
  }

  private void fill(IMenuManager menu) {
    if (selected().size() == 1) {
      fillAdditions(menu, selected().get(0));
    }
    menu.add(new Separator());
    menu.add(Widgets.action(Words.of("tree.delete"), !selected().isEmpty(), this::delete));
  }
}
