package org.aparejo.ui.ide.window;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.ui.design.DiagramView;
import org.aparejo.ui.design.WhereView;
import org.aparejo.ui.ide.editor.PropertiesView;
import org.aparejo.ui.ide.help.LessonsView;
import org.aparejo.ui.ide.projects.ProblemsView;
import org.aparejo.ui.ide.projects.ProjectsView;
import org.aparejo.ui.plan.SpaceView;
import org.aparejo.ui.views.CalculationView;
import org.aparejo.ui.views.FindingsView;
import org.aparejo.ui.views.VerdictView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** Projects and outline on the left, the verdict on the right, and the details below. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.aparejo.ui.perspective";

  private static final List<String> VIEWS =
      List.of(
          ProjectsView.ID,
          IPageLayout.ID_OUTLINE,
          VerdictView.ID,
          SpaceView.ID,
          DiagramView.ID,
          FindingsView.ID,
          CalculationView.ID,
          WhereView.ID,
          PropertiesView.ID,
          ProblemsView.ID);

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addView(ProjectsView.ID, IPageLayout.LEFT, 0.155f, editors);
    IFolderLayout guides =
        layout.createFolder("guides", IPageLayout.BOTTOM, 0.25f, ProjectsView.ID);
    guides.addView(IPageLayout.ID_OUTLINE);
    guides.addPlaceholder(LessonsView.ID);
    IFolderLayout findings = layout.createFolder("findings", IPageLayout.BOTTOM, 0.68f, editors);
    findings.addView(FindingsView.ID);
    findings.addView(ProblemsView.ID);
    IFolderLayout details = layout.createFolder("details", IPageLayout.RIGHT, 0.41f, "findings");
    details.addView(PropertiesView.ID);
    details.addView(CalculationView.ID);
    details.addView(WhereView.ID);
    layout.addView(VerdictView.ID, IPageLayout.RIGHT, 0.775f, editors);
    IFolderLayout pictures =
        layout.createFolder("pictures", IPageLayout.BOTTOM, 0.5f, VerdictView.ID);
    pictures.addView(SpaceView.ID);
    pictures.addView(DiagramView.ID);
    added().forEach(pictures::addPlaceholder);
  }

  /** Those that the View menu lists. */
  static List<String> views() {
    return Stream.of(VIEWS.stream(), Stream.of(LessonsView.ID), added())
        .flatMap(ids -> ids)
        .toList();
  }

  /** The views of plug-ins. */
  private static Stream<String> added() {
    return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .map(view -> view.getId())
        .filter(id -> !id.startsWith("org.eclipse.") && !id.startsWith("org.aparejo.ui."));
  }
}
