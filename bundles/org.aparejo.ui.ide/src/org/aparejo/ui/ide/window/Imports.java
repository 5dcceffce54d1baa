package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.runner.Runner;
import org.aparejo.dxf.walls.Import;
import org.aparejo.editing.Records;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Structure;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.projects.Projects;
import org.aparejo.ui.plan.importing.ImportWizard;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Makes a house, or more storeys of the one that is open, from a file that the engineer already
 * has.
 */
@NonNullByDefault({})
public final class Imports {
  private static final List<String> DRAWINGS = List.of("dxf", "dwg");
  private static final List<String> PICTURES = List.of("pdf", "jpg", "jpeg", "png");

  private Imports() {}

  static void choose(IWorkbenchPage page) {
    Stream<String> byPlugins =
        Contributions.installed().all(Slot.IMPORTER).stream()
            .flatMap(each -> each.words("extensions").stream())
            .filter(each -> !each.equals(HouseFile.EXTENSION));
    Dialogs.choose(page, "start.import", Stream.concat(byPlugins, PICTURES.stream()).toList())
        .ifPresent(file -> open(page, file));
  }

  /** A drawing is recognised, and a picture is laid under the plan to be traced. */
  public static void open(IWorkbenchPage page, Path file) {
    String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    String extension =
        file.getFileName().toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    try {
      if (DRAWINGS.contains(extension)) {
        recognise(page, file, name);
      } else if (PICTURES.contains(extension)) {
        if (editor(page).isEmpty()) {
          House house = CasaFactory.eINSTANCE.createHouse();
          house.setName(name);
          Structure.addStorey(house).change().get();
          Projects.create(page, Projects.defaultFolder(), name, house);
        }
        editor(page).ifPresent(editor -> editor.showPlan().underlay().attach(file));
      } else {
        Projects.create(
            page,
            Projects.defaultFolder(),
            name,
            new Runner(Contributions.installed()).open(file).house());
      }
    } catch (BadInputException | ContributionException | CoreException | IOException | Refusal e) {
      Texts.complain("open.failed", e);
    }
  }

  private static void recognise(IWorkbenchPage page, Path file, String name)
      throws CoreException, IOException, BadInputException {
    Optional<Import> chosen = ImportWizard.ask(page.getWorkbenchWindow().getShell(), file);
    if (chosen.isPresent() && editor(page).isPresent()) {
      HouseSession session = editor(page).get().session();
      session.chooseScheme(Optional.empty());
      session.applyAndSelect(
          chosen
              .get()
              .into(session.house(), Optional.of(Records.relative(file, session.folder()))));
      editor(page).get().showPlan().viewer().fit();
    } else if (chosen.isPresent()) {
      Path folder = Projects.defaultFolder();
      Projects.create(
          page,
          folder,
          name,
          chosen.get().house(name, Optional.of(Records.relative(file, folder))));
    }
  }

  private static Optional<HouseEditor> editor(IWorkbenchPage page) {
    return Optional.ofNullable(page.getActiveEditor())
        .filter(HouseEditor.class::isInstance)
        .map(HouseEditor.class::cast);
  }
}
