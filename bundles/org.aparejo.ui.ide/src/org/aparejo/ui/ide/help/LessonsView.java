package org.aparejo.ui.ide.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.lessons.Lesson;
import org.aparejo.lessons.Progress;
import org.aparejo.lessons.library.Library;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.projects.Projects;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.views.HouseView;
import org.aparejo.ui.views.Prose;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The step that the house in front is at, or else the lessons to start. */
@NonNullByDefault({})
public final class LessonsView extends HouseView {
  public static final String ID = "org.aparejo.ui.lessons";

  private static final String FOLDER = "folder";

  private final IDialogSettings habit =
      DialogSettings.getOrCreateSection(
          PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(LessonsView.class))
              .getDialogSettings(),
          "lessons");
  private Library library;
  private Composite body;
  private Optional<TaskPane> task = Optional.empty();

  /** The lesson and step on show; empty for the list. */
  private List<Object> shown = List.of(ID);

  @Override
  protected void createContents(Composite parent) {
    body = parent;
    GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(body);
    load();
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    Optional<Progress> progress = session().flatMap(house -> Progress.of(house.house()));
    Optional<Lesson> lesson =
        progress
            .flatMap(at -> library.find(at.lesson()))
            .filter(each -> progress.get().task() < each.tasks().size());
    List<Object> wanted =
        lesson.isEmpty()
            ? progress.<List<Object>>map(List::of).orElse(List.of())
            : List.of(session().get(), lesson.get().id(), progress.get().task());
    if (!wanted.equals(shown)) {
      shown = wanted;
      Widgets.clear(body);
      task = lesson.map(each -> new TaskPane(body, session().get(), each, progress.get()));
      if (task.isEmpty()) {
        showList(progress.flatMap(at -> library.find(at.lesson())));
      }
      body.requestLayout();
    }
    task.ifPresent(TaskPane::refresh);
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  /** Opens a new copy of its house. */
  public void start(Lesson lesson) {
    IWorkbenchPage page = getSite().getPage();
    try {
      Projects.create(
          page,
          Projects.project(Texts.of("lessons.project")).getLocation().toPath(),
          Words.of(lesson.title()),
          lesson.start());
      if (lesson.view().isPresent()) {
        page.showView(lesson.view().get(), null, IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (CoreException | IOException | BadInputException e) {
      Texts.complain("open.failed", e);
    }
  }

  public Library library() {
    return library;
  }

  private void load() {
    library =
        Library.installed(
            Contributions.installed(),
            Optional.ofNullable(habit.get(FOLDER)).map(Path::of).filter(Files::isDirectory).stream()
                .toList());
  }

  private void showList(Optional<Lesson> finished) {
    finished.ifPresent(
        lesson ->
            Widgets.paragraph(body, Texts.of("lessons.finished", lesson.title()))
                .setFont(JFaceResources.getBannerFont()));
    Widgets.paragraph(body, Texts.of("lessons.choose"));
    org.eclipse.swt.widgets.List titles =
        new org.eclipse.swt.widgets.List(
            body, SWT.SINGLE | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(titles);
    library.lessons().forEach(lesson -> titles.add(Words.of(lesson.title())));
    titles.setSelection(finished.map(library.lessons()::indexOf).orElse(-1) + 1);
    Runnable start =
        Widgets.deferred(
            titles,
            0,
            () ->
                IntStream.of(titles.getSelectionIndices())
                    .forEach(index -> start(library.lessons().get(index))));
    titles.addListener(SWT.DefaultSelection, event -> start.run());
    Composite buttons = Widgets.grid(body, 2, 0, false);
    Widgets.button(buttons, Texts.of("lessons.start"), start);
    Widgets.button(
        buttons, Texts.of("lessons.folder"), Widgets.deferred(titles, 0, this::chooseFolder));
    if (!library.faults().isEmpty()) {
      new Prose(body).list(Texts.of("lessons.faults"), library.faults());
    }
  }

  private void chooseFolder() {
    Choosers.folder(getSite().getShell()).ifPresent(folder -> habit.put(FOLDER, folder));
    load();
    shown = List.of(ID);
    refresh(Set.of());
  }
}
