package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.core.runner.Runner;
import org.aparejo.editing.Records;
import org.aparejo.model.casa.House;
import org.aparejo.report.output.Publisher;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.steps.ExportLog;
import org.aparejo.ui.ide.steps.JobTracker;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;

/** Writes the ticked documents into a folder, all from the house as it now is. */
@NonNullByDefault({})
public final class ExportWizard extends Wizard {
  private final HouseSession session;
  private final JobTracker tracker;
  private final ExportPage page;

  private ExportWizard(HouseEditor editor) {
    session = editor.session();
    tracker = editor.tracker();
    page =
        new ExportPage(
            session,
            editor.getEditorInput().getName().replaceFirst("\\.[^.]*$", ""),
            session.scheme().or(tracker::passingScheme));
    setWindowTitle(Texts.of("export.title"));
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  /** A house that has no verdict is not reported on. */
  public static void open(HouseEditor editor) {
    HouseSession session = editor.session();
    session.flush();
    if (session.outcome().evaluation().isEmpty() && session.outcome().verdict().isPresent()) {
      session.say(session.outcome().headline(), true);
      return;
    }
    WizardDialog dialog = new WizardDialog(editor.getSite().getShell(), new ExportWizard(editor));
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    ExportPage.Choice choice;
    try {
      choice = page.choice();
    } catch (InvalidPathException e) {
      page.setErrorMessage(Widgets.literal(Texts.of("export.badPath", e.getInput())));
      return false;
    }
    Optional<Path> input = firstInput(choice);
    if (input.isPresent()) {
      page.setErrorMessage(
          Widgets.literal(Texts.of("export.isInput", input.get().getFileName().toString())));
      return false;
    }
    String earlier =
        choice.files().stream()
            .map(ExportPage.Output::file)
            .filter(Files::exists)
            .map(file -> file.getFileName().toString())
            .collect(Collectors.joining(", "));
    if (!earlier.isEmpty()
        && !MessageDialog.openConfirm(
            getShell(), "Aparejo", Widgets.literal(Texts.of("export.replace", earlier)))) {
      return false;
    }
    House copy = EcoreUtil.copy(session.house());
    try {
      getContainer().run(true, true, monitor -> write(copy, choice, monitor));
      if (choice.files().stream().anyMatch(each -> each.document().equals(Printing.CALCULATION))) {
        ExportLog.record(copy, choice.files().stream().map(ExportPage.Output::file).toList());
        tracker.update();
      }
      session.say(
          Texts.of(
              "export.done",
              choice.files().size(),
              choice.files().get(0).file().getParent().toString()),
          false);
      return true;
    } catch (InvocationTargetException e) {
      page.setErrorMessage(Widgets.literal(Texts.of("export.failed", why(e.getCause()))));
    } catch (InterruptedException cancelled) {
      page.setErrorMessage(Texts.of("export.cancelled"));
    }
    return false;
  }

  /**
   * The first document that would take the place of the logo, or of a file that the house names.
   */
  private Optional<Path> firstInput(ExportPage.Choice choice) {
    List<Path> inputs = new ArrayList<>(Records.files(session.house(), choice.houseFolder()));
    choice.logo().ifPresent(inputs::add);
    return choice.files().stream()
        .map(ExportPage.Output::file)
        .filter(file -> inputs.stream().anyMatch(input -> UserFiles.areSame(input, file)))
        .findFirst();
  }

  private void write(House house, ExportPage.Choice choice, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    monitor.beginTask(Texts.of("export.title"), choice.files().size());
    Publisher publisher =
        new Publisher(Runner.behind(session.engine()).contributions(), choice.language());
    try {
      Dossier dossier =
          Dossier.of(session.engine(), house, choice.houseFolder(), choice.scheme(), List.of());
      for (ExportPage.Output output : choice.files()) {
        if (monitor.isCanceled()) {
          throw new InterruptedException();
        }
        monitor.subTask(Widgets.literal(output.file().getFileName().toString()));
        Dossier subject =
            output.document().equals(Printing.FORM)
                ? Dossier.blank(session.engine(), dossier.plan().methods())
                : dossier;
        publisher.publish(
            new Printing(subject, output.document(), choice.paper(), choice.logo()),
            output.format(),
            output.file());
        monitor.worked(1);
      }
    } catch (BadInputException | IOException e) {
      throw new InvocationTargetException(e);
    }
  }

  private static Object why(Throwable cause) {
    if (cause instanceof BadInputException bad) {
      return bad.problems().get(0).cause();
    }
    if (cause instanceof IOException unwritable) {
      return UserFiles.unwritable(unwritable);
    }
    return cause instanceof ContributionException fault ? fault.text() : cause.toString();
  }
}
