package org.aparejo.ui.ide.window;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.ui.design.DiagramView;
import org.aparejo.ui.design.WhereView;
import org.aparejo.ui.ide.editor.PropertiesView;
import org.aparejo.ui.ide.help.LessonsView;
import org.aparejo.ui.ide.projects.ProblemsView;
import org.aparejo.ui.ide.projects.ProjectsView;
import org.aparejo.ui.views.CalculationView;
import org.aparejo.ui.views.FindingsView;
import org.aparejo.ui.views.VerdictView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/**
 * The layouts of the window. Every view has the same place in all of them, and they differ in which
 * views are open.
 */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  public static final String ASSESS = "org.aparejo.ui.perspective";
  public static final String DESIGN = ASSESS + ".design";
  public static final String SCREENING = ASSESS + ".screening";
  public static final String LABORATORY = ASSESS + ".laboratory";
  public static final String LESSONS = ASSESS + ".lessons";

  static final List<String> ALL = List.of(ASSESS, DESIGN, SCREENING, LABORATORY, LESSONS);

  private static final List<String> LEFT =
      List.of(ProjectsView.ID, IPageLayout.ID_OUTLINE, LessonsView.ID);
  private static final List<String> DETAILS =
      List.of(FindingsView.ID, PropertiesView.ID, CalculationView.ID);
  private static final List<String> BELOW = List.of(DiagramView.ID, WhereView.ID, ProblemsView.ID);

  /** Leaves 340 px for the right column on a screen of 1366. */
  private static final float EDITOR_SHARE = 0.747f;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    List<String> open = openIn(layout.getDescriptor().getId());
    String editors = layout.getEditorArea();
    place(
        layout.createFolder("verdict", IPageLayout.RIGHT, EDITOR_SHARE, editors),
        List.of(VerdictView.ID),
        open);
    place(layout.createFolder("details", IPageLayout.BOTTOM, 0.34f, "verdict"), DETAILS, open);
    place(layout.createFolder("left", IPageLayout.LEFT, 0.25f, editors), LEFT, open);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.66f, editors);
    place(below, BELOW, open);
    // Plug-ins' views, and the platform's.
    below.addPlaceholder("*");
    // Without their crosses the three tabs fit the column, and a slip does not lose one.
    DETAILS.stream()
        .filter(open::contains)
        .forEach(id -> layout.getViewLayout(id).setCloseable(false));
  }

  public static void show(IWorkbenchPage page, String id) {
    page.setPerspective(
        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
  }

  /** Those that the View menu lists: ours, and then those of plug-ins. */
  static List<String> views() {
    List<String> added =
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
            .map(view -> view.getId())
            .filter(id -> !id.startsWith("org.eclipse.") && !id.startsWith("org.aparejo.ui."))
            .toList();
    return Stream.of(List.of(VerdictView.ID), DETAILS, LEFT, BELOW, added)
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> openIn(String perspective) {
    return switch (perspective) {
      case DESIGN -> withVerdict(DiagramView.ID, WhereView.ID);
      case SCREENING -> List.of(ProjectsView.ID);
      case LABORATORY -> List.of();
      case LESSONS -> withVerdict(LessonsView.ID);
      default -> withVerdict();
    };
  }

  private static List<String> withVerdict(String... others) {
    return Stream.of(List.of(VerdictView.ID), DETAILS, List.of(others))
        .flatMap(List::stream)
        .toList();
  }

  private static void place(IFolderLayout folder, List<String> views, List<String> open) {
    for (String id : views) {
      if (open.contains(id)) {
        folder.addView(id);
      } else {
        folder.addPlaceholder(id);
      }
    }
  }
}
