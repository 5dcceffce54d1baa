package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.editing.fields.Units;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Settings;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.portfolio.PortfolioEditor;
import org.aparejo.ui.ide.projects.Projects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The small dialogs of the menus. */
@NonNullByDefault({})
final class Dialogs {
  private static final List<Language> LANGUAGES = List.of(Language.SPANISH, Language.ENGLISH);

  private Dialogs() {}

  static void openHouse(IWorkbenchPage page) {
    choose(page, "open.title", List.of(HouseFile.EXTENSION))
        .ifPresent(file -> Projects.open(page, file));
  }

  static void openSurvey(IWorkbenchPage page) {
    choose(page, "menu.survey", List.of("csv", "xlsx", "txt"))
        .ifPresent(sheet -> PortfolioEditor.open(page, sheet));
  }

  /** In the system's file manager. The documents are written there, unless told otherwise. */
  static void showFolder(HouseEditor editor) {
    String folder = editor.session().folder().toString();
    if (!Program.launch(folder)) {
      editor.session().say(Texts.of("folder.failed", folder), true);
    }
  }

  static void about(org.eclipse.swt.widgets.Shell shell) {
    Version version = FrameworkUtil.getBundle(Dialogs.class).getVersion();
    String text =
        Texts.of(
            "about.text", version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
    new MessageDialog(
        shell,
        Texts.of("about.title"),
        Icons.image("aparejo"),
        text,
        MessageDialog.NONE,
        0,
        IDialogConstants.OK_LABEL) {
      @Override
      public Image getImage() {
        return Icons.image("logo");
      }
    }.open();
  }

  static void preferences(IWorkbenchPage page) {
    int[] chosen = {
      LANGUAGES.indexOf(Settings.nextLanguage()), Settings.notation().units().ordinal()
    };
    MessageDialog dialog =
        new MessageDialog(
            page.getWorkbenchWindow().getShell(),
            Texts.of("preferences.title"),
            null,
            Texts.of("preferences.hint"),
            MessageDialog.NONE,
            0,
            IDialogConstants.OK_LABEL,
            IDialogConstants.CANCEL_LABEL) {
          @Override
          protected Control createCustomArea(Composite parent) {
            Composite form = Widgets.grid(parent, 2, 0, false);
            Widgets.label(form, Texts.of("preferences.language"));
            Widgets.choice(form, List.of("Español", "English"), index -> chosen[0] = index)
                .select(chosen[0]);
            Widgets.label(form, Texts.of("preferences.units"));
            Widgets.choice(
                    form,
                    List.of("SI: m, kPa, MPa", "cm, kgf/m², kgf/cm²"),
                    index -> chosen[1] = index)
                .select(chosen[1]);
            return form;
          }
        };
    if (dialog.open() == Window.OK) {
      try {
        Settings.save(Units.values()[chosen[1]], LANGUAGES.get(chosen[0]));
      } catch (IOException e) {
        Texts.complain("preferences.failed", e);
      }
      for (IEditorReference reference : page.getEditorReferences()) {
        if (reference.getEditor(false) instanceof HouseEditor editor) {
          editor.session().refresh();
        }
      }
    }
  }

  static Optional<Path> choose(IWorkbenchPage page, String titleKey, List<String> extensions) {
    FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN);
    dialog.setText(Texts.of(titleKey));
    dialog.setFilterExtensions(Widgets.filter(extensions));
    return Choosers.ask(dialog).map(Path::of);
  }
}
